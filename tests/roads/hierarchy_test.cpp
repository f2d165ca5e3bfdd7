#include "roads/dijkstra.h"
#include "roads/hierarchy/hierarchy.h"

#include <gmock/gmock.h>

#include <random>

namespace tourwright::roads {
namespace {

/// Mostly short steps between near numbers, with parallel ones, loops and nodes that lead nowhere.
/// Few different weights make many ties.
Graph randomGraph(unsigned seed, Node size, std::uint32_t weights) {
    std::mt19937 random(seed);
    const auto below = [&](std::uint32_t limit) { return static_cast<std::uint32_t>(random() % limit); };
    Graph graph;
    for (Node node = 0; node < size; ++node) {
        for (std::uint32_t steps = below(6); steps > 0; --steps) {
            const Node next = below(20) == 0 ? below(size) : (node + size + below(21) - 10) % size;
            graph.items.push_back({next, {1 + below(weights), below(100), below(100)}});
        }
        graph.closeList();
    }
    return graph;
}

std::vector<Terminal> everyNodeOf(const Graph& graph) {
    std::vector<Terminal> terminals;
    terminals.reserve(graph.size());
    for (Node node = 0; node < graph.size(); ++node) {
        terminals.push_back({{node}});
    }
    return terminals;
}

PathCost costAlong(const Graph& graph, const std::vector<Node>& nodes) {
    PathCost sum;
    for (std::size_t at = 1; at < nodes.size(); ++at) {
        PathCost least = PathCost::unreachable();
        for (const Step& step : graph[nodes[at - 1]]) {
            least = step.node == nodes[at] ? std::min(least, step.cost) : least;
        }
        sum = sum + least;
    }
    return nodes.empty() ? PathCost::unreachable() : sum;
}

TEST(Hierarchy, GivesTheCostsOfDijkstrasSearch) {
    for (unsigned seed = 1; seed <= 6; ++seed) {
        const Graph graph = randomGraph(seed, 250, seed % 2 == 0 ? 3 : 1000);
        const std::vector<Terminal> all = everyNodeOf(graph);
        std::vector<std::vector<PathCost>> rows(all.size());
        findCosts(contract(graph, 2), all, all, 2, {}, [&](std::size_t source, std::span<PathCost> row) {
            rows[source].assign(row.begin(), row.end());
        });
        for (Node source = 0; source < graph.size(); ++source) {
            ASSERT_TRUE(rows[source] == dijkstra(graph, source)) << "seed " << seed << ", from " << source;
        }
    }
}

TEST(Hierarchy, UnfoldsPathsIntoTheGraphsOwnSteps) {
    const Graph graph = randomGraph(7, 300, 4);
    const std::vector<Terminal> sources = everyNodeOf(graph);
    std::vector<Terminal> targets = sources;
    std::ranges::shuffle(targets, std::mt19937(7));
    const std::vector<Path> paths = findPaths(contract(graph, 1), sources, targets);
    for (Node source = 0; source < graph.size(); ++source) {
        const Path& path = paths[source];
        const Node target = targets[source].front().node;
        ASSERT_TRUE(path.cost == dijkstra(graph, source)[target] && path.cost == costAlong(graph, path.nodes))
            << source;
        ASSERT_TRUE(path.nodes.empty() || (path.nodes.front() == source && path.nodes.back() == target))
            << source;
    }
}

TEST(Hierarchy, IsTheSameOnAnyNumberOfThreads) {
    const Graph graph = randomGraph(8, 1500, 5);
    const Hierarchy alone = contract(graph, 1);
    EXPECT_TRUE(contract(graph, 2) == alone);
    EXPECT_TRUE(contract(graph, 7) == alone);
}

TEST(Hierarchy, ReportsItsProgressAndStopsWhenAsked) {
    std::stop_source source;
    std::vector<double> shares;
    const Watch watch{source.get_token(), [&](const Text& /*activity*/, double share) {
                          shares.push_back(share);
                          if (share > 0.3) {
                              source.request_stop();
                          }
                      }};
    EXPECT_THROW(contract(randomGraph(9, 500, 50), 2, watch), Cancelled);
    EXPECT_TRUE(std::ranges::is_sorted(shares));
    EXPECT_EQ(std::ranges::count_if(shares, [](double share) { return share > 0.3; }), 1);
}

TEST(Components, AreThoseThatDijkstrasSearchReachesBothWays) {
    const Graph graph = randomGraph(10, 200, 9);
    std::vector<std::vector<PathCost>> costs(graph.size());
    for (Node node = 0; node < graph.size(); ++node) {
        costs[node] = dijkstra(graph, node);
    }
    const std::vector<bool> large = inLargeComponent(graph, 2);
    for (Node node = 0; node < graph.size(); ++node) {
        int companions = 0;
        for (Node other = 0; other < graph.size(); ++other) {
            companions += std::max(costs[node][other], costs[other][node]) < PathCost::unreachable() ? 1 : 0;
        }
        EXPECT_EQ(large[node], companions >= 2) << node;
    }
}

} // namespace
} // namespace tourwright::roads
