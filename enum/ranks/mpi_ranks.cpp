#include "enum/ranks/ranks.hpp"

namespace percseries::sweep {

std::unique_ptr<Ranks> launched_ranks() { return std::make_unique<Ranks>(); }

}  // namespace percseries::sweep
