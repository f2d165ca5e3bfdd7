#include "roads/hierarchy/hierarchy.h"
#include "roads/hierarchy/node_queue.h"
#include "roads/hierarchy/parallel.h"

#include <cmath>
#include <numeric>
#include <optional>

namespace tourwright::roads {
namespace {

/// An arc between two nodes that are not yet contracted, as one of them sees it.
struct Link {
    Node other;
    Node via;
    PathCost cost;
    /// How many of the graph's own steps it stands for.
    std::uint32_t hops;
};

struct Links {
    std::vector<Link> out;
    std::vector<Link> in;
};

struct Shortcut {
    Node from;
    Link link;
};

/// Finds the shortcuts that taking a node out would need.
///
/// A shortcut is left out only for a witness, a path that is strictly lighter. So no shortest path is lost
/// even if the witness's own nodes go in the same round, and ties are settled as in the plain graph.
class alignas(64) WitnessSearch {
public:
    explicit WitnessSearch(const std::vector<Links>& links) : links_(links), weights_(links.size(), unseen) {}

    std::vector<Shortcut> shortcutsOver(Node node) {
        std::vector<Shortcut> shortcuts;
        for (const Link& in : links_[node].in) {
            doubtful_.clear();
            for (const Link& out : links_[node].out) {
                if (out.other != in.other) {
                    doubtful_.push_back({out.other, node, in.cost + out.cost, in.hops + out.hops});
                }
            }
            // With no other way out or in, there is no witness to look for.
            const auto sure = std::ranges::partition(doubtful_, [&](const Link& link) {
                return links_[in.other].out.size() > 1 && links_[link.other].in.size() > 1;
            });
            for (const Link& link : sure) {
                shortcuts.push_back({in.other, link});
            }
            doubtful_.erase(sure.begin(), sure.end());
            dropWitnessed(in.other, node);
            for (const Link& link : doubtful_) {
                shortcuts.push_back({in.other, link});
            }
        }
        return shortcuts;
    }

private:
    static constexpr std::uint32_t unseen = std::numeric_limits<std::uint32_t>::max();
    /// Giving up costs only a shortcut that is not needed.
    static constexpr int mostSettled = 500;

    void dropWitnessed(Node from, Node avoided) {
        const auto isWitnessed = [&](const Link& link) { return weights_[link.other] < link.cost.weight; };
        std::ranges::sort(doubtful_, {},
                          [](const Link& link) { return std::pair(link.cost.weight, link.other); });
        reach(from, 0);
        for (int settled = 0; settled < mostSettled && !queue_.empty() && !doubtful_.empty();) {
            const auto [weight, node] = queue_.pop();
            const std::uint32_t bound = doubtful_.back().cost.weight;
            if (weight >= bound) {
                break;
            }
            if (weight != weights_[node]) {
                continue;
            }
            ++settled;
            for (const Link& link : links_[node].out) {
                const std::uint32_t further = weight + link.cost.weight;
                if (further < bound && further < weights_[link.other] && link.other != avoided) {
                    reach(link.other, further);
                }
            }
            while (!doubtful_.empty() && isWitnessed(doubtful_.back())) {
                doubtful_.pop_back();
            }
        }
        std::erase_if(doubtful_, isWitnessed);
        for (const Node node : seen_) {
            weights_[node] = unseen;
        }
        seen_.clear();
        queue_.clear();
    }

    void reach(Node node, std::uint32_t weight) {
        weights_[node] = weight;
        seen_.push_back(node);
        queue_.push(weight, node);
    }

    const std::vector<Links>& links_;
    std::vector<std::uint32_t> weights_;
    std::vector<Node> seen_;
    NodeQueue queue_;
    std::vector<Link> doubtful_;
};

/// Takes the nodes out in rounds. Each round tries, on all threads, the least important nodes that are less
/// important than their neighbours, and takes out those that the trial confirms.
class Contraction {
public:
    Contraction(const Graph& graph, std::size_t threads)
        : links_(graph.size()), standings_(graph.size()), remaining_(graph.size()) {
        std::iota(remaining_.begin(), remaining_.end(), 0);
        for (const Node node : remaining_) {
            for (const Step& step : graph[node]) {
                if (step.node != node) {
                    add({node, {step.node, noNode, step.cost, 1}});
                }
            }
        }
        for (const Node node : remaining_) {
            const std::size_t in = links_[node].in.size();
            const std::size_t out = links_[node].out.size();
            standings_[node].growth = growthOf(node, in * out, 2 * in * out);
        }
        for (std::size_t thread = 0; thread < threads; ++thread) {
            searches_.emplace_back(links_);
        }
        hierarchy_.rankOf.assign(graph.size(), noNode);
    }

    Hierarchy run(const Watch& watch, const Text& activity) && {
        const double all = std::log1p(static_cast<double>(remaining_.size()));
        while (!remaining_.empty()) {
            // Each round takes a like share of the nodes, and about as long as the one before.
            watch.report(activity, 1 - std::log1p(static_cast<double>(remaining_.size())) / all);
            contractSome(watch);
        }
        for (Lists<Hierarchy::Arc>& arcs : hierarchy_.arcs) {
            for (Hierarchy::Arc& arc : arcs.items) {
                arc.higher = hierarchy_.rankOf[arc.higher];
                arc.via = arc.via == noNode ? noNode : hierarchy_.rankOf[arc.via];
            }
        }
        return std::move(hierarchy_);
    }

private:
    struct Standing {
        /// How the graph would grow without the node, when that was last tried.
        float growth = 0;
        /// The longest chain of contracted nodes below it.
        float depth = 0;
    };

    /// Ties are scattered, or else a chain of like nodes would lose only its first in each round.
    std::pair<float, std::uint32_t> importance(Node node) const {
        return {standings_[node].growth + standings_[node].depth, node * 2'654'435'761U};
    }

    /// Fewer arcs matter twice as much as shorter ones.
    float growthOf(Node node, std::size_t shortcuts, std::size_t hops) const {
        const auto& [out, in] = links_[node];
        const auto addHops = [](std::size_t sum, const Link& link) { return sum + link.hops; };
        const std::size_t oldHops = std::accumulate(
            out.begin(), out.end(), std::accumulate(in.begin(), in.end(), std::size_t{1}, addHops), addHops);
        return 4 * static_cast<float>(shortcuts) / static_cast<float>(out.size() + in.size() + 1) +
               2 * static_cast<float>(hops) / static_cast<float>(oldHops);
    }

    bool isBelowNeighbours(Node node) const {
        const auto isAbove = [&, own = importance(node)](const Link& link) {
            return own < importance(link.other);
        };
        return std::ranges::all_of(links_[node].out, isAbove) &&
               std::ranges::all_of(links_[node].in, isAbove);
    }

    /// From the least important quarter. No two of them are neighbours.
    std::vector<Node> candidates() const {
        std::vector<float> sample;
        for (std::size_t at = 0; at < remaining_.size(); at += remaining_.size() / 1024 + 1) {
            sample.push_back(importance(remaining_[at]).first);
        }
        const auto limit = sample.begin() + std::ssize(sample) / 4;
        std::ranges::nth_element(sample, limit);
        std::vector<Node> chosen;
        std::ranges::copy_if(remaining_, std::back_inserter(chosen), [&](Node node) {
            return importance(node).first <= *limit && isBelowNeighbours(node);
        });
        return chosen;
    }

    void contractSome(const Watch& watch) {
        const std::vector<Node> tried = candidates();
        std::vector<std::optional<std::vector<Shortcut>>> confirmed(tried.size());
        inParallel(tried.size(), searches_.size(), watch, [&](std::size_t index, std::size_t thread) {
            const Node node = tried[index];
            std::vector<Shortcut> shortcuts = searches_[thread].shortcutsOver(node);
            const auto addHops = [](std::size_t sum, const Shortcut& each) { return sum + each.link.hops; };
            standings_[node].growth =
                growthOf(node, shortcuts.size(),
                         std::accumulate(shortcuts.begin(), shortcuts.end(), std::size_t{0}, addHops));
            if (isBelowNeighbours(node)) {
                confirmed[index] = std::move(shortcuts);
            }
        });
        for (std::size_t index = 0; index < tried.size(); ++index) {
            if (confirmed[index]) {
                takeOut(tried[index]);
                std::ranges::for_each(*confirmed[index], [this](const Shortcut& shortcut) { add(shortcut); });
            }
        }
        std::erase_if(remaining_, [&](Node node) { return hierarchy_.rankOf[node] != noNode; });
    }

    void takeOut(Node node) {
        hierarchy_.rankOf[node] = static_cast<Node>(hierarchy_.nodeOf.size());
        hierarchy_.nodeOf.push_back(node);
        const auto retire = [&](const std::vector<Link>& links, std::vector<Link> Links::* far,
                                Lists<Hierarchy::Arc>& arcs) {
            for (const Link& link : links) {
                arcs.items.push_back({link.other, link.via, link.cost});
                std::erase_if(links_[link.other].*far, [&](const Link& back) { return back.other == node; });
                float& depth = standings_[link.other].depth;
                depth = std::max(depth, standings_[node].depth + 1);
            }
            arcs.closeList();
        };
        retire(links_[node].out, &Links::in, hierarchy_.arcs[Hierarchy::outward]);
        retire(links_[node].in, &Links::out, hierarchy_.arcs[Hierarchy::inward]);
        links_[node] = {};
    }

    void add(const Shortcut& shortcut) {
        const auto addOrImprove = [](std::vector<Link>& links, const Link& link) {
            if (const auto old = std::ranges::find(links, link.other, &Link::other); old == links.end()) {
                links.push_back(link);
            } else if (link.cost < old->cost) {
                *old = link;
            }
        };
        const auto& [from, link] = shortcut;
        addOrImprove(links_[from].out, link);
        addOrImprove(links_[link.other].in, {from, link.via, link.cost, link.hops});
    }

    std::vector<Links> links_;
    std::vector<Standing> standings_;
    std::vector<Node> remaining_;
    std::vector<WitnessSearch> searches_;
    Hierarchy hierarchy_;
};

} // namespace

Hierarchy contract(const Graph& graph, std::size_t threads, const Watch& watch, const Text& activity) {
    return Contraction(graph, threads).run(watch, activity);
}

} // namespace tourwright::roads
