#include "roads/hierarchy/graph.h"

#include <algorithm>

namespace tourwright::roads {
namespace {

/// Tarjan's algorithm, on a stack of its own, since a road can be longer than the call stack is deep.
class ComponentSearch {
public:
    explicit ComponentSearch(const Graph& graph)
        : graph_(graph), lowest_(graph.size(), noNode), componentSize_(graph.size(), 0) {}

    /// For each node, the size of its component.
    std::vector<std::uint32_t> run() && {
        for (Node root = 0; root < graph_.size(); ++root) {
            if (lowest_[root] == noNode) {
                enter(root);
            }
            while (!calls_.empty()) {
                advance();
            }
        }
        return std::move(componentSize_);
    }

private:
    struct Call {
        Node node;
        /// The node's place in `open_`.
        std::uint32_t place;
        std::uint32_t nextStep = 0;
    };

    void enter(Node node) {
        lowest_[node] = static_cast<std::uint32_t>(open_.size());
        calls_.push_back({node, lowest_[node]});
        open_.push_back(node);
    }

    void advance() {
        Call& call = calls_.back();
        if (const auto steps = graph_[call.node]; call.nextStep < steps.size()) {
            const Node next = steps[call.nextStep].node;
            if (lowest_[next] == noNode) {
                enter(next);
                return;
            }
            if (componentSize_[next] == 0) {
                lowest_[call.node] = std::min(lowest_[call.node], lowest_[next]);
            }
            ++call.nextStep;
            return;
        }
        if (lowest_[call.node] == call.place) {
            for (const Node member : std::span(open_).subspan(call.place)) {
                componentSize_[member] = static_cast<std::uint32_t>(open_.size() - call.place);
            }
            open_.resize(call.place);
        }
        calls_.pop_back();
    }

    const Graph& graph_;
    std::vector<std::uint32_t> lowest_;
    std::vector<std::uint32_t> componentSize_;
    std::vector<Node> open_;
    std::vector<Call> calls_;
};

} // namespace

std::vector<bool> inLargeComponent(const Graph& graph, std::size_t enough) {
    const std::vector<std::uint32_t> sizes = ComponentSearch(graph).run();
    const std::size_t least = sizes.empty() ? 0 : std::min<std::size_t>(enough, std::ranges::max(sizes));
    std::vector<bool> large(sizes.size());
    std::transform(sizes.begin(), sizes.end(), large.begin(),
                   [&](std::size_t size) { return size >= least; });
    return large;
}

} // namespace tourwright::roads
