#include "series/text/csv.hpp"

#include "series/errors.hpp"
#include "series/text/strings.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <charconv>

namespace percseries {
namespace {

void skip_any_of(std::string_view& text, std::string_view characters) {
    text.remove_prefix(std::min(text.find_first_not_of(characters), text.size()));
}

/// Removes a quoted field from the start of the line, and returns what was inside.
std::string take_quoted_field(std::string_view& line) {
    const auto whole = line;
    std::string field;
    while (line.starts_with('"')) {
        const auto closing = line.find('"', 1);
        if (closing == std::string_view::npos) {
            throw InputError(fmt::format("the quote in {} is not closed", quote(whole)));
        }
        field += line.substr(1, closing - 1);
        line.remove_prefix(closing + 1);
        if (line.starts_with('"')) {
            field += '"';
        }
    }
    return field;
}

bool is_plain_number(std::string_view text) {
    double value = 0;
    const char* const end = text.data() + text.size();
    return text.find_first_not_of("0123456789+-.eE") == std::string_view::npos &&
           std::from_chars(text.data(), end, value).ptr == end;
}

/// Leading apostrophes are looked past, so that restore_field can tell ours from the user's.
bool could_be_formula(std::string_view text) {
    skip_any_of(text, "' ");
    return text.substr(0, 1).find_first_of("=+-@\t\r") == 0 && !is_plain_number(text);
}

}  // namespace

std::vector<std::string> split_fields(std::string_view line, char delimiter) {
    const std::string stops = delimiter == ' ' ? " \t" : std::string(1, delimiter);
    const std::string_view blanks = delimiter == '\t' ? " " : " \t";
    std::vector<std::string> fields;
    if (delimiter == ' ') {
        line = trim(line);
        if (line.empty()) {
            return fields;
        }
    }
    while (true) {
        skip_any_of(line, blanks);
        const bool quoted = line.starts_with('"');
        if (quoted) {
            fields.push_back(take_quoted_field(line));
        }
        const auto stop = line.find_first_of(stops);
        const auto bare = trim(line.substr(0, stop));
        if (!quoted) {
            fields.emplace_back(bare);
        } else if (!bare.empty()) {
            throw InputError(fmt::format("{} follows a closing quote", quote(bare)));
        }
        if (stop == std::string_view::npos) {
            return fields;
        }
        line.remove_prefix(stop + 1);
    }
}

std::string csv_field(std::string_view text) {
    std::string field(could_be_formula(text) ? "'" : "");
    field += text;
    if (field.find_first_of(",;\"#\t\r\n") == std::string::npos && trim(field) == field) {
        return field;
    }
    std::string quoted = "\"";
    for (const char character : field) {
        quoted.append(character == '"' ? 2 : 1, character);
    }
    return quoted + '"';
}

std::string restore_field(std::string_view field) {
    return std::string(field.starts_with('\'') && could_be_formula(field) ? field.substr(1)
                                                                          : field);
}

std::string csv_row(const std::vector<std::string>& fields) {
    std::vector<std::string> written(fields.size());
    std::transform(fields.begin(), fields.end(), written.begin(), csv_field);
    return fmt::format("{}\n", fmt::join(written, ","));
}

}  // namespace percseries
