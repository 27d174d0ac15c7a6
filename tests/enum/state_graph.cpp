#include "tests/enum/state_graph.hpp"

#include <algorithm>
#include <unordered_map>

namespace percseries::testing {
namespace {

using Node = StateGraph::Node;

/// Adds the nodes that follow those from `first` on.
void add_layer(std::vector<Node>& nodes, std::size_t first, const sweep::Cut& cut,
               sweep::StateRules& rules, int order) {
    const int line = nodes[first].line;
    const int step = nodes[first].step;
    const bool folds = step == sweep::steps_per_line;
    std::unordered_map<sweep::State, int, sweep::StateHash> numbers;
    const auto link = [&](std::size_t source, const sweep::State& state, StateGraph::Arc arc) {
        Node node{state, folds ? line + 1 : line, folds ? 0 : step + 1,
                  nodes[source].least_degree + arc.degree};
        node.bound = rules.cost(state, node.line, node.step);
        if (node.least_degree + node.bound <= order) {
            const auto [entry, is_new] = numbers.try_emplace(state, static_cast<int>(nodes.size()));
            if (is_new) {
                nodes.push_back(node);
            }
            arc.target = entry->second;
            nodes[arc.target].least_degree =
                std::min(nodes[arc.target].least_degree, node.least_degree);
            nodes[source].arcs.push_back(arc);
        }
    };
    for (std::size_t source = first, end = nodes.size(); source < end; ++source) {
        const sweep::State state = nodes[source].state;
        if (folds) {
            link(source, rules.fold(state), {.adds_nothing = true});
            continue;
        }
        rules.for_each_move(state, step, [&](const sweep::Move& move, const sweep::State& target) {
            const int degree = move.weight.monomials().front().degree;
            if (target.pattern.occupied != 0) {
                link(source, target, {.degree = degree, .adds_nothing = move.adds_nothing});
            } else if (cut.place(target.extent, line).multiplicity > 0) {
                nodes[source].cost = std::min(nodes[source].cost, degree);
            }
        });
    }
}

}  // namespace

StateGraph::StateGraph(const sweep::Cut& cut, int order) : nodes{{.step = sweep::opening_step}} {
    sweep::StateRules rules(cut);
    for (std::size_t first = 0; first < nodes.size();) {
        const std::size_t end = nodes.size();
        add_layer(nodes, first, cut, rules, order);
        first = end;
    }
    for (std::size_t number = nodes.size(); number-- > 0;) {
        Node& node = nodes[number];
        for (const Arc& arc : node.arcs) {
            node.cost = std::min(node.cost, arc.degree + nodes[arc.target].cost);
        }
    }
}

}  // namespace percseries::testing
