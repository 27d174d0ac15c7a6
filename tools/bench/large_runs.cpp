// One large enumeration, split among ranks or held to a part of its memory.
#include "tests/support/mpirun.hpp"
#include "tools/bench/bench.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace percseries::bench {
namespace {

constexpr int large_order = 44;

struct LargeRun {
    double seconds = 0;
    double peak_bytes = 0;  ///< Of the largest process.
    nlohmann::json fields;

    [[nodiscard]] double megabytes(const char* field) const {
        return fields.at(field).get<double>() / 1e6;
    }
};

LargeRun run_large(Bench& bench, const std::string& label, int ranks,
                   std::vector<std::string> command) {
    const testing::TempFolder folder;
    command.insert(command.begin(), {testing::program_path(), "enumerate", "--json", "--order",
                                     std::to_string(large_order), "--out", folder / "out"});
    const testing::ChildResult result =
        bench.command(label, ranks > 1 ? testing::under_mpirun(ranks, command) : command);
    return {result.seconds, static_cast<double>(result.peak_bytes),
            nlohmann::json::parse(result.out)};
}

LargeRun run_unhindered(Bench& bench) {
    LargeRun run = run_large(bench, "1 process of 2 threads", 1, {"--threads", "2"});
    bench.note(fmt::format("states {:.0f} MB", run.megabytes("peak_state_bytes")));
    return run;
}

void measure_ranks(Bench& bench) {
    const LargeRun alone = run_unhindered(bench);
    for (const int ranks : {2, 4}) {
        const LargeRun run =
            run_large(bench, fmt::format("{} ranks of 1 thread", ranks), ranks, {"--threads", "1"});
        bench.note(fmt::format("{:.2f} times as long, largest rank {:.0f}%, {:.0f} MB exchanged",
                               run.seconds / alone.seconds, 100 * run.peak_bytes / alone.peak_bytes,
                               run.megabytes("exchanged_bytes")));
    }
}

void measure_spilling(Bench& bench) {
    const LargeRun free = run_unhindered(bench);
    const double quarter = free.peak_bytes / 4;
    for (const std::string threads : {"2", "8"}) {
        const LargeRun run =
            run_large(bench, fmt::format("a quarter of that memory, {} threads", threads), 1,
                      {"--threads", threads, "--memory", fmt::format("{:.0f}", quarter)});
        bench.note(fmt::format("{:.2f} times as long, {:.0f} MB promised, {:.0f} MB spilled",
                               run.seconds / free.seconds, 1.1 * quarter / 1e6 + 50,
                               run.megabytes("spilled_bytes")));
    }
    const LargeRun run = run_large(bench, "a checkpoint every 5 s", 1,
                                   {"--threads", "2", "--checkpoint-seconds", "5"});
    const double writing = run.fields.at("checkpoint_seconds").get<double>();
    bench.note(fmt::format("{} checkpoints in {:.2f} s, {:.1f}% of the time",
                           run.fields.at("checkpoints").get<int>(), writing,
                           100 * writing / run.seconds));
}

const Suite ranks_suite("ranks", "order 44 on 2 and 4 MPI ranks, against one process",
                        measure_ranks);
const Suite spill_suite("spill", "order 44 in a quarter of its memory, and with checkpoints",
                        measure_spilling);

}  // namespace
}  // namespace percseries::bench
