#pragma once

#include "enum/rows/memory.hpp"

#include <cstddef>
#include <cstdint>
#include <mutex>
#include <vector>

namespace percseries::sweep {

/// Pages of one size, up to a budget. Buckets of every size come and go at each pass, which would
/// leave holes in a heap; pages leave none, so the budget is what the pool really takes.
class PagePool {
public:
    static constexpr std::size_t page_size = 2048;

    using Pages = std::vector<std::byte*>;

    explicit PagePool(std::uint64_t budget) : pages_left_(budget / page_size) {}

    /// Enough pages for `size` bytes, or none if the budget has too few.
    Pages acquire(std::size_t size);

    void release(const Pages& pages);

private:
    void add_slab();

    std::mutex mutex_;
    std::vector<ZeroPages> slabs_;
    Pages free_;
    std::uint64_t pages_left_;  ///< Of the budget, and in no slab yet.
};

}  // namespace percseries::sweep
