#include "pade/reader/layouts.hpp"
#include "series/text/strings.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace percseries::reader {
namespace {

constexpr auto absent = std::string_view::npos;

/// What follows the sign in `name = ...`, `name := ...` or `name(x) = ...`.
std::optional<std::string_view> right_side(std::string_view text) {
    const auto sign = text.find('=');
    const std::string_view name = trim(text.substr(0, std::min(sign, text.find(":="))));
    const bool is_name = sign != absent && !name.empty() && is_letter(name.front()) &&
                         std::all_of(name.begin(), name.end(), [](char character) {
                             return is_letter(character) || is_digit(character) ||
                                    std::string_view("_()[]").find(character) != absent;
                         });
    return is_name ? std::optional(trim(text.substr(sign + 1))) : std::nullopt;
}

/// Whether the letter at `at` is the e of a number such as 1e-5.
bool is_exponent_mark(std::string_view text, std::size_t at) {
    return at > 0 && (text[at] == 'e' || text[at] == 'E') &&
           (is_digit(text[at - 1]) || text[at - 1] == '.');
}

/// The terms of a sum, each with its sign and the line that it begins on.
std::vector<Line> summands(std::span<const Line> lines) {
    std::vector<Line> terms{{lines.front().number, ""}};
    int depth = 0;
    // Python needs parentheses round a sum that spans lines.
    const bool wrapped = lines.front().text == "(" && lines.back().text == ")";
    for (const Line& line : wrapped ? lines.subspan(1, lines.size() - 2) : lines) {
        for (const char character : replaced(line.text, "**", "^") + ' ') {
            depth += (character == '(' ? 1 : 0) - (character == ')' ? 1 : 0);
            const std::string_view so_far = trim(terms.back().text);
            if ((character == '+' || character == '-') && depth == 0 && !so_far.empty() &&
                !so_far.ends_with('^') && !is_exponent_mark(so_far, so_far.size() - 1)) {
                terms.push_back({line.number, ""});
                require_within_limit(terms.size() - 1, line.number);
            }
            terms.back().text += character;
        }
    }
    std::string& last = terms.back().text;
    last.erase(last.find_last_not_of(" ;:") + 1);
    return terms;
}

std::string_view stripped(std::string_view text, std::string_view characters) {
    text.remove_prefix(std::min(text.find_first_not_of(characters), text.size()));
    return text.substr(0, text.find_last_not_of(characters) + 1);
}

/// One term, coefficient * variable^power.
struct Monomial {
    std::string coefficient;
    std::string variable;
    std::string power = "0";
};

/// Takes 3, -x, 4*x^2, (1/2) x^3 and (3*x^4)/2 apart.
Monomial split_monomial(std::string_view term) {
    const std::string sign = term.starts_with('-') ? "-" : "";
    term = stripped(term.substr(term.starts_with('-') || term.starts_with('+') ? 1 : 0), " ");
    std::size_t start = 0;
    while (start < term.size() && (!is_letter(term[start]) || is_exponent_mark(term, start))) {
        ++start;
    }
    if (start == term.size()) {
        return {sign + std::string(stripped(term, " ()")), ""};
    }
    const std::string_view factor = stripped(term.substr(0, start), " *()");
    Monomial monomial{sign + std::string(factor.empty() ? "1" : factor), "", "1"};
    term.remove_prefix(start);
    if (const auto slash = term.find('/'); slash != absent && term.find("^(") == absent) {
        monomial.coefficient += term.substr(slash);
        term = stripped(term.substr(0, slash), " )");
    }
    const auto caret = term.find('^');
    monomial.variable = trim(term.substr(0, caret));
    if (caret != absent) {
        monomial.power = stripped(term.substr(caret + 1), " (){}");
    }
    return monomial;
}

/// The n of O(x^n) or O[x]^n, if the term is one of those.
std::optional<Integer> truncation_of(const Line& term) {
    const std::string_view text = stripped(term.text, " +");
    if (!text.starts_with("O(") && !text.starts_with("O[")) {
        return std::nullopt;
    }
    const auto caret = text.find('^');
    auto power =
        try_parse_integer(caret == absent ? "1" : stripped(text.substr(caret + 1), " ()]"));
    if (!power) {
        fail_at(term.number, fmt::format("{} is not a whole power of the variable", quote(text)));
    }
    return power;
}

/// The terms below O(x^n) are known, even where they are zero.
void extend_to(const Integer& truncation, int line, Entries& entries) {
    bool has_last = false;
    for (const Entry& entry : entries.terms) {
        const auto power = try_parse_integer(*entry.index);
        if (power && *power >= truncation) {
            fail_at(entry.line, fmt::format("the power {} lies past the O term", *entry.index));
        }
        has_last = has_last || (power && *power + 1 == truncation);
    }
    if (!has_last) {
        entries.terms.push_back({line, Integer(truncation - 1).get_str(), "0"});
    }
}

}  // namespace

std::optional<std::vector<Line>> assigned_value(std::span<const Line> lines) {
    for (auto line = lines.begin(); line != lines.end(); ++line) {
        const auto value = right_side(line->text);
        if (!value && !is_letter(line->text.front())) {
            break;
        }
        // Other statements, such as those that declare the variable, may come first.
        if (!value) {
            continue;
        }
        std::vector<Line> body(line + 1, lines.end());
        if (!value->empty()) {
            body.insert(body.begin(), {line->number, std::string(*value)});
        }
        if (!body.empty() && (body.size() == 1 || is_list(body) || is_formula(body))) {
            return body;
        }
        if (value->find_first_not_of("0123456789+-./;") == absent &&
            right_side(lines.back().text)) {
            break;  // One assignment for each term.
        }
    }
    return std::nullopt;
}

bool is_formula(std::span<const Line> lines) {
    const auto holds = [&](std::string_view characters) {
        return std::any_of(lines.begin(), lines.end(), [&](const Line& line) {
            return line.text.find_first_of(characters) != absent;
        });
    };
    // In a sum, each line break falls beside a sign or a parenthesis.
    const auto unjoined = [](const Line& above, const Line& below) {
        return std::string_view("+-(").find(above.text.back()) == absent &&
               std::string_view("+-)").find(below.text.front()) == absent;
    };
    return (holds("*^") || lines.back().text.find("O(") != absent ||
            lines.back().text.find("O[") != absent) &&
           holds("+-") && !holds(",=") &&
           std::adjacent_find(lines.begin(), lines.end(), unjoined) == lines.end();
}

Entries read_formula(std::span<const Line> lines) {
    std::vector<Line> terms = summands(lines);
    const std::optional<Integer> truncation = truncation_of(terms.back());
    if (truncation || stripped(terms.back().text, " +") == "...") {
        terms.pop_back();
    }
    Entries entries{.terms = {}, .gaps_intended = true};
    std::string variable;
    for (const Line& term : terms) {
        const Monomial monomial = split_monomial(trim(term.text));
        if (lower_case(monomial.variable) == "i") {
            fail_at(term.number, fmt::format("{} is complex, and only real series are supported",
                                             quote(trim(term.text))));
        }
        variable = variable.empty() ? monomial.variable : variable;
        if (!monomial.variable.empty() &&
            (monomial.variable != variable ||
             !std::all_of(variable.begin(), variable.end(), is_letter))) {
            fail_at(term.number, fmt::format("{} is not a number times a power of one variable",
                                             quote(trim(term.text))));
        }
        entries.terms.push_back({term.number, monomial.power, monomial.coefficient});
    }
    if (truncation) {
        extend_to(*truncation, lines.back().number, entries);
    }
    return entries;
}

}  // namespace percseries::reader
