// What is settled before a run begins.
#include "tests/runs/trial.hpp"
#include "tests/support/catch.hpp"

#include <cmath>

namespace percseries::testing {
namespace {

ChildResult run_enumerate(const Words& flags) {
    return run_child(Words{program_path(), "enumerate"} + flags);
}

TEST_CASE("bad input is refused, and nothing is made", "[refusal]") {
    const auto [flags, cause] = GENERATE(table<Words, std::string>(
        {{{"--order", "-1"}, "--order"},
         {{"--order", "2.5"}, "--order"},
         {{"--order", "nan"}, "--order"},
         {{"--order", "99999999999999999999"}, "--order"},
         {{"--order", "1000"}, "out of reach"},
         {{"--order", "1000", "--estimate"}, "out of reach"},
         {{"--order", "100", "--method", "rectangle"}, "out of reach"},
         {{"--order", "5", "--method", "square"}, "--method"},
         {{"--order", "5", "--memory", "0"}, "--memory"},
         {{"--order", "5", "--memory", "-1G"}, "--memory"},
         {{"--order", "5", "--memory", "nan"}, "--memory"},
         {{"--order", "5", "--checkpoint-seconds", "nan"}, "--checkpoint-seconds"},
         {{"--order", "5", "--checkpoint-seconds", "-1"}, "--checkpoint-seconds"},
         {{"--order", "5", "--scratch", "/dev/null/scratch"}, "/dev/null/scratch"}}));
    const TempFolder place;
    const ChildResult result = run_enumerate(flags + Words{"--out", place / "out"});
    CHECK_THAT(result.err, ContainsSubstring(cause));
    CHECK(result.status == 2);
    CHECK(result.out.empty());
    CHECK(std::filesystem::is_empty(place.path()));
}

TEST_CASE("the library refuses bad input too", "[refusal]") {
    CHECK_THROWS_AS(enumerate(-1), InputError);
    CHECK_THROWS_AS(estimate_enumeration(-1), InputError);
    CHECK_THROWS_AS(enumerate(3, {.checkpoint_seconds = std::nan("")}), InputError);
}

TEST_CASE("a folder that cannot be written is refused at the start", "[refusal]") {
    const TempFolder place;
    const std::string file = place.write("file", "mine");
    for (const std::string& folder : {file, file + "/below", std::string("/proc")}) {
        const ChildResult result = run_enumerate({"--order", "30", "--out", folder});
        CHECK_THAT(result.err, ContainsSubstring(folder) && !ContainsSubstring("does not fit"));
        CHECK(result.status == 2);
    }
    CHECK(place.read("file") == "mine");
    CHECK_THAT(run_enumerate({"--order", "3"}).err, ContainsSubstring("--out is required"));
}

TEST_CASE("a folder with another run is refused, and left as it is", "[refusal]") {
    const Trial trial(Method::rectangle, 8);
    trial.leave_checkpoints(5);
    if (GENERATE(false, true)) {
        REQUIRE(run_child(trial.command()).status == 0);
    }
    const Files before = files_in(trial.folder());
    for (const Words& other :
         {Words{"--order", "8"}, Words{"--order", "9", "--method", "rectangle"}}) {
        const ChildResult result = run_enumerate(other + Words{"--out", trial.folder()});
        CHECK_THAT(result.err, ContainsSubstring("different run") &&
                                   ContainsSubstring("the rectangle method to order 8"));
        CHECK(result.status == 2);
    }
    CHECK((files_in(trial.folder()) == before));
}

TEST_CASE("a finished run is only read", "[refusal]") {
    const Trial trial(Method::diagonal, 8);
    REQUIRE(run_child(trial.command()).status == 0);
    const auto written = std::filesystem::last_write_time(trial.folder());
    const ChildResult again = run_child(trial.command());
    CHECK(again.status == 0);
    CHECK_THAT(again.err, ContainsSubstring("holds this result already"));
    CHECK((std::filesystem::last_write_time(trial.folder()) == written));
}

TEST_CASE("a run that cannot fit is refused, with the highest order that can",
          "[refusal][release]") {
    const Trial trial(GENERATE(Method::diagonal, Method::rectangle), 56);
    const ChildResult estimate =
        run_child(trial.command({"--memory", "1M", "--estimate", "--json"}));
    CHECK_THAT(estimate.out, ContainsSubstring("false"));
    const int highest = static_cast<int>(field_of(estimate, "highest_order"));
    CHECK(highest > 20);
    CHECK(highest < 56);

    const ChildResult refused = run_child(trial.command({"--memory", "1M"}));
    CHECK(refused.status == 2);
    CHECK_THAT(refused.err, ContainsSubstring("of memory") &&
                                EndsWith("fits is " + std::to_string(highest) + "\n"));
    CHECK_FALSE(std::filesystem::exists(trial.folder()));
}

TEST_CASE("the highest order that fits is accepted, and the next is not", "[refusal][release]") {
    const EnumerationOptions options{.memory = 1 << 20, .should_stop = [] { return true; }};
    const int highest = estimate_enumeration(0, options).highest_order;
    CHECK_THROWS_AS(enumerate(highest, options), Interrupted);
    CHECK_THROWS_AS(enumerate(highest + 1, options), InputError);
}

}  // namespace
}  // namespace percseries::testing
