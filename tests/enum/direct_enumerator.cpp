#include "tests/enum/direct_enumerator.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <map>
#include <vector>

namespace percseries::testing {
namespace {

/// h, l, bonds s, perimeter t and sites n.
using ClusterKind = std::array<int, 5>;

/// Redelmeier's method, on bonds. Translations are removed by making one site, the origin, the
/// leftmost of the cluster's bottom row.
class ClusterGrower {
public:
    explicit ClusterGrower(int max_bonds)
        : max_bonds_(max_bonds),
          width_(2 * max_bonds + 3),
          origin_(width_ + max_bonds + 1),
          in_cluster_(static_cast<std::size_t>(width_) * (max_bonds + 3)) {}

    /// The number of clusters of each kind.
    std::map<ClusterKind, std::int64_t> census() {
        const int column = origin_ % width_;
        add_site(origin_, {.left = column, .right = column}, 0);
        return census_;
    }

private:
    struct Shape {
        int left = 0;
        int right = 0;
        int height = 0;
        int bonds = 0;
        int sites = 0;
        int edges_touched = 0;  ///< Occupied or not.
    };

    void add_site(int site, Shape shape, std::size_t first_untried) {
        const std::size_t known = far_ends_.size();
        for (const int neighbour : {site - 1, site + 1, site - width_, site + width_}) {
            // An edge to a site of the cluster was listed and counted when that site came.
            if (in_cluster_[neighbour] == 0) {
                ++shape.edges_touched;
                if (neighbour > origin_) {
                    far_ends_.push_back(neighbour);
                }
            }
        }
        ++shape.sites;
        shape.left = std::min(shape.left, site % width_);
        shape.right = std::max(shape.right, site % width_);
        shape.height = std::max(shape.height, site / width_);
        in_cluster_[site] = 1;
        grow(shape, first_untried);
        in_cluster_[site] = 0;
        far_ends_.resize(known);
    }

    /// Counts the cluster, then every one made by occupying more edges from `first_untried` on.
    void grow(Shape shape, std::size_t first_untried) {
        ++census_[{shape.height, shape.right - shape.left + 1, shape.bonds,
                   shape.edges_touched - shape.bonds, shape.sites}];
        if (++shape.bonds > max_bonds_) {
            return;
        }
        for (std::size_t edge = first_untried; edge < far_ends_.size(); ++edge) {
            if (in_cluster_[far_ends_[edge]] != 0) {
                grow(shape, edge + 1);
            } else {
                add_site(far_ends_[edge], shape, edge + 1);
            }
        }
    }

    int max_bonds_;
    int width_;
    int origin_;
    std::vector<char> in_cluster_;
    std::vector<int>
        far_ends_;  ///< One for each edge that touches the cluster and may be occupied.
    std::map<ClusterKind, std::int64_t> census_;
};

}  // namespace

Enumeration enumerate_directly(int order) {
    Enumeration result{Method::rectangle, ClusterSeries(order), {}};
    for (const auto& [kind, count] : ClusterGrower(order).census()) {
        const auto [h, l, s, t, n] = kind;
        Integer term = static_cast<long>(count);  // Runs through the terms of p^s (1-p)^t.
        for (int k = 0; s + k <= order; ++k) {
            result.series.add(s + k, n, n * term);
            if (h <= l) {
                result.rectangles.try_emplace({h, l}, order).first->second.add(s + k, n, term);
            }
            term = term * (k - t) / (k + 1);
        }
    }
    return result;
}

}  // namespace percseries::testing
