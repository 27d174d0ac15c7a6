#include "pade/family/family.hpp"

#include "pade/algebra/parallel.hpp"
#include "series/errors.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace percseries::differential {
namespace {

constexpr std::size_t max_default_terms = 200;

// In the units of `work_of`, of which one core does about 1e8 a second.
constexpr double default_work = 5e9;
constexpr double max_work = 1e13;

/// A lifting step costs n^2 products of the entries' length, and the steps go as n times that.
double work_of(std::span<const Rational> series) {
    Integer denominator = 1;
    std::size_t numerator_bits = 64;
    for (const Rational& term : series) {
        denominator = lcm(denominator, term.get_den());
        numerator_bits = std::max(numerator_bits, mpz_sizeinbase(term.get_num_mpz_t(), 2));
    }
    const auto bits =
        static_cast<double>(numerator_bits + mpz_sizeinbase(denominator.get_mpz_t(), 2));
    return std::pow(series.size(), 3) * bits * (1 + bits / 256);
}

/// Short series are cheap and their approximants scatter most, so they get a larger family.
std::vector<Shape> shapes_for(int terms, std::span<const int> equation_orders) {
    const bool is_short = terms <= 60;
    const int lengths = is_short ? 4 : 3;
    const int inhomogeneous_degrees = is_short ? 11 : 8;
    const int inhomogeneous_step = is_short ? 1 : terms / 40 + 1;
    std::vector<Shape> shapes;
    for (int left_out = 0; left_out < lengths; ++left_out) {
        for (int index = 0; index < inhomogeneous_degrees; ++index) {
            for (const int order : equation_orders) {
                const Shape shape{order, index * inhomogeneous_step, terms - left_out};
                const int unknowns = shape.terms - shape.inhomogeneous_terms + 1;
                if (unknowns >= 3 * (order + 1)) {  // Each Q_k is at least quadratic.
                    shapes.push_back(shape);
                }
            }
        }
    }
    return shapes;
}

}  // namespace

std::size_t affordable_terms(std::span<const Rational> series) {
    std::size_t terms = std::min(series.size(), max_default_terms);
    while (terms > min_family_terms && work_of(series.first(terms)) > default_work) {
        --terms;
    }
    return terms;
}

Family fit_family(std::span<const Rational> series, std::span<const int> equation_orders,
                  const std::optional<Rational>& singular_point) {
    if (work_of(series) > max_work) {
        throw InputError(fmt::format(
            "{} terms of this length are past the limit, and would take days: use a lower order",
            series.size()));
    }
    const std::vector<Shape> shapes = shapes_for(static_cast<int>(series.size()), equation_orders);
    if (constexpr std::size_t min_size = 8; shapes.size() < min_size) {
        throw InputError(fmt::format(
            "{} terms are too few for a family of equations of those orders", series.size()));
    }
    Family family{std::vector<Equation>(shapes.size()), PointsByApproximant(shapes.size())};
    algebra::for_each_index(shapes.size(), [&](std::size_t index) {
        Equation& equation = family.equations[index];
        equation = fit_equation(series, shapes[index], singular_point);
        if (fmpz_is_zero(equation.q.back()->coeffs) == 0) {
            family.points[index] = singular_points(equation);
        }
    });
    return family;
}

}  // namespace percseries::differential
