#pragma once

#include "pade/differential/equation.hpp"

#include <complex>
#include <optional>
#include <vector>

namespace percseries::differential {

/// A root of Q_K, near which solutions go as (1 - x / location)^(-exponent).
struct SingularPoint {
    std::complex<double> location;   ///< Its imaginary part is zero only if the root is real.
    std::optional<double> exponent;  ///< Its real part. None where no power law holds.
};

/// The equation's singular points on and above the real axis; those below mirror them. A multiple
/// root has the most divergent of its exponents. Where the equation is exact, the points at which
/// every solution is analytic are left out.
std::vector<SingularPoint> singular_points(const Equation& equation);

}  // namespace percseries::differential
