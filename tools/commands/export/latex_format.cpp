#include "tools/commands/export/formats.hpp"
#include "tools/commands/export/terms.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace percseries::cli {
namespace {

// What fits the text block of LaTeX's article class.
constexpr std::size_t characters_per_line = 66;
constexpr std::size_t lines_per_page = 42;

struct LatexTable {
    std::string columns;
    std::string heading;
    std::vector<std::string> lines;
};

/// Adds a polynomial in z after its indices, over as many lines as it needs.
void add_polynomial(LatexTable& table, const TableIndex& indices,
                    const std::vector<Integer>& coefficients) {
    std::string start = fmt::format("{} & $", fmt::join(indices, " & "));
    std::string terms;
    for (const std::string& term : signed_terms(coefficients, "z", {"", "^{", "}"})) {
        if (!terms.empty() && terms.size() + term.size() > characters_per_line) {
            table.lines.push_back(start + terms + "$");
            start = std::string(indices.size(), '&') + " $\\quad{}";
            terms.clear();
        }
        terms += term;
    }
    table.lines.push_back(start + terms + "$");
}

LatexTable polynomials_layout(const ClusterSeries& series) {
    LatexTable table{"r|l", "$m$ & $Q_m(z)$", {}};
    for (int m = 0; m <= series.order(); ++m) {
        add_polynomial(table, {m}, series.polynomial(m));
    }
    return table;
}

LatexTable rectangles_layout(const Rectangles& rectangles) {
    LatexTable table{"rrr|l", "$h$ & $l$ & $m$ & $[p^m]\\,G_{hl}(z,p)$", {}};
    for (const auto& [box, part] : rectangles) {
        for (int m = 0; m <= part.order(); ++m) {
            if (!part.polynomial(m).empty()) {
                add_polynomial(table, {box.first, box.second, m}, part.polynomial(m));
            }
        }
    }
    return table;
}

std::string latex_symbol(const CoefficientTable& table) {
    switch (table.quantity) {
        case Quantity::moment:
            return fmt::format(R"($[p^m]\,\langle n^{{{}}}\rangle$)", table.moment);
        case Quantity::cluster_number:
            return R"($[p^m]\,K(p)$)";
        case Quantity::bond_trees:
            return "trees with $m$ bonds";
        default:
            return "$Q'_m(1)$";
    }
}

LatexTable sequence_layout(const CoefficientTable& sequence) {
    const auto cells = [&](int m) {
        return m <= sequence.order ? fmt::format("{} & ${}$", m, sequence.at({m}).get_str()) : "&";
    };
    LatexTable table{"rr|rr", fmt::format("$m$ & {0} & $m$ & {0}", latex_symbol(sequence)), {}};
    for (int m = 0; m <= sequence.order; m += 2) {
        table.lines.push_back(cells(m) + " & " + cells(m + 1));
    }
    return table;
}

LatexTable latex_layout(const CoefficientTable& table) {
    switch (table.quantity) {
        case Quantity::polynomials:
            return polynomials_layout(to_series(table));
        case Quantity::rectangles:
            return rectangles_layout(to_rectangles(table));
        default:
            return sequence_layout(table);
    }
}

}  // namespace

std::string table_as_latex(const CoefficientTable& table) {
    const LatexTable layout = latex_layout(table);
    const bool is_long = layout.lines.size() > lines_per_page;
    const std::string_view environment = is_long ? "longtable" : "tabular";

    std::string text = fmt::format("% {}\n", table_caption(table));
    text += is_long ? "% Longer than a page: needs \\usepackage{longtable}.\n" : "";
    text += fmt::format("\\begin{{{}}}{{{}}}\n", environment, layout.columns);
    text += fmt::format("\\hline\\hline\n{} \\\\\n\\hline\n", layout.heading);
    text += is_long ? "\\endhead\n" : "";
    for (const std::string& line : layout.lines) {
        text += line + " \\\\\n";
    }
    return text + fmt::format("\\hline\\hline\n\\end{{{}}}\n", environment);
}

}  // namespace percseries::cli
