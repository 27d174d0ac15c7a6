// Signals, kills, full disks and rivals.
#include "tests/runs/trial.hpp"
#include "tests/support/catch.hpp"

#include <csignal>
#include <random>
#include <thread>

namespace percseries::testing {
namespace {

TEST_CASE("a signal stops a run, and it resumes with other threads and memory", "[survival]") {
    const Trial trial(GENERATE(Method::diagonal, Method::rectangle));
    const int signal = GENERATE(SIGINT, SIGTERM, SIGUSR1);
    const auto child = trial.start_and_hold(trial.command(at_every_pass), 15);
    child->send(signal);
    child->send(SIGCONT);
    const ChildResult stopped = child->wait();
    CHECK(stopped.status == 1);
    CHECK(stopped.out.empty());
    CHECK_THAT(stopped.err, ContainsSubstring("the same command resumes"));
    CHECK(files_in(trial.folder()).size() == 2);
    trial.check_resumes(trial.command(
        signal == SIGINT ? Words{"--threads", "1"} : Words{"--threads", "3", "--memory", "20K"}));
}

TEST_CASE("a signal writes a checkpoint that is not due", "[survival][release]") {
    const Method method = GENERATE(Method::diagonal, Method::rectangle);
    const Trial trial(method, method == Method::diagonal ? 44 : 28);
    Child child(trial.command({"--threads", "1"}));
    wait_until(child, [&] { return std::filesystem::exists(trial.folder() / ".lock"); });
    child.send(SIGTERM);
    CHECK(child.wait().status == 1);
    CHECK(trial.latest_checkpoint() == 1);

    Child again(trial.command({"--threads", "1"}));
    wait_until(again, [&] { return !again.err().empty(); });
    CHECK_THAT(again.err(), ContainsSubstring("resuming from a checkpoint"));
}

TEST_CASE("kill -9 at any moment loses no checkpoint and changes no number",
          "[survival][release]") {
    const Trial trial(GENERATE(Method::diagonal, Method::rectangle));
    std::mt19937 random(GENERATE(1, 2));
    int kills = 0;
    for (ChildResult result{.status = -1}; result.status != 0;) {
        const int before = trial.latest_checkpoint();
        const int passes = 2 + static_cast<int>(random() % 8);
        Child child(
            trial.command(at_every_pass + Words{"--threads", std::to_string(1 + random() % 3),
                                                "--memory", random() % 2 == 0 ? "20K" : "1G"}));
        wait_until(child, [&] { return trial.latest_checkpoint() >= before + passes; });
        // The delay moves the kill about within a pass, or within the writing of a checkpoint.
        std::this_thread::sleep_for(std::chrono::microseconds(random() % 3000));
        child.send(SIGKILL);
        result = child.wait();
        REQUIRE((result.status == 0 || result.status == 128 + SIGKILL));
        CHECK_THAT(result.err, !ContainsSubstring("damaged"));
        const bool went_on = result.err.find("resuming") != std::string::npos ||
                             result.err.find("holds this result") != std::string::npos;
        CHECK((kills == 0 || went_on));
        kills += result.status == 0 ? 0 : 1;
    }
    CHECK(kills > 0);
    CHECK(trial.is_exact());
}

TEST_CASE("a kill between the result's files, or just after them, is made good", "[survival]") {
    const Trial trial(GENERATE(Method::diagonal, Method::rectangle), 10);
    trial.leave_checkpoints(10);
    std::filesystem::copy(trial.part(10), trial.beside("saved"));
    REQUIRE(run_child(trial.command()).status == 0);
    std::filesystem::copy(trial.beside("saved"), trial.part(10));
    std::filesystem::copy(trial.beside("saved"), trial.folder() / ".checkpoint-11.part-0.draft0");
    std::filesystem::copy(trial.beside("saved"), trial.folder() / ".lock");
    if (GENERATE(false, true)) {
        std::filesystem::remove(trial.folder() / "cluster_polynomials.txt");
    }
    CHECK(run_child(trial.command()).status == 0);
    CHECK(trial.is_exact());
}

TEST_CASE("a full disk is reported, and leaves the last checkpoint whole", "[survival]") {
    const Trial trial(GENERATE(Method::diagonal, Method::rectangle));
    const auto [flags, failed_file] =
        GENERATE(table<Words, std::string>({{at_every_pass, "checkpoint-21.part-0"},
                                            {{"--memory", "20K"}, "a scratch file"},
                                            {Words{}, ".txt"}}));
    trial.leave_checkpoints(20);
    const std::string last_good = file_bytes(trial.part(20));

    const ChildResult failed = run_child(Words{"prlimit", "--fsize=400"} + trial.command(flags));
    CHECK(failed.status == 1);
    CHECK_THAT(failed.err, ContainsSubstring("cannot write") && ContainsSubstring(failed_file));
    CHECK((file_bytes(trial.part(20)) == last_good));
    for (const auto& [name, bytes] : files_in(trial.folder())) {
        CHECK_THAT(name, StartsWith("checkpoint-"));
    }
    CHECK_THAT(trial.check_resumes(trial.command()).err, !ContainsSubstring("damaged"));
}

TEST_CASE("a second process on a folder is refused, and the first goes on", "[survival]") {
    const Trial trial(GENERATE(Method::diagonal, Method::rectangle), 14);
    const auto first = trial.start_and_hold(trial.command(at_every_pass), 3);
    const Words another_run{program_path(), "enumerate", "--order", "5", "--out", trial.folder()};
    for (const Words& command : {trial.command(), another_run}) {
        const ChildResult second = run_child(command);
        CHECK(second.status == 2);
        CHECK_THAT(second.err, ContainsSubstring("another process is running"));
    }
    first->send(SIGCONT);
    CHECK(first->wait().status == 0);
    CHECK(trial.is_exact());
}

}  // namespace
}  // namespace percseries::testing
