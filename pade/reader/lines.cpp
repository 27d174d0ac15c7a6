#include "pade/reader/lines.hpp"

#include "pade/series_reader.hpp"
#include "series/errors.hpp"
#include "series/text/strings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace percseries::reader {
namespace {

using namespace std::string_view_literals;

/// What a spreadsheet shows for a failed cell. As a comment, it would shift the later terms.
bool is_cell_error(std::string_view text) {
    constexpr std::array errors{"#N/A"sv,  "#VALUE!"sv, "#REF!"sv,
                                "#NUM!"sv, "#DIV/0!"sv, "#NAME?"sv};
    return std::any_of(errors.begin(), errors.end(),
                       [text](std::string_view error) { return text.starts_with(error); });
}

std::string_view without_comment(std::string_view line) {
    for (const std::string_view marker :
         {"%"sv, "\\\\"sv, "//"sv, "!"sv, "\"#"sv, "sep="sv, "```"sv}) {
        if (line.starts_with(marker)) {
            return {};
        }
    }
    bool quoted = false;
    for (std::size_t at = 0; at < line.size(); ++at) {
        quoted = quoted != (line[at] == '"');
        if (line[at] == '#' && !quoted && !is_cell_error(line.substr(at))) {
            return trim(line.substr(0, at));
        }
    }
    return line;
}

/// Follows the (* ... *) and /* ... */ comments that begin a line, which may span several.
class BlockComments {
public:
    std::string_view strip(std::string_view line) {
        if (closing_.empty() && (line.starts_with("(*") || line.starts_with("/*"))) {
            closing_ = line.starts_with('(') ? "*)" : "*/";
        }
        if (closing_.empty()) {
            return line;
        }
        const auto end = line.find(closing_);
        if (end == std::string_view::npos) {
            return {};
        }
        closing_ = {};
        return trim(line.substr(end + 2));
    }

    [[nodiscard]] bool open() const { return !closing_.empty(); }

private:
    std::string_view closing_;
};

bool has_word(std::string_view text) {
    return std::search_n(text.begin(), text.end(), 4, true,
                         [](char character, bool) { return is_letter(character); }) != text.end();
}

/// Such a first value, if it passed for a header, would shift every term by one.
bool is_unsupported_value(std::string_view word) {
    constexpr std::array constants{"nan"sv, "inf"sv,  "infinity"sv, "na"sv,
                                   "n/a"sv, "null"sv, "none"sv,     "pi"sv};
    constexpr std::array beginnings{"#"sv, "sqrt("sv, "sqrt["sv, "pi/"sv, "pi*"sv, "pi^"sv};
    return std::find(constants.begin(), constants.end(), word) != constants.end() ||
           std::any_of(beginnings.begin(), beginnings.end(),
                       [word](auto start) { return word.starts_with(start); });
}

/// Whether a line is words, as opposed to data that may be faulty.
bool is_title(const Line& line) {
    const std::string text = lower_case(line.text);
    const auto start = text.find_first_not_of(" \t,;\"'=[{(+-.");
    if (start == std::string::npos) {
        return text.find_first_of("[{(") == std::string::npos;  // A rule, or an opening bracket.
    }
    const std::string first = text.substr(start, text.find_first_of(" \t,;\")]}", start) - start);
    if (first.empty() || is_digit(first.front())) {
        // "2D lattice" is a title, and "1+2i" is not.
        return has_word(text) && std::any_of(first.begin(), first.end(), is_letter);
    }
    return !is_unsupported_value(first);
}

}  // namespace

void fail_at(int line, std::string_view cause) {
    throw InputError(fmt::format("line {}: {}", line, cause));
}

void require_within_limit(std::size_t terms, int line) {
    if (terms > max_series_terms) {
        fail_at(line, fmt::format("the series is past the limit of {} terms", max_series_terms));
    }
}

std::vector<Line> content_lines(std::string_view text) {
    std::vector<Line> lines;
    BlockComments comments;
    int number = 0;
    for (const std::string_view whole : split_lines(text)) {
        ++number;
        const std::string_view line = without_comment(comments.strip(trim(whole)));
        if (line.find_first_not_of(" \t,;\"") == std::string_view::npos) {
            continue;
        }
        if (!lines.empty() && lines.back().text.ends_with('\\') &&
            !lines.back().text.ends_with("\\\\")) {
            lines.back().text.pop_back();
            lines.back().text += line;
            continue;
        }
        std::string content = replaced(replaced(std::string(line), "\u2212", "-"), "\u2013", "-");
        lines.push_back({number, replaced(std::move(content), "*^", "e")});
        // No layout spends more than a few lines on a term.
        require_within_limit(lines.size() / 5, number);
    }
    if (comments.open()) {
        throw InputError("a comment is not closed");
    }
    return lines;
}

std::size_t count_titles(std::span<const Line> lines) {
    std::size_t titles = 0;
    for (std::size_t index = 0; index < lines.size(); ++index) {
        if (is_title(lines[index])) {
            titles = index + 1;
        } else if (!has_word(lines[index].text) || index > titles) {
            break;  // One line such as "2024 results" may stand among the titles; no data may.
        }
    }
    if (titles == lines.size()) {
        fail_at(lines.back().number,
                fmt::format("{} is not a number, and no terms follow", quote(lines.back().text)));
    }
    return titles;
}

}  // namespace percseries::reader
