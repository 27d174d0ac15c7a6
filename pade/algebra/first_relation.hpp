#pragma once

#include "series/flint/modular.hpp"

#include <vector>

namespace percseries::algebra {

/// The linear relation that ties the earliest possible column of a matrix to those before it: one
/// integer weight for each column up to that one. The matrix must be wider than it is tall.
std::vector<Integer> first_relation(const fmpz_mat_struct* matrix);

}  // namespace percseries::algebra
