// The tables of a result as they are stored, in a folder or inside the library, before any check.
#pragma once

#include "series/tables/coefficient_table.hpp"

#include <filesystem>
#include <optional>

namespace percseries {

using StoredTables = std::map<Quantity, CoefficientTable>;

/// The quantity's file in a folder, if it is there. Throws InputError if it cannot be read.
std::optional<CoefficientTable> read_stored_table(const std::filesystem::path& folder,
                                                  Quantity quantity);

/// The polynomials and mean size of a folder, and its G_hl if it has them. Throws InputError if a
/// file that the run wrote is missing, or comes from another run.
StoredTables read_run_tables(const std::filesystem::path& folder);

/// The result that the polynomials and the G_hl make up.
Enumeration to_enumeration(const StoredTables& tables);

/// The contents of a file of series_out/ when the library was built; empty if it was not there.
std::string_view shipped_text(std::string_view file);

/// The quantity's table in the library, if it has one. It is parsed once, at the first call.
const std::optional<CoefficientTable>& shipped_table(Quantity quantity);

}  // namespace percseries
