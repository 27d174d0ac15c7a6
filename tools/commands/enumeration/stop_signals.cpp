#include "tools/commands/enumeration/stop_signals.hpp"

#include <atomic>

namespace percseries::cli {
namespace {

std::atomic<bool> stop_received = false;

void on_stop_signal(int /*number*/) { stop_received = true; }

}  // namespace

StopSignals::StopSignals() {
    stop_received = false;
    // The handler stays, because launchers and schedulers often send a signal twice.
    struct sigaction action {};
    action.sa_handler = on_stop_signal;
    action.sa_flags = SA_RESTART;
    for (std::size_t i = 0; i < numbers.size(); ++i) {
        sigaction(numbers.at(i), &action, &earlier_.at(i));
    }
}

StopSignals::~StopSignals() {
    for (std::size_t i = 0; i < numbers.size(); ++i) {
        sigaction(numbers.at(i), &earlier_.at(i), nullptr);
    }
}

bool StopSignals::received() { return stop_received; }

}  // namespace percseries::cli
