#include "enum/run/resources.hpp"

#include "enum/checkpoint/checkpoints.hpp"
#include "enum/cuts/cut.hpp"
#include "enum/run/growth.hpp"
#include "enum/run/workers.hpp"
#include "series/machine/memory.hpp"

#include <fmt/core.h>
#include <sys/stat.h>
#include <tbb/task_arena.h>

#include <algorithm>
#include <string>

namespace percseries::sweep {
namespace {

constexpr double megabyte = 1 << 20;

/// The program and its tables. It is within the 50 MB by which a run may pass its limit.
constexpr double fixed_memory = 16 * megabyte;

/// Of that 50 MB, what the threads may count on.
constexpr double spare_working_memory = 12 * megabyte;

double memory_limit(const EnumerationOptions& options, const Ranks& ranks) {
    constexpr double most = 0.85;
    return options.memory ? static_cast<double>(*options.memory)
                          : most * static_cast<double>(available_memory()) / ranks.size_on_node();
}

double least_working_memory(Method method, int order) {
    return static_cast<double>(working_factor) * largest_cell_bytes(method, order);
}

/// A disk, known by the nearest folder on the way to `path` that exists.
struct Disk {
    std::filesystem::path folder;
    dev_t device = 0;
    double free_bytes = 0;

    explicit Disk(const std::filesystem::path& path)
        : folder(path.empty() ? std::filesystem::temp_directory_path()
                              : std::filesystem::absolute(path)) {
        struct stat status {};
        while (stat(folder.c_str(), &status) != 0 && folder.has_relative_path()) {
            folder = folder.parent_path();
        }
        device = status.st_dev;
        std::error_code unknown;  // then `available` is the greatest number
        free_bytes = static_cast<double>(std::filesystem::space(folder, unknown).available);
    }
};

EnumerationEstimate needs_of(int order, const EnumerationOptions& options, const Ranks& ranks) {
    const MemoryShares shares = divide_memory(order, options, ranks);
    const double states = peak_state_bytes(options.method, order);
    const double in_memory = std::min(states / ranks.size(), static_cast<double>(shares.stored));
    const double working = std::min(static_cast<double>(shares.working), states / 8);
    const auto bytes = [](double count) { return static_cast<std::uint64_t>(count); };
    // A pass writes one spill file while it reads another, and two checkpoints are kept.
    return {.memory_bytes = bytes(fixed_memory + working + in_memory),
            .scratch_bytes = bytes(2 * std::max(0.0, states - in_memory * ranks.size())),
            .checkpoint_bytes = bytes(2 * states)};
}

/// What the machine lacks for the run, in words. Empty if nothing.
std::string shortage(int order, const EnumerationOptions& options, const Ranks& ranks) {
    const double limit = memory_limit(options, ranks);
    if (const double least = least_working_memory(options.method, order) - spare_working_memory;
        least > limit) {
        return fmt::format("at least {} of memory, and has {}", format_bytes(least),
                           format_bytes(limit));
    }
    const EnumerationEstimate needs = needs_of(order, options, ranks);
    Disk for_checkpoints(options.folder);
    for_checkpoints.free_bytes += static_cast<double>(checkpoint_bytes(options.folder));
    const Disk for_scratch(scratch_of(options));
    auto scratch = static_cast<double>(needs.scratch_bytes);
    auto checkpoints = options.folder.empty() ? 0 : static_cast<double>(needs.checkpoint_bytes);
    if (for_scratch.device == for_checkpoints.device) {
        checkpoints += std::exchange(scratch, 0);
    }
    for (const auto& [disk, needed] :
         {std::pair(for_checkpoints, checkpoints), std::pair(for_scratch, scratch)}) {
        if (needed > disk.free_bytes) {
            return fmt::format("about {} of disk under {}, where {} is free", format_bytes(needed),
                               disk.folder.string(), format_bytes(disk.free_bytes));
        }
    }
    return {};
}

int highest_order(const EnumerationOptions& options, const Ranks& ranks) {
    int order = cut_for(options.method).max_order();
    while (order > 0 && !shortage(order, options, ranks).empty()) {
        --order;
    }
    return order;
}

void require_possible(int order, const EnumerationOptions& options, const Ranks& ranks) {
    if (order < 0) {
        throw InputError(fmt::format("the order is {}, and cannot be negative", order));
    }
    if (const int limit = cut_for(options.method).max_order(); order > limit) {
        throw InputError(fmt::format(
            "order {} is out of reach: the {} method ends at order {}, and the highest order that "
            "fits here is {}",
            order, method_name(options.method), limit, highest_order(options, ranks)));
    }
}

}  // namespace

MemoryShares divide_memory(int order, const EnumerationOptions& options, const Ranks& ranks) {
    const double limit = memory_limit(options, ranks) + spare_working_memory;
    const double least = least_working_memory(options.method, order);
    const double wanted = tbb::this_task_arena::max_concurrency() * (least + 4 * megabyte);
    const double working = std::min({wanted, limit, std::max(least, limit * 0.7)});
    return {static_cast<std::uint64_t>(working), static_cast<std::uint64_t>(limit - working)};
}

EnumerationEstimate estimate_space(int order, const EnumerationOptions& options,
                                   const Ranks& ranks) {
    require_possible(order, options, ranks);
    EnumerationEstimate estimate = needs_of(order, options, ranks);
    estimate.highest_order = highest_order(options, ranks);
    estimate.fits = order <= estimate.highest_order;
    return estimate;
}

void require_space(int order, const EnumerationOptions& options, const Ranks& ranks) {
    require_possible(order, options, ranks);
    if (const std::string lack = shortage(order, options, ranks); !lack.empty()) {
        throw InputError(
            fmt::format("order {} does not fit: it needs {}. The highest order that fits is {}",
                        order, lack, highest_order(options, ranks)));
    }
}

}  // namespace percseries::sweep
