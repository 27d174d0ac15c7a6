// The checks that hold one table to another.
#pragma once

#include "series/checks.hpp"
#include "series/tables/stored_tables.hpp"

#include <optional>

namespace percseries {

/// What is wrong, in words; nothing if all is well.
using Fault = std::optional<std::string>;

/// The check with its outcome. An empty range of orders makes it a skipped one.
Check conclude(std::string id, std::string name, int first_order, int last_order, Fault fault);

void append(Checks& checks, const Checks& more);

/// The first coefficient that differs, as far as both tables go, with both values. `source` leads
/// up to the expected one, as in "the paper has".
Fault first_difference(const CoefficientTable& found, const CoefficientTable& expected,
                       std::string_view source);

/// That the Q_m, or the G_hl, of two results agree.
Check compare_tables(std::string id, const CoefficientTable& table, const CoefficientTable& other,
                     std::string_view other_name);

/// That a result agrees with the library's own. Empty if the library has none.
Checks check_against_shipped(const Enumeration& result);

/// That a stored table with one index follows from the polynomials.
Check check_derived_table(const CoefficientTable& table, const Enumeration& result);

/// Every check of the tables that read_run_tables returns.
Checks check_stored_tables(const StoredTables& tables);

}  // namespace percseries
