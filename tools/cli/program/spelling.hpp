#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace percseries::cli {

/// "; did you mean NAME?" for the name that `word` is most likely a slip for, or nothing.
std::string did_you_mean(std::string_view word, const std::vector<std::string>& names);

}  // namespace percseries::cli
