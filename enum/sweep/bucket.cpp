#include "enum/sweep/bucket.hpp"

#include <algorithm>

namespace percseries::sweep {

// NOLINTNEXTLINE(readability-make-member-function-const): it changes the bytes
void Bucket::move_origin(int coordinate) {
    const Key change = key::left.with(coordinate) - key::right.with(coordinate);
    for_each_pattern([&](const Pattern&, const Record& record, int) {
        std::byte* keys = bytes.data() + (record.keys() - bytes.data());
        for (std::size_t row = 0; row < record.rows; ++row) {
            const Key moved = key_at(keys, row) + change;
            std::memcpy(keys + row * sizeof(Key), &moved, sizeof(Key));
        }
    });
}

Bucket BucketBuilder::finish(Slots occupied) {
    const std::size_t entry_bytes = entries_.size() * sizeof(PatternEntry);
    Bucket bucket{.head = {.occupied = occupied,
                           .size = records_.size() + entry_bytes,
                           .patterns = static_cast<std::uint32_t>(entries_.size())}};
    for (const PatternEntry& entry : entries_) {
        bucket.head.slack = std::max<std::int16_t>(bucket.head.slack, entry.slack);
    }
    bucket.bytes.room_for(bucket.head.size);
    bucket.bytes.append(records_.data(), records_.size());
    bucket.bytes.append(entries_.data(), entry_bytes);

    records_.resize(0);
    entries_.clear();
    record_start_ = 0;
    return bucket;
}

Bucket seed_bucket(int order) {
    const std::uint8_t one = 1;
    const Key row = 0;
    const Shape shape = shape_of(0, 0, sizeof(one));
    BucketBuilder builder;
    builder.records().append(&one, sizeof(one));
    builder.records().append(&row, sizeof(row));
    builder.records().append(&shape, sizeof(shape));
    builder.end_record(0, 1, order);
    return builder.finish(0);
}

}  // namespace percseries::sweep
