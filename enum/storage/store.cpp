#include "enum/storage/store.hpp"

#include <algorithm>
#include <utility>

namespace percseries::sweep {

Store::Store(std::uint64_t budget, std::uint64_t expected, std::filesystem::path scratch)
    : pool_(budget, expected), scratch_(std::move(scratch)) {}

StoredBucket Store::put(const BucketHead& head, const std::byte* bytes) {
    StoredBucket stored{.head = head, .pages = pool_.acquire(head.size)};
    if (stored.pages.empty()) {
        stored.file = current_file();
        stored.receipt = stored.file->append({bytes, head.size});
        spilled_bytes_ += head.size;
    }
    std::size_t done = 0;
    for (std::byte* page : stored.pages) {
        std::memcpy(page, bytes + done, std::min(pool_.page_size(), head.size - done));
        done += pool_.page_size();
    }
    return stored;
}

void Store::read(const StoredBucket& stored, ByteBuffer& out) const {
    const std::span<std::byte> bytes = out.extend(stored.head.size);
    if (stored.file) {
        stored.file->read(stored.receipt, bytes);
    }
    std::size_t done = 0;
    for (const std::byte* page : stored.pages) {
        std::memcpy(&bytes[done], page, std::min(pool_.page_size(), bytes.size() - done));
        done += pool_.page_size();
    }
}

void Store::drop(StoredBucket& stored) {
    pool_.release(stored.pages);
    if (stored.file) {
        stored.file->discard(stored.receipt, stored.head.size);
    }
    stored = {};
}

Bucket Store::take(StoredBucket& stored) {
    Bucket bucket{.head = stored.head};
    read(stored, bucket.bytes);
    drop(stored);
    return bucket;
}

void Store::start_new_file() {
    const std::lock_guard lock(file_mutex_);
    file_.reset();
}

std::shared_ptr<SpillFile> Store::current_file() {
    const std::lock_guard lock(file_mutex_);
    if (!file_) {
        file_ = std::make_shared<SpillFile>(
            scratch_.empty() ? std::filesystem::temp_directory_path() : scratch_);
    }
    return file_;
}

}  // namespace percseries::sweep
