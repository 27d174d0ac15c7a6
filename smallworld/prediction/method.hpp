#pragma once

#include "smallworld/model.hpp"

namespace percseries {

/// The method to try first: the one asked for, or else the best that the lattice has. Throws
/// InputError for a bad lattice, and for a method that it does not have.
PredictionMethod first_method(Lattice lattice, PredictionMethod asked);

}  // namespace percseries
