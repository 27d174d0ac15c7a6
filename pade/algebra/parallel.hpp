#pragma once

#include <cstddef>
#include <functional>

namespace percseries::algebra {

/// Calls `task(i)` for each i below `count`, on the threads that TBB allows. Tasks may use FLINT.
void for_each_index(std::size_t count, const std::function<void(std::size_t)>& task);

}  // namespace percseries::algebra
