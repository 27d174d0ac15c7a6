// Exact Padé approximants: plain, Dlog, and biased as in Eqs. 20 and 21 of Newman, Jensen and Ziff,
// Phys. Rev. E 65, 021904 (2002). A series is its coefficients in ascending order, from x^0.
#pragma once

#include "series/exact.hpp"

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace percseries {

/// The degrees [L/M] of a numerator and a denominator.
struct Degrees {
    int numerator = 0;
    int denominator = 0;

    /// How many coefficients of a series determine the approximant.
    [[nodiscard]] int terms() const { return numerator + denominator + 1; }
    friend bool operator==(const Degrees&, const Degrees&) = default;
};

/// The largest L + M.
inline constexpr int max_total_degree = 10'000;

/// Reads "L/M" or "[L/M]". Throws InputError for anything else, and past `max_total_degree`.
Degrees parse_degrees(std::string_view text);

/// Writes "L/M".
std::string to_string(Degrees degrees);

/// P(x) / Q(x) in lowest terms. Coefficients ascend with no trailing zeros, Q(0) = 1, and the zero
/// polynomial is {0}.
struct Approximant {
    Degrees degrees;  ///< As asked for; the polynomials' own degrees may be lower.
    std::vector<Rational> numerator;
    std::vector<Rational> denominator;

    /// Whether P or Q has a lower degree than was asked for.
    [[nodiscard]] bool reduced() const;

    /// The exact value. Throws NoAnswer at a pole.
    [[nodiscard]] Rational at(const Rational& x) const;

    /// Whether Q has a root in the closed interval [low, high], decided in exact arithmetic.
    [[nodiscard]] bool has_pole_in(const Rational& low, const Rational& high) const;
};

/// The [L/M] approximant, which agrees with the series through x^(L+M), or nothing where no
/// rational function of those degrees does. Throws InputError if the series is too short.
/// Large approximants use the threads that TBB allows; the result does not depend on them.
std::optional<Approximant> pade(std::span<const Rational> series, Degrees degrees);

/// How many coefficients come before the first that is not zero.
std::size_t leading_zeros(std::span<const Rational> series);

/// The approximant to f'/f, after the leading power of x is divided out of f. Its poles estimate
/// the singularities of f, and its residues minus their exponents. It needs L + M + 2 terms from
/// the first that is not zero.
std::optional<Approximant> dlog_pade(std::span<const Rational> series, Degrees degrees);

/// A known singularity: f(x) = A(x) (1 - x / critical_point)^(-exponent) (Eq. 20).
struct Bias {
    Rational critical_point;
    Rational exponent;
};

/// The largest size of a known exponent.
inline constexpr int max_bias_exponent = 10'000;

/// The series of A(x), as long as that of f (Eq. 21). Throws InputError if the critical point is 0
/// or the exponent is past its limit.
std::vector<Rational> amplitude_series(std::span<const Rational> series, const Bias& bias);

/// Eq. 20, with a Padé approximant for A(x).
struct BiasedApproximant {
    Bias bias;
    Approximant amplitude;

    /// The whole function, right to a double's last place. Throws NoAnswer where it is infinite,
    /// not real, or too large for a double.
    [[nodiscard]] double at(const Rational& x) const;
};

/// As `pade`, of `amplitude_series(series, bias)`.
std::optional<BiasedApproximant> biased_pade(std::span<const Rational> series, Degrees degrees,
                                             const Bias& bias);

}  // namespace percseries
