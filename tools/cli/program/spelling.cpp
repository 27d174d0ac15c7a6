#include "tools/cli/program/spelling.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace percseries::cli {
namespace {

/// The fewest letters to insert, delete or replace to turn one word into the other.
std::size_t edit_distance(std::string_view from, std::string_view to) {
    std::vector<std::size_t> distances(to.size() + 1);
    std::iota(distances.begin(), distances.end(), 0);
    for (const char letter : from) {
        std::size_t diagonal = distances[0]++;
        for (std::size_t end = 1; end <= to.size(); ++end) {
            const std::size_t replaced = diagonal + (letter == to[end - 1] ? 0 : 1);
            diagonal = distances[end];
            distances[end] = std::min({replaced, distances[end] + 1, distances[end - 1] + 1});
        }
    }
    return distances.back();
}

}  // namespace

std::string did_you_mean(std::string_view word, const std::vector<std::string>& names) {
    std::string hint;
    std::size_t nearest = 3;
    for (const std::string& name : names) {
        const bool shortened = word.size() > 3 && name.starts_with(word);
        const std::size_t distance = shortened ? 1 : edit_distance(word, name);
        if (distance < nearest) {
            nearest = distance;
            hint = "; did you mean " + name + "?";
        }
    }
    return hint;
}

}  // namespace percseries::cli
