#include "smallworld/percolation/binomial_average.hpp"

#include <algorithm>

namespace percseries {

BinomialAverage::BinomialAverage(const Torus& torus, double p)
    : sites_(torus.sites()), bonds_(torus.bonds()) {
    const auto mode = static_cast<std::uint64_t>(p * static_cast<double>(bonds_ + 1));
    first_ = last_ = std::min(mode, bonds_);
    if (p <= 0 || p >= 1) {
        return;
    }
    odds_ = p / (1 - p);
    constexpr double negligible = 1e-18;
    double weight = 1;
    while (first_ > 0 && weight > negligible) {
        weight /= weight_ratio(--first_);
    }
    weight = 1;
    while (last_ < bonds_ && weight > negligible) {
        weight *= weight_ratio(last_++);
    }
}

void BinomialAverage::add(const SweepBlock& block) {
    const std::uint64_t end = std::min(block.end(), last_ + 1);
    for (std::uint64_t m = std::max(block.first, first_); m < end; ++m) {
        const RunObservables now = RunObservables::of(block.at(m), sites_);
        sums_.largest += weight_ * now.largest;
        sums_.outside += weight_ * now.outside;
        sums_.squares += weight_ * now.squares;
        sums_.squares_without_largest += weight_ * now.squares_without_largest;
        total_weight_ += weight_;
        weight_ *= weight_ratio(m);
    }
}

RunObservables BinomialAverage::result() const {
    return {sums_.largest / total_weight_, sums_.outside / total_weight_,
            sums_.squares / total_weight_, sums_.squares_without_largest / total_weight_};
}

}  // namespace percseries
