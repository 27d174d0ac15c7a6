// An inhomogeneous differential approximant of order K is the equation
//
//     Q_K(x) D^K f + ... + Q_1(x) D f + Q_0(x) f = P(x),    D = x d/dx,
//
// whose polynomials are fitted so that it holds for the known terms of f.
#pragma once

#include "series/flint/exact_types.hpp"

#include <optional>
#include <span>
#include <vector>

namespace percseries::differential {

/// Which approximant to fit. The Q_k share evenly the terms that P leaves, Q_K taking any extra.
struct Shape {
    int order = 1;
    int inhomogeneous_terms = 0;  ///< The degree of P plus one; 0 for a homogeneous equation.
    int terms = 0;                ///< How many terms of the series it matches.
};

/// An approximant, with integer coefficients and no factor common to all its polynomials.
struct Equation {
    std::vector<flint::FmpzPoly> q;  ///< Q_0 to Q_K. Q_K is not zero.
    flint::FmpzPoly p;

    /// How many terms it matches beyond those that its degrees can be fitted to. More than a few
    /// mean that the series satisfies the equation exactly.
    int spare_terms = 0;

    [[nodiscard]] int order() const { return static_cast<int>(q.size()) - 1; }
};

/// Fits the approximant exactly. Where the terms leave it undetermined, this is the one of least
/// degree, whose order may be lower. A `singular_point` is made a root of Q_K.
Equation fit_equation(std::span<const Rational> series, Shape shape,
                      const std::optional<Rational>& singular_point);

/// The next `count` terms of the series by the equation's recurrence, to 300 digits or so, or
/// nothing if the recurrence leaves one undetermined.
std::optional<std::vector<Rational>> continue_series(const Equation& equation,
                                                     std::span<const Rational> series, int count);

}  // namespace percseries::differential
