#include "pade/series_reader.hpp"

#include "pade/reader/layouts.hpp"
#include "series/errors.hpp"
#include "series/result_folder.hpp"
#include "series/tables/table_text.hpp"
#include "series/text/files.hpp"
#include "series/text/strings.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace percseries {
namespace {

using reader::Entries;
using reader::Line;

SeriesInput from_integers(const std::vector<Integer>& values) {
    return {{values.begin(), values.end()}, {}};
}

void require_no_column(std::string_view column) {
    if (!column.empty()) {
        throw InputError(
            fmt::format("there is no column {}: the input holds a single series", quote(column)));
    }
}

/// The entries of any layout that is not a plain table.
std::optional<Entries> single_series(std::string_view text, std::span<const Line> lines) {
    if (trim(text).starts_with('{') && trim(trim(text).substr(1)).starts_with('"') &&
        text.find(':') != std::string_view::npos) {
        return reader::read_json(lines);
    }
    if (text.find("\\begin{") != std::string_view::npos) {
        return reader::read_latex(lines);
    }
    const auto assigned = reader::assigned_value(lines);
    std::span<const Line> body = assigned ? *assigned : lines;
    // A sum such as "x + 2*x^2" begins like a title.
    if (!assigned && !reader::is_formula(body)) {
        body = body.subspan(reader::count_titles(body));
    }
    if (reader::is_formula(body)) {
        return reader::read_formula(body);
    }
    if (assigned || reader::is_list(body)) {
        return reader::read_list(body);
    }
    return std::nullopt;
}

SeriesInput read_layout(std::string_view text, std::string_view column) {
    const std::vector<Line> lines = reader::content_lines(text);
    if (lines.empty()) {
        throw InputError("it holds no terms");
    }
    if (const auto entries = single_series(text, lines)) {
        require_no_column(column);
        return reader::to_series_input(*entries);
    }
    return reader::to_series_input(reader::read_columns(lines, column));
}

SeriesInput read_result_table(std::string_view text, std::string_view name) {
    const CoefficientTable table = parse_table(text, name);
    if (names_of(table.quantity).indices.size() > 1) {
        throw InputError(
            fmt::format("{}: this table has more than one variable: give its folder, "
                        "mean_size.txt or an export of one series",
                        name));
    }
    return from_integers(to_sequence(table));
}

SeriesInput read_decoded(std::string_view text, std::string_view name, std::string_view column) {
    if (is_table_text(text)) {
        require_no_column(column);
        return read_result_table(text, name);
    }
    try {
        return read_layout(text, column);
    } catch (const InputError& error) {
        throw InputError(fmt::format("{}: {}", name, error.what()));
    }
}

}  // namespace

SeriesInput read_series(const std::filesystem::path& path, std::string_view column) {
    if (std::error_code ignored; path != "-" && std::filesystem::is_directory(path, ignored)) {
        require_no_column(column);
        return from_integers(read_result(path).series.mean_size());
    }
    return read_decoded(read_text_file(path), path == "-" ? "standard input" : path.string(),
                        column);
}

SeriesInput read_series(std::istream& stream, std::string_view name, std::string_view column) {
    return read_decoded(read_text(stream, name), name, column);
}

}  // namespace percseries
