// Core counts are first rewritten as plain ones. Put x = z p (1-p)^2, the plain lambda, and let
// B = 1 + x B^3 count ternary trees. Then u = (1-p) B solves the Bethe lattice's equation, and
//
//     core lambda = x B^2,    1 + core w = (1 + plain w) / B,
//     G = z (1-p)^4 B^4 (1 - 2 lambda + sum of c[i,j] lambda^i w^j).
//
// So only series in one variable are ever multiplied.
#include "enum/weights.hpp"

#include "series/flint/exact_types.hpp"

#include <algorithm>
#include <span>

namespace percseries {
namespace {

using flint::FmpzPoly;

/// The coefficient of lambda^i, as a polynomial in w, without the terms of degree above the order.
FmpzPoly row_in_w(const Counts& counts, int i, int order) {
    if (i >= std::ssize(counts)) {
        return {};
    }
    const std::span row(counts[static_cast<std::size_t>(i)]);
    const int wanted = order - i + 1;
    return flint::to_fmpz_poly(row.first(std::min(row.size(), static_cast<std::size_t>(wanted))));
}

/// Replaces f(x) by f(x + step).
void shift_variable(FmpzPoly& polynomial, int step) {
    fmpz_poly_taylor_shift(polynomial, polynomial, flint::to_fmpz(step));
}

/// The first terms of (1-p)^exponent, for an exponent of either sign.
FmpzPoly power_of_one_minus_p(slong exponent, slong terms) {
    FmpzPoly power;
    flint::Fmpz term = flint::to_fmpz(1);
    for (slong k = 0; k < terms; ++k) {
        fmpz_poly_set_coeff_fmpz(power, k, term);
        fmpz_mul_si(term, term, k - exponent);
        fmpz_divexact_si(term, term, k + 1);
    }
    return power;
}

/// G itself, from plain counts. Row i gives z^(i+1) p^i (1-p)^(2i+4) row(w).
ClusterSeries cluster_density(const Counts& counts, int order) {
    ClusterSeries density(order);
    for (int i = 0; i <= order; ++i) {
        FmpzPoly row = row_in_w(counts, i, order);
        const slong length = fmpz_poly_length(row);
        if (length == 0) {
            continue;
        }
        // As 1/w = 1/p - 1, these three steps give (1-p)^(length-1) row(w) as a polynomial in p.
        fmpz_poly_reverse(row, row, length);
        shift_variable(row, -1);
        fmpz_poly_reverse(row, row, length);

        const int terms = order - i + 1;
        const int exponent = 2 * i + 4;
        fmpz_poly_mullow(row, row, power_of_one_minus_p(exponent - (length - 1), terms), terms);
        int m = i;
        for (const Integer& coefficient : flint::to_integers(row)) {
            density.add(m++, i + 1, coefficient);
        }
    }
    return density;
}

/// The first terms of B = 1 + x B^3, which are C(3k, k) / (2k + 1).
FmpzPoly ternary_trees(ulong terms) {
    FmpzPoly trees;
    flint::Fmpz count;
    for (ulong k = 0; k < terms; ++k) {
        fmpz_bin_uiui(count, 3 * k, k);
        fmpz_divexact_ui(count, count, 2 * k + 1);
        fmpz_poly_set_coeff_fmpz(trees, static_cast<slong>(k), count);
    }
    return trees;
}

/// Swaps the roles of the two variables in a square table of polynomials.
std::vector<FmpzPoly> transposed(const std::vector<FmpzPoly>& rows) {
    std::vector<FmpzPoly> columns(rows.size());
    flint::Fmpz entry;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        for (std::size_t j = 0; j < rows.size(); ++j) {
            fmpz_poly_get_coeff_fmpz(entry, rows[i], static_cast<slong>(j));
            fmpz_poly_set_coeff_fmpz(columns[j], static_cast<slong>(i), entry);
        }
    }
    return columns;
}

Counts core_to_plain_counts(const Counts& core, int order) {
    const slong terms = order + 1;
    std::vector<FmpzPoly> rows;
    for (int i = 0; i <= order; ++i) {
        shift_variable(rows.emplace_back(row_in_w(core, i, order)), -1);
    }
    // Column k is a polynomial in lambda, the coefficient of (1 + w)^k.
    std::vector<FmpzPoly> columns = transposed(rows);
    const std::vector<Integer> bethe_terms{1, -2};
    fmpz_poly_add(columns[0], columns[0], flint::to_fmpz_poly(bethe_terms));

    const FmpzPoly trees = ternary_trees(static_cast<ulong>(terms));
    FmpzPoly lambda;
    fmpz_poly_sqrlow(lambda, trees, terms);
    fmpz_poly_shift_left(lambda, lambda, 1);
    FmpzPoly factor;  // B^(4-k)
    fmpz_poly_pow_trunc(factor, trees, 4, terms);
    for (FmpzPoly& column : columns) {
        fmpz_poly_compose_series(column, column, lambda, terms);
        fmpz_poly_mullow(column, column, factor, terms);
        fmpz_poly_div_series(factor, factor, trees, terms);
    }

    Counts plain;
    for (FmpzPoly& row : transposed(columns)) {
        shift_variable(row, 1);
        plain.push_back(flint::to_integers(row));
    }
    return plain;
}

}  // namespace

ClusterSeries from_plain_counts(const Counts& counts, int order) {
    const ClusterSeries density = cluster_density(counts, order);
    ClusterSeries series(order);
    for (int m = 0; m <= order; ++m) {
        for (int n = 1; n <= m + 1; ++n) {
            series.add(m, n, n * density.coefficient(m, n));
        }
    }
    return series;
}

ClusterSeries from_core_counts(const Counts& counts, int order) {
    // A negative order is left for from_plain_counts to refuse.
    return from_plain_counts(core_to_plain_counts(counts, std::max(order, 0)), order);
}

Enumeration from_rectangle_counts(const RectangleCounts& counts, int order) {
    Rectangles rectangles;
    for (const auto& [box, box_counts] : counts) {
        ClusterSeries density = cluster_density(box_counts, order);
        if (box.first <= box.second && !density.is_zero()) {
            rectangles.emplace(box, std::move(density));
        }
    }
    ClusterSeries series = combine_rectangles(rectangles, order);
    return {Method::rectangle, std::move(series), std::move(rectangles)};
}

}  // namespace percseries
