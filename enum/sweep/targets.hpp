#pragma once

#include "enum/patterns/weight.hpp"

#include <bit>
#include <cstdint>
#include <span>
#include <vector>

namespace percseries::sweep {

/// One source's share in a target.
struct Link {
    static constexpr std::uint32_t none = 0;

    const Weight* weight = nullptr;  ///< Null if the source goes over as it is.
    std::uint32_t source = 0;
    std::uint32_t next = none;  ///< Of the same target.
};

/// The patterns of a bucket that is being made, each with the links that lead to it.
class Targets {
public:
    struct Target {
        std::uint64_t labels = 0;
        std::uint32_t latest_link = Link::none;
    };

    /// Starts again, with room for about this many targets.
    void reset(std::size_t expected) {
        for (const std::uint32_t place : places()) {
            table_[place].latest_link = Link::none;
        }
        count_ = 0;
        link_count_ = 1;  // so that no link is numbered Link::none
        use_table(std::bit_ceil(4 * expected + 16));
    }

    /// Makes room for this many more links.
    void reserve(std::size_t links) {
        if (links_.size() < link_count_ + links) {
            links_.resize(2 * (link_count_ + links));
        }
        while (2 * (count_ + links) > mask_) {
            grow_table();
        }
    }

    void link(std::uint64_t labels, std::uint32_t source, const Weight* weight) {
        const std::uint32_t place = place_of(labels);
        Target& target = table_[place];
        // Whether the target is new cannot be foreseen, so there is no branch on it.
        places_[count_] = place;
        count_ += target.latest_link == Link::none ? 1 : 0;
        links_[link_count_] = {weight, source, target.latest_link};
        target = {labels, link_count_++};
    }

    /// The targets, in the order of their first links. It keeps the reading of sources sequential.
    [[nodiscard]] std::span<const std::uint32_t> places() const { return {places_.data(), count_}; }

    [[nodiscard]] const Target& at(std::uint32_t place) const { return table_[place]; }
    [[nodiscard]] const Link& link_at(std::uint32_t number) const { return links_[number]; }

private:
    /// Where the open-addressed table has, or will have, a target.
    [[nodiscard]] std::uint32_t place_of(std::uint64_t labels) const {
        std::size_t place = (labels ^ labels >> 29) * 0x9e3779b97f4a7c15 >> hash_shift_;
        while (std::min<std::uint64_t>(table_[place].latest_link, table_[place].labels ^ labels) != 0) {
            place = (place + 1) & mask_;
        }
        return static_cast<std::uint32_t>(place);
    }

    void use_table(std::size_t size) {
        if (table_.size() < size) {
            table_.resize(size);
            places_.resize(size);
        }
        mask_ = size - 1;
        hash_shift_ = 64 - std::countr_zero(size);
    }

    void grow_table() {
        std::vector<Target> known;
        for (const std::uint32_t place : places()) {
            known.push_back(std::exchange(table_[place], {}));
        }
        use_table(2 * (mask_ + 1));
        for (std::size_t i = 0; i < count_; ++i) {
            places_[i] = place_of(known[i].labels);
            table_[places_[i]] = known[i];
        }
    }

    std::vector<Target> table_;  ///< Only the first mask_ + 1 are in use, to stay in the cache.
    std::size_t mask_ = 0;
    int hash_shift_ = 0;
    std::vector<std::uint32_t> places_;
    std::size_t count_ = 0;
    std::vector<Link> links_;
    std::uint32_t link_count_ = 0;
};

}  // namespace percseries::sweep
