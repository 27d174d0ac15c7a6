#pragma once

#include "enum/patterns/weight.hpp"
#include "enum/rows/kernel.hpp"
#include "enum/rows/memory.hpp"

#include <cstdint>
#include <vector>

namespace percseries::sweep {

/// When values are split into limbs. Tests lower the limits, to reach that path at small orders.
struct Arithmetic {
    const Kernel* kernel = &best_kernel();

    /// The widest stored value, in bytes.
    int width = max_width;

    /// How many stored values, counted with their coefficients, may go into one sum.
    std::int64_t load = (std::int64_t{1} << (64 - 8 * max_width)) - 1;

    /// Each limb counts 2^limb_bits() times the one before.
    [[nodiscard]] int limb_bits() const { return 8 * (width - 1); }
};

/// Sums weighted records into one. Call add for each source, and then finish. One thread at a time.
class Adder {
public:
    Adder(const Arithmetic& arithmetic, int order);

    /// The ceiling must be the same for all the sources of one sum.
    void add(const Record& source, const Weight& weight, const ExtentMap& map,
             const Ceiling& ceiling);

    struct Result {
        std::uint32_t rows = 0;
        int slack = 0;  ///< No row has more degrees than this to spare.
    };

    /// Appends the record of the sum to `out`. It is empty if no row is left.
    Result finish(ByteBuffer& out);

private:
    /// One monomial times some of the selected rows.
    struct Addition {
        const std::byte* values;
        std::uint32_t first_row;
        std::uint32_t rows;
        int shift;
        int coefficient;
    };

    RowList room_in_list(std::size_t rows);
    void plan_overhang(const Addition& addition);
    void perform(const Addition& addition);
    void perform_with_carries(Addition addition);
    void make_room_in_sums(std::size_t rows);
    void carry(std::uint32_t row);
    void renew_tickets();

    Arithmetic arithmetic_;
    KeyIndex key_index_;

    // All sources are selected before any is added, so that their cache misses overlap.
    std::vector<Addition> additions_;
    std::vector<Tag> listed_tags_;
    std::vector<std::uint32_t> listed_indices_;
    std::vector<std::uint32_t> listed_offsets_;
    std::uint32_t listed_ = 0;
    int slack_ = 0;

    std::vector<Row> rows_;
    std::vector<Tag> tags_;
    ZeroPages tickets_;
    Sums sums_{};
    std::int64_t load_ = 0;  ///< No sum exceeds this many times the greatest stored value.
};

}  // namespace percseries::sweep
