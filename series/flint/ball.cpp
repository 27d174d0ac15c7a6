#include "series/flint/ball.hpp"

#include <cmath>
#include <limits>
#include <memory>

namespace percseries::flint {

template <>
struct Lifetime<fmpz_poly_factor_struct> {
    static void init(fmpz_poly_factor_struct* x) { fmpz_poly_factor_init(x); }
    static void clear(fmpz_poly_factor_struct* x) { fmpz_poly_factor_clear(x); }
};

namespace {

auto ball_array(slong size) {
    const auto release = [size](acb_struct* balls) { _acb_vec_clear(balls, size); };
    return std::unique_ptr<acb_struct, decltype(release)>(_acb_vec_init(size), release);
}

}  // namespace

double midpoint(const arb_struct* ball) { return arf_get_d(arb_midref(ball), ARF_RND_NEAR); }

std::complex<double> midpoint(const acb_struct* ball) {
    return {midpoint(acb_realref(ball)), midpoint(acb_imagref(ball))};
}

Rational exact_midpoint(const arb_struct* ball) {
    Fmpq value;
    arf_get_fmpq(value, arb_midref(ball));
    return to_rational(value);
}

double distance_bound(const acb_struct* ball, std::complex<double> point) {
    if (!std::isfinite(point.real()) || !std::isfinite(point.imag())) {
        return std::numeric_limits<double>::infinity();
    }
    Acb difference;
    acb_set_d_d(difference, point.real(), point.imag());
    acb_sub(difference, difference, ball, double_accuracy);
    Arb bound;
    acb_get_abs_ubound_arf(arb_midref(bound), difference, double_accuracy);
    return arf_get_d(arb_midref(bound), ARF_RND_UP);
}

std::vector<Root> complex_roots(const fmpz_poly_struct* polynomial, slong precision) {
    std::vector<Root> roots;
    if (fmpz_poly_degree(polynomial) < 1) {
        return roots;
    }
    // Arb isolates the roots of squarefree polynomials only.
    Handle<fmpz_poly_factor_struct> factors;
    fmpz_poly_factor_squarefree(factors, polynomial);
    for (slong factor = 0; factor < factors->num; ++factor) {
        const slong degree = fmpz_poly_degree(factors->p + factor);
        const auto balls = ball_array(degree);
        arb_fmpz_poly_complex_roots(balls.get(), factors->p + factor, 0, precision);
        for (slong index = 0; index < degree; ++index) {
            Root& root = roots.emplace_back();
            acb_swap(root.location, balls.get() + index);
            root.multiplicity = static_cast<int>(factors->exp[factor]);
        }
    }
    return roots;
}

std::vector<std::complex<double>> approximate_roots(const acb_poly_struct* polynomial,
                                                    slong precision) {
    const slong degree = acb_poly_degree(polynomial);
    const auto balls = ball_array(degree);
    // At a repeated root the iteration gains only about a bit a step.
    acb_poly_find_roots(balls.get(), polynomial, nullptr, precision, precision);
    std::vector<std::complex<double>> roots;
    for (slong index = 0; index < degree; ++index) {
        roots.push_back(midpoint(balls.get() + index));
    }
    return roots;
}

AcbPoly taylor_expansion(const fmpz_poly_struct* polynomial, const acb_struct* point, slong count,
                         slong precision) {
    AcbPoly expansion;
    FmpzPoly derivative;
    fmpz_poly_set(derivative, polynomial);
    Acb value;
    for (slong power = 0; power < count; ++power) {
        arb_fmpz_poly_evaluate_acb(value, derivative, point, precision);
        acb_poly_set_coeff_acb(expansion, power, value);
        if (power + 1 < count) {
            fmpz_poly_derivative(derivative, derivative);
            fmpz_poly_scalar_divexact_si(derivative, derivative, power + 1);
        }
    }
    return expansion;
}

Acb coefficient(const acb_poly_struct* polynomial, slong power) {
    Acb value;
    acb_poly_get_coeff_acb(value, polynomial, power);
    return value;
}

}  // namespace percseries::flint
