#include "enum/sweep/tally.hpp"

#include <fmt/core.h>

#include <locale>
#include <sstream>

namespace percseries::sweep {

std::string tally_text(const Tally& tally) {
    std::string text;
    for (const auto& [cluster_class, counts] : tally) {
        for (std::size_t i = 0; i < counts.size(); ++i) {
            for (std::size_t j = 0; j < counts[i].size(); ++j) {
                if (counts[i][j] != 0) {
                    text += fmt::format("{} {} {} {} {}\n", cluster_class.first,
                                        cluster_class.second, i, j, counts[i][j].get_str());
                }
            }
        }
    }
    return text;
}

void add_tally_text(Tally& tally, std::string_view text) {
    std::istringstream lines{std::string(text)};
    lines.imbue(std::locale::classic());
    ClusterClass cluster_class;
    int i = 0;
    int j = 0;
    for (std::string count; lines >> cluster_class.first >> cluster_class.second >> i >> j >> count;) {
        add_term(tally[cluster_class], i + j, j, Integer(count));
    }
}

}  // namespace percseries::sweep
