#include "enum/passes/group_queue.hpp"
#include "enum/storage/store.hpp"
#include "tests/runs/trial.hpp"
#include "tests/support/catch.hpp"

#include <future>
#include <random>

namespace percseries::testing {
namespace {

TEST_CASE("a store gives back what it was given, from memory or from disk", "[memory]") {
    constexpr std::uint64_t budget = 400'000;
    const TempFolder scratch;
    sweep::Store store(budget, budget, scratch.path());
    std::mt19937 random(5);
    std::vector<std::pair<sweep::StoredBucket, std::vector<std::byte>>> held;
    int from_disk = 0;
    for (int round = 0; round < 200; ++round) {
        std::vector<std::byte> bytes(1 + random() % (round % 10 == 0 ? 300'000 : 3'000));
        std::generate(bytes.begin(), bytes.end(), [&] { return static_cast<std::byte>(random()); });
        held.emplace_back(store.put({.size = bytes.size()}, bytes.data()), bytes);
        std::uint64_t in_memory = 0;
        for (const auto& [stored, original] : held) {
            in_memory += stored.file ? 0 : original.size();
        }
        REQUIRE(in_memory <= budget);
        if (held.size() > 40) {
            std::swap(held[random() % held.size()], held.back());
            from_disk += held.back().first.file ? 1 : 0;
            REQUIRE(std::ranges::equal(store.take(held.back().first).bytes.bytes(),
                                       held.back().second));
            held.pop_back();
        }
    }
    CHECK(from_disk > 5);
    CHECK(std::filesystem::is_empty(scratch.path()));
}

TEST_CASE("groups wait for memory, and idle workers give theirs up", "[memory]") {
    const sweep::Pass pass{.to = {0, 1}, .groups = {{.size = 150}, {.size = 60}, {.size = 40}}};
    std::vector<int> released;
    sweep::GroupQueue queue(2, 100 * sweep::working_factor,
                            [&](const std::vector<int>& idle) { released = idle; });
    queue.open(pass);
    CHECK(queue.start(0) == 0U);  // too large, but alone
    auto second = std::async(std::launch::async, [&] { return queue.start(1); });
    CHECK(second.wait_for(std::chrono::milliseconds(20)) == std::future_status::timeout);
    queue.finish(0, 0, [](std::uint64_t) {});
    CHECK(second.get() == 1U);
    CHECK(released == std::vector{0});
    CHECK(queue.start(0) == 2U);  // beside the second
}

TEST_CASE("states that do not fit go to the scratch folder", "[memory]") {
    const Trial trial(GENERATE(Method::diagonal, Method::rectangle));
    const Words flags{"--memory", "20K", "--scratch", trial.beside("new/scratch")};
    SECTION("and leave nothing there") {
        CHECK(field_of(run_child(trial.command(flags + Words{"--json"})), "spilled_bytes") > 0);
        CHECK(trial.is_exact());
        CHECK(std::filesystem::is_empty(trial.beside("new/scratch")));
    }
    SECTION("and its failure is named") {
        CHECK_THAT(run_child(Words{"prlimit", "--fsize=400"} + trial.command(flags)).err,
                   ContainsSubstring("a scratch file in " + trial.beside("new/scratch")));
    }
}

TEST_CASE("many threads do not break the limit on memory", "[memory][release]") {
    const Trial trial(Method::diagonal, 31);
    const ChildResult result = run_child(trial.command({"--memory", "1M", "--threads", "64"}));
    CHECK(result.status == 0);
    CHECK(result.peak_bytes < 51'000'000);
}

TEST_CASE("an estimate is near what the run takes, and writes nothing", "[memory][release]") {
    const Method method = GENERATE(Method::diagonal, Method::rectangle);
    const Trial trial(method, method == Method::diagonal ? 28 : 18);
    const ChildResult estimate = run_child(trial.command({"--estimate", "--json"}));
    CHECK_FALSE(std::filesystem::exists(trial.folder()));
    CHECK(field_of(estimate, "seconds") > 0);
    CHECK(field_of(estimate, "scratch_bytes") == 0);
    const double states = field_of(run_child(trial.command({"--json"})), "peak_state_bytes");
    // The growth is fitted at far higher orders.
    CHECK_THAT(field_of(estimate, "checkpoint_bytes"), WithinRel(2 * states, 0.75));
}

}  // namespace
}  // namespace percseries::testing
