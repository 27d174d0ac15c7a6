#include "pade/approximant.hpp"
#include "pade/poles.hpp"
#include "tests/support/temp_folder.hpp"
#include "tools/bench/bench.hpp"

#include <fmt/format.h>

#include <filesystem>

namespace percseries::bench {
namespace {

std::vector<Rational> hundred_digit_terms(int count) {
    gmp_randclass random(gmp_randinit_mt);
    random.seed(2002);
    const Integer least = parse_rational("1e99").get_num();
    std::vector<Rational> terms;
    while (std::ssize(terms) < count) {
        terms.emplace_back(least + random.get_z_range(9 * least));
    }
    return terms;
}

/// The time that PARI/GP reports for bestapprPade alone, or nothing if it is not installed.
std::optional<double> pari_seconds(const std::string& list, int degree) {
    const std::string script = fmt::format(
        "f = Ser([{}], x); start = getabstime(); r = bestapprPade(f, {}); "
        "print(getabstime() - start)\n",
        list, degree);
    const auto result = testing::run_child({"gp", "-qf", "-s", "200M"}, {.input = script});
    const auto milliseconds = try_parse_integer(result.out);
    return milliseconds ? std::optional(milliseconds->get_d() / 1000) : std::nullopt;
}

void measure_approximant(Bench& bench) {
    const std::vector<Rational> series = hundred_digit_terms(201);
    std::string list;
    for (const Rational& term : series) {
        list += (list.empty() ? "" : ",") + term.get_str();
    }
    const std::optional<double> pari = pari_seconds(list, 100);
    const auto compare = [&](double seconds) {
        bench.note(pari ? fmt::format("{:.1f} times as fast as bestapprPade ({:.2f} s)",
                                      *pari / seconds, *pari)
                        : "install PARI/GP for a comparison");
    };

    const testing::TempFolder folder;
    const std::string file = folder.write("series.txt", list);
    for (const char* threads : {"1", "2"}) {
        compare(bench
                    .program(fmt::format("pade 100/100 --no-poles --json --threads {}", threads),
                             {"pade", file, "--degrees", "100/100", "--no-poles", "--json",
                              "--threads", threads})
                    .seconds);
    }
    std::optional<Approximant> approximant;
    compare(bench.time("the approximant alone", [&] { approximant = pade(series, {100, 100}); }));
    bench.time("its 100 poles and residues", [&] { poles(approximant.value()); });
}

void measure_singularities(Bench& bench) {
    const std::vector<std::string> shipped{testing::source_path("series_out")};
    for (const std::string& file : bench.files().empty() ? shipped : bench.files()) {
        bench.program("singularities " + std::filesystem::path(file).filename().string(),
                      {"singularities", file, "--threads", "2"});
    }
}

const Suite pade_suite("pade", "an exact 100/100 approximant, and the singularities of each FILE",
                       [](Bench& bench) {
                           measure_singularities(bench);
                           measure_approximant(bench);
                       });

}  // namespace
}  // namespace percseries::bench
