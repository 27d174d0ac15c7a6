#include "tests/support/mpirun.hpp"

#include <utility>

namespace percseries::testing {

std::vector<std::string> under_mpirun(int ranks, const std::vector<std::string>& command,
                                      Transport transport, std::chrono::seconds time_limit) {
    const std::string seconds_until_hung = std::to_string(time_limit.count());
    std::vector<std::string> words{"mpirun", "--allow-run-as-root", "--oversubscribe", "--bind-to",
                                   "none",   "--timeout",           seconds_until_hung};
    for (const auto& [name, value] : std::initializer_list<std::pair<const char*, const char*>>{
             {"plm", "isolated"},
             {"pml", "ob1"},
             {"btl", transport == Transport::loopback ? "self,tcp" : "self,vader"},
             {"btl_tcp_if_include", "lo"},
             {"oob_tcp_if_include", "lo"},
             {"btl_vader_single_copy_mechanism", "none"},  // containers forbid the others
             {"odls_base_sigkill_timeout", "0"}}) {
        words.insert(words.end(), {"--mca", name, value});
    }
    words.insert(words.end(), {"-n", std::to_string(ranks)});
    words.insert(words.end(), command.begin(), command.end());
    return words;
}

}  // namespace percseries::testing
