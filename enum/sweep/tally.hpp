// The counts of finished clusters, on their way between threads, ranks and checkpoints.
#pragma once

#include "enum/cuts/cut.hpp"

#include <string>
#include <string_view>

namespace percseries::sweep {

/// A line for each non-zero count: the two numbers of its class, then i, j and c[i,j].
std::string tally_text(const Tally& tally);

/// Adds the counts that tally_text wrote.
void add_tally_text(Tally& tally, std::string_view text);

}  // namespace percseries::sweep
