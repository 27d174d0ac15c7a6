// enumerate and estimate_enumeration, for a group of ranks.
#pragma once

#include "enum/run/sweep.hpp"

namespace percseries::sweep {

/// All ranks call it together, and all get the outcome. Rank 0 looks after the folder, so an error
/// may come to one rank alone, but Interrupted comes to all.
Outcome run_enumeration(int order, const EnumerationOptions& options, Ranks& ranks);

/// For this many ranks on machines like this one. It exchanges no message.
EnumerationEstimate estimate_enumeration(int order, const EnumerationOptions& options,
                                         const Ranks& ranks);

}  // namespace percseries::sweep
