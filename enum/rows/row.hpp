// The terms of a pattern are stored as rows. A row holds the coefficients of up to eight
// consecutive powers of the second variable, for one extent and one degree.
//
// A record is the rows of one pattern, in any order: first all their values, little-endian and as
// few bytes wide as the row's largest needs, and then their tags. The sweep reads and writes
// records as they are, so there is no unpacked form.
//
// The sweep is linear, so a value that outgrows its bytes is simply split. Its high part goes on
// as a row of the next limb, and the parts meet again when the cluster is counted.
#pragma once

#include "enum/patterns/frame.hpp"

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>

namespace percseries::sweep {

static_assert(std::endian::native == std::endian::little, "records are little-endian");

constexpr int row_length = 8;

/// The widest stored value, in bytes. It leaves 16 bits of a 64-bit sum for the additions.
constexpr int max_width = 6;

/// A row's values while they are being summed.
struct alignas(64) Row {
    std::array<std::int64_t, row_length> values{};
};

/// Says which terms a row holds (its key), and how its values are stored (its shape).
using Tag = std::uint32_t;

struct TagField {
    int shift;
    int bits;

    [[nodiscard]] constexpr int max() const { return (1 << bits) - 1; }
    [[nodiscard]] constexpr int of(Tag tag) const { return static_cast<int>(tag >> shift) & max(); }
    [[nodiscard]] constexpr Tag with(int value) const { return static_cast<Tag>(value) << shift; }
};

namespace field {
constexpr TagField degree{0, 7};
constexpr TagField right{7, 7};
constexpr TagField left{14, 7};
constexpr TagField octet{21, 3};  ///< The row's first power, over row_length.
constexpr TagField limb{24, 2};
constexpr TagField last{26, 3};   ///< The place of the last value that is stored.
constexpr TagField width{29, 3};  ///< Bytes for each value.

constexpr TagField part{21, 5};  ///< octet and limb
constexpr TagField key{0, 26};
constexpr TagField shape{26, 6};
}  // namespace field

constexpr Extent extent_of(Tag tag) {
    return {field::left.of(tag), field::right.of(tag)};
}

/// The bytes that a row's values take.
constexpr int stored_size(Tag tag) {
    return (field::last.of(tag) + 1) * field::width.of(tag);
}

/// Numbers the keys of a sweep densely. Degree, left and right are all below `radix`.
struct KeyIndex {
    int radix;

    [[nodiscard]] std::size_t count() const {
        return static_cast<std::size_t>(field::part.max() + 1) * radix * radix * radix;
    }

    [[nodiscard]] std::uint32_t operator()(Tag tag) const {
        const int outer = field::part.of(tag) * radix + field::left.of(tag);
        return (outer * radix + field::right.of(tag)) * radix + field::degree.of(tag);
    }
};

/// A view of a record. Vector code reads up to ByteBuffer::margin bytes to either side of it.
struct Record {
    const std::byte* values = nullptr;
    std::uint32_t size = 0;  ///< In bytes, tags included.
    std::uint32_t rows = 0;

    [[nodiscard]] const std::byte* tags() const { return values + size - rows * sizeof(Tag); }

    [[nodiscard]] Tag tag(std::size_t row) const {
        Tag tag = 0;
        std::memcpy(&tag, tags() + row * sizeof(Tag), sizeof(Tag));
        return tag;
    }
};

/// The values of a stored row.
inline Row unpack_row(const std::byte* values, Tag tag) {
    const int width = field::width.of(tag);
    const int unused_bits = 64 - 8 * width;
    Row row;
    for (int place = 0; place <= field::last.of(tag); ++place, values += width) {
        std::uint64_t word = 0;
        std::memcpy(&word, values, sizeof(word));
        row.values[place] = static_cast<std::int64_t>(word << unused_bits) >> unused_bits;
    }
    return row;
}

}  // namespace percseries::sweep
