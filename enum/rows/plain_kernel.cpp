#include "enum/rows/kernel.hpp"

#include <algorithm>

namespace percseries::sweep {
namespace {

Selection select_plainly(const Record& source, const ExtentMap& map, int degree_rise,
                         const Ceiling& ceiling, RowList selected) {
    Selection selection;
    std::uint32_t offset = 0;
    for (std::uint32_t row = 0; row < source.rows; ++row) {
        const Tag tag = source.tag(row);
        const Extent extent = map(extent_of(tag));
        const int degree = field::degree.of(tag) + degree_rise;
        const int slack = ceiling.order - degree - ceiling.costs.at(extent.span() - ceiling.line);
        if (slack >= 0 && extent.span() <= ceiling.order) {
            const Tag moved = field::degree.with(degree) | field::right.with(extent.right) |
                              field::left.with(extent.left) | (tag & ~(field::part.with(1) - 1));
            selected.tags[selection.rows] = moved;
            selected.indices[selection.rows] = ceiling.key_index()(moved);
            selected.offsets[selection.rows] = offset;
            ++selection.rows;
            selection.slack = std::max(selection.slack, static_cast<std::int16_t>(slack));
            selection.last_place =
                std::max(selection.last_place, static_cast<std::int16_t>(field::last.of(tag)));
        }
        offset += stored_size(tag);
    }
    return selection;
}

void add_plainly(const std::byte* values, RowList list, std::uint32_t count, int shift,
                 int coefficient, Sums& sums) {
    for (std::uint32_t i = 0; i < count; ++i) {
        const Row source = unpack_row(values + list.offsets[i], list.tags[i]);
        Row& sum = sums.row_for(list.tags[i], list.indices[i]);
        for (int place = std::max(0, shift); place < row_length + std::min(0, shift); ++place) {
            sum.values[place] += coefficient * source.values[place - shift];
        }
    }
}

/// The bytes that a value needs in two's complement, and 0 for 0.
int width_of(std::int64_t value) {
    const auto magnitude = static_cast<std::uint64_t>(value < 0 ? ~value : value);
    return value == 0 ? 0 : static_cast<int>(std::bit_width(magnitude)) / 8 + 1;
}

void pack_plainly(const Sums& sums, int widest, Packing& packing) {
    for (; packing.next_row < sums.count; ++packing.next_row) {
        Row& row = sums.rows[packing.next_row];
        int width = 0;
        int last = 0;
        for (int place = 0; place < row_length; ++place) {
            width = std::max(width, width_of(row.values[place]));
            last = row.values[place] != 0 ? place : last;
        }
        if (width > widest) {
            return;
        }
        if (width > 0) {
            for (int place = 0; place <= last; ++place, packing.end += width) {
                std::memcpy(packing.end, &row.values[place], sizeof(std::int64_t));
            }
            const auto key = static_cast<Tag>(field::key.of(sums.tags[packing.next_row]));
            sums.tags[packing.kept++] = key | field::last.with(last) | field::width.with(width);
            row = {};
        }
    }
}

}  // namespace

const Kernel& plain_kernel() {
    static constexpr Kernel kernel{"plain", select_plainly, add_plainly, pack_plainly};
    return kernel;
}

}  // namespace percseries::sweep
