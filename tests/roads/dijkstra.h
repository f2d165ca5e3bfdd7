#pragma once

#include "roads/hierarchy/graph.h"

#include <set>

namespace tourwright::roads {

/// The least cost from `source` to every node, by the textbook.
inline std::vector<PathCost> dijkstra(const Graph& graph, Node source) {
    std::vector<PathCost> costs(graph.size(), PathCost::unreachable());
    costs[source] = {};
    for (std::set<std::pair<PathCost, Node>> open{{{}, source}}; !open.empty();) {
        const auto [cost, node] = open.extract(open.begin()).value();
        for (const Step& step : graph[node]) {
            if (cost + step.cost < costs[step.node]) {
                open.erase({costs[step.node], step.node});
                costs[step.node] = cost + step.cost;
                open.emplace(costs[step.node], step.node);
            }
        }
    }
    return costs;
}

} // namespace tourwright::roads
