#include "smallworld/prediction/method.hpp"

#include "series/errors.hpp"

namespace percseries {

PredictionMethod first_method(Lattice lattice, PredictionMethod asked) {
    require_lattice(lattice);
    if (asked == PredictionMethod::series && !lattice.is_square()) {
        throw InputError("there is a series for dimension 2 and range 1 only");
    }
    if (asked == PredictionMethod::closed_form && !lattice.is_plain_ring()) {
        throw InputError("there is a closed form for dimension 1 and range 1 only");
    }
    if (asked != PredictionMethod::automatic) {
        return asked;
    }
    if (lattice.is_plain_ring()) {
        return PredictionMethod::closed_form;
    }
    return lattice.is_square() ? PredictionMethod::series : PredictionMethod::lattice;
}

}  // namespace percseries
