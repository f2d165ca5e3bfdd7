#pragma once

#include "roads/hierarchy/graph.h"

#include <algorithm>
#include <functional>

namespace tourwright::roads {

/// Gives out nodes by rising weight. A node whose weight falls is simply added again.
class NodeQueue {
public:
    struct Entry {
        std::uint32_t weight;
        Node node;
    };

    bool empty() const { return heap_.empty(); }
    void clear() { heap_.clear(); }

    void push(std::uint32_t weight, Node node) {
        heap_.push_back(std::uint64_t{weight} << 32 | node);
        std::push_heap(heap_.begin(), heap_.end(), std::greater());
    }

    Entry pop() {
        std::pop_heap(heap_.begin(), heap_.end(), std::greater());
        const std::uint64_t least = heap_.back();
        heap_.pop_back();
        return {static_cast<std::uint32_t>(least >> 32), static_cast<Node>(least)};
    }

private:
    std::vector<std::uint64_t> heap_;
};

} // namespace tourwright::roads
