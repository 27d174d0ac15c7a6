#include "pade/algebra/parallel.hpp"

#include "series/flint/modular.hpp"

#include <oneapi/tbb/parallel_for.h>

namespace percseries::algebra {

void for_each_index(std::size_t count, const std::function<void(std::size_t)>& task) {
    tbb::parallel_for(std::size_t{0}, count, [&task](std::size_t index) {
        flint::free_caches_at_thread_exit();
        task(index);
    });
}

}  // namespace percseries::algebra
