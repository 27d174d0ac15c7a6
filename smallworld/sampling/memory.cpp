#include "smallworld/sampling/memory.hpp"

#include <fmt/core.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>
#include <limits>
#include <string>

#include "series/errors.hpp"
#include "smallworld/sampling/parallel_runs.hpp"

namespace percseries {
namespace {

double unused_machine_memory() {
    std::ifstream table("/proc/meminfo");
    std::string name;
    double kibibytes = 0;
    while (table >> name >> kibibytes) {
        if (name == "MemAvailable:") {
            return 1024 * kibibytes;
        }
        table.ignore(std::numeric_limits<std::streamsize>::max(), '\n');
    }
    return static_cast<double>(sysconf(_SC_PHYS_PAGES)) *
           static_cast<double>(sysconf(_SC_PAGESIZE));
}

}  // namespace

double memory_within_reach() {
    double bytes = unused_machine_memory();
    for (const char* path :
         {"/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"}) {
        if (double limit = 0; std::ifstream(path) >> limit) {
            bytes = std::min(bytes, limit);
        }
    }
    if (rlimit limit{}; getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY) {
        bytes = std::min(bytes, static_cast<double>(limit.rlim_cur));
    }
    return bytes;
}

void require_memory(double bytes, std::string_view what) {
    const double available = memory_within_reach();
    if (bytes > available) {
        throw InputError(fmt::format("{} needs {:.3g} GB of memory, and {:.3g} GB is available",
                                     what, bytes / 1e9, available / 1e9));
    }
}

std::size_t workers_that_fit(double bytes_each, std::string_view what) {
    require_memory(bytes_each, what);
    const double fitting = memory_within_reach() / std::max(bytes_each, 1.0);
    return static_cast<std::size_t>(
        std::clamp(fitting, 1.0, static_cast<double>(available_workers())));
}

}  // namespace percseries
