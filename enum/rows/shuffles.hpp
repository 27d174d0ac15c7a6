// The tables with which vector code turns stored rows into 64-bit values and back.
//
// Bytes can be shuffled freely only within a 16-byte block, which holds two values. So a row is
// unpacked in three moves: whole 32-bit words go to the block that needs them, each value's bytes
// go to the top of its lane, and an arithmetic shift brings them down with their sign.
#pragma once

#include "enum/rows/row.hpp"

#include <array>
#include <cstdint>

namespace percseries::sweep::shuffles {

using Bytes = std::array<std::uint8_t, sizeof(Row)>;

struct alignas(64) ForWidth {
    std::array<std::int32_t, 2 * row_length> words_to_blocks{};
    Bytes bytes_to_lanes{};
    std::array<std::int64_t, row_length> unused_bits{};
    Bytes squeeze{};  ///< Packs the two values of a block together.
};

constexpr ForWidth for_width(int width) {
    ForWidth tables;
    for (int lane = 0; lane < row_length; ++lane) {
        const int block_start = lane / 2 * 2 * width;
        tables.words_to_blocks[2 * lane] = block_start / 4 + lane % 2 * 2;
        tables.words_to_blocks[2 * lane + 1] = tables.words_to_blocks[2 * lane] + 1;
        for (int byte = 0; byte < 8; ++byte) {
            // The low bytes of a lane are shifted out, so any will do.
            const int source = block_start % 4 + lane % 2 * width + std::max(0, byte + width - 8);
            tables.bytes_to_lanes[8 * lane + byte] = static_cast<std::uint8_t>(source);
        }
        tables.unused_bits[lane] = 64 - 8 * width;
    }
    for (int byte = 0; byte < 2 * width; ++byte) {
        tables.squeeze[byte] = static_cast<std::uint8_t>(byte / width * 8 + byte % width);
    }
    return tables;
}

inline constexpr std::array<ForWidth, max_width + 1> by_width = {
    ForWidth{}, for_width(1), for_width(2), for_width(3), for_width(4), for_width(5), for_width(6)};

/// All ones in the lanes that a row has values for, by shift + row_length and locator::range.
using LaneMasks = std::array<Row, locator::range.max() + 1>;

inline constexpr std::array<LaneMasks, 2 * row_length> lanes_in_use = [] {
    std::array<LaneMasks, 2 * row_length> masks{};
    for (int shift = 1 - row_length; shift < row_length; ++shift) {
        for (int range = 0; range <= static_cast<int>(locator::range.max()); ++range) {
            const Locator row = locator::range.with(range);
            for (int lane = 0; lane < row_length; ++lane) {
                const bool in_use =
                    lane >= locator::first.of(row) + shift && lane <= locator::last.of(row) + shift;
                masks[shift + row_length][range].values[lane] = in_use ? -1 : 0;
            }
        }
    }
    return masks;
}();

}  // namespace percseries::sweep::shuffles
