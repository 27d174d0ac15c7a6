#pragma once

#include "enum/patterns/weight.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <span>
#include <vector>

namespace percseries::sweep {

/// One source's share in a target.
struct Link {
    static constexpr std::uint32_t none = 0;

    std::uint64_t labels = 0;        ///< Of the target.
    const Weight* weight = nullptr;  ///< Null if the source goes over as it is.
    std::uint32_t source = 0;
    std::uint32_t next = none;  ///< Of the same target.
};

/// The links that lead to the patterns of a bucket that is being made.
class Targets {
public:
    [[nodiscard]] bool empty() const { return end_ == 1; }
    void clear() { end_ = 1; }

    /// Makes room for this many more links.
    void reserve(std::size_t links) {
        if (links_.size() < end_ + links) {
            links_.resize(end_ + end_ / 2 + links);
        }
    }

    void link(std::uint64_t labels, std::uint32_t source, const Weight* weight) {
        links_[end_++] = {labels, weight, source};
    }

    /// Chains the links of each target, and returns the number of each chain's first link. They are
    /// in the order in which they were made, which keeps the reading of sources nearly sequential.
    std::span<const std::uint32_t> chain() {
        table_.assign(std::bit_ceil(2 * end_), Link::none);
        const int shift = 64 - std::countr_zero(table_.size());
        const std::size_t mask = table_.size() - 1;
        // Going backwards, the table holds the earliest link so far of each target.
        is_first_.assign(end_, 1);
        for (std::size_t number = end_ - 1; number > 0; --number) {
            const std::uint64_t labels = links_[number].labels;
            links_[Link::none].labels = labels;  // so that an empty place ends the search too
            std::size_t place = (labels ^ labels >> 29) * 0x9e3779b97f4a7c15 >> shift;
            while (links_[table_[place]].labels != labels) {
                place = (place + 1) & mask;
            }
            links_[number].next = table_[place];
            table_[place] = static_cast<std::uint32_t>(number);
        }
        for (std::size_t number = 1; number < end_; ++number) {
            is_first_[links_[number].next] = 0;
        }
        std::size_t count = 0;
        for (std::uint32_t number = 1; number < end_; ++number) {
            table_[count] = number;
            count += is_first_[number];
        }
        return {table_.data(), count};
    }

    [[nodiscard]] const Link& operator[](std::uint32_t number) const { return links_[number]; }

private:
    std::vector<Link> links_;
    std::size_t end_ = 1;  ///< No link is numbered Link::none.
    std::vector<std::uint32_t> table_;
    std::vector<std::uint8_t> is_first_;
};

}  // namespace percseries::sweep
