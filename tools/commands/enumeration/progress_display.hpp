#pragma once

#include "enum/enumerate.hpp"

#include <iosfwd>
#include <string>
#include <string_view>

namespace percseries::cli {

/// "45 s", "12 min" or "3.5 h".
std::string format_duration(double seconds);

/// On a terminal, one line that is rewritten in place. In a log, a plain line now and then.
class ProgressDisplay {
public:
    ProgressDisplay(std::ostream& err, bool is_terminal);
    ProgressDisplay(const ProgressDisplay&) = delete;
    ProgressDisplay& operator=(const ProgressDisplay&) = delete;
    ~ProgressDisplay() { clear(); }

    void show(const EnumerationProgress& progress);
    void note(std::string_view message);

    /// Says, once, why the run has not stopped yet.
    void show_stopping();

private:
    void clear();

    std::ostream& err_;
    bool is_terminal_;
    bool line_is_open_ = false;
    bool is_stopping_ = false;
    double next_due_;
};

}  // namespace percseries::cli
