#include "tests/sir/exact_epidemic.hpp"

#include <algorithm>
#include <cmath>
#include <string>

namespace percseries::testing {
namespace {

/// The probability of each state, which has a letter for each host: S, I, R or V.
using StateChances = std::map<std::string, double>;

std::uint32_t hosts_in(const std::string& state, char letter) {
    return static_cast<std::uint32_t>(std::ranges::count(state, letter));
}

/// Turns one susceptible host, chosen uniformly, into `letter`.
StateChances with_random_host(const StateChances& states, char letter) {
    StateChances result;
    for (const auto& [state, chance] : states) {
        for (std::size_t host = 0; host < state.size(); ++host) {
            if (state[host] == 'S') {
                result[std::string(state).replace(host, 1, 1, letter)] +=
                    chance / hosts_in(state, 'S');
            }
        }
    }
    return result;
}

StateChances starting_states(Node hosts, const Scenario& scenario) {
    std::string start(hosts, 'S');
    for (const Node host : scenario.vaccinated) {
        start[host] = 'V';
    }
    for (const Node host : scenario.first_cases) {
        start[host] = 'I';
    }
    StateChances states{{start, 1}};
    for (Node dose = 0; dose < scenario.randomly_vaccinated; ++dose) {
        states = with_random_host(states, 'V');
    }
    return scenario.first_cases.empty() ? with_random_host(states, 'I') : states;
}

/// Given the old state, the hosts change independently.
StateChances next_states(const Graph& graph, const Disease& disease, const std::string& state) {
    StateChances result{{"", 1}};
    for (Node host = 0; host < graph.node_count(); ++host) {
        const auto sources = std::ranges::count_if(graph.neighbours(host),
                                                   [&](Node other) { return state[other] == 'I'; });
        const double risk = 1 - std::pow(1 - disease.infection, sources);
        const bool susceptible = state[host] == 'S';
        const double change = susceptible ? risk : disease.recovery * (state[host] == 'I' ? 1 : 0);
        StateChances longer;
        for (const auto& [start, chance] : result) {
            longer[start + state[host]] += chance * (1 - change);
            longer[start + (susceptible ? 'I' : 'R')] += chance * change;
        }
        std::erase_if(longer, [](const auto& entry) { return entry.second == 0; });
        result = longer;
    }
    return result;
}

}  // namespace

ExactEpidemic exact_epidemic(const Graph& graph, const Scenario& scenario) {
    ExactEpidemic exact;
    std::map<std::string, StateChances> transitions;
    StateChances states = starting_states(graph.node_count(), scenario);
    for (std::uint32_t time = 0; time == 0 || exact.mean_infectious.back() > 1e-12; ++time) {
        StateChances next;
        exact.mean_infectious.push_back(0);
        for (const auto& [state, chance] : states) {
            if (hosts_in(state, 'I') == 0) {
                exact.infected[hosts_in(state, 'R')] += chance;
                exact.duration[time] += chance;
                continue;
            }
            exact.mean_infectious.back() += chance * hosts_in(state, 'I');
            if (!transitions.contains(state)) {
                transitions[state] = next_states(graph, scenario.disease, state);
            }
            for (const auto& [later, step] : transitions[state]) {
                next[later] += chance * step;
            }
        }
        states = next;
    }
    return exact;
}

}  // namespace percseries::testing
