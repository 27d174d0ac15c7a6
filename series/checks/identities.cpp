#include "series/checks/identities.hpp"

#include "series/checks/comparisons.hpp"
#include "series/checks/published.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace percseries {
namespace {

Check check_published(std::string id, std::string name, const CoefficientTable& found,
                      const CoefficientTable& published) {
    return conclude(std::move(id), std::move(name), 0, std::min(found.order, published.order),
                    first_difference(found, published, "the paper has"));
}

/// Eq. 18: the probabilities of all cluster sizes add up to 1.
Fault normalisation_fault(const ClusterSeries& series) {
    const auto sums = series.moment(0);
    for (int m = 0; m <= series.order(); ++m) {
        if (const int expected = m == 0 ? 1 : 0; sums[m] != expected) {
            return fmt::format("Q_{0}(1) (m={0}) is {1}, not {2}", m, sums[m].get_str(), expected);
        }
    }
    return std::nullopt;
}

/// That `holds(index, value)` for every coefficient but the zeros.
Check check_each(std::string id, std::string name, const CoefficientTable& table,
                 bool (*holds)(const TableIndex&, const Integer&)) {
    const auto row = std::find_if(table.rows.begin(), table.rows.end(), [&](const auto& entry) {
        return !holds(entry.first, entry.second);
    });
    Fault fault;
    if (row != table.rows.end()) {
        fault = fmt::format("{} is {}", coefficient_name(table.quantity, row->first),
                            row->second.get_str());
    }
    return conclude(std::move(id), std::move(name), 0, table.order, fault);
}

/// A cluster counts once for each of its n sites.
bool is_multiple_of_size(const TableIndex& index, const Integer& value) {
    return index[1] != 0 && value % index[1] == 0;
}

/// A cluster of n sites has n - 1 bonds at least.
bool has_enough_bonds(const TableIndex& index, const Integer& /*value*/) {
    return index[1] <= index[0] + 1;
}

/// At most 3n + 1 edges touch a cluster of n sites.
bool has_enough_sites(const TableIndex& index, const Integer& /*value*/) {
    return index[0] <= 3 * index[1] + 1;
}

bool fits_its_box(const TableIndex& index, const Integer& /*value*/) {
    const int h = index[0];
    const int l = index[1];
    const int m = index[2];
    const int n = index[3];
    return 1 <= h && h <= l && h + l - 1 <= n && n <= h * l && n <= m + 1 && m <= 3 * n + 1;
}

/// The coefficient of z^n at m = slope (n - 1) + first_order is n times trees[n - 1].
Check check_trees(std::string id, std::string name, const ClusterSeries& series,
                  const std::vector<Integer>& trees, int first_order, int slope) {
    int last_order = first_order - 1;
    Fault fault;
    for (int n = 1, m = first_order; n <= std::ssize(trees) && m <= series.order();
         ++n, m += slope) {
        last_order = m;
        if (!fault && series.coefficient(m, n) != n * trees[n - 1]) {
            fault = fmt::format("{} is {}, not {} x {}",
                                coefficient_name(Quantity::polynomials, {m, n}),
                                series.coefficient(m, n).get_str(), n, trees[n - 1].get_str());
        }
    }
    return conclude(std::move(id), std::move(name), first_order, last_order, fault);
}

Checks check_rectangles(const Enumeration& result, const CoefficientTable& polynomials) {
    const auto rectangles = tabulate(result, Quantity::rectangles);
    const int order = std::min(rectangles.order, polynomials.order);
    const Enumeration combined{result.method, combine_rectangles(result.rectangles, order), {}};
    return {
        check_each("rectangle-range", "G_hl is 0 where no cluster spans h x l", rectangles,
                   fits_its_box),
        conclude("rectangle-sum", "the sum of w_hl G_hl gives the Q_m", 0, order,
                 first_difference(polynomials, tabulate(combined, Quantity::polynomials),
                                  "the G_hl give")),
    };
}

}  // namespace

Checks check_identities(const Enumeration& result) {
    const ClusterSeries& series = result.series;
    const auto polynomials = tabulate(result, Quantity::polynomials);
    Checks checks{
        check_published("table-1", "Table I of Newman, Jensen and Ziff", polynomials,
                        published::table_one()),
        check_published("table-2", "Table II of Newman, Jensen and Ziff",
                        tabulate(result, Quantity::mean_size), published::table_two()),
        conclude("normalisation", "Q_0(1) = 1, and Q_m(1) = 0 after it", 0, series.order(),
                 normalisation_fault(series)),
        check_each("multiples", "the coefficient of z^n is a multiple of n", polynomials,
                   is_multiple_of_size),
        check_each("highest-power", "the coefficient of z^n is 0 for n > m+1", polynomials,
                   has_enough_bonds),
        check_each("lowest-power", "the coefficient of z^n is 0 for m > 3n+1", polynomials,
                   has_enough_sites),
        check_trees("bond-trees", "bond trees at n = m+1 (OEIS A308409)", series,
                    published::bond_trees(), 0, 1),
        check_trees("site-trees", "site trees at m = 3n+1 (OEIS A066158)", series,
                    published::site_trees(), 4, 3),
    };
    if (!result.rectangles.empty()) {
        append(checks, check_rectangles(result, polynomials));
    }
    return checks;
}

}  // namespace percseries
