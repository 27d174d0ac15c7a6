#pragma once

#include "enum/sweep/gatherer.hpp"

#include <array>
#include <span>
#include <vector>

namespace percseries::sweep {

/// Whether a step can change a bucket.
inline bool is_moved_by(const BucketHead& head, int step) {
    return step >= head.wake_step && least_loss(head.occupied, step) <= head.slack;
}

/// Takes groups of buckets through the sweep, on one thread. A step first links every source
/// pattern to its targets, and then gathers them.
class Stepper {
public:
    Stepper(const Cut& cut, int order, const Arithmetic& arithmetic);

    /// Takes the steps from `first_step` up to `end_step`, all before the tail or all within it.
    /// The group must hold all the buckets that agree with it outside the slots of those steps.
    void advance(std::vector<Bucket>& group, int line, int first_step, int end_step);

    /// Ends `line` for a group of all the buckets with the same folded slots.
    void fold(std::vector<Bucket>& group, int line);

    /// The clusters that this stepper has completed.
    [[nodiscard]] Tally& tally() { return tally_; }

private:
    [[nodiscard]] Frame frame_at(int step) const;
    void align_for_tail(Bucket& bucket) const;

    /// A cell is the buckets that are awake and differ only in the two slots of the step.
    void step_cell(std::span<Bucket> cell, int line, int step, std::vector<Bucket>& results);

    /// Links patterns that hold neither slot to themselves.
    void link_unchanged(std::span<const Bucket> buckets);

    /// Links a bucket's patterns to their targets, but for those that go on holding neither slot.
    void link_moves(const Bucket& bucket, int step);

    const Cut& cut_;
    int limb_bits_;
    Sources sources_;
    std::array<Links, 4> links_;  ///< By what the step's two slots hold.
    Gatherer gatherer_;
    Tally tally_;
};

}  // namespace percseries::sweep
