// The singularities of a function, estimated from its series by a family of differential
// approximants. Near each one, f(x) goes as (1 - x / location)^(-exponent).
#pragma once

#include "series/exact.hpp"

#include <complex>
#include <optional>
#include <span>
#include <vector>

namespace percseries {

/// What several approximants give for one quantity. The spread is half the width of the range that
/// holds the central 68% of them. It shows how well they agree, and is not a bound on the error.
template <typename Number>
struct Consensus {
    Number median = 0;
    Number spread = 0;
};

/// A singularity that recurs in most approximants.
struct Singularity {
    std::complex<double> location;  ///< Real, or the upper one of a conjugate pair.
    double location_spread = 0;
    Consensus<double> exponent;  ///< Its real part.
    int approximants = 0;        ///< How many found it.

    [[nodiscard]] bool on_positive_axis() const {
        return location.imag() == 0 && location.real() > 0;
    }
};

/// A coefficient past the end of the series.
struct PredictedTerm {
    int power = 0;
    Consensus<Rational> value;
};

/// The most coefficients that can be predicted.
inline constexpr int max_predicted_terms = 1000;

struct SingularityOptions {
    /// Biases every approximant to be singular here.
    std::optional<Rational> critical_point;
    /// Uses the series through this power of x. By default, as much is used as takes about a
    /// minute at most: 200 terms, or fewer if they are very long.
    std::optional<int> order;
    /// The orders of the differential equations, each from 1 to 3.
    std::vector<int> equation_orders{1, 2, 3};
    /// How many coefficients to predict. In a series in x^2, these are those of the even powers.
    int predict = 0;
};

struct SingularityAnalysis {
    /// The physical singularity, which is the nearest on the positive axis, comes first if there
    /// is one. The rest follow by their distance from the origin. Never empty.
    std::vector<Singularity> singularities;
    /// A in f ~ A (1 - x / location)^(-exponent) at the physical singularity. There is none where
    /// the exponent may be 0, -1, -2, ..., or where too few approximants settle on a value.
    std::optional<Consensus<double>> amplitude;
    std::vector<PredictedTerm> predictions;
    int order = 0;         ///< The highest power of x that was used.
    int approximants = 0;  ///< How many were fitted.
    int defective = 0;     ///< How many of those were discarded.
};

/// Fits the family, on the threads that TBB allows; the result does not depend on them. Throws
/// NoAnswer if the approximants do not agree, and InputError for too few terms or a bad option.
SingularityAnalysis analyse_singularities(std::span<const Rational> series,
                                          const SingularityOptions& options = {});

}  // namespace percseries
