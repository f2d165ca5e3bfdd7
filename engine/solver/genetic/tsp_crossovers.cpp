#include "solver/genetic/tsp_operators.h"

namespace tourwright::genetic {
namespace {

constexpr std::size_t notInChild = std::numeric_limits<std::size_t>::max();

/// Where each stop is in the child. The memory is kept, since children are bred by the million.
std::vector<std::size_t>& freshPositions(std::size_t count) {
    thread_local std::vector<std::size_t> positions;
    positions.assign(count, notInChild);
    return positions;
}

/// Copies a random stretch of the mother to the same place in the child, and returns its ends.
std::pair<std::size_t, std::size_t> inheritStretch(const Sequence& mother, Sequence& child,
                                                   std::vector<std::size_t>& positions, Random& random) {
    const std::size_t one = random.below(mother.size());
    const std::size_t other = random.below(mother.size());
    const std::pair stretch(std::min(one, other), std::max(one, other));
    child.resize(mother.size());
    for (std::size_t position = stretch.first; position <= stretch.second; ++position) {
        child[position] = mother[position];
        positions[mother[position].stop] = position;
    }
    return stretch;
}

} // namespace

void randomCrossover(const Sequence& mother, const Sequence& father, Sequence& child, Random& random) {
    std::vector<std::size_t>& positions = freshPositions(mother.size());
    std::array next{mother.begin(), father.begin()};
    child.clear();
    while (child.size() < mother.size()) {
        auto& gene = next[random.below(2)];
        while (positions[gene->stop] != notInChild) {
            ++gene;
        }
        positions[gene->stop] = child.size();
        child.push_back(*gene);
    }
}

void orderedCrossover(const Sequence& mother, const Sequence& father, Sequence& child, Random& random) {
    std::vector<std::size_t>& positions = freshPositions(mother.size());
    const auto [first, last] = inheritStretch(mother, child, positions, random);
    std::size_t next = 0;
    for (const stages::Gene& gene : father) {
        if (positions[gene.stop] == notInChild) {
            next = next == first ? last + 1 : next;
            child[next++] = gene;
        }
    }
}

void partiallyMappedCrossover(const Sequence& mother, const Sequence& father, Sequence& child,
                              Random& random) {
    std::vector<std::size_t>& positions = freshPositions(mother.size());
    const auto [first, last] = inheritStretch(mother, child, positions, random);
    for (std::size_t position = 0; position < father.size(); ++position) {
        if (position >= first && position <= last) {
            continue;
        }
        stages::Gene gene = father[position];
        while (positions[gene.stop] != notInChild) {
            gene = father[positions[gene.stop]];
        }
        child[position] = gene;
    }
}

} // namespace tourwright::genetic
