#pragma once

#include "pade/differential/singular_points.hpp"

#include <optional>
#include <span>

namespace percseries::differential {

/// A in f ~ A (1 - x / location)^(-exponent), for the solution of the equation that starts as the
/// series does. `points` are all the equation's singular points, and `target` is one with an
/// exponent on the positive axis. Nothing if the integration fails or the result does not settle.
std::optional<double> amplitude_at(const Equation& equation, std::span<const Rational> series,
                                   std::span<const SingularPoint> points,
                                   const SingularPoint& target);

}  // namespace percseries::differential
