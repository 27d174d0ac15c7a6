#include "tests/project/tree.hpp"
#include "tests/support/catch.hpp"

namespace percseries::testing {
namespace {

/// Installs the program's packages on a pretended system that lacks those in `missing`. The
/// output lists the calls to sudo and apt-get, which do nothing else.
ChildResult install_on(int user, const std::string& missing, const std::string& flint = "2.9.0-5",
                       int apt_status = 0) {
    const TempFolder system;
    const auto pretend = [&system](const std::string& name, const std::string& script) {
        permissions(std::filesystem::path(system.write(name, "#!/bin/bash\n" + script)),
                    std::filesystem::perms::owner_all);
    };
    pretend("id", "echo " + std::to_string(user));
    pretend("sudo", R"(printf 'sudo ' >>calls; exec "$@")");
    pretend("apt-get", R"(echo "${*:4}" >>calls; exit )" + std::to_string(apt_status));
    pretend("dpkg-query", "if [[ $3 == *Version* ]]; then echo " + flint + "; elif [[ ' " +
                              missing + R"( ' != *" $4 "* ]]; then echo install ok installed; fi)");
    system.write("calls", "");
    ChildResult result =
        run_child({"bash", "-euc", R"(PATH=$PWD:$PATH; source "$0"; install_packages program)",
                   source_path("tools/scripts/prepare.sh")},
                  {.folder = system.path(), .environment = {"PERCSERIES_NO_INSTALL="}});
    CHECK(result.out.empty());
    result.out = system.read("calls");
    return result;
}

TEST_CASE("the scripts install only what is missing and needed, and say so", "[scripts]") {
    const ChildResult complete = install_on(1000, "catch2 clang-tidy");
    CHECK(complete.status == 0);
    CHECK(complete.out.empty());
    CHECK(complete.err.empty());

    const ChildResult result = install_on(0, "cmake libtbb-dev catch2");
    CHECK(result.err == "percseries: installing cmake libtbb-dev\n");
    CHECK(result.out ==
          "update\ninstall -y --no-install-recommends --no-remove cmake libtbb-dev\n");
}

TEST_CASE("the scripts use sudo for a user who is not root", "[scripts]") {
    CHECK_THAT(install_on(1000, "cmake").out, StartsWith("sudo update\nsudo install"));
}

TEST_CASE("the scripts install Arb beside FLINT 2 only", "[scripts]") {
    CHECK_THAT(install_on(0, "libflint-arb-dev").out, EndsWith(" libflint-arb-dev\n"));
    CHECK(install_on(0, "libflint-arb-dev", "3.1.3-1").out.empty());
}

TEST_CASE("a failed installation stops the scripts, and gives the command to run", "[scripts]") {
    const ChildResult result = install_on(1000, "cmake", "2.9.0-5", 100);
    CHECK(result.status == 1);
    CHECK_THAT(result.err, EndsWith("apt-get install cmake\n"));
}

}  // namespace
}  // namespace percseries::testing
