#pragma once

#include <gmpxx.h>

#include <optional>
#include <string_view>

namespace percseries {

using Integer = mpz_class;
using Rational = mpq_class;

/// The largest size of a written exponent, so that a short text cannot fill the memory.
inline constexpr int max_decimal_exponent = 100'000;

/// Reads an integer ("-12"), a decimal ("0.1", "2.5e-3", Fortran's "2.5D-3") or a fraction of two
/// such numbers ("43/18"), exactly and in lowest terms. Blanks around a number are ignored, and
/// the Unicode minus reads as "-". Throws InputError, quoting the text, for anything else.
Rational parse_rational(std::string_view text);

/// As parse_rational, but text that is not written as a number gives nothing. A number that cannot
/// be taken (a zero denominator, an exponent past the limit) still throws InputError.
std::optional<Rational> try_parse_rational(std::string_view text);

/// Reads decimal digits with an optional sign, and gives nothing for any other text.
std::optional<Integer> try_parse_integer(std::string_view text);

}  // namespace percseries
