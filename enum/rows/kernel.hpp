// The three inner loops of the sweep. All vector code is behind this interface.
#pragma once

#include "enum/cuts/cut.hpp"
#include "enum/rows/row.hpp"

#include <cstdint>

namespace percseries::sweep {

/// Which rows a target may keep: those whose degree plus cost is at most the order.
struct Ceiling {
    Costs costs;
    int line = 0;
    int order = 0;

    [[nodiscard]] KeyIndex key_index() const { return {order + 1}; }
};

/// Rows on their way to a target, as parallel arrays.
struct RowList {
    /// A kernel may write this many entries past those that it reports.
    static constexpr std::size_t margin = 16;

    Tag* tags;               ///< The key in the target, with the shape in the source.
    std::uint32_t* indices;  ///< The KeyIndex of that key.
    std::uint32_t* offsets;  ///< Where the values are, in the source.

    [[nodiscard]] RowList from(std::size_t row) const {
        return {tags + row, indices + row, offsets + row};
    }
};

struct Selection {
    std::uint32_t rows = 0;
    std::int16_t slack = 0;      ///< The most degrees that a selected row has to spare.
    std::int16_t last_place = 0;  ///< The greatest field::last among them.
};

/// The rows of the target that is being summed, numbered in the order of their first use.
struct Sums {
    Row* rows;  ///< Zero from `count` on.
    Tag* tags;
    std::uint32_t count;

    /// By KeyIndex, `first_ticket` plus the number of that key's row. Lower tickets are stale, so
    /// the table needs no clearing between targets.
    std::uint32_t* tickets;
    std::uint32_t first_ticket;

    /// The row for a key, new or known. No branch, as neither case can be foreseen.
    Row& row_for(Tag tag, std::uint32_t index) {
        const std::uint32_t known = tickets[index] - first_ticket;
        const std::uint32_t row = std::min(known, count);
        count += known >= count ? 1 : 0;
        tickets[index] = first_ticket + row;
        tags[row] = tag;
        return rows[row];
    }
};

/// How far the sums have been written out.
struct Packing {
    std::byte* end;         ///< Of the values so far.
    std::uint32_t next_row;
    std::uint32_t kept;     ///< Rows that were not zero. Their tags are the first of Sums::tags.
};

struct Kernel {
    const char* name;

    /// Lists the rows of a record that stay under the ceiling when their extents are mapped and
    /// their degrees raised.
    Selection (*select)(const Record& source, const ExtentMap& map, int degree_rise,
                        const Ceiling& ceiling, RowList selected);

    /// Adds `coefficient` times each listed row to the sums, with its values moved up by `shift`
    /// places, from -7 to 7. Values that are moved out of the row are dropped.
    void (*add)(const std::byte* values, RowList list, std::uint32_t count, int shift,
                int coefficient, Sums& sums);

    /// Writes out and clears the remaining sums. Stops at a row that needs more than `width` bytes.
    void (*pack)(const Sums& sums, int width, Packing& packing);
};

/// One value at a time, on any processor.
const Kernel& plain_kernel();

/// With the widest vectors that this processor has.
const Kernel& best_kernel();

}  // namespace percseries::sweep
