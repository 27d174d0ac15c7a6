#pragma once

#include "series/checks.hpp"

namespace percseries {

/// The checks that need no second result: published values, and what holds at every order.
Checks check_identities(const Enumeration& result);

}  // namespace percseries
