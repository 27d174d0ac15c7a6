#include "series/tables/table_text.hpp"
#include "tools/cli/json.hpp"
#include "tools/commands/export/formats.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <sstream>

namespace percseries::cli {
namespace {

/// The indices of the coefficients of order m, in a b-file's order.
std::vector<TableIndex> flattened_indices(Quantity quantity, int m) {
    std::vector<TableIndex> indices;
    if (quantity == Quantity::polynomials) {
        for (int n = 1; n <= m + 1; ++n) {
            indices.push_back({m, n});
        }
        return indices;
    }
    for (int h = 1; 2 * h - 2 <= m; ++h) {
        for (int l = h; h + l - 2 <= m; ++l) {
            for (int n = 1; n <= m + 1; ++n) {
                indices.push_back({h, l, m, n});
            }
        }
    }
    return indices;
}

}  // namespace

std::string table_as_csv(const CoefficientTable& table) {
    std::string text =
        fmt::format("{},coefficient\n", fmt::join(names_of(table.quantity).indices, ","));
    for (const auto& [index, value] : table.rows) {
        text += fmt::format("{},{}\n", fmt::join(index, ","), value.get_str());
    }
    return text;
}

std::string table_as_json(const CoefficientTable& table) {
    const QuantityNames& names = names_of(table.quantity);
    Json rows = Json::array();
    for (const auto& [index, value] : table.rows) {
        rows.push(Json(index).push(value.get_str()));
    }
    Json json = Json::object();
    json.set("what", names.name);
    if (table.quantity == Quantity::moment) {
        json.set("moment", table.moment);
    }
    std::ostringstream text;
    json.set("method", method_name(table.method))
        .set("order", table.order)
        .set("columns", Json(names.indices).push("coefficient"))
        .set("rows", rows)
        .print(text);
    return text.str();
}

std::string table_as_bfile(const CoefficientTable& table) {
    const QuantityNames& names = names_of(table.quantity);
    if (names.indices.size() == 1) {
        return format_table(table);
    }
    std::string text = fmt::format(
        "# Bond percolation on the square lattice. A term is\n# {}.\n# Read by m = 0 to {}, then {}"
        "n = 1 to m+1.\n",
        names.title, table.order,
        table.quantity == Quantity::rectangles ? "h, then l, with h+l-2 <= m, then " : "");
    int place = 0;
    for (int m = 0; m <= table.order; ++m) {
        for (const TableIndex& index : flattened_indices(table.quantity, m)) {
            text += fmt::format("{} {}\n", place++, table.at(index).get_str());
        }
    }
    return text;
}

}  // namespace percseries::cli
