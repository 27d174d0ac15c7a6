#include "tools/cli/program/program.hpp"
#include "tools/commands/commands.hpp"

int main(int argc, char** argv) {
    return percseries::cli::run_process(percseries::cli::all_commands(), {argv + 1, argv + argc});
}
