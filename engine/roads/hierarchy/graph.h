#pragma once

#include <compare>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

// This folder finds shortest paths in a graph, and knows nothing of maps.

namespace tourwright::roads {

using Node = std::uint32_t;
inline constexpr Node noNode = std::numeric_limits<Node>::max();

/// Paths are compared by weight. The other two ride along, and settle ties.
struct PathCost {
    /// The time, and penalties for what drivers avoid, in hundredths of a second.
    std::uint32_t weight = 0;
    std::uint32_t decimetres = 0;
    std::uint32_t centiseconds = 0;

    static constexpr PathCost unreachable() { return {std::numeric_limits<std::uint32_t>::max()}; }

    PathCost operator+(const PathCost& other) const {
        return {weight + other.weight, decimetres + other.decimetres, centiseconds + other.centiseconds};
    }
    PathCost operator-(const PathCost& other) const {
        return {weight - other.weight, decimetres - other.decimetres, centiseconds - other.centiseconds};
    }
    auto operator<=>(const PathCost&) const = default;
};

/// A list of items for each of a run of numbers, all in one array.
template <class Item>
struct Lists {
    std::vector<std::uint32_t> starts{0};
    std::vector<Item> items;

    std::size_t size() const { return starts.size() - 1; }
    std::span<const Item> operator[](std::size_t index) const {
        return {items.data() + starts[index], items.data() + starts[index + 1]};
    }
    /// Makes the items that were added since the last call the next list.
    void closeList() { starts.push_back(static_cast<std::uint32_t>(items.size())); }

    /// `forEach` is called twice with a function `add(index, item)`, and must add the same items each time.
    static Lists gathered(std::size_t count, const auto& forEach) {
        Lists lists{std::vector<std::uint32_t>(count + 2)};
        forEach([&](std::size_t index, const Item&) { ++lists.starts[index + 2]; });
        for (std::size_t index = 2; index < lists.starts.size(); ++index) {
            lists.starts[index] += lists.starts[index - 1];
        }
        lists.items.resize(lists.starts.back());
        forEach([&](std::size_t index, const Item& item) { lists.items[lists.starts[index + 1]++] = item; });
        lists.starts.pop_back();
        return lists;
    }

    bool operator==(const Lists&) const = default;
};

/// A node, and the cost of getting there.
struct Step {
    Node node = noNode;
    PathCost cost;
};

/// The steps that lead on from each node.
using Graph = Lists<Step>;

/// For each node, whether it is in the largest set of nodes that can all reach each other, or in another
/// such set of at least `enough` nodes.
std::vector<bool> inLargeComponent(const Graph& graph, std::size_t enough);

} // namespace tourwright::roads
