#pragma once

#include <cstddef>
#include <string_view>

namespace percseries {

/// Throws InputError, naming `what` and both amounts, unless that many bytes are available.
void require_memory(double bytes, std::string_view what);

/// How many threads can each hold that many bytes. Throws as require_memory if not even one can.
std::size_t workers_that_fit(double bytes_each, std::string_view what);

}  // namespace percseries
