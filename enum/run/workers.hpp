#pragma once

#include "enum/run/pass.hpp"
#include "enum/storage/store.hpp"
#include "enum/sweep/stepper.hpp"

#include <cstdint>
#include <functional>
#include <memory>
#include <vector>

namespace percseries::sweep {

/// A group at work takes about this many times its size: itself, its results, and their links.
constexpr std::uint64_t working_factor = 5;

/// The threads of one process, as many as the current TBB arena has, each with its stepper.
class Workers {
public:
    /// They keep the groups that they work on within `memory`, except that one always may start.
    Workers(const Cut& cut, int order, const Arithmetic& arithmetic, std::uint64_t memory);

    [[nodiscard]] int count() const { return static_cast<int>(steppers_.size()); }

    /// The size of group that all of them can work on at once.
    [[nodiscard]] std::uint64_t comfortable_size() const;

    /// Replaces the members of the pass's groups by their results, which go to the end of
    /// `buckets`. `on_group` hears of the bytes done so far, from one thread at a time.
    void run(const Pass& pass, Store& store, std::vector<StoredBucket>& buckets,
             const std::function<void(std::uint64_t)>& on_group);

    /// The clusters that were completed since the last call, as tally_text writes them.
    std::string take_tally();

private:
    std::vector<StoredBucket> work_on(const Group& group, const Pass& pass, Store& store,
                                      std::vector<StoredBucket>& buckets, Stepper& stepper) const;

    const Cut& cut_;
    int order_;
    Arithmetic arithmetic_;
    std::uint64_t memory_;
    std::vector<std::unique_ptr<Stepper>> steppers_;
};

}  // namespace percseries::sweep
