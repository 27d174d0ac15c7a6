// What the approximants of one group give beyond its location and exponent.
#pragma once

#include "pade/family/grouping.hpp"
#include "pade/family/reduced_series.hpp"

namespace percseries::differential {

/// The amplitude of f itself at a group on the positive axis, if the approximants fix one.
std::optional<Consensus<double>> group_amplitude(const Family& family, const Group& group,
                                                 const ReducedSeries& series);

/// The next `count` terms of the series. Throws NoAnswer if most approximants do not fix them.
std::vector<PredictedTerm> predict_terms(const Family& family, const Group& group,
                                         const ReducedSeries& series, int count);

}  // namespace percseries::differential
