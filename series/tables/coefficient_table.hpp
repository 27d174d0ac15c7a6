// Every table that is stored, compared or exported has one shape: exact values under whole indices.
#pragma once

#include "series/cluster_series.hpp"

#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace percseries {

enum class Quantity { polynomials, mean_size, moment, cluster_number, bond_trees, rectangles };

/// How a quantity is known to users.
struct QuantityNames {
    Quantity quantity;
    std::string_view name;   ///< As in `export --what`.
    std::string_view file;   ///< Its file in a result folder; empty if it has none.
    std::string_view title;  ///< What the coefficient in a row is.
    std::vector<std::string> indices;
};

std::span<const QuantityNames> all_quantities();
const QuantityNames& names_of(Quantity quantity);

/// (m), (m, n) or (h, l, m, n), where m is the order of the coefficient.
using TableIndex = std::vector<int>;

struct CoefficientTable {
    Quantity quantity = Quantity::polynomials;
    Method method = Method::diagonal;
    int order = 0;
    int moment = 0;  ///< The k of <n^k>, for Quantity::moment.

    /// Tables of polynomials leave zeros out. Those with one index have every m up to the order.
    std::map<TableIndex, Integer> rows;

    /// The coefficient at an index, which is zero if it has no row.
    [[nodiscard]] Integer at(const TableIndex& index) const;

    bool operator==(const CoefficientTable&) const = default;
};

/// The m of an index.
int order_of(const TableIndex& index);

/// One quantity of a result. Throws InputError if it is the G_hl, and the result has none.
CoefficientTable tabulate(const Enumeration& result, Quantity quantity, int moment = 0);

/// The table through a lower order. Throws InputError if it does not reach that order.
CoefficientTable truncated(CoefficientTable table, int order);

/// The inverses of tabulate: for the polynomials, for the G_hl, and for the tables with one index.
/// Each throws InputError if it is given another kind.
ClusterSeries to_series(const CoefficientTable& table);
Rectangles to_rectangles(const CoefficientTable& table);
std::vector<Integer> to_sequence(const CoefficientTable& table);

/// A coefficient as messages name it, such as "the coefficient of z^5 in Q_7 (m=7, n=5)".
std::string coefficient_name(Quantity quantity, const TableIndex& index);

}  // namespace percseries
