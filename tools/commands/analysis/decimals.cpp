#include "tools/commands/analysis/decimals.hpp"

#include <cstdlib>
#include <iomanip>
#include <sstream>

namespace percseries::cli {

std::string decimal_text(const Rational& value, int digits) {
    constexpr int guard_bits = 64;
    std::ostringstream text;
    text << std::setprecision(digits) << mpf_class(value, 4 * digits + guard_bits);
    return text.str();
}

double nearest_double(const Rational& value) {
    // GMP's own conversion truncates, and is not defined past a double's range.
    return std::strtod(decimal_text(value, 40).c_str(), nullptr);
}

}  // namespace percseries::cli
