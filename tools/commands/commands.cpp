#include "tools/commands/commands.hpp"

namespace percseries::cli {

Commands all_commands() {
    Commands commands;
    commands.push_back(enumerate_command());
    commands.push_back(verify_command());
    commands.push_back(export_command());
    commands.push_back(pade_command());
    commands.push_back(singularities_command());
    commands.push_back(threshold_command());
    commands.push_back(outbreak_command());
    commands.push_back(simulate_command());
    commands.push_back(network_command());
    commands.push_back(sir_command());
    commands.push_back(collapse_command());
    commands.push_back(mean_field_command());
    commands.push_back(figures_command());
    return commands;
}

}  // namespace percseries::cli
