#include "solver/ants/stop_trails.h"

#include "solver/ants/colony.h"

namespace tourwright::ants {

using stages::Gene;
using stages::Sequence;

StopTrails::StopTrails(const stages::TourPuzzle& puzzle) : puzzle_(puzzle) {
    for (const Gene& gene : puzzle.given()) {
        firstNode_.push_back(nodes_.size());
        for (const TaskIndex option : puzzle.options(gene.stop)) {
            nodes_.push_back({gene.stop, option});
        }
    }
    trails_.resize(nodes_.size() * nodes_.size());
    std::vector<Metres> ways(nodes_.size());
    const auto measureFrom = [&](TaskIndex origin, std::optional<std::uint32_t> own) {
        std::ranges::transform(nodes_, ways.begin(), [&](const Gene& node) {
            return node.stop == own ? Metres::unlimited() : puzzle.distance(origin, node.task);
        });
        return std::ranges::min(ways);
    };
    for (std::size_t from = 0; from < nodes_.size(); ++from) {
        const Metres shortest = measureFrom(nodes_[from].task, nodes_[from].stop);
        for (std::size_t to = 0; to < nodes_.size(); ++to) {
            trails_[cell(from, to)] = closeness(ways[to], shortest);
        }
    }
    const Metres shortest = measureFrom(puzzle.origin(), std::nullopt);
    for (std::size_t first = 0; first < nodes_.size(); ++first) {
        trails_[cell(first, first)] = closeness(ways[first], shortest);
    }
}

std::size_t StopTrails::nodeOf(const Gene& gene) const {
    std::size_t node = firstNode_[gene.stop];
    while (nodes_[node].task != gene.task) {
        ++node;
    }
    return node;
}

Sequence StopTrails::walk(double leastProbability, Random& random) {
    Sequence sequence;
    sequence.reserve(puzzle_.size());
    std::vector<char> visited(puzzle_.size(), 0);
    for (std::size_t current = 0; sequence.size() < puzzle_.size();) {
        visible_.clear();
        weights_.clear();
        for (std::size_t node = 0; node < nodes_.size(); ++node) {
            const auto pickup = puzzle_.pickupOf(nodes_[node].stop);
            if (visited[nodes_[node].stop] == 0 && (!pickup || visited[*pickup] != 0)) {
                visible_.push_back(node);
                weights_.push_back(trails_[cell(sequence.empty() ? node : current, node)]);
            }
        }
        current = visible_[pickByWeight(weights_, leastProbability, random)];
        visited[sequence.emplace_back(nodes_[current]).stop] = 1;
    }
    return sequence;
}

void StopTrails::lay(const Sequence& sequence, double amount) {
    std::size_t previous = nodeOf(sequence.front());
    for (const Gene& gene : sequence) {
        const std::size_t node = nodeOf(gene);
        trails_[cell(previous, node)] += static_cast<float>(amount);
        previous = node;
    }
}

void StopTrails::evaporate(double share) {
    for (float& trail : trails_) {
        trail = std::max(faintestTrail, trail * static_cast<float>(1 - share));
    }
}

} // namespace tourwright::ants
