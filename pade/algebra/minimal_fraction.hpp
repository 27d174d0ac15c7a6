#pragma once

#include "pade/approximant.hpp"
#include "series/flint/exact_types.hpp"

namespace percseries::algebra {

/// Two polynomials with integer coefficients.
struct Fraction {
    flint::FmpzPoly numerator;
    flint::FmpzPoly denominator;
};

/// The solution of Q f - P = O(x^(L+M+1)), with deg P <= L, in which Q has the least degree. It
/// always exists and is unique up to a constant. If Q(0) is not zero, P/Q is the Padé approximant
/// in lowest terms; otherwise there is none. Throws InputError if it might not fit in memory.
Fraction minimal_fraction(const fmpz_poly_struct* series, Degrees degrees);

/// Throws as `minimal_fraction` would for the product of two series, judging by the length of the
/// terms of `factor`, but without the seconds that so long a product takes.
void require_room_for_product(std::span<const Rational> series, std::span<const Rational> factor,
                              Degrees degrees);

}  // namespace percseries::algebra
