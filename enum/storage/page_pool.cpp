#include "enum/storage/page_pool.hpp"

#include <algorithm>

namespace percseries::sweep {

PagePool::Pages PagePool::acquire(std::size_t size) {
    const std::size_t count = (size + page_size - 1) / page_size;
    const std::lock_guard lock(mutex_);
    if (count > free_.size() + pages_left_) {
        return {};
    }
    while (free_.size() < count) {
        add_slab();
    }
    Pages pages(free_.rbegin(), free_.rbegin() + static_cast<std::ptrdiff_t>(count));
    free_.resize(free_.size() - count);
    return pages;
}

void PagePool::release(const Pages& pages) {
    const std::lock_guard lock(mutex_);
    free_.insert(free_.end(), pages.rbegin(), pages.rend());
}

void PagePool::add_slab() {
    // The first slabs are small, and have no huge pages, so that small runs stay small.
    const bool is_large = slabs_.size() >= 16;
    const std::uint64_t slab_size = std::uint64_t{is_large ? 64U : 1U} << 20;
    const std::uint64_t count = std::min(pages_left_, slab_size / page_size);
    const ZeroPages& slab = slabs_.emplace_back(count * page_size);
    if (is_large) {
        slab.prefer_huge_pages();
    }
    pages_left_ -= count;
    for (std::uint64_t page = count; page-- > 0;) {
        free_.push_back(slab.data() + page * page_size);
    }
}

}  // namespace percseries::sweep
