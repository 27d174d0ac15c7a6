#pragma once

#include <array>
#include <csignal>

namespace percseries::cli {

/// While it lives, SIGINT, SIGTERM and SIGUSR1 ask the run to stop, and do not end the process.
/// The last is for mpirun, which passes it on, but follows the other two with SIGKILL at once.
class StopSignals {
public:
    StopSignals();
    StopSignals(const StopSignals&) = delete;
    StopSignals& operator=(const StopSignals&) = delete;
    ~StopSignals();

    static bool received();

private:
    static constexpr std::array<int, 3> numbers = {SIGINT, SIGTERM, SIGUSR1};
    std::array<struct sigaction, numbers.size()> earlier_{};
};

}  // namespace percseries::cli
