#include "series/checks.hpp"

#include "series/checks/comparisons.hpp"
#include "series/checks/identities.hpp"
#include "series/shipped.hpp"

#include <algorithm>

namespace percseries {
namespace {

/// Adds the checks of the tables that a folder may hold beyond those of its run.
void check_extra_tables(Checks& checks, const Enumeration& result, const auto& table_of) {
    for (const Quantity quantity : {Quantity::cluster_number, Quantity::bond_trees}) {
        if (const auto& table = table_of(quantity)) {
            checks.push_back(check_derived_table(*table, result));
        }
    }
}

}  // namespace

Checks check_result(const Enumeration& result) {
    Checks checks = check_identities(result);
    append(checks, check_against_shipped(result));
    return checks;
}

Checks check_folder(const std::filesystem::path& folder) {
    const StoredTables tables = read_run_tables(folder);
    Checks checks = check_stored_tables(tables);
    check_extra_tables(checks, to_enumeration(tables),
                       [&](Quantity quantity) { return read_stored_table(folder, quantity); });
    return checks;
}

Checks check_shipped() {
    Checks checks = check_identities(shipped_result());
    if (const auto& mean_size = shipped_table(Quantity::mean_size)) {
        checks.push_back(check_derived_table(*mean_size, shipped_result()));
    }
    check_extra_tables(checks, shipped_result(), shipped_table);
    return checks;
}

Checks check_agreement(const Enumeration& result, const Enumeration& other,
                       std::string_view other_name) {
    Checks checks{compare_tables("agreement", tabulate(result, Quantity::polynomials),
                                 tabulate(other, Quantity::polynomials), other_name)};
    if (!result.rectangles.empty() && !other.rectangles.empty()) {
        checks.push_back(compare_tables("rectangle-agreement",
                                        tabulate(result, Quantity::rectangles),
                                        tabulate(other, Quantity::rectangles), other_name));
    }
    return checks;
}

Checks check_agreement(const std::filesystem::path& folder, const std::filesystem::path& other) {
    return check_agreement(to_enumeration(read_run_tables(folder)),
                           to_enumeration(read_run_tables(other)), other.string());
}

bool all_hold(const Checks& checks) {
    return std::none_of(checks.begin(), checks.end(),
                        [](const Check& check) { return check.outcome == Outcome::failed; });
}

}  // namespace percseries
