#pragma once

#include "series/cluster_series.hpp"

namespace percseries::testing {

/// H0 and every G_hl, straight from Eqs. 13 and 15 of Newman, Jensen and Ziff: each cluster with at
/// most `order` bonds is built, and its bonds, perimeter, sites and bounding box are counted. It
/// shares nothing with the sweeps, their weights or the w_hl. The result equals a rectangle run's.
/// Order 10 has a million clusters, and each further order five times as many.
Enumeration enumerate_directly(int order);

}  // namespace percseries::testing
