// One reader for each way to lay out a series. Each takes at least one line, and throws InputError.
#pragma once

#include "pade/reader/entries.hpp"
#include "pade/reader/lines.hpp"

#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace percseries::reader {

/// Rows under an optional title and header: `index value`, one value each, or a lone line of
/// values.
Entries read_columns(std::span<const Line> lines, std::string_view column);

/// The table of index and value pairs that the LaTeX export writes.
Entries read_latex(std::span<const Line> lines);

/// Whether the lines are a list in brackets, or one that commas carry from line to line.
bool is_list(std::span<const Line> lines);

/// A list of values or of [index, value] pairs.
Entries read_list(std::span<const Line> lines);

/// The list under "rows" or "coefficients" in a JSON object.
Entries read_json(std::span<const Line> lines);

/// What follows `name =` or `name :=`, if the lines end in such an assignment of a series.
std::optional<std::vector<Line>> assigned_value(std::span<const Line> lines);

/// Whether the lines are a sum of powers of a variable.
bool is_formula(std::span<const Line> lines);

/// A sum such as 1 + 4*p - 3/2 p^2 + O(p^4).
Entries read_formula(std::span<const Line> lines);

}  // namespace percseries::reader
