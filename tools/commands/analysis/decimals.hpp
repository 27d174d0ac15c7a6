#pragma once

#include "series/exact.hpp"

#include <string>

namespace percseries::cli {

/// A rational of any size, to that many significant digits, as printf's %g writes it.
std::string decimal_text(const Rational& value, int digits = 15);

/// The nearest double, which is infinite past their range.
double nearest_double(const Rational& value);

}  // namespace percseries::cli
