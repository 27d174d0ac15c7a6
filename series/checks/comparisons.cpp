#include "series/checks/comparisons.hpp"

#include "series/errors.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace percseries {
namespace {

/// A change of d in the coefficient of z^n in Q_m moves Q_m(1) by d and Q'_m(1) by n d. So the
/// stored mean size locates one changed coefficient, even at orders that no other result reaches.
std::string suspected_coefficient(const CoefficientTable& stored, const ClusterSeries& series) {
    const auto sums = series.moment(0);
    const auto means = series.mean_size();
    for (int m = 0; m <= std::min(stored.order, series.order()); ++m) {
        const Integer change = sums[m] - (m == 0 ? 1 : 0);
        const Integer shift = means[m] - stored.at({m});
        if (shift == 0) {
            continue;
        }
        if (change == 0 || shift % change != 0 || shift / change < 1 || shift / change > m + 1) {
            break;
        }
        const int n = static_cast<int>(Integer(shift / change).get_si());
        return fmt::format("; that fits if {} should be {}, not {}",
                           coefficient_name(Quantity::polynomials, {m, n}),
                           Integer(series.coefficient(m, n) - change).get_str(),
                           series.coefficient(m, n).get_str());
    }
    return {};
}

}  // namespace

Check conclude(std::string id, std::string name, int first_order, int last_order, Fault fault) {
    Check check{std::move(id), std::move(name), first_order, last_order, Outcome::passed, {}};
    if (fault) {
        check.outcome = Outcome::failed;
        check.detail = std::move(*fault);
    } else if (last_order < first_order) {
        check.outcome = Outcome::skipped;
        check.detail = fmt::format("needs order {}", first_order);
    }
    return check;
}

void append(Checks& checks, const Checks& more) {
    checks.insert(checks.end(), more.begin(), more.end());
}

Fault first_difference(const CoefficientTable& found, const CoefficientTable& expected,
                       std::string_view source) {
    const int order = std::min(found.order, expected.order);
    const auto rank = [](const TableIndex& index) { return std::pair(order_of(index), index); };
    const TableIndex* first = nullptr;
    for (const auto* table : {&found, &expected}) {
        for (const auto& row : table->rows) {
            const TableIndex& index = row.first;
            if (order_of(index) <= order && found.at(index) != expected.at(index) &&
                (first == nullptr || rank(index) < rank(*first))) {
                first = &index;
            }
        }
    }
    if (first == nullptr) {
        return std::nullopt;
    }
    return fmt::format("{} is {}, but {} {}", coefficient_name(found.quantity, *first),
                       found.at(*first).get_str(), source, expected.at(*first).get_str());
}

Check compare_tables(std::string id, const CoefficientTable& table, const CoefficientTable& other,
                     std::string_view other_name) {
    const auto* const subject = table.quantity == Quantity::rectangles ? "G_hl" : "Q_m";
    return conclude(std::move(id), fmt::format("{} agree with {}", subject, other_name), 0,
                    std::min(table.order, other.order),
                    first_difference(table, other, fmt::format("{} has", other_name)));
}

Checks check_against_shipped(const Enumeration& result) {
    Checks checks;
    const auto compare = [&](const char* id, Quantity quantity) {
        if (const auto& shipped = shipped_table(quantity)) {
            checks.push_back(
                compare_tables(id, tabulate(result, quantity), *shipped, "the built-in series"));
        }
    };
    compare("built-in", Quantity::polynomials);
    if (!result.rectangles.empty()) {
        compare("built-in-rectangles", Quantity::rectangles);
    }
    return checks;
}

Check check_derived_table(const CoefficientTable& table, const Enumeration& result) {
    Fault fault;
    try {
        fault = first_difference(table, tabulate(result, table.quantity), "the Q_m give");
    } catch (const InputError& error) {  // The polynomials are too wrong to give this table.
        fault = error.what();
    }
    if (fault && table.quantity == Quantity::mean_size) {
        *fault += suspected_coefficient(table, result.series);
    }
    const QuantityNames& names = names_of(table.quantity);
    return conclude(fmt::format("{}-file", names.name),
                    fmt::format("{} follows from the Q_m", names.file), 0,
                    std::min(table.order, result.series.order()), fault);
}

Checks check_stored_tables(const StoredTables& tables) {
    const Enumeration result = to_enumeration(tables);
    Checks checks = check_result(result);
    checks.push_back(check_derived_table(tables.at(Quantity::mean_size), result));
    return checks;
}

}  // namespace percseries
