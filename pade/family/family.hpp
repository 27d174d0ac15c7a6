#pragma once

#include "pade/differential/singular_points.hpp"

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

namespace percseries::differential {

/// The fewest terms that make a family.
inline constexpr std::size_t min_family_terms = 10;

/// The singular points of each approximant of a family.
using PointsByApproximant = std::vector<std::vector<SingularPoint>>;

/// Differential approximants to one series, which differ in their order, in the degree of P, and in
/// how many of the last few terms they leave out.
struct Family {
    std::vector<Equation> equations;
    /// An equation with Q_K(0) = 0 has none: its series need not converge anywhere.
    PointsByApproximant points;
};

/// How many of the terms a family can be fitted to in about a minute.
std::size_t affordable_terms(std::span<const Rational> series);

/// Fits the family in parallel. Throws InputError if the terms are too few for equations of those
/// orders, or would take days.
Family fit_family(std::span<const Rational> series, std::span<const int> equation_orders,
                  const std::optional<Rational>& singular_point);

}  // namespace percseries::differential
