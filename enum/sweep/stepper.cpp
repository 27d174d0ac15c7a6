#include "enum/sweep/stepper.hpp"

#include <algorithm>
#include <utility>

namespace percseries::sweep {
namespace {

const Weight unit_weight = 1;
constexpr ExtentMap same_extent;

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
        bucket.head.slack = std::max<std::int32_t>(bucket.head.slack, entry.slack);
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

Bucket Stepper::seed() const {
    const std::uint8_t one = 1;
    const Tag tag = field::width.with(1);
    ByteBuffer record;
    record.append(&one, sizeof(one));
    record.append(&tag, sizeof(tag));
    return make_bucket(0, record, {entry_for(0, record.size(), 1, order_)});
}

void Stepper::advance(std::vector<Bucket>& group, int line, int first_step, int end_step) {
    std::vector<Bucket> results;
    for (int step = first_step; step < end_step; ++step) {
        const auto cell_of = [step](const Bucket& bucket) {
            return bucket.head.occupied & ~(Slots{3} << step);
        };
        std::sort(group.begin(), group.end(),
                  [&](const Bucket& a, const Bucket& b) {
            return std::rotr(a.head.occupied, step) < std::rotr(b.head.occupied, step);
        });
        for (auto first = group.begin(); first != group.end();) {
            const auto end = std::find_if(first, group.end(), [&](const Bucket& bucket) {
                return cell_of(bucket) != cell_of(*first);
            });
            step_cell({first, end}, line, step, results);
            first = end;
        }
        group.swap(results);
        results.clear();
    }
}

void Stepper::step_cell(std::span<Bucket> cell, int line, int step, std::vector<Bucket>& results) {
    const Slots outside = cell[0].head.occupied & ~(Slots{3} << step);
    Bucket* idle = outside != 0 && cell[0].head.occupied == outside ? cell.data() : nullptr;
    if (cell.size() == 1 && !is_moved_by(cell[0].head, step)) {
        results.push_back(std::move(cell[0]));
        return;
    }

    for (Slots held = 0; held < 4; ++held) {
        targets_[held].reset(pattern_count(cell));
        growths_[held] = cut_.frame().growth(outside | held << step, step);
    }
    for (const Bucket& bucket : cell) {
        link_moves(bucket, step);
    }
    // The patterns that hold neither slot stay as they are, unless others come to join them.
    if (idle != nullptr && targets_[0].all().empty()) {
        results.push_back(std::move(*idle));
    } else if (idle != nullptr) {
        idle->for_each_pattern([&](const Pattern& pattern, const Record& record, int slack) {
            targets_[0].link(pattern.labels(), {record, nullptr, &same_extent, slack});
        });
    }

    for (Slots held = 0; held < 4; ++held) {
        const Slots occupied = outside | held << step;
        if (targets_[held].all().empty() || !fits_span(occupied)) {
            continue;
        }
        Bucket bucket = gather(targets_[held], occupied, line, step + 1);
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

void Stepper::link_moves(const Bucket& bucket, int step) {
    const MoveTable& moves = cut_.moves();
    const int loss = least_loss(bucket.head.occupied, step);
    bucket.for_each_pattern([&](const Pattern& source, const Record& record, int slack) {
        if (slack < loss) {
            return;
        }
        moves.for_each_move(source, step, [&](const Move& move, const Pattern& target) {
            Targets& targets = targets_[move.occupied];
            if (!move.adds_nothing) {
                targets.link(target.labels(),
                             {record, &move.weight, &growths_[move.occupied], slack});
            } else if (move.occupied != 0) {
                targets.link(target.labels(), {record, nullptr, &same_extent, slack});
            }
        });
    });
}

void Stepper::fold(std::vector<Bucket>& group, int line) {
    const Frame frame = cut_.frame();
    Targets& targets = targets_[0];
    targets.reset(pattern_count(group));
    std::vector<std::array<ExtentMap, 2>> maps(group.size());  // as it is, and mirrored
    for (std::size_t b = 0; b < group.size(); ++b) {
        group[b].for_each_pattern([&](const Pattern& source, const Record& record, int slack) {
            const Folded folded = frame.fold(source);
            ExtentMap& map = maps[b][folded.extent_map.mirrors ? 1 : 0];
            map = folded.extent_map;
            targets.link(folded.pattern.labels(), {record, &unit_weight, &map, slack});
        });
    }
    Bucket folded = gather(targets, folded_slots(group[0].head.occupied), line + 1, 0);
    group.clear();
    if (folded.head.patterns != 0) {
        group.push_back(std::move(folded));
    }
}

Bucket Stepper::gather(const Targets& targets, Slots occupied, int line, int step) {
    Ceiling ceiling{.line = occupied == 0 ? order_ : line, .order = order_};
    if (occupied != 0) {
        bound_->place(occupied, step);
    }
    entries_.clear();
    records_.resize(0);
    for (const Targets::Target& target : targets.all()) {
        const Link& latest = targets.link_at(target.first_link);
        if (latest.weight == nullptr && latest.next == Link::none) {
            const Record& record = latest.source;
            records_.append(record.values, record.size);
            entries_.push_back(
                entry_for(target.labels, record.size, record.rows, latest.source_slack));
            continue;
        }
        if (occupied != 0) {
            ceiling.costs = bound_->costs(Pattern::from_labels(occupied, target.labels));
        }
        for (std::uint32_t number = target.first_link; number != Link::none;) {
            const Link& link = targets.link_at(number);
            adder_.add(link.source, link.weight != nullptr ? *link.weight : unit_weight,
                       *link.extent_map, ceiling);
            number = link.next;
        }
        const std::size_t start = records_.size();
        if (const Adder::Result sum = adder_.finish(records_); sum.rows != 0) {
            entries_.push_back(
                entry_for(target.labels, records_.size() - start, sum.rows, sum.slack));
        }
    }
    return make_bucket(occupied, records_, entries_);
}

void Stepper::count(const Bucket& finished, int line) {
    Integer term;
    finished.for_each_pattern([&](const Pattern&, const Record& record, int) {
        const std::byte* values = record.values;
        for (std::uint32_t r = 0; r < record.rows; ++r) {
            const Tag tag = record.tag(r);
            const Row row = unpack_row(values, tag);
            values += stored_size(tag);
            const Placement placement = cut_.place(extent_of(tag), line);
            for (int place = 0; place < row_length; ++place) {
                if (const long value = row.values[place] * placement.multiplicity; value != 0) {
                    term = value;
                    term <<= field::limb.of(tag) * limb_bits_;
                    add_term(tally_[placement.cluster_class], field::degree.of(tag),
                             field::octet.of(tag) * row_length + place, term);
                }
            }
        }
    });
}

}  // namespace percseries::sweep
