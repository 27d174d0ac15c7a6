// The poles and residues of a Padé approximant, certified by ball arithmetic.
#pragma once

#include "pade/approximant.hpp"

#include <complex>
#include <vector>

namespace percseries {

/// A complex number, proved to lie within `error` of `value`. Both are infinite for a number past
/// the range of a double.
struct CertifiedComplex {
    std::complex<double> value;
    double error = 0;
};

/// A zero nearly cancels a pole when it is this much nearer to it than are the origin and every
/// other pole. The poles and zeros that alternate along a branch cut do not count as such pairs.
inline constexpr double cancellation_ratio = 1e-3;

/// One pole of an approximant.
struct Pole {
    CertifiedComplex location;
    CertifiedComplex residue;  ///< The coefficient of 1 / (x - location).
    int multiplicity = 1;
    bool real = false;              ///< Proved either way.
    bool nearly_cancelled = false;  ///< Such a pole is as a rule spurious.
};

/// The distinct poles, nearest to the origin first, with errors near a double's last place.
std::vector<Pole> poles(const Approximant& approximant);

}  // namespace percseries
