#include "formats/benchmark/benchmark.h"

#include <array>
#include <cmath>

namespace tourwright::benchmark {
namespace {

bool isFraction(double number) {
    return number != std::floor(number);
}

/// Two tours that are half empty can then be joined into a shorter one.
bool onlyCapacityBinds(const Benchmark& benchmark, const Truck& truck) {
    return !truck.maxDistance && !truck.maxDuration && !benchmark.hasOpenEnds &&
           !benchmark.hasBackhaulsLast &&
           std::ranges::none_of(benchmark.nodes, [](const Node& node) { return node.close.has_value(); });
}

} // namespace

void setShipment(Node& node, double demand, std::optional<std::size_t> pickedUpAt,
                 std::optional<std::size_t> deliveredAt) {
    (demand < 0 ? node.delivery : node.pickup).assign(1, std::abs(demand));
    node.pickedUpAt = pickedUpAt;
    node.deliveredAt = deliveredAt;
}

bool hasFractions(std::span<const Node> nodes) {
    return std::ranges::any_of(nodes, [](const Node& node) {
        const Point point = node.point.value_or(Point());
        return std::ranges::any_of(
            std::array{point.x, point.y, node.open, node.close.value_or(0), node.service, node.release},
            isFraction);
    });
}

std::size_t enoughTrucks(const Benchmark& benchmark, const Truck& truck) {
    const auto clients = static_cast<double>(std::ranges::count(benchmark.nodes, false, &Node::isDepot));
    double loads = 0;
    for (const Node& node : benchmark.nodes) {
        for (const auto* amounts : {&node.delivery, &node.pickup}) {
            for (std::size_t at = 0; at < std::min(amounts->size(), truck.capacity.size()); ++at) {
                loads += truck.capacity[at] > 0 ? std::abs((*amounts)[at]) / truck.capacity[at] : 0;
            }
        }
    }
    // Rounded legs, or a matrix, can make a detour through the depot the shorter way.
    constexpr double spare = 4;
    const double enough = onlyCapacityBinds(benchmark, truck) ? 2 * std::ceil(loads) + spare : clients;
    return static_cast<std::size_t>(std::clamp(std::min(enough, clients), 1.0, double{mostTrucks}));
}

void checkNodeCount(const Line& line, std::int64_t count) {
    if (count < 1 || count > mostNodes) {
        line.refuse(Text("There are %1 nodes. Give from 1 to %2.", count, mostNodes));
    }
}

std::size_t fleetSize(const Line& line, double number) {
    const std::int64_t count = line.whole(number);
    if (count < 1 || count > mostTrucks) {
        line.refuse(Text("There are %1 vehicles. Give from 1 to %2.", count, mostTrucks));
    }
    return count;
}

} // namespace tourwright::benchmark
