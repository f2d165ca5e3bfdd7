#include "roads/hierarchy/hierarchy.h"
#include "roads/hierarchy/node_queue.h"
#include "roads/hierarchy/parallel.h"

namespace tourwright::roads {
namespace {

/// Dijkstra's search from a terminal, upwards only. Its nodes are ranks.
class alignas(64) Climb {
public:
    struct Label {
        Node node;
        Node parent;
        PathCost cost;
        /// Whether a shortest path may turn here.
        bool useful = false;
    };

    explicit Climb(const Hierarchy& hierarchy)
        : hierarchy_(hierarchy), slots_(hierarchy.rankOf.size(), noNode) {}

    const std::vector<Label>& run(const Terminal& terminal, std::size_t direction) {
        for (const Label& label : labels_) {
            slots_[label.node] = noNode;
        }
        labels_.clear();
        for (const Step& step : terminal) {
            offer(hierarchy_.rankOf[step.node], noNode, step.cost);
        }
        while (!queue_.empty()) {
            const auto [weight, node] = queue_.pop();
            Label& label = labels_[slots_[node]];
            if (weight != label.cost.weight || isStalled(label, direction)) {
                continue;
            }
            label.useful = true;
            const PathCost cost = label.cost;
            for (const Hierarchy::Arc& arc : hierarchy_.arcs[direction][node]) {
                offer(arc.higher, node, cost + arc.cost);
            }
        }
        return labels_;
    }

    const Label* find(Node node) const { return slots_[node] == noNode ? nullptr : &labels_[slots_[node]]; }

    /// From `node` back to the terminal.
    std::vector<Node> descentFrom(Node node) const {
        std::vector<Node> nodes;
        for (; node != noNode; node = find(node)->parent) {
            nodes.push_back(node);
        }
        return nodes;
    }

private:
    void offer(Node node, Node parent, const PathCost& cost) {
        if (slots_[node] == noNode) {
            slots_[node] = static_cast<Node>(labels_.size());
            labels_.push_back({node, parent, PathCost::unreachable()});
        }
        if (Label& label = labels_[slots_[node]]; cost < label.cost) {
            label = {node, parent, cost};
            queue_.push(cost.weight, node);
        }
    }

    /// A node that is nearer by way of a higher one lies on no shortest path that climbs.
    bool isStalled(const Label& label, std::size_t direction) const {
        return std::ranges::any_of(
            hierarchy_.arcs[1 - direction][label.node], [&](const Hierarchy::Arc& arc) {
                const Label* higher = find(arc.higher);
                return higher != nullptr && higher->cost.weight + arc.cost.weight < label.cost.weight;
            });
    }

    const Hierarchy& hierarchy_;
    std::vector<Node> slots_;
    std::vector<Label> labels_;
    NodeQueue queue_;
};

/// For each node that the targets' climbs reach, the cost from there to each such target.
class Buckets {
public:
    struct Entry {
        std::uint32_t target;
        PathCost cost;
    };

    Buckets(const std::vector<std::vector<Step>>& reached, std::size_t nodes) : bucketOf_(nodes, noNode) {
        std::uint32_t count = 0;
        for (const std::vector<Step>& steps : reached) {
            for (const Step& step : steps) {
                bucketOf_[step.node] = bucketOf_[step.node] == noNode ? count++ : bucketOf_[step.node];
            }
        }
        entries_ = Lists<Entry>::gathered(count, [&](const auto& add) {
            for (std::uint32_t target = 0; target < reached.size(); ++target) {
                for (const Step& step : reached[target]) {
                    add(bucketOf_[step.node], {target, step.cost});
                }
            }
        });
    }

    void improve(std::span<PathCost> row, const Climb::Label& label) const {
        if (!label.useful || bucketOf_[label.node] == noNode) {
            return;
        }
        const PathCost before = label.cost;
        for (const Entry& entry : entries_[bucketOf_[label.node]]) {
            if (PathCost& best = row[entry.target]; before.weight + entry.cost.weight <= best.weight) {
                best = std::min(best, before + entry.cost);
            }
        }
    }

private:
    std::vector<std::uint32_t> bucketOf_;
    Lists<Entry> entries_;
};

/// Adds the graph's nodes after `from`, up to and with `to`. The two are ranks that an arc joins.
void unfold(const Hierarchy& hierarchy, Node from, Node to, std::vector<Node>& nodes) {
    const auto arcs = hierarchy.arcs[from < to ? Hierarchy::outward : Hierarchy::inward][std::min(from, to)];
    const Node via = std::ranges::find(arcs, std::max(from, to), &Hierarchy::Arc::higher)->via;
    if (via == noNode) {
        nodes.push_back(hierarchy.nodeOf[to]);
    } else {
        unfold(hierarchy, from, via, nodes);
        unfold(hierarchy, via, to, nodes);
    }
}

std::vector<Node> nodesThrough(const Hierarchy& hierarchy, Node summit, const Climb& forward,
                               const Climb& backward) {
    std::vector<Node> ranks = forward.descentFrom(summit);
    std::ranges::reverse(ranks);
    ranks.pop_back();
    std::ranges::copy(backward.descentFrom(summit), std::back_inserter(ranks));
    std::vector<Node> nodes{hierarchy.nodeOf[ranks.front()]};
    for (std::size_t at = 1; at < ranks.size(); ++at) {
        unfold(hierarchy, ranks[at - 1], ranks[at], nodes);
    }
    return nodes;
}

} // namespace

void findCosts(const Hierarchy& hierarchy, std::span<const Terminal> sources,
               std::span<const Terminal> targets, std::size_t threads, const Watch& watch,
               const std::function<void(std::size_t source, std::span<PathCost> row)>& onRow) {
    std::vector<Climb> climbs(threads, Climb(hierarchy));
    std::vector<std::vector<Step>> reached(targets.size());
    inParallel(targets.size(), threads, watch, [&](std::size_t target, std::size_t thread) {
        for (const Climb::Label& label : climbs[thread].run(targets[target], Hierarchy::inward)) {
            if (label.useful) {
                reached[target].push_back({label.node, label.cost});
            }
        }
    });
    const Buckets buckets(reached, hierarchy.rankOf.size());
    inParallel(sources.size(), threads, watch, [&](std::size_t source, std::size_t thread) {
        std::vector<PathCost> row(targets.size(), PathCost::unreachable());
        for (const Climb::Label& label : climbs[thread].run(sources[source], Hierarchy::outward)) {
            buckets.improve(row, label);
        }
        onRow(source, row);
    });
}

std::vector<Path> findPaths(const Hierarchy& hierarchy, std::span<const Terminal> sources,
                            std::span<const Terminal> targets, const Watch& watch) {
    Climb forward(hierarchy);
    Climb backward(hierarchy);
    std::vector<Path> paths(sources.size());
    for (std::size_t index = 0; index < paths.size(); ++index) {
        watch.check();
        Path& path = paths[index];
        Node summit = noNode;
        backward.run(targets[index], Hierarchy::inward);
        for (const Climb::Label& label : forward.run(sources[index], Hierarchy::outward)) {
            const Climb::Label* rest = backward.find(label.node);
            if (rest != nullptr && label.cost + rest->cost < path.cost) {
                path.cost = label.cost + rest->cost;
                summit = label.node;
            }
        }
        if (summit != noNode) {
            path.nodes = nodesThrough(hierarchy, summit, forward, backward);
        }
    }
    return paths;
}

} // namespace tourwright::roads
