#pragma once

#include <chrono>
#include <string>
#include <vector>

namespace percseries::testing {

enum class Transport { shared_memory, loopback };

/// Open MPI's command that starts `command` on this many ranks of this machine, however few cores
/// it has, and also as root. It uses no network but the loopback. A job that outlasts
/// `time_limit` is taken to hang, and is ended.
std::vector<std::string> under_mpirun(int ranks, const std::vector<std::string>& command,
                                      Transport transport = Transport::shared_memory,
                                      std::chrono::seconds time_limit = std::chrono::seconds(400));

}  // namespace percseries::testing
