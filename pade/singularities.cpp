#include "pade/singularities.hpp"

#include "pade/family/estimates.hpp"
#include "series/errors.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace percseries {
namespace {

using differential::Group;
using differential::ReducedSeries;

/// Past this spread, the approximants do not agree on an exponent.
constexpr double max_exponent_spread = 0.25;

// Thresholds for Growth::acceleration. Factorials give 1.3, and n^g mu^n about 1 - g / (2 n).
constexpr double suspect_acceleration = 1.2;
constexpr double hopeless_acceleration = 4;

/// Locations are doubles, and this keeps their squares in range.
constexpr double max_growth_ratio = 1e100;

constexpr const char* divergent_series =
    "the terms grow faster than any exponential, so the series has no radius of convergence";

std::vector<int> checked_equation_orders(std::vector<int> orders) {
    std::sort(orders.begin(), orders.end());
    orders.erase(std::unique(orders.begin(), orders.end()), orders.end());
    if (orders.empty() || orders.front() < 1 || orders.back() > 3) {
        throw InputError("the orders of the equations must be from 1 to 3");
    }
    return orders;
}

void require_enough_terms(std::size_t terms) {
    if (terms < differential::min_family_terms) {
        throw InputError(
            fmt::format("{} terms are needed, but the series has {}, not counting the "
                        "zeros at its start or at regular gaps",
                        differential::min_family_terms, terms));
    }
}

ReducedSeries checked_series(std::span<const Rational> series, const SingularityOptions& options) {
    if (options.predict < 0 || options.predict > max_predicted_terms) {
        throw InputError(fmt::format("from 0 to {} terms can be predicted", max_predicted_terms));
    }
    if (options.critical_point == 0) {
        throw InputError("the critical point cannot be 0, where the series is expanded");
    }
    if (options.order) {
        if (*options.order < 0 || *options.order >= std::ssize(series)) {
            throw InputError(fmt::format("the series is known to order {}, not to order {}",
                                         std::ssize(series) - 1, *options.order));
        }
        series = series.first(static_cast<std::size_t>(*options.order) + 1);
    }
    require_enough_terms(series.size());
    ReducedSeries reduced(series);
    require_enough_terms(reduced.terms.size());
    return reduced;
}

/// The critical point in the reduced series' variable.
std::optional<Rational> reduced_point(const std::optional<Rational>& point, int stride) {
    if (!point) {
        return std::nullopt;
    }
    Rational power = 1;
    for (int factor = 0; factor < stride; ++factor) {
        power *= *point;
    }
    return power;
}

bool has_exponent(const Group& group) {
    return group.singularity.exponent.spread <= max_exponent_spread;
}

/// Throws unless the approximants are singular at the point of their bias with one exponent.
void require_singular_at(std::span<const Group> groups, double point) {
    const bool agreed = std::any_of(groups.begin(), groups.end(), [point](const Group& group) {
        return std::abs(group.singularity.location / point - 1.0) < 1e-14 && has_exponent(group);
    });
    if (!agreed) {
        throw NoAnswer(
            "the approximants do not agree on an exponent at the critical point: the "
            "series may not be singular there");
    }
}

/// Leaves the groups that can be reported, with the physical one first.
void select_groups(std::vector<Group>& groups, int stride) {
    const auto physical = std::find_if(groups.begin(), groups.end(), [](const Group& group) {
        return group.singularity.on_positive_axis();
    });
    if (physical != groups.end()) {
        if (!has_exponent(*physical)) {
            throw NoAnswer(fmt::format(
                "the approximants are singular near {:.6g}, but do not agree on a power law there",
                std::pow(physical->singularity.location.real(), 1.0 / stride)));
        }
        std::rotate(groups.begin(), physical, physical + 1);
    }
    std::erase_if(groups, [](const Group& group) { return !has_exponent(group); });
    if (groups.empty()) {
        throw NoAnswer("the approximants do not agree on any singularity");
    }
}

/// Each singularity in y = x^stride stands for `stride` of them in x. Appends those on and above
/// the real axis.
void append_roots(const Singularity& in_y, int stride, std::vector<Singularity>& in_x) {
    if (stride == 1) {
        in_x.push_back(in_y);
        return;
    }
    const double modulus = std::pow(std::abs(in_y.location), 1.0 / stride);
    const double half_turns = std::abs(std::arg(in_y.location)) / std::numbers::pi;
    for (int sector = 0; sector < stride; ++sector) {
        // The upper half-plane of x is made of `stride` sectors, each the mirror image of the last.
        const double angle = sector % 2 == 0 ? sector + half_turns : sector + 1 - half_turns;
        Singularity root = in_y;
        root.location = angle == stride ? std::complex(-modulus)
                        : 2 * angle == stride
                            ? std::complex(0.0, modulus)
                            : std::polar(modulus, angle * std::numbers::pi / stride);
        root.location_spread *= modulus / (stride * std::abs(in_y.location));
        if (sector == 0 || root.location != in_x.back().location) {
            in_x.push_back(root);
        }
    }
}

std::vector<Singularity> singularities_in_x(std::span<const Group> groups, int stride) {
    std::vector<Singularity> singularities;
    for (const Group& group : groups) {
        append_roots(group.singularity, stride, singularities);
    }
    const int physical = singularities.front().on_positive_axis() ? 1 : 0;
    std::stable_sort(singularities.begin() + physical, singularities.end(),
                     [](const Singularity& a, const Singularity& b) {
                         return std::abs(a.location) < std::abs(b.location);
                     });
    return singularities;
}

}  // namespace

SingularityAnalysis analyse_singularities(std::span<const Rational> series,
                                          const SingularityOptions& options) {
    const std::vector<int> equation_orders = checked_equation_orders(options.equation_orders);
    const ReducedSeries reduced = checked_series(series, options);
    std::span<const Rational> terms = reduced.terms;
    const differential::Growth growth = differential::growth_of(terms);
    if (growth.acceleration > hopeless_acceleration) {
        throw NoAnswer(divergent_series);
    }
    if (growth.ratio > max_growth_ratio || growth.ratio < 1 / max_growth_ratio) {
        throw InputError(
            "the radius of convergence is past the limits of 1e-100 and 1e100: rescale the "
            "variable");
    }
    if (!options.order) {
        terms = terms.first(differential::affordable_terms(terms));
    }

    const auto bias = reduced_point(options.critical_point, reduced.stride);
    const differential::Family family = differential::fit_family(terms, equation_orders, bias);
    std::vector<Group> groups = differential::recurring_groups(family.points);
    const bool growth_explained =
        !groups.empty() && growth.ratio * std::abs(groups.front().singularity.location) < 2;
    if (growth.acceleration > suspect_acceleration && !growth_explained) {
        throw NoAnswer(divergent_series);
    }
    if (bias) {
        require_singular_at(groups, bias->get_d());
    }
    select_groups(groups, reduced.stride);

    // An approximant is defective if it lacks the leading singularity, or has it as an outlier.
    const Group& leading = groups.front();
    SingularityAnalysis analysis;
    analysis.singularities = singularities_in_x(groups, reduced.stride);
    if (leading.singularity.on_positive_axis()) {
        analysis.amplitude = differential::group_amplitude(family, leading, reduced);
    }
    analysis.predictions = differential::predict_terms(family, leading, reduced, options.predict);
    analysis.order = reduced.power_of(std::ssize(terms) - 1);
    analysis.approximants = static_cast<int>(family.equations.size());
    analysis.defective = analysis.approximants - leading.singularity.approximants;
    return analysis;
}

}  // namespace percseries
