// FLINT's integers, rationals and polynomials over them, and their conversions to the public types.
#pragma once

#include "series/exact.hpp"
#include "series/flint/flint.hpp"
#include "series/flint/handle.hpp"

#include <span>
#include <vector>

namespace percseries::flint {

template <>
struct Lifetime<fmpz> {
    static void init(fmpz* x) { fmpz_init(x); }
    static void init_copy(fmpz* x, const fmpz* source) { fmpz_init_set(x, source); }
    static void clear(fmpz* x) { fmpz_clear(x); }
};

template <>
struct Lifetime<fmpq> {
    static void init(fmpq* x) { fmpq_init(x); }
    static void init_copy(fmpq* x, const fmpq* source) {
        fmpq_init(x);
        fmpq_set(x, source);
    }
    static void clear(fmpq* x) { fmpq_clear(x); }
};

template <>
struct Lifetime<fmpz_poly_struct> {
    static void init(fmpz_poly_struct* x) { fmpz_poly_init(x); }
    static void init_copy(fmpz_poly_struct* x, const fmpz_poly_struct* source) {
        fmpz_poly_init(x);
        fmpz_poly_set(x, source);
    }
    static void clear(fmpz_poly_struct* x) { fmpz_poly_clear(x); }
};

template <>
struct Lifetime<fmpq_poly_struct> {
    static void init(fmpq_poly_struct* x) { fmpq_poly_init(x); }
    static void init_copy(fmpq_poly_struct* x, const fmpq_poly_struct* source) {
        fmpq_poly_init(x);
        fmpq_poly_set(x, source);
    }
    static void clear(fmpq_poly_struct* x) { fmpq_poly_clear(x); }
};

// Each starts as zero.
using Fmpz = Handle<fmpz>;
using Fmpq = Handle<fmpq>;
using FmpzPoly = Handle<fmpz_poly_struct>;
using FmpqPoly = Handle<fmpq_poly_struct>;

Fmpz to_fmpz(const Integer& value);
Fmpq to_fmpq(const Rational& value);
Integer to_integer(const fmpz* value);
Rational to_rational(const fmpq* value);

/// The polynomial with these coefficients, ascending.
FmpzPoly to_fmpz_poly(std::span<const Integer> coefficients);
FmpqPoly to_fmpq_poly(std::span<const Rational> coefficients);

/// The coefficients, ascending, without trailing zeros: none for the zero polynomial.
std::vector<Integer> to_integers(const fmpz_poly_struct* polynomial);
std::vector<Rational> to_rationals(const fmpq_poly_struct* polynomial);

}  // namespace percseries::flint
