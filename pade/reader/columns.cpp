#include "pade/reader/layouts.hpp"
#include "series/errors.hpp"
#include "series/text/csv.hpp"
#include "series/text/strings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace percseries::reader {
namespace {

using Fields = std::vector<std::string>;

/// A line's fields, without the empty ones at its end.
Fields fields_of(const Line& line, char delimiter) {
    const std::string_view text = line.text;
    try {
        Fields fields = split_fields(text.substr(0, text.find_last_not_of(';') + 1), delimiter);
        while (!fields.empty() && fields.back().empty()) {
            fields.pop_back();
        }
        return fields;
    } catch (const InputError& error) {
        fail_at(line.number, error.what());
    }
}

bool has_unquoted(std::string_view text, char delimiter) {
    bool quoted = false;
    return std::any_of(text.begin(), text.end(), [&](char character) {
        quoted = quoted != (character == '"');
        return !quoted && character == delimiter;
    });
}

char delimiter_of(std::span<const Line> rows) {
    std::string_view first = rows.front().text;
    first = first.substr(0, first.find_last_not_of(';') + 1);
    if (has_unquoted(first, ';')) {
        return ';';
    }
    const bool tabbed = has_unquoted(first, '\t') && first.find(",\t") == std::string_view::npos;
    if (!tabbed) {
        return has_unquoted(first, ',') ? ',' : ' ';
    }
    // Tabs that only line the columns up come in runs, or mixed with spaces.
    const auto tabs = [](const Line& row) {
        return std::count(row.text.begin(), row.text.end(), '\t');
    };
    return std::all_of(rows.begin(), rows.end(),
                       [&](const Line& row) { return tabs(row) == tabs(rows.front()); })
               ? '\t'
               : ' ';
}

/// The rows of a table, and its header if it has one.
class Columns {
public:
    Columns(std::span<const Line> titles, std::span<const Line> rows, char delimiter)
        : lines_(rows) {
        for (const Line& row : rows) {
            require_within_limit(rows_.size() + 1, row.number);
            width_ = std::max(width_, rows_.emplace_back(fields_of(row, delimiter)).size());
        }
        try {
            header_ = titles.empty() ? Fields() : fields_of(titles.back(), delimiter);
        } catch (const InputError&) {
            return;  // A title need not be well-formed CSV.
        }
        // A header also names columns that are empty in every row.
        if (header_.size() > width_ && delimiter != ' ' && rows_.size() > 1) {
            width_ = header_.size();
        }
        if (header_.size() != width_) {
            header_.clear();
        }
    }

    /// A lone line lists coefficients, however many it has.
    [[nodiscard]] bool is_lone_line() const { return rows_.size() == 1 && header_.empty(); }

    [[nodiscard]] Entries entries(std::string_view wanted) const {
        const std::vector<std::size_t> numeric = numeric_columns();
        Entries entries{.terms = {}, .delimited = width_ > 1 || lines_[0].text.starts_with('"')};
        std::optional<std::size_t> index;
        if (numeric.size() > 1) {
            const auto named =
                std::find_if(numeric.begin(), numeric.end(),
                             [&](std::size_t column) { return names_index(column); });
            index = named == numeric.end() ? numeric.front() : *named;
        }
        const std::size_t value = wanted.empty() ? only_values(numeric, index) : find(wanted);
        for (std::size_t row = 0; row < rows_.size(); ++row) {
            entries.terms.push_back(
                {lines_[row].number,
                 index && index != value ? std::optional(cell(row, *index)) : std::nullopt,
                 cell(row, value)});
        }
        return entries;
    }

private:
    [[nodiscard]] std::string cell(std::size_t row, std::size_t column) const {
        return column < rows_[row].size() ? rows_[row][column] : "";
    }

    [[nodiscard]] bool names_index(std::size_t column) const {
        constexpr std::array names{"n", "m", "k", "i", "index", "order", "power", "degree"};
        return !header_.empty() &&
               std::find(names.begin(), names.end(), lower_case(header_[column])) != names.end();
    }

    /// All but the empty columns, those of text under a header, and unnamed row numbers.
    [[nodiscard]] std::vector<std::size_t> numeric_columns() const {
        std::vector<std::size_t> columns;
        for (std::size_t column = 0; column < width_; ++column) {
            const bool is_note_allowed = !header_.empty() && width_ > 2;
            const bool used = std::any_of(rows_.begin(), rows_.end(), [&](const Fields& row) {
                return column < row.size() && !row[column].empty() &&
                       !(is_note_allowed && is_letter(row[column].front()));
            });
            if (used) {
                columns.push_back(column);
            }
        }
        if (columns.size() > 2 && !header_.empty() && header_[columns.front()].empty()) {
            columns.erase(columns.begin());
        }
        return columns;
    }

    [[nodiscard]] std::size_t only_values(std::span<const std::size_t> numeric,
                                          std::optional<std::size_t> index) const {
        if (numeric.empty() || (numeric.size() == 1 && names_index(numeric.front()))) {
            fail_at(lines_.front().number, "the table has no column of values");
        }
        if (numeric.size() <= 2) {
            require_even_rows(numeric.back());
            return numeric.front() == index ? numeric.back() : numeric.front();
        }
        const auto widest = std::find_if(rows_.begin(), rows_.end(),
                                         [&](const Fields& row) { return row.size() == width_; });
        const Line& line = lines_[static_cast<std::size_t>(widest - rows_.begin())];
        fail_at(line.number,
                fmt::format("{} has {} columns, not an index and a value: choose a column, or put "
                            "a list that spans lines in braces",
                            quote(line.text), width_));
    }

    /// Where the first row is one value, a later pair is at fault, rather than all the others.
    void require_even_rows(std::size_t last_column) const {
        for (std::size_t row = 1;
             rows_[0].size() <= last_column && header_.empty() && row < rows_.size(); ++row) {
            if (rows_[row].size() > last_column) {
                fail_at(lines_[row].number, fmt::format("{} has more columns than line {}",
                                                        quote(lines_[row].text), lines_[0].number));
            }
        }
    }

    [[nodiscard]] std::size_t find(std::string_view wanted) const {
        for (std::size_t column = 0; column < header_.size(); ++column) {
            if (lower_case(header_[column]) == lower_case(wanted)) {
                return column;
            }
        }
        if (const auto place = try_parse_integer(wanted);
            place && *place >= 1 && *place <= width_) {
            return place->get_ui() - 1;
        }
        throw InputError(
            fmt::format("there is no column {}: give a name from the header, or a "
                        "place from 1 to {}",
                        quote(wanted), width_));
    }

    std::span<const Line> lines_;
    std::vector<Fields> rows_;
    Fields header_;
    std::size_t width_ = 0;
};

}  // namespace

Entries read_columns(std::span<const Line> lines, std::string_view column) {
    const std::span<const Line> titles = lines.first(count_titles(lines));
    const std::span<const Line> rows = lines.subspan(titles.size());
    const Columns columns(titles, rows, delimiter_of(rows));
    return columns.is_lone_line() && column.empty() ? read_list(rows) : columns.entries(column);
}

Entries read_latex(std::span<const Line> lines) {
    Entries entries;
    for (const Line& line : lines) {
        std::string text = line.text.substr(0, line.text.find("\\\\"));
        for (const std::string_view markup : {"$", "\\,", "\\hline"}) {
            text = replaced(std::move(text), markup, "");
        }
        const Fields cells = split_fields(replaced(std::move(text), "\"", "'"), '&');
        if (cells.size() < 2 || (entries.terms.empty() && !try_parse_integer(cells[0]))) {
            continue;
        }
        if (cells.size() % 2 != 0) {
            fail_at(line.number, "the cells are not pairs of an index and a value");
        }
        for (std::size_t cell = 0; cell < cells.size(); cell += 2) {
            if (!cells[cell].empty() || !cells[cell + 1].empty()) {
                entries.terms.push_back({line.number, cells[cell], cells[cell + 1]});
            }
        }
    }
    return entries;
}

}  // namespace percseries::reader
