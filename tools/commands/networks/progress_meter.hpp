#pragma once

#include <fmt/core.h>

#include <chrono>
#include <ostream>

namespace percseries::cli {

/// Writes the share of the work that is done about every ten seconds, so short work writes nothing.
class ProgressMeter {
public:
    explicit ProgressMeter(std::ostream& err) : err_(&err) {}

    void operator()(double share) {
        if (const auto now = Clock::now(); now - last_ > std::chrono::seconds(10)) {
            last_ = now;
            *err_ << fmt::format("{:.0f}% of the outbreaks done", 100 * share) << std::endl;
        }
    }

private:
    using Clock = std::chrono::steady_clock;

    std::ostream* err_;
    Clock::time_point last_ = Clock::now();
};

}  // namespace percseries::cli
