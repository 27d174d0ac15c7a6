#include "enum/passes/pass.hpp"

#include "enum/sweep/stepper.hpp"

#include <algorithm>
#include <utility>

namespace percseries::sweep {
namespace {

/// Groups are measured before a pass, and grow during it. This keeps the growth within reason.
constexpr int most_steps = 10;

/// Buckets in an order in which every group is a run of them.
using Ordering = std::vector<std::pair<Slots, std::uint32_t>>;

template <class KeyOf>
Ordering ordered_by(std::span<const BucketHead> heads, KeyOf key_of) {
    Ordering ordering;
    ordering.reserve(heads.size());
    for (const BucketHead& head : heads) {
        ordering.emplace_back(key_of(head.occupied), static_cast<std::uint32_t>(ordering.size()));
    }
    std::sort(ordering.begin(), ordering.end());
    return ordering;
}

/// Without the buckets that sleep through all the steps before `end_step`.
Ordering awake_before(int end_step, std::span<const BucketHead> heads, Ordering ordering) {
    std::erase_if(ordering,
                  [&](const auto& entry) { return heads[entry.second].wake_step >= end_step; });
    return ordering;
}

/// Calls visit(run, size) for each run of keys that differ only in their lowest `free_bits`.
template <class Visit>
void for_each_run(std::span<const BucketHead> heads, const Ordering& ordering, int free_bits,
                  Visit visit) {
    for (auto first = ordering.begin(); first != ordering.end();) {
        std::uint64_t size = 0;
        auto end = first;
        for (; end != ordering.end() && (end->first ^ first->first) >> free_bits == 0; ++end) {
            size += heads[end->second].size;
        }
        visit(std::span(first, end), size);
        first = end;
    }
}

/// The runs in which some bucket `can_change`, the largest first.
template <class CanChange>
std::vector<Group> groups_of(std::span<const BucketHead> heads, const Ordering& ordering,
                             int free_bits, CanChange can_change) {
    std::vector<Group> groups;
    for_each_run(heads, ordering, free_bits, [&](auto run, std::uint64_t size) {
        if (std::any_of(run.begin(), run.end(),
                        [&](const auto& entry) { return can_change(heads[entry.second]); })) {
            Group& group = groups.emplace_back(Group{.size = size});
            for (const auto& entry : run) {
                group.members.push_back(entry.second);
            }
        }
    });
    std::stable_sort(groups.begin(), groups.end(),
                     [](const Group& a, const Group& b) { return a.size > b.size; });
    return groups;
}

Pass plan_steps(std::span<const BucketHead> heads, Position from, std::uint64_t size_limit) {
    // Turned so that the slots of the steps are the lowest bits, whatever their number.
    const Ordering ordering =
        ordered_by(heads, [&](Slots occupied) { return std::rotr(occupied, from.step); });
    const auto groups_fit = [&](int steps) {
        std::uint64_t largest = 0;
        for_each_run(heads, awake_before(from.step + steps, heads, ordering), steps + 1,
                     [&](auto, std::uint64_t size) { largest = std::max(largest, size); });
        return largest <= size_limit;
    };
    int steps = 1;
    const int last_end = from.step < tail_step ? tail_step : steps_per_line;
    while (steps < std::min(most_steps, last_end - from.step) && groups_fit(steps + 1)) {
        ++steps;
    }
    const int end_step = from.step + steps;
    const auto can_change = [&](const BucketHead& head) {
        const int nearest = std::max<int>(first_slot(head.occupied), head.wake_step);
        return is_moved_by(head, std::clamp(nearest, from.step, end_step - 1));
    };
    return {from,
            {from.line, end_step},
            groups_of(heads, awake_before(end_step, heads, ordering), steps + 1, can_change)};
}

}  // namespace

Pass plan_pass(std::span<const BucketHead> heads, Position position, std::uint64_t size_limit) {
    for (; position.step < steps_per_line; ++position.step) {
        if (std::any_of(heads.begin(), heads.end(),
                        [&](const BucketHead& head) { return is_moved_by(head, position.step); })) {
            return plan_steps(heads, position, size_limit);
        }
    }
    const auto always = [](const BucketHead&) { return true; };
    return {position,
            {position.line + 1, 0},
            groups_of(heads, ordered_by(heads, folded_slots), 0, always)};
}

}  // namespace percseries::sweep
