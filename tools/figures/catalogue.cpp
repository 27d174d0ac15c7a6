#include "tools/figures/catalogue.hpp"

namespace percseries {

const std::vector<FigureSet>& figure_catalogue() {
    static const std::vector<FigureSet> sets{
        // Newman, Jensen and Ziff

        // Khaleque and Sen, and the vaccination experiment
    };
    return sets;
}

}  // namespace percseries
