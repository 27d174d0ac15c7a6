#include "tests/project/tree.hpp"
#include "tests/support/catch.hpp"

namespace percseries::testing {
namespace {

/// What bash offers for the last of `words`, in a folder with one file and one subfolder.
std::string completions(const std::vector<std::string>& words) {
    const TempFolder folder;
    folder.write("my run/mean_size.txt", "");
    folder.write("my series.txt", "");
    const std::string script = R"(source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1))
        _percseries percseries "${@: -1}" "${@: -2:1}"; printf '%s\n' "${COMPREPLY[@]}" | sort)";
    std::vector<std::string> command{"bash", "-c", script, built_path("percseries.bash"),
                                     "percseries"};
    command.insert(command.end(), words.begin(), words.end());
    return run_child(command, {.folder = folder.path()}).out;
}

TEST_CASE("bash completes commands, flags, choices and paths", "[completion]") {
    CHECK(completions({"ver"}) == "verify\n");
    CHECK(completions({"verify", "--js"}) == "--json\n");
    CHECK(completions({"verify", "--threads", ""}) == "\n");
    CHECK(completions({"verify", "my"}) == "my run\n");
    CHECK(completions({"export", "--format", "ma"}) == "maple\nmathematica\n");
    CHECK(completions({"export", "--format", "=", "cs"}) == "csv\n");
    CHECK(completions({"pade", "my"}) == "my run\nmy series.txt\n");
}

}  // namespace
}  // namespace percseries::testing
