// A bucket holds all the patterns that occupy the same slots, with their records, as one string
// of bytes. Buckets are what the engine stores, spills, saves and sends.
#pragma once

#include "enum/patterns/pattern.hpp"
#include "enum/rows/memory.hpp"
#include "enum/rows/row.hpp"

#include <cstdint>
#include <cstring>

namespace percseries::sweep {

/// What can be known of a bucket without its bytes.
struct BucketHead {
    Slots occupied = 0;
    std::uint64_t size = 0;
    std::uint32_t patterns = 0;
    std::int16_t slack = 0;      ///< No row has more degrees than this to spare.
    std::int16_t wake_step = 0;  ///< The bucket has taken the steps before this one already.
};

/// The bytes are the records, followed by one of these for each.
struct PatternEntry {
    std::uint64_t labels;
    std::uint32_t record_size;
    std::uint32_t rows : 25;
    std::uint32_t slack : 7;
};
static_assert(sizeof(PatternEntry) == 16 && sizeof(BucketHead) == 24, "checkpoints hold both");

struct Bucket {
    BucketHead head;
    ByteBuffer bytes;

    /// Counts the extents of all rows from another coordinate, which they must all cover.
    void move_origin(int coordinate) {  // NOLINT(*-member-function-const): it changes the bytes
        const Key change = key::left.with(coordinate) - key::right.with(coordinate);
        for_each_pattern([&](const Pattern&, const Record& record, int) {
            std::byte* keys = bytes.data() + (record.keys() - bytes.data());
            for (std::size_t row = 0; row < record.rows; ++row) {
                const Key moved = key_at(keys, row) + change;
                std::memcpy(keys + row * sizeof(Key), &moved, sizeof(Key));
            }
        });
    }

    /// Calls visit(pattern, record, slack) for each pattern.
    template <class Visit>
    void for_each_pattern(Visit&& visit) const {
        const std::byte* record = bytes.data();
        const std::byte* end = record + head.size;
        for (const std::byte* next = end - head.patterns * sizeof(PatternEntry); next != end;
             next += sizeof(PatternEntry)) {
            PatternEntry entry{};
            std::memcpy(&entry, next, sizeof(entry));
            visit(Pattern::from_labels(head.occupied, entry.labels),
                  Record{record, entry.record_size, entry.rows}, static_cast<int>(entry.slack));
            record += entry.record_size;
        }
    }
};

}  // namespace percseries::sweep
