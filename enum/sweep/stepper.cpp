#include "enum/sweep/stepper.hpp"

#include "enum/sweep/tally.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

namespace percseries::sweep {
namespace {

std::size_t pattern_count(std::span<const Bucket> buckets) {
    std::size_t count = 0;
    for (const Bucket& bucket : buckets) {
        count += bucket.head.patterns;
    }
    return count;
}

}  // namespace

Stepper::Stepper(const Cut& cut, int order, const Arithmetic& arithmetic)
    : cut_(cut), limb_bits_(arithmetic.limb_bits()), gatherer_(cut, order, arithmetic) {}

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
        const auto asleep =
            std::partition(group.begin(), group.end(),
                           [step](const Bucket& bucket) { return bucket.head.wake_step <= step; });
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
    const std::span<Bucket> idle(cell.begin(),
                                 std::find_if(cell.begin(), cell.end(), [&](const Bucket& bucket) {
                                     return outside == 0 || bucket.head.occupied != outside;
                                 }));

    sources_.clear();
    for (Links& links : links_) {
        links.clear();
    }
    // The patterns that hold neither slot stay as they are, unless others come to join them. Equal
    // ones are summed first, as that is cheaper than to move each.
    if (idle.size() > 1) {
        link_unchanged(idle);
        idle.back() = gatherer_.gather(sources_, links_[0], outside, {}, {line, step});
        links_[0].clear();
        cell = cell.subspan(idle.size() - 1);
    }
    for (const Bucket& bucket : cell) {
        link_moves(bucket, step);
    }
    if (!idle.empty() && !links_[0].empty()) {
        link_unchanged(cell.first(1));
    } else if (!idle.empty() && cell[0].head.patterns != 0) {
        results.push_back(std::move(cell[0]));
    }

    for (Slots held = 0; held < 4; ++held) {
        const Slots occupied = outside | held << step;
        if (links_[held].empty() || !fits_span(occupied)) {
            continue;
        }
        const Extent least_extent = frame_at(step).covering(occupied, step + 1);
        Bucket bucket =
            gatherer_.gather(sources_, links_[held], occupied, least_extent, {line, step + 1});
        if (occupied == 0) {
            count_clusters(bucket, cut_, line, limb_bits_, tally_);
        } else if (bucket.head.patterns != 0) {
            results.push_back(std::move(bucket));
        }
    }
    for (Bucket& bucket : cell) {
        bucket.bytes = {};
    }
}

void Stepper::link_unchanged(std::span<const Bucket> buckets) {
    links_[0].reserve(pattern_count(buckets));
    for (const Bucket& bucket : buckets) {
        bucket.for_each_pattern([&](const Pattern& pattern, const Record& record, int slack) {
            links_[0].add(pattern.labels(), sources_.add(record, slack), nullptr);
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
        for (Links& links : links_) {
            links.reserve(moves.most_moves());
        }
        const std::uint32_t number = sources_.add(record, slack);
        moves.for_each_move(source, step, [&](const Move& move, const Pattern& target) {
            if (!move.adds_nothing || move.occupied != 0) {
                links_[move.occupied].add(target.labels(), number,
                                          move.adds_nothing ? nullptr : &move.weight);
            }
        });
    });
}

void Stepper::fold(std::vector<Bucket>& group, int line) {
    const Frame frame = frame_at(steps_per_line);
    Links& links = links_[0];
    links.clear();
    links.reserve(pattern_count(group));
    sources_.clear();
    std::vector<ExtentMap> maps;
    maps.reserve(pattern_count(group));
    for (const Bucket& bucket : group) {
        bucket.for_each_pattern([&](const Pattern& source, const Record& record, int slack) {
            const Folded folded = frame.fold(source);
            const ExtentMap& map = maps.emplace_back(folded.extent_map);
            links.add(folded.pattern.labels(), sources_.add(record, slack, &map), &Weight::one());
        });
    }
    Bucket folded =
        gatherer_.gather(sources_, links, folded_slots(group[0].head.occupied), {}, {line + 1, 0});
    group.clear();
    if (folded.head.patterns != 0) {
        group.push_back(std::move(folded));
    }
}

}  // namespace percseries::sweep
