#include "pade/singularities.hpp"
#include "series/shipped.hpp"
#include "tests/support/catch.hpp"

namespace percseries::testing {

TEST_CASE("Orders 32 to 40 of the mean size are predicted from the first 31", "[singularities]") {
    const std::vector<Integer> known = shipped_series().truncated(40).mean_size();
    const std::vector<Rational> series(known.begin(), known.begin() + 32);
    const auto predictions = analyse_singularities(series, {.predict = 9}).predictions;
    REQUIRE(predictions.size() == 9);
    CHECK(predictions.front().power == 32);
    for (const auto& [power, term] : predictions) {
        CAPTURE(power, term.median.get_d(), term.spread.get_d(), known[power]);
        CHECK(abs(term.median - known[power]) < term.spread);
        // The error bars must also be narrow enough to mean something.
        CHECK(term.spread < abs(known[power]) * Rational(power - 31) / 100);
    }
}

}  // namespace percseries::testing
