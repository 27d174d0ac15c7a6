// Near a root x0 of Q_K, put f = (x - x0)^s into the equation. If the root has multiplicity m and
// each Q_(K-j) vanishes there to order m - j, the leading terms give the indicial equation
//
//     sum over j of  c_j x0^(K-j) s (s-1) ... (s-K+j+1) = 0,
//
// where c_j is the coefficient of (x - x0)^(m-j) in Q_(K-j). Its roots 0, 1, ..., K-m-1 belong to
// analytic solutions, and the other m are minus the exponents.
#include "pade/differential/singular_points.hpp"

#include "series/flint/ball.hpp"

#include <algorithm>
#include <cmath>

namespace percseries::differential {
namespace {

/// An equation that matches this many spare terms is taken to be exact.
constexpr int spare_terms_of_exact_equation = 3;

/// The highest power s at which a point is tested for being only apparently singular.
constexpr slong max_apparent_power = 64;

const flint::FmpzPoly& below_top(const Equation& equation, slong steps) {
    return equation.q[static_cast<std::size_t>(equation.order() - steps)];
}

/// The indicial polynomial without its analytic roots, or nothing at an irregular point.
std::optional<flint::AcbPoly> indicial_polynomial(const Equation& equation, const flint::Root& root,
                                                  slong precision) {
    const slong multiplicity = root.multiplicity;
    const slong degree = std::min<slong>(multiplicity, equation.order());
    flint::AcbPoly indicial;
    flint::AcbPoly factor;
    flint::AcbPoly term;
    for (slong j = 0; j <= degree; ++j) {
        const flint::AcbPoly expansion = flint::taylor_expansion(
            below_top(equation, j), root.location, multiplicity - j + 1, precision);
        for (slong power = 0; power < multiplicity - j; ++power) {
            if (acb_contains_zero(flint::coefficient(expansion, power)) == 0) {
                return std::nullopt;
            }
        }
        // Horner's rule, with the factors x0 (s - K + j).
        acb_poly_set_coeff_si(factor, 0, j - equation.order());
        acb_poly_set_coeff_si(factor, 1, 1);
        acb_poly_scalar_mul(factor, factor, root.location, precision);
        acb_poly_mul(indicial, indicial, factor, precision);
        acb_poly_set_acb(term, flint::coefficient(expansion, multiplicity - j));
        acb_poly_add(indicial, indicial, term, precision);
    }
    return indicial;
}

/// Minus the root of least real part.
std::complex<double> leading_exponent(const acb_poly_struct* indicial, slong precision) {
    const std::vector<std::complex<double>> powers = flint::approximate_roots(indicial, precision);
    return std::complex<double>() -
           *std::min_element(powers.begin(), powers.end(),
                             [](auto a, auto b) { return a.real() < b.real(); });
}

/// The left side of the equation for f = (x - x0)^power, in powers of x - x0.
flint::AcbPoly applied_to_power(std::span<const flint::AcbPoly> expansions, const acb_struct* point,
                                slong power, slong precision) {
    flint::AcbPoly x;
    acb_poly_set_coeff_acb(x, 0, point);
    acb_poly_set_coeff_si(x, 1, 1);
    flint::AcbPoly derivative;
    acb_poly_set_coeff_si(derivative, power, 1);
    flint::AcbPoly sum;
    flint::AcbPoly product;
    for (const flint::AcbPoly& expansion : expansions) {
        acb_poly_mul(product, expansion, derivative, precision);
        acb_poly_add(sum, sum, product, precision);
        acb_poly_derivative(derivative, derivative, precision);
        acb_poly_mul(derivative, derivative, x, precision);
    }
    return sum;
}

/// At a simple root with a whole power s >= K - 1, solutions hold (x - x0)^s log(x - x0) unless the
/// equation's coefficient of (x - x0)^(s-K+1) vanishes once the lower ones are made to.
bool only_apparent(const Equation& equation, const acb_struct* point, slong power,
                   slong precision) {
    const slong free_terms = equation.order() - 1;
    const slong critical = power - free_terms;
    std::vector<flint::AcbPoly> expansions;
    for (const flint::FmpzPoly& polynomial : equation.q) {
        expansions.push_back(flint::taylor_expansion(polynomial, point, critical + 2, precision));
    }
    std::vector<flint::AcbPoly> residuals;
    residuals.push_back(flint::taylor_expansion(equation.p, point, critical + 1, precision));
    for (slong term = 0; term < free_terms; ++term) {
        residuals.push_back(applied_to_power(expansions, point, term, precision));
    }
    flint::AcbPoly correction;
    for (slong row = 0; row < critical; ++row) {
        const flint::AcbPoly image =
            applied_to_power(expansions, point, row + free_terms, precision);
        for (flint::AcbPoly& residual : residuals) {
            flint::Acb ratio = flint::coefficient(residual, row);
            acb_div(ratio, ratio, flint::coefficient(image, row), precision);
            acb_poly_scalar_mul(correction, image, ratio, precision);
            acb_poly_sub(residual, residual, correction, precision);
        }
    }
    return std::all_of(residuals.begin(), residuals.end(), [&](const flint::AcbPoly& residual) {
        return acb_contains_zero(flint::coefficient(residual, critical)) != 0;
    });
}

bool is_apparent(const Equation& equation, const flint::Root& root, std::complex<double> exponent,
                 slong precision) {
    const double power = std::round(-exponent.real());
    return equation.spare_terms >= spare_terms_of_exact_equation && root.multiplicity == 1 &&
           std::abs(exponent + power) < 1e-14 && power >= equation.order() - 1 &&
           power <= max_apparent_power &&
           only_apparent(equation, root.location, static_cast<slong>(power), precision);
}

/// Nothing if the precision is too low to fix the exponents.
std::optional<std::vector<SingularPoint>> points_at_precision(const Equation& equation,
                                                              slong root_precision) {
    const slong precision = 2 * root_precision;
    std::vector<SingularPoint> points;
    for (const flint::Root& root : flint::complex_roots(equation.q.back(), root_precision)) {
        SingularPoint point{flint::midpoint(root.location.get()), std::nullopt};
        if (point.location.imag() < 0) {
            continue;
        }
        if (equation.order() == 0) {
            point.exponent = root.multiplicity;  // f = P / Q_0
        } else if (const auto indicial = indicial_polynomial(equation, root, precision)) {
            const flint::Acb top = flint::coefficient(*indicial, acb_poly_degree(*indicial));
            if (acb_rel_accuracy_bits(top) < flint::double_accuracy) {
                return std::nullopt;
            }
            const std::complex<double> exponent = leading_exponent(*indicial, precision);
            if (is_apparent(equation, root, exponent, precision)) {
                continue;
            }
            point.exponent = exponent.real();
        }
        points.push_back(point);
    }
    return points;
}

}  // namespace

std::vector<SingularPoint> singular_points(const Equation& equation) {
    for (slong precision = 2 * flint::double_accuracy;; precision *= 2) {
        if (auto points = points_at_precision(equation, precision)) {
            return std::move(*points);
        }
    }
}

}  // namespace percseries::differential
