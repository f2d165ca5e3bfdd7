#pragma once

#include "solver/parameters.h"
#include "solver/random.h"

#include <algorithm>
#include <array>

// What the two stages of the genetic algorithm share. A population is sorted, the best first.

namespace tourwright::genetic {

/// What the paper's population formula counts.
struct ProblemSize {
    std::size_t orders = 0;
    std::size_t vehicles = 1;
    std::size_t shipments = 0;
    std::size_t stopsWithOptions = 0;
};

/// The parameter if it is set, or else the paper's formula, rounded and with its floor.
std::size_t populationSize(const ProblemSize& size, const Parameters& parameters);

enum class Selection { Uniform, Ranked, Tournament };

/// The rank of a parent among `count` individuals.
std::size_t select(Selection selection, std::size_t count, int tournament, Random& random);

/// Two parents, both by one selection that is picked at random.
std::pair<std::size_t, std::size_t> selectParents(std::size_t count, int tournament, Random& random);

/// Sorts the individuals so that the first half survives. Those that score the same as another come last,
/// or copies of the best would soon be all that is left.
template <class Individual>
void rankForSurvival(std::vector<Individual>& individuals) {
    std::ranges::stable_sort(individuals, {}, &Individual::score);
    std::size_t distinct = 1;
    for (std::size_t next = 1; next < individuals.size(); ++next) {
        if (individuals[next].score != individuals[distinct - 1].score) {
            std::swap(individuals[distinct++], individuals[next]);
        }
    }
}

/// Tries the mutators in random order until `attempt` says that one gave a valid child.
template <class Mutator, std::size_t count>
bool mutateUntilValid(const std::array<Mutator, count>& mutators, Random& random, auto attempt) {
    std::array<const Mutator*, count> left{};
    std::ranges::transform(mutators, left.begin(), [](const Mutator& mutator) { return &mutator; });
    for (std::size_t remaining = count; remaining > 0; --remaining) {
        std::swap(left[random.below(remaining)], left[remaining - 1]);
        if (attempt(*left[remaining - 1])) {
            return true;
        }
    }
    return false;
}

} // namespace tourwright::genetic
