// The result in series_out/, which is built into the library.
#pragma once

#include "series/cluster_series.hpp"

namespace percseries {

/// H0. Throws NoAnswer if the library was built without series_out/.
const ClusterSeries& shipped_series();

/// H0 with the G_hl, which end at a lower order than H0 does. Throws likewise.
const Enumeration& shipped_result();

}  // namespace percseries
