// The tables with which vector code turns stored rows into 64-bit values and back.
//
// Bytes can be shuffled freely only within a 16-byte block, which holds two values. So a row is
// unpacked in three moves: whole 32-bit words go to the block that needs them, each value's bytes
// go to the top of its lane, and an arithmetic shift brings them down with their sign.
#pragma once

#include "enum/rows/row.hpp"

#include <array>
#include <cstdint>

namespace percseries::sweep {

struct alignas(64) RowShuffles {
    using Bytes = std::array<std::uint8_t, sizeof(Row)>;
    using ByShape = std::array<Bytes, field::shape.max() + 1>;

    /// A shuffle gives zero for this index.
    static constexpr std::uint8_t nothing = 0x80;

    struct ForWidth {
        std::array<std::int32_t, 16> words_to_blocks{};
        std::array<std::int64_t, row_length> unused_bits{};
        Bytes squeeze{};  ///< Packs the two values of a block together.
    };

    std::array<ForWidth, field::width.max() + 1> by_width{};

    /// By shift + row_length. It also drops the lanes for which the row has no value.
    std::array<ByShape, 2 * row_length> bytes_to_lanes{};

    RowShuffles() {
        for (int width = 1; width <= max_width; ++width) {
            fill_for_width(width);
            for (int shift = 1 - row_length; shift < row_length; ++shift) {
                for (int last = 0; last < row_length; ++last) {
                    fill_bytes_to_lanes(width, shift, last);
                }
            }
        }
    }

private:
    void fill_for_width(int width) {
        ForWidth& tables = by_width[width];
        for (int word = 0; word < 16; ++word) {
            tables.words_to_blocks[word] = (word / 4 * 2 * width) / 4 + word % 4;
        }
        tables.unused_bits.fill(64 - 8 * width);
        for (int byte = 0; byte < 2 * width; ++byte) {
            tables.squeeze[byte] = static_cast<std::uint8_t>(byte / width * 8 + byte % width);
        }
    }

    void fill_bytes_to_lanes(int width, int shift, int last) {
        const int shape = field::shape.of(field::width.with(width) | field::last.with(last));
        Bytes& bytes = bytes_to_lanes[shift + row_length][shape];
        bytes.fill(nothing);
        for (int lane = std::max(0, shift); lane <= std::min(row_length - 1, last + shift); ++lane) {
            const int start_in_block = (lane / 2 * 2 * width) % 4 + lane % 2 * width;
            for (int byte = 0; byte < width; ++byte) {
                bytes[8 * lane + 8 - width + byte] = static_cast<std::uint8_t>(start_in_block + byte);
            }
        }
    }
};

}  // namespace percseries::sweep
