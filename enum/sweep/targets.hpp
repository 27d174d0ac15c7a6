#pragma once

#include "enum/patterns/weight.hpp"
#include "enum/rows/row.hpp"

#include <bit>
#include <cstdint>
#include <vector>

namespace percseries::sweep {

/// One source's share in a target.
struct Link {
    static constexpr std::uint32_t none = 0;

    Record source;
    const Weight* weight = nullptr;  ///< Null if the source goes over as it is.
    const ExtentMap* extent_map = nullptr;
    int source_slack = 0;
    std::uint32_t next = none;  ///< Of the same target.
};

/// The patterns of a bucket that is being made, each with the links that lead to it.
class Targets {
public:
    struct Target {
        std::uint64_t labels;
        std::uint32_t first_link;
    };

    /// Starts again, with room for about this many targets.
    void reset(std::size_t expected) {
        targets_.clear();
        links_.resize(1);  // so that no link is numbered Link::none
        resize_table(std::bit_ceil(4 * expected + 16));
    }

    void link(std::uint64_t labels, Link link) {
        if (2 * targets_.size() > table_.size()) {
            resize_table(2 * table_.size());
        }
        std::uint32_t& number = number_of(labels);
        if (number == 0) {
            targets_.push_back({labels, Link::none});
            number = static_cast<std::uint32_t>(targets_.size());
        }
        link.next = std::exchange(targets_[number - 1].first_link,
                                  static_cast<std::uint32_t>(links_.size()));
        links_.push_back(link);
    }

    /// In the order of their first links, which keeps the reading of sources nearly sequential.
    [[nodiscard]] const std::vector<Target>& all() const { return targets_; }

    [[nodiscard]] const Link& link_at(std::uint32_t number) const { return links_[number]; }

private:
    /// The place in the open-addressed table that holds, or will hold, the target's index plus 1.
    std::uint32_t& number_of(std::uint64_t labels) {
        std::size_t place = (labels ^ labels >> 29) * 0x9e3779b97f4a7c15 >> hash_shift_;
        while (table_[place] != 0 && targets_[table_[place] - 1].labels != labels) {
            place = (place + 1) & (table_.size() - 1);
        }
        return table_[place];
    }

    void resize_table(std::size_t size) {
        table_.assign(size, 0);
        hash_shift_ = 64 - std::countr_zero(size);
        for (std::uint32_t index = 0; index < targets_.size(); ++index) {
            number_of(targets_[index].labels) = index + 1;
        }
    }

    std::vector<Target> targets_;
    std::vector<Link> links_;
    std::vector<std::uint32_t> table_;
    int hash_shift_ = 0;
};

}  // namespace percseries::sweep
