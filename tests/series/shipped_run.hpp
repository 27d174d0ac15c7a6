#pragma once

#include "series/shipped.hpp"

namespace percseries::testing {

/// What a run to this order gives, cut from the shipped result.
inline Enumeration shipped_run(Method method, int order) {
    Enumeration run{method, shipped_series().truncated(order), {}};
    if (method == Method::rectangle) {
        for (const auto& [box, part] : shipped_result().rectangles) {
            if (auto start = part.truncated(order); !start.is_zero()) {
                run.rectangles.emplace(box, std::move(start));
            }
        }
    }
    return run;
}

}  // namespace percseries::testing
