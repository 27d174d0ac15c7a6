#pragma once

#include "series/flint/exact_types.hpp"

namespace percseries::algebra {

/// Whether a polynomial that is not zero has a root in [low, high], decided exactly.
bool has_root_in(const fmpq_poly_struct* polynomial, const Rational& low, const Rational& high);

}  // namespace percseries::algebra
