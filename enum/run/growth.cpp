#include "enum/run/growth.hpp"

#include <algorithm>
#include <cmath>

namespace percseries::sweep {
namespace {

struct Growth {
    int order;  ///< At which the next two were measured.
    double peak_bytes;
    double cell_bytes;
    double peak_factor;  ///< For each further order, as are the next two.
    double cell_factor;
    double time_factor;
    int probe_order;
    double median_line;  ///< The line by which half the time has gone, over the order.
    double line_spread;  ///< The standard deviation of its logarithm.
};

constexpr Growth diagonal_growth{44, 2.8e8, 6e6, 1.40, 1.30, 1.44, 31, 0.29, 0.38};
constexpr Growth rectangle_growth{28, 8e7, 5e5, 1.56, 1.42, 1.62, 20, 0.25, 0.45};

const Growth& growth_of(Method method) {
    return method == Method::diagonal ? diagonal_growth : rectangle_growth;
}

}  // namespace

double peak_state_bytes(Method method, int order) {
    const Growth& growth = growth_of(method);
    return growth.peak_bytes * std::pow(growth.peak_factor, order - growth.order);
}

double largest_cell_bytes(Method method, int order) {
    const Growth& growth = growth_of(method);
    return growth.cell_bytes * std::pow(growth.cell_factor, order - growth.order);
}

int probe_order(Method method) { return growth_of(method).probe_order; }

double time_ratio(Method method, int order, int lower_order) {
    return std::pow(growth_of(method).time_factor, order - lower_order);
}

double fraction_done(Method method, int order, Position position) {
    // Nearly all of a line's work is in the steps just before the origin, where the patterns lie.
    const double busy_steps = 2 + order / 5.0;
    const double within = std::clamp(1 + (position.step - origin_slot - 2) / busy_steps, 0.0, 1.0);
    const Growth& growth = growth_of(method);
    const double lateness = (position.line + within) / (growth.median_line * std::max(1, order));
    return std::erfc(-std::log(lateness) / growth.line_spread / std::sqrt(2.0)) / 2;
}

}  // namespace percseries::sweep
