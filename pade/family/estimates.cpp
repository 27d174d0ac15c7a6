#include "pade/family/estimates.hpp"

#include "pade/algebra/parallel.hpp"
#include "pade/differential/amplitude.hpp"
#include "pade/family/consensus.hpp"
#include "series/errors.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <numbers>

namespace percseries::differential {
namespace {

// Integrating an equation costs more than fitting it, so a group's members are taken in batches
// until enough have given an amplitude: the fewer, the longer the series.
constexpr std::size_t amplitude_batch = 8;
constexpr std::size_t amplitudes_times_terms = 1200;
constexpr std::size_t min_amplitudes = 5;

/// No spread of an amplitude is below this share of it, which is what the integration is good to.
constexpr double amplitude_resolution = 1e-6;

/// At 0, -1, -2, ... a power is analytic, and the singularity is one with a logarithm.
bool may_be_logarithmic(const Consensus<double>& exponent) {
    const double nearest = std::min(std::round(exponent.median), 0.0);
    return std::abs(exponent.median - nearest) <= 3 * exponent.spread + 1e-12;
}

/// An order in which any first few members are a fair sample of them all.
std::vector<Member> evenly_mixed(std::vector<Member> members) {
    const auto place = [](const Member& member) {
        return std::fmod(static_cast<double>(member.approximant) * std::numbers::phi, 1);
    };
    std::sort(members.begin(), members.end(),
              [&](const Member& a, const Member& b) { return place(a) < place(b); });
    return members;
}

/// Not finite if the member gives none.
double member_amplitude(const Family& family, const Member& member, const ReducedSeries& series) {
    const auto& [approximant, point] = member;
    if (point.location.imag() != 0) {
        return NAN;
    }
    const auto in_y = amplitude_at(family.equations[approximant], series.terms,
                                   family.points[approximant], point);
    // f = x^shift g(y), where 1 - y/y_c is about stride (1 - x/x_c).
    return in_y.value_or(NAN) *
           std::pow(point.location.real(), 1.0 * series.shift / series.stride) *
           std::pow(series.stride, -*point.exponent);
}

/// A spurious root near the origin hardly moves a singularity, but makes its approximant's
/// predictions run away geometrically. Those form a long tail, which is cut until none is left.
Consensus<Rational> consensus_without_outliers(std::vector<Rational> values) {
    for (std::size_t dropped = 1; dropped > 0;) {
        const Rational median = consensus_of(values).median;

        const Rational reach = outlier_deviations * median_deviation(values, median);
        dropped = std::erase_if(values,
                                [&](const Rational& value) { return abs(value - median) > reach; });
    }
    return consensus_of(std::move(values));
}

}  // namespace

std::optional<Consensus<double>> group_amplitude(const Family& family, const Group& group,
                                                 const ReducedSeries& series) {
    if (may_be_logarithmic(group.singularity.exponent)) {
        return std::nullopt;
    }
    std::vector<double> amplitudes;
    const std::vector<Member> members = evenly_mixed(group.members);
    const std::size_t enough =
        std::max(amplitudes_times_terms / series.terms.size(), 2 * min_amplitudes);
    std::span<const Member> remaining = members;
    while (!remaining.empty() && amplitudes.size() < enough) {
        std::vector<double> batch(std::min(remaining.size(), amplitude_batch));
        algebra::for_each_index(batch.size(), [&](std::size_t index) {
            batch[index] = member_amplitude(family, remaining[index], series);
        });
        std::copy_if(batch.begin(), batch.end(), std::back_inserter(amplitudes),
                     [](double amplitude) { return std::isfinite(amplitude); });
        remaining = remaining.subspan(batch.size());
    }
    if (amplitudes.size() < min_amplitudes) {
        return std::nullopt;
    }
    Consensus<double> amplitude = consensus_of(amplitudes);
    amplitude.spread =
        std::max(amplitude.spread, amplitude_resolution * std::abs(amplitude.median));
    return amplitude;
}

std::vector<PredictedTerm> predict_terms(const Family& family, const Group& group,
                                         const ReducedSeries& series, int count) {
    if (count == 0) {
        return {};
    }
    std::vector<std::optional<std::vector<Rational>>> continuations(group.members.size());
    algebra::for_each_index(continuations.size(), [&](std::size_t index) {
        const Equation& equation = family.equations[group.members[index].approximant];
        continuations[index] = continue_series(equation, series.terms, count);
    });
    std::erase(continuations, std::nullopt);
    if (2 * continuations.size() <= group.members.size()) {
        throw NoAnswer("most approximants leave the next terms undetermined");
    }
    std::vector<PredictedTerm> predictions;
    for (int ahead = 0; ahead < count; ++ahead) {
        std::vector<Rational> values;
        for (auto& continuation : continuations) {
            values.push_back(std::move((*continuation)[ahead]));
        }
        predictions.push_back({series.power_of(std::ssize(series.terms) + ahead),
                               consensus_without_outliers(std::move(values))});
    }
    return predictions;
}

}  // namespace percseries::differential
