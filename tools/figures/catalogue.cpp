#include "tools/figures/catalogue.hpp"

#include "tools/figures/epidemics/epidemic_figures.hpp"
#include "tools/figures/percolation/percolation_figures.hpp"

namespace percseries {

const std::vector<FigureSet>& figure_catalogue() {
    static const std::vector<FigureSet> sets{
        // Newman, Jensen and Ziff
        {"percolation", percolation_figures},

        // Khaleque and Sen, and the vaccination experiment
        {"sir-scaling", sir_scaling_figures},
        {"sir-dynamics", sir_dynamics_figures},
        {"mean-field", mean_field_figures},
        {"vaccination", vaccination_figures},
    };
    return sets;
}

}  // namespace percseries
