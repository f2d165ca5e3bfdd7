#pragma once

#include "model/progress.h"
#include "roads/hierarchy/graph.h"

#include <array>

namespace tourwright::roads {

/// A contraction hierarchy: the nodes are ranked, and shortcuts bridge the lower ones, so that every
/// shortest path has an equal that only climbs and then only descends.
struct Hierarchy {
    /// Joins a node to a higher one. Both `higher` and `via` are ranks.
    struct Arc {
        Node higher = noNode;
        /// The node that a shortcut bridges.
        Node via = noNode;
        PathCost cost;
        bool operator==(const Arc&) const = default;
    };
    static constexpr std::size_t outward = 0;
    static constexpr std::size_t inward = 1;

    std::vector<Node> rankOf;
    std::vector<Node> nodeOf;
    /// By rank: the arcs that leave each node, and those that enter it.
    std::array<Lists<Arc>, 2> arcs;

    bool operator==(const Hierarchy&) const = default;
};

/// The result does not depend on the number of threads. Reports `activity`, and may throw Cancelled.
Hierarchy contract(const Graph& graph, std::size_t threads, const Watch& watch = {},
                   const Text& activity = {});

/// The nodes at which a path may begin or end, each with what that adds to its cost.
using Terminal = std::vector<Step>;

/// Calls `onRow`, on any of the threads, with the least cost from a source to each target.
void findCosts(const Hierarchy& hierarchy, std::span<const Terminal> sources,
               std::span<const Terminal> targets, std::size_t threads, const Watch& watch,
               const std::function<void(std::size_t source, std::span<PathCost> row)>& onRow);

struct Path {
    PathCost cost = PathCost::unreachable();
    std::vector<Node> nodes;
};

/// The cheapest path from each source to the target of the same index.
std::vector<Path> findPaths(const Hierarchy& hierarchy, std::span<const Terminal> sources,
                            std::span<const Terminal> targets, const Watch& watch = {});

} // namespace tourwright::roads
