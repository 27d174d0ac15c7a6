#include "enum/run/enumeration.hpp"

#include "enum/checkpoint/checkpoints.hpp"
#include "enum/run/growth.hpp"
#include "enum/run/progress.hpp"
#include "enum/run/resources.hpp"
#include "enum/storage/folder_lock.hpp"
#include "series/result_folder.hpp"
#include "series/text/files.hpp"

#include <tbb/task_arena.h>

#include <algorithm>
#include <optional>

namespace percseries {
namespace sweep {
namespace {

bool holds_result(int order, const EnumerationOptions& options) {
    return !options.folder.empty() &&
           inspect_folder(options.folder, options.method, order) == ResultState::finished;
}

/// Refuses all that can be refused before anything is made, and then takes the folder.
void prepare(int order, const EnumerationOptions& options, const Ranks& ranks,
             std::optional<FolderLock>& lock) {
    require_space(order, options, ranks);
    require_no_other_run(options.folder, options.method, order);
    if (!options.scratch.empty()) {
        require_writable_folder(options.scratch);
    }
    if (!options.folder.empty()) {
        require_writable_folder(options.folder);
        lock.emplace(options.folder);
    }
}

}  // namespace

Outcome run_enumeration(int order, const EnumerationOptions& options, Ranks& ranks) {
    const bool keeps_folder = ranks.rank() == 0 && !options.folder.empty();
    std::optional<FolderLock> lock;
    const bool is_finished = keeps_folder && holds_result(order, options);
    if (ranks.rank() == 0 && !is_finished) {
        prepare(order, options, ranks, lock);
    }

    Outcome outcome;
    if (ranks.broadcast(is_finished ? "finished" : "").empty()) {
        outcome = run_sweep(order, options, ranks);
        if (keeps_folder) {
            write_result(options.folder, outcome.result);
        }
    } else {
        outcome.result = read_result(options.folder);
        if (options.on_note) {
            options.on_note("the folder holds this result already");
        }
    }
    if (keeps_folder) {
        remove_checkpoints(options.folder);
    }
    ranks.barrier();
    return outcome;
}

EnumerationEstimate estimate_enumeration(int order, const EnumerationOptions& options,
                                         const Ranks& ranks) {
    EnumerationEstimate estimate = estimate_space(order, options, ranks);
    // A small run cannot keep many threads busy, so it is timed on two at most.
    const int threads = tbb::this_task_arena::max_concurrency();
    const int probe_threads = std::min(threads, 2);
    const int probe = std::min(order, probe_order(options.method));
    const Stopwatch stopwatch;
    tbb::task_arena(probe_threads).execute([&] { enumerate(probe, {.method = options.method}); });
    const double speed_up = order == probe ? 1 : 1.0 * threads * ranks.size() / probe_threads;
    estimate.seconds = stopwatch.seconds() * time_ratio(options.method, order, probe) / speed_up;
    return estimate;
}

}  // namespace sweep

Enumeration enumerate(int order, const EnumerationOptions& options) {
    sweep::Ranks alone;
    return sweep::run_enumeration(order, options, alone).result;
}

EnumerationEstimate estimate_enumeration(int order, const EnumerationOptions& options) {
    return sweep::estimate_enumeration(order, options, sweep::Ranks());
}

}  // namespace percseries
