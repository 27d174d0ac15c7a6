#include "tools/commands/export/terms.hpp"

#include <fmt/format.h>

namespace percseries::cli {

std::string term_text(std::string_view factor, std::string_view variable, int power,
                      const TermStyle& style) {
    if (power == 0) {
        return std::string(factor);
    }
    std::string text = factor == "1" ? "" : fmt::format("{}{}", factor, style.times);
    text += variable;
    if (power > 1) {
        text += fmt::format("{}{}{}", style.power_open, power, style.power_close);
    }
    return text;
}

std::vector<std::string> signed_terms(const std::vector<Integer>& coefficients,
                                      std::string_view variable, const TermStyle& style) {
    std::vector<std::string> terms;
    for (int power = 0; power < std::ssize(coefficients); ++power) {
        const Integer& coefficient = coefficients[power];
        if (coefficient == 0) {
            continue;
        }
        const char* const plus = terms.empty() ? "" : " + ";
        const char* const minus = terms.empty() ? "-" : " - ";
        terms.push_back((coefficient < 0 ? minus : plus) +
                        term_text(Integer(abs(coefficient)).get_str(), variable, power, style));
    }
    if (terms.empty()) {
        terms.emplace_back("0");
    }
    return terms;
}

std::string table_caption(const CoefficientTable& table) {
    const auto power = table.quantity == Quantity::moment ? fmt::format(" {}", table.moment) : "";
    return fmt::format("Bond percolation on the square lattice: {}{} to order {}, from percseries.",
                       names_of(table.quantity).name, power, table.order);
}

}  // namespace percseries::cli
