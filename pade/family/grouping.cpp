// Each singular point is tried as the centre of a group. Its radius is that of the least disc about
// it that holds points from most of the approximants. The tightest centres are taken first, and
// each claims the nearest point of every approximant that is not an outlier.
#include "pade/family/grouping.hpp"

#include "pade/family/consensus.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace percseries::differential {
namespace {

/// The largest radius of a group, over its distance from the origin and from tighter groups.
constexpr double max_relative_radius = 0.02;

/// Differences below this share of a value are rounding.
constexpr double rounding = std::numeric_limits<double>::epsilon();

auto nearest_to(std::complex<double> centre, const std::vector<SingularPoint>& points) {
    return std::min_element(points.begin(), points.end(), [centre](const auto& a, const auto& b) {
        return std::norm(a.location / centre - 1.0) < std::norm(b.location / centre - 1.0);
    });
}

double radius_about(std::complex<double> centre, const PointsByApproximant& points,
                    std::size_t quorum) {
    std::vector<double> distances;
    for (const auto& candidates : points) {
        if (!candidates.empty()) {
            distances.push_back(std::abs(nearest_to(centre, candidates)->location - centre));
        }
    }
    if (distances.size() < quorum) {
        return HUGE_VAL;
    }
    const auto edge = distances.begin() + static_cast<std::ptrdiff_t>(quorum - 1);
    std::nth_element(distances.begin(), edge, distances.end());
    return std::max(*edge, rounding * std::abs(centre));
}

std::vector<std::complex<double>> centres_tightest_first(const PointsByApproximant& points,
                                                         std::size_t quorum) {
    std::vector<std::pair<double, std::complex<double>>> ranked;
    for (const auto& candidates : points) {
        for (const SingularPoint& point : candidates) {
            const double relative_radius =
                radius_about(point.location, points, quorum) / std::abs(point.location);
            if (relative_radius <= max_relative_radius) {
                ranked.emplace_back(relative_radius, point.location);
            }
        }
    }
    std::stable_sort(ranked.begin(), ranked.end(),
                     [](const auto& a, const auto& b) { return a.first < b.first; });
    std::vector<std::complex<double>> centres;
    for (const auto& [relative_radius, centre] : ranked) {
        centres.push_back(centre);
    }
    return centres;
}

/// Takes from each approximant its nearest point, if that lies within `reach`.
std::vector<Member> claim_members(std::complex<double> centre, double reach,
                                  PointsByApproximant& points) {
    std::vector<Member> members;
    for (std::size_t approximant = 0; approximant < points.size(); ++approximant) {
        auto& candidates = points[approximant];
        const auto nearest = nearest_to(centre, candidates);
        if (nearest != candidates.end() && std::abs(nearest->location - centre) <= reach) {
            members.push_back({approximant, *nearest});
            candidates.erase(nearest);
        }
    }
    return members;
}

std::vector<double> exponents_of(std::span<const Member> members) {
    std::vector<double> exponents;
    for (const Member& member : members) {
        if (member.point.exponent) {
            exponents.push_back(*member.point.exponent);
        }
    }
    return exponents;
}

/// Drops the members whose exponent is missing or far from the rest, and sums up what is left.
Consensus<double> settle_exponent(std::vector<Member>& members) {
    const std::vector<double> exponents = exponents_of(members);
    if (2 * exponents.size() <= members.size()) {
        return {0, HUGE_VAL};
    }
    const double median = consensus_of(exponents).median;
    const double resolution = rounding * std::abs(median);
    const double reach =
        outlier_deviations * std::max(median_deviation(exponents, median), resolution);
    std::erase_if(members, [&](const Member& member) {
        return !member.point.exponent || std::abs(*member.point.exponent - median) > reach;
    });
    return consensus_of(exponents_of(members));
}

Group summarise(std::vector<Member> members) {
    const Consensus<double> exponent = settle_exponent(members);
    std::vector<double> real_parts;
    std::vector<double> imaginary_parts;
    for (const Member& member : members) {
        real_parts.push_back(member.point.location.real());
        imaginary_parts.push_back(member.point.location.imag());
    }
    const Consensus<double> real = consensus_of(real_parts);
    const Consensus<double> imaginary = consensus_of(imaginary_parts);
    const double spread = std::hypot(real.spread, imaginary.spread);
    // A confluent singularity on the axis can split into a close conjugate pair.
    const bool on_axis = imaginary.median <= 3 * spread;
    const Singularity singularity{.location = {real.median, on_axis ? 0 : imaginary.median},
                                  .location_spread = spread,
                                  .exponent = exponent,
                                  .approximants = static_cast<int>(members.size())};
    return {std::move(members), singularity};
}

}  // namespace

std::vector<Group> recurring_groups(PointsByApproximant points) {
    const std::size_t quorum = points.size() / 2 + 1;
    std::vector<Group> groups;
    for (const std::complex<double> centre : centres_tightest_first(points, quorum)) {
        double clearance = std::abs(centre);
        for (const Group& group : groups) {
            clearance = std::min(clearance, std::abs(group.singularity.location - centre));
        }
        const double radius = radius_about(centre, points, quorum);
        if (radius <= max_relative_radius * clearance) {
            groups.push_back(summarise(claim_members(centre, outlier_deviations * radius, points)));
        }
    }
    std::stable_sort(groups.begin(), groups.end(), [](const Group& a, const Group& b) {
        return std::abs(a.singularity.location) < std::abs(b.singularity.location);
    });
    return groups;
}

}  // namespace percseries::differential
