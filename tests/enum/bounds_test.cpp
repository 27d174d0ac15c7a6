// A bound that is too large on a few states spoils only the last order or two, and with core
// weights no identity shows it. So each bound is audited against true costs.
#include "tests/enum/state_graph.hpp"
#include "tests/support/catch.hpp"

namespace percseries::testing {
namespace {

struct Audit {
    int bounds_too_large = 0;
    int losses_too_large = 0;
    int states = 0;  ///< Those that a sweep to the audited order keeps.
    int needed = 0;  ///< Those of them that lead to a cluster within that order.
};

/// The graph is that of a sweep with its bound loosened by `margin`.
Audit audit(Method method, int order, int margin) {
    const StateGraph graph(sweep::cut_for(method), order + margin);
    Audit found;
    for (const StateGraph::Node& node : graph.nodes) {
        found.bounds_too_large += node.bound > node.cost ? 1 : 0;
        found.states += node.least_degree + node.bound <= order ? 1 : 0;
        found.needed += node.least_degree + node.cost <= order ? 1 : 0;
        const int loss = sweep::least_loss(node.state.pattern.occupied, node.step);
        for (const StateGraph::Arc& arc : node.arcs) {
            const int cost = arc.degree + graph.nodes[arc.target].cost;
            found.losses_too_large += !arc.adds_nothing && node.bound + loss > cost ? 1 : 0;
        }
    }
    return found;
}

TEST_CASE("The diagonal bound never exceeds the true cost, and is nearly tight",
          "[bound][release]") {
    const Audit found = audit(Method::diagonal, 21, 3);
    CHECK(found.bounds_too_large == 0);
    CHECK(found.losses_too_large == 0);
    CHECK(found.states > 100000);
    CHECK(found.needed > found.states * 0.75);
}

TEST_CASE("The rectangle bound is the true cost", "[bound][release]") {
    const Audit found = audit(Method::rectangle, 12, 3);
    CHECK(found.bounds_too_large == 0);
    CHECK(found.losses_too_large == 0);
    CHECK(found.states > 100000);
    CHECK(found.needed == found.states);
}

}  // namespace
}  // namespace percseries::testing
