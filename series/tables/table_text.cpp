#include "series/tables/table_text.hpp"

#include "series/errors.hpp"
#include "series/text/strings.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <limits>

namespace percseries {
namespace {

constexpr std::string_view signature = "# percseries table, format ";
constexpr int no_limit = std::numeric_limits<int>::max();

int digit_count(std::string_view text) {
    return static_cast<int>(
        std::count_if(text.begin(), text.end(), [](char c) { return c >= '0' && c <= '9'; }));
}

int parse_bounded(std::string_view text, std::string_view what, int least, int most) {
    const auto value = try_parse_integer(text);
    if (!value || *value < least || *value > most) {
        throw InputError(fmt::format("{} is {}, not a whole number from {} to {}", what,
                                     quote(text), least, most));
    }
    return static_cast<int>(value->get_si());
}

/// A file's lines, sorted by their job.
class TableLines {
public:
    explicit TableLines(std::string_view text) {
        int number = 0;
        for (const auto whole_line : split_lines(text)) {
            ++number;
            const auto line = trim(whole_line);
            const auto colon = line.find(':');
            if (line.starts_with(signature)) {
                fields_.emplace("format", trim(line.substr(signature.size())));
            } else if (line.starts_with('#') && colon != std::string_view::npos) {
                fields_.emplace(trim(line.substr(1, colon - 1)), trim(line.substr(colon + 1)));
            } else if (const auto row = trim(line.substr(0, line.find('#'))); !row.empty()) {
                rows_.emplace_back(number, row);
            }
        }
        ends_inside_row_ = !rows_.empty() && rows_.back().first == number && !text.ends_with('\n');
    }

    /// The value in the comment "# key: value".
    [[nodiscard]] std::string_view field(std::string_view key) const {
        const auto found = fields_.find(key);
        if (found == fields_.end() || found->second.empty()) {
            throw InputError(fmt::format("truncated or damaged: it has no '# {}:' line", key));
        }
        return found->second;
    }

    [[nodiscard]] int number(std::string_view key, int least, int most) const {
        return parse_bounded(field(key), fmt::format("its '# {}:' line", key), least, most);
    }

    /// Each row, with its line number.
    [[nodiscard]] const auto& rows() const { return rows_; }

    [[nodiscard]] bool ends_inside_row() const { return ends_inside_row_; }

private:
    std::map<std::string_view, std::string_view> fields_;
    std::vector<std::pair<int, std::string_view>> rows_;
    bool ends_inside_row_ = false;
};

void require_whole(const TableLines& lines) {
    const int promised = lines.number("rows", 1, no_limit);
    if (std::ssize(lines.rows()) < promised) {
        throw InputError(
            fmt::format("truncated: it has {} of its {} rows", lines.rows().size(), promised));
    }
    // Some editors drop the last line end, so its absence alone does not show a cut.
    const auto last_row = lines.rows().back().second;
    if (lines.ends_inside_row() &&
        digit_count(last_row) < lines.number("digits in last row", 1, no_limit)) {
        throw InputError(fmt::format("truncated inside its last row, {}", quote(last_row)));
    }
}

CoefficientTable parse_table_heading(const TableLines& lines) {
    const auto name = lines.field("table");
    const auto known = all_quantities();
    const auto names = std::find_if(known.begin(), known.end(),
                                    [&](const auto& entry) { return entry.name == name; });
    if (names == known.end()) {
        throw InputError(fmt::format("{} is not a kind of table", quote(name)));
    }
    return {.quantity = names->quantity,
            .method = parse_method(lines.field("method")),
            .order = lines.number("order", 0, max_table_order),
            .moment = names->quantity == Quantity::moment ? lines.number("moment", 0, no_limit) : 0,
            .rows = {}};
}

void parse_table_row(std::string_view row, CoefficientTable& table) {
    const auto& indices = names_of(table.quantity).indices;
    const auto words = split_words(row);
    if (words.size() != indices.size() + 1) {
        throw InputError(
            fmt::format("{} is not a row '{} coefficient'", quote(row), fmt::join(indices, " ")));
    }
    TableIndex index;
    for (std::size_t i = 0; i < indices.size(); ++i) {
        // Indices that no cluster has are let through, since it is the checks' job to name them.
        const int most = indices[i] == "m" ? table.order : max_table_order + 1;
        index.push_back(parse_bounded(words[i], indices[i], 0, most));
    }
    const auto value = try_parse_integer(words.back());
    if (!value) {
        throw InputError(fmt::format("{} is not an integer", quote(words.back())));
    }
    if (!table.rows.emplace(index, *value).second) {
        throw InputError(fmt::format("{} is repeated", coefficient_name(table.quantity, index)));
    }
}

CoefficientTable parse_unnamed_table(std::string_view text) {
    if (!is_table_text(text)) {
        throw InputError(fmt::format("truncated, or not a result file: it has no line '{}{}'",
                                     signature, table_format_version));
    }
    const TableLines lines(text);
    if (const int format = lines.number("format", 1, no_limit); format > table_format_version) {
        throw InputError(fmt::format("format {} needs a newer percseries; this one reads format {}",
                                     format, table_format_version));
    }
    require_whole(lines);
    CoefficientTable table = parse_table_heading(lines);
    for (const auto& [number, row] : lines.rows()) {
        try {
            parse_table_row(row, table);
        } catch (const InputError& error) {
            throw InputError(fmt::format("line {}: {}", number, error.what()));
        }
    }
    return table;
}

}  // namespace

std::string format_table(const CoefficientTable& table) {
    std::string rows;
    std::string row;
    for (const auto& [index, value] : table.rows) {
        row = fmt::format("{} {}\n", fmt::join(index, " "), value.get_str());
        rows += row;
    }
    const QuantityNames& names = names_of(table.quantity);
    std::string text = fmt::format("{}{}\n", signature, table_format_version);
    text +=
        fmt::format("# Bond percolation on the square lattice. A row holds\n# {}.\n", names.title);
    text += fmt::format("# table: {}\n", names.name);
    if (table.quantity == Quantity::moment) {
        text += fmt::format("# moment: {}\n", table.moment);
    }
    text += fmt::format("# method: {}\n# order: {}\n", method_name(table.method), table.order);
    text +=
        fmt::format("# rows: {}\n# digits in last row: {}\n", table.rows.size(), digit_count(row));
    text += fmt::format("# columns: {} coefficient\n", fmt::join(names.indices, " "));
    return text + rows;
}

bool is_table_text(std::string_view text) {
    const auto lines = split_lines(text);
    return std::any_of(lines.begin(), lines.end(),
                       [](auto line) { return trim(line).starts_with(signature); });
}

CoefficientTable parse_table(std::string_view text, std::string_view name) {
    try {
        return parse_unnamed_table(text);
    } catch (const InputError& error) {
        throw InputError(fmt::format("{}: {}", name, error.what()));
    }
}

}  // namespace percseries
