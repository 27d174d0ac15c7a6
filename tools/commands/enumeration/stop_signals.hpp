#pragma once

#include <array>
#include <csignal>

namespace percseries::cli {

/// While it lives, SIGINT and SIGTERM ask the run to stop, and do not end the process.
class StopSignals {
public:
    StopSignals();
    StopSignals(const StopSignals&) = delete;
    StopSignals& operator=(const StopSignals&) = delete;
    ~StopSignals();

    static bool received();

private:
    static constexpr std::array<int, 2> numbers = {SIGINT, SIGTERM};
    std::array<struct sigaction, 2> earlier_{};
};

}  // namespace percseries::cli
