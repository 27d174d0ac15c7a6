#pragma once

#include "pade/family/family.hpp"
#include "pade/singularities.hpp"

#include <cstddef>
#include <vector>

namespace percseries::differential {

/// One approximant's part in a group.
struct Member {
    std::size_t approximant = 0;
    SingularPoint point;
};

/// The singular points, at most one from each approximant, that stand for one singularity.
struct Group {
    std::vector<Member> members;
    Singularity singularity;  ///< Its exponent has an infinite spread if most members have none.
};

/// The groups in which more than half of the approximants come close
/// together, nearest to the origin first. Members far from the rest of their group are left out.
std::vector<Group> recurring_groups(PointsByApproximant points);

}  // namespace percseries::differential
