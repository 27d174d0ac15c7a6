#include "series/flint/exact_types.hpp"

namespace percseries::flint {

Fmpz to_fmpz(const Integer& value) {
    Fmpz result;
    fmpz_set_mpz(result, value.get_mpz_t());
    return result;
}

Fmpq to_fmpq(const Rational& value) {
    Fmpq result;
    fmpq_set_mpq(result, value.get_mpq_t());
    fmpq_canonicalise(result);
    return result;
}

Integer to_integer(const fmpz* value) {
    Integer result;
    fmpz_get_mpz(result.get_mpz_t(), value);
    return result;
}

Rational to_rational(const fmpq* value) {
    Rational result;
    fmpq_get_mpq(result.get_mpq_t(), value);
    return result;
}

FmpzPoly to_fmpz_poly(std::span<const Integer> coefficients) {
    FmpzPoly result;
    fmpz_poly_fit_length(result, std::ssize(coefficients));
    slong power = 0;
    for (const Integer& coefficient : coefficients) {
        fmpz_poly_set_coeff_fmpz(result, power++, to_fmpz(coefficient));
    }
    return result;
}

FmpqPoly to_fmpq_poly(std::span<const Rational> coefficients) {
    // Setting rational coefficients one by one would rescale all the others each time.
    Integer denominator = 1;
    for (const Rational& coefficient : coefficients) {
        denominator = lcm(denominator, coefficient.get_den());
    }
    std::vector<Integer> numerators;
    numerators.reserve(coefficients.size());
    for (const Rational& coefficient : coefficients) {
        numerators.emplace_back(denominator / coefficient.get_den() * coefficient.get_num());
    }
    FmpqPoly result;
    fmpq_poly_set_fmpz_poly(result, to_fmpz_poly(numerators));
    fmpq_poly_scalar_div_fmpz(result, result, to_fmpz(denominator));
    return result;
}

std::vector<Integer> to_integers(const fmpz_poly_struct* polynomial) {
    std::vector<Integer> coefficients;
    Fmpz coefficient;
    for (slong power = 0; power < fmpz_poly_length(polynomial); ++power) {
        fmpz_poly_get_coeff_fmpz(coefficient, polynomial, power);
        coefficients.push_back(to_integer(coefficient));
    }
    return coefficients;
}

std::vector<Rational> to_rationals(const fmpq_poly_struct* polynomial) {
    std::vector<Rational> coefficients;
    Fmpq coefficient;
    for (slong power = 0; power < fmpq_poly_length(polynomial); ++power) {
        fmpq_poly_get_coeff_fmpq(coefficient, polynomial, power);
        coefficients.push_back(to_rational(coefficient));
    }
    return coefficients;
}

}  // namespace percseries::flint
