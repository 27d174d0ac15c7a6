#include "enum/run/workers.hpp"

#include "enum/sweep/tally.hpp"

#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include <condition_variable>
#include <iterator>
#include <mutex>
#include <optional>

namespace percseries::sweep {
namespace {

/// Hands out groups in order, and holds one back while those at work leave it no room.
class GroupQueue {
public:
    GroupQueue(const std::vector<Group>& groups, std::uint64_t room) : groups_(groups), room_(room) {}

    std::optional<std::size_t> start() {
        std::unique_lock lock(mutex_);
        has_changed_.wait(lock, [this] {
            return next_ == groups_.size() || at_work_ == 0 ||
                   at_work_ + groups_[next_].size <= room_;
        });
        if (next_ == groups_.size()) {
            return std::nullopt;
        }
        at_work_ += groups_[next_].size;
        return next_++;
    }

    void finish(std::size_t group, const std::function<void(std::uint64_t)>& on_group) {
        const std::lock_guard lock(mutex_);
        at_work_ -= groups_[group].size;
        done_ += groups_[group].size;
        has_changed_.notify_all();
        on_group(done_);
    }

    void cancel() {
        const std::lock_guard lock(mutex_);
        next_ = groups_.size();
        has_changed_.notify_all();
    }

private:
    const std::vector<Group>& groups_;
    std::uint64_t room_;
    std::mutex mutex_;
    std::condition_variable has_changed_;
    std::size_t next_ = 0;
    std::uint64_t at_work_ = 0;
    std::uint64_t done_ = 0;
};

}  // namespace

Workers::Workers(const Cut& cut, int order, const Arithmetic& arithmetic, std::uint64_t memory)
    : cut_(cut), order_(order), arithmetic_(arithmetic), memory_(memory),
      steppers_(tbb::this_task_arena::max_concurrency()) {}

std::uint64_t Workers::comfortable_size() const { return memory_ / working_factor / count(); }

void Workers::run(const Pass& pass, Store& store, std::vector<StoredBucket>& buckets,
                  const std::function<void(std::uint64_t)>& on_group) {
    GroupQueue queue(pass.groups, memory_ / working_factor);
    std::vector<std::vector<StoredBucket>> results(pass.groups.size());
    tbb::parallel_for(0, count(), [&](int worker) {
        std::unique_ptr<Stepper>& stepper = steppers_[worker];
        try {
            while (const std::optional<std::size_t> group = queue.start()) {
                if (!stepper) {
                    stepper = std::make_unique<Stepper>(cut_, order_, arithmetic_);
                }
                results[*group] = work_on(pass.groups[*group], pass, store, buckets, *stepper);
                queue.finish(*group, on_group);
            }
        } catch (...) {
            queue.cancel();
            throw;
        }
    });
    std::erase_if(buckets, [](const StoredBucket& bucket) { return bucket.head.size == 0; });
    for (std::vector<StoredBucket>& result : results) {
        std::move(result.begin(), result.end(), std::back_inserter(buckets));
    }
}

std::vector<StoredBucket> Workers::work_on(const Group& group, const Pass& pass, Store& store,
                                           std::vector<StoredBucket>& buckets,
                                           Stepper& stepper) const {
    std::vector<Bucket> members;
    for (const std::uint32_t member : group.members) {
        members.push_back(store.take(buckets[member]));
    }
    if (pass.folds()) {
        stepper.fold(members, pass.from.line);
    } else {
        stepper.advance(members, pass.from.line, pass.from.step, pass.to.step);
    }
    std::vector<StoredBucket> results;
    for (const Bucket& bucket : members) {
        results.push_back(store.put(bucket));
    }
    if (group.size > comfortable_size()) {
        members.clear();
        stepper.release_buffers();
        return_free_memory();
    }
    return results;
}

std::string Workers::take_tally() {
    std::string text;
    for (const std::unique_ptr<Stepper>& stepper : steppers_) {
        if (stepper) {
            text += tally_text(std::exchange(stepper->tally(), {}));
        }
    }
    return text;
}

}  // namespace percseries::sweep
