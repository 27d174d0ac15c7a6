#pragma once

#include "series/cluster_series.hpp"

namespace percseries {

/// H0 as it stood in series_out/ when the library was built.
const ClusterSeries& shipped_series();

}  // namespace percseries
