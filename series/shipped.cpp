#include "series/shipped.hpp"

#include "series/errors.hpp"
#include "series/tables/stored_tables.hpp"

namespace percseries {
namespace {

const CoefficientTable& shipped_polynomials() {
    const auto& table = shipped_table(Quantity::polynomials);
    if (!table) {
        throw NoAnswer(
            "this build has no series of its own, as series_out/ was missing: "
            "give the folder of a result");
    }
    return *table;
}

}  // namespace

const ClusterSeries& shipped_series() {
    static const ClusterSeries series = to_series(shipped_polynomials());
    return series;
}

const Enumeration& shipped_result() {
    static const Enumeration result = [] {
        const auto& rectangles = shipped_table(Quantity::rectangles);
        return Enumeration{shipped_polynomials().method, shipped_series(),
                           rectangles ? to_rectangles(*rectangles) : Rectangles()};
    }();
    return result;
}

}  // namespace percseries
