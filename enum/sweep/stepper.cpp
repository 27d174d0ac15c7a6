#include "enum/sweep/stepper.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

namespace percseries::sweep {
namespace {

const Weight unit_weight = 1;

PatternEntry entry_for(std::uint64_t labels, std::size_t record_size, std::uint32_t rows,
                       int slack) {
    return {labels, static_cast<std::uint32_t>(record_size), rows & 0x1ffffffU,
            static_cast<std::uint32_t>(slack) & 0x7fU};
}

Bucket make_bucket(Slots occupied, const ByteBuffer& records,
                   const std::vector<PatternEntry>& entries) {
    Bucket bucket;
    bucket.head = {.occupied = occupied,
                   .size = records.size() + entries.size() * sizeof(PatternEntry),
                   .patterns = static_cast<std::uint32_t>(entries.size())};
    for (const PatternEntry& entry : entries) {
        bucket.head.slack = std::max<std::int16_t>(bucket.head.slack, entry.slack);
    }
    bucket.bytes.room_for(bucket.head.size);
    bucket.bytes.append(records.data(), records.size());
    bucket.bytes.append(entries.data(), entries.size() * sizeof(PatternEntry));
    return bucket;
}

std::size_t pattern_count(std::span<const Bucket> buckets) {
    std::size_t count = 0;
    for (const Bucket& bucket : buckets) {
        count += bucket.head.patterns;
    }
    return count;
}

}  // namespace

Stepper::Stepper(const Cut& cut, int order, const Arithmetic& arithmetic)
    : cut_(cut), order_(order), limb_bits_(arithmetic.limb_bits()), bound_(cut.make_bound()),
      adder_(arithmetic, order) {}

Bucket seed_bucket(int order) {
    const std::uint8_t one = 1;
    const Key row = 0;
    const Shape shape = shape_of(0, 0, 1);
    ByteBuffer record;
    record.append(&one, sizeof(one));
    record.append(&row, sizeof(row));
    record.append(&shape, sizeof(shape));
    return make_bucket(0, record, {entry_for(0, record.size(), 1, order)});
}

void Stepper::release_buffers() {
    targets_ = {};
    sources_ = {};
    records_ = {};
}

Frame Stepper::frame_at(int step) const {
    Frame frame = cut_.frame();
    frame.lag = step >= tail_step ? frame.stagger : 0;
    return frame;
}

/// Up to the tail, patterns are lined up by their last site, so each state has one form. In the
/// tail a state would recur at every distance that the pieces before it add up to. Lined up by its
/// first site it has one form again, and joins the sweep at the step that it has reached.
void Stepper::align_for_tail(Bucket& bucket) const {
    const int first = first_slot(bucket.head.occupied);
    bucket.move_origin(cut_.frame().coordinate(first, tail_step));
    bucket.head.occupied <<= origin_slot - first;
    bucket.head.wake_step = static_cast<std::int16_t>(tail_step + origin_slot - first);
}

void Stepper::advance(std::vector<Bucket>& group, int line, int first_step, int end_step) {
    std::vector<Bucket> results;
    for (int step = first_step; step < end_step; ++step) {
        const auto asleep = std::partition(group.begin(), group.end(), [step](const Bucket& bucket) {
            return bucket.head.wake_step <= step;
        });
        const auto place = [step](const Bucket& bucket) {
            return std::rotr(bucket.head.occupied, step);
        };
        std::sort(group.begin(), asleep,
                  [&](const Bucket& a, const Bucket& b) { return place(a) < place(b); });
        for (auto first = group.begin(); first != asleep;) {
            const auto end = std::find_if(first, asleep, [&](const Bucket& bucket) {
                return place(bucket) >> 2 != place(*first) >> 2;
            });
            step_cell({first, end}, line, step, results);
            first = end;
        }
        std::move(asleep, group.end(), std::back_inserter(results));
        group.swap(results);
        results.clear();
    }
    if (end_step == tail_step) {
        for (Bucket& bucket : group) {
            align_for_tail(bucket);
        }
    }
}

void Stepper::step_cell(std::span<Bucket> cell, int line, int step, std::vector<Bucket>& results) {
    if (std::none_of(cell.begin(), cell.end(),
                     [step](const Bucket& bucket) { return is_moved_by(bucket.head, step); })) {
        std::move(cell.begin(), cell.end(), std::back_inserter(results));
        return;
    }
    const Slots outside = cell[0].head.occupied & ~(Slots{3} << step);
    const std::span<Bucket> idle(cell.begin(), std::find_if(cell.begin(), cell.end(), [&](const Bucket& bucket) {
        return outside == 0 || bucket.head.occupied != outside;
    }));

    sources_.clear();
    for (Targets& targets : targets_) {
        targets.clear();
    }
    // The patterns that hold neither slot stay as they are, unless others come to join them. Equal
    // ones are summed first, as that is cheaper than to move each.
    if (idle.size() > 1) {
        link_unchanged(idle);
        idle.back() = gather(targets_[0], outside, {}, line, step);
        targets_[0].clear();
        cell = cell.subspan(idle.size() - 1);
    }
    for (const Bucket& bucket : cell) {
        link_moves(bucket, step);
    }
    if (!idle.empty() && !targets_[0].empty()) {
        link_unchanged(cell.first(1));
    } else if (!idle.empty() && cell[0].head.patterns != 0) {
        results.push_back(std::move(cell[0]));
    }

    for (Slots held = 0; held < 4; ++held) {
        const Slots occupied = outside | held << step;
        if (targets_[held].empty() || !fits_span(occupied)) {
            continue;
        }
        const Extent least_extent = frame_at(step).covering(occupied, step + 1);
        Bucket bucket = gather(targets_[held], occupied, least_extent, line, step + 1);
        if (occupied == 0) {
            count(bucket, line);
        } else if (bucket.head.patterns != 0) {
            results.push_back(std::move(bucket));
        }
    }
    for (Bucket& bucket : cell) {
        bucket.bytes = {};
    }
}

void Stepper::link_unchanged(std::span<const Bucket> buckets) {
    targets_[0].reserve(pattern_count(buckets));
    for (const Bucket& bucket : buckets) {
        bucket.for_each_pattern([&](const Pattern& pattern, const Record& record, int slack) {
            targets_[0].link(pattern.labels(), sources_.add(record, slack), nullptr);
        });
    }
}

void Stepper::link_moves(const Bucket& bucket, int step) {
    const MoveTable& moves = cut_.moves();
    const int loss = least_loss(bucket.head.occupied, step);
    bucket.for_each_pattern([&](const Pattern& source, const Record& record, int slack) {
        if (slack < loss) {
            return;
        }
        for (Targets& targets : targets_) {
            targets.reserve(moves.most_moves());
        }
        const std::uint32_t number = sources_.add(record, slack);
        moves.for_each_move(source, step, [&](const Move& move, const Pattern& target) {
            if (!move.adds_nothing || move.occupied != 0) {
                targets_[move.occupied].link(target.labels(), number,
                                             move.adds_nothing ? nullptr : &move.weight);
            }
        });
    });
}

void Stepper::fold(std::vector<Bucket>& group, int line) {
    const Frame frame = frame_at(steps_per_line);
    Targets& targets = targets_[0];
    targets.clear();
    targets.reserve(pattern_count(group));
    sources_.clear();
    std::vector<ExtentMap> maps;
    maps.reserve(pattern_count(group));
    for (const Bucket& bucket : group) {
        bucket.for_each_pattern([&](const Pattern& source, const Record& record, int slack) {
            const Folded folded = frame.fold(source);
            const ExtentMap& map = maps.emplace_back(folded.extent_map);
            targets.link(folded.pattern.labels(), sources_.add(record, slack, &map), &unit_weight);
        });
    }
    Bucket folded = gather(targets, folded_slots(group[0].head.occupied), {}, line + 1, 0);
    group.clear();
    if (folded.head.patterns != 0) {
        group.push_back(std::move(folded));
    }
}

Bucket Stepper::gather(Targets& targets, Slots occupied, Extent least_extent, int line,
                       int step) {
    const Key floor = with_extent(0, least_extent);
    Ceiling ceiling{.line = line, .order = order_};
    if (occupied != 0) {
        bound_->place(occupied, step);
    }
    entries_.clear();
    records_.resize(0);
    for (const std::uint32_t first_link : targets.chain()) {
        const Link& target = targets[first_link];
        if (target.weight == nullptr && target.next == Link::none) {
            const Record& record = sources_.record(target.source);
            records_.append(record.values, record.size);
            entries_.push_back(
                entry_for(target.labels, record.size, record.rows, sources_.slack(target.source)));
            continue;
        }
        if (occupied != 0) {
            ceiling.costs = bound_->costs(Pattern::from_labels(occupied, target.labels));
        }
        for (std::uint32_t number = first_link; number != Link::none;) {
            const Link& link = targets[number];
            const bool as_it_is = link.weight == nullptr;
            adder_.add(sources_.read(link.source), as_it_is ? unit_weight : *link.weight,
                       as_it_is ? 0 : floor, ceiling);
            number = link.next;
        }
        const std::size_t start = records_.size();
        if (const Adder::Result sum = adder_.finish(ceiling, records_); sum.rows != 0) {
            entries_.push_back(
                entry_for(target.labels, records_.size() - start, sum.rows, sum.slack));
        }
    }
    return make_bucket(occupied, records_, entries_);
}

void Stepper::count(const Bucket& finished, int line) {
    Integer term;
    finished.for_each_pattern([&](const Pattern&, const Record& record, int) {
        std::vector<Locator> locators(record.rows);
        record.locate_rows(locators.data());
        for (std::uint32_t r = 0; r < record.rows; ++r) {
            const Key row = key_at(record.keys(), r);
            const Row values = unpack_row(record.values, locators[r]);
            const Placement placement = cut_.place(extent_of(row), line);
            for (int place = 0; place < row_length; ++place) {
                if (const long value = values.values[place] * placement.multiplicity; value != 0) {
                    term = value;
                    term <<= key::limb.of(row) * limb_bits_;
                    add_term(tally_[placement.cluster_class], key::degree.of(row),
                             key::octet.of(row) * row_length + place, term);
                }
            }
        }
    });
}

}  // namespace percseries::sweep
