#include "formats/benchmark/benchmark.h"
#include "formats/foreign.h"
#include "model/error.h"

#include <cmath>

namespace tourwright::benchmark {
namespace {

class ProblemMaker {
public:
    ProblemMaker(const Benchmark& benchmark, Remarks& remarks)
        : benchmark_(benchmark), nodes_(benchmark.nodes), remarks_(remarks), groupOf_(nodes_.size()) {
        for (const std::vector<std::size_t>& group : benchmark.groups) {
            for (const std::size_t member : group) {
                groupOf_[member] = &group;
            }
        }
    }

    Problem make() const {
        Problem problem{.name = benchmark_.name, .settings = {.maxLateness = Seconds()}};
        for (std::size_t truck = 0; truck < benchmark_.trucks.size(); ++truck) {
            problem.vehicles.push_back(vehicleOf(truck));
        }
        for (std::size_t node = 0; node < nodes_.size(); ++node) {
            problem.locations.push_back(locationOf(node));
            addOrders(node, problem.orders);
        }
        if (!foreign::keepPairsTogether(problem)) {
            remarks_.add(Text("Where a place has both a delivery and a pickup, they are two orders on one "
                              "tour, which may serve them on separate visits."));
        }
        return problem;
    }

private:
    /// Solutions count nodes from 0, and so do the ids, unless the file's numbers are names in their own
    /// right.
    std::string idOf(std::size_t node) const {
        return isNumberedInTurn_ ? std::to_string(node) : std::to_string(nodes_[node].label);
    }

    static VehicleId vehicleId(std::size_t truck) { return VehicleId('v' + std::to_string(truck + 1)); }

    template <class Unit>
    Unit scaled(double value) const {
        constexpr double largest = 1e15;
        return Unit(std::llround(std::clamp(value * benchmark_.precision.scale, -largest, largest)));
    }

    /// Files spell "no limit" as a huge number.
    template <class Unit>
    std::optional<Unit> limit(std::optional<double> value) const {
        const bool binds = value && *value * benchmark_.precision.scale <= latestTime.real();
        return binds ? std::optional(scaled<Unit>(*value)) : std::nullopt;
    }

    Location locationOf(std::size_t node) const {
        Location location{.id = LocationId(idOf(node)), .name = nodes_[node].name};
        if (const auto& point = nodes_[node].point; point && benchmark_.isGeographic) {
            location.lat = point->x;
            location.lon = point->y;
        } else if (point) {
            location.x = point->x;
            location.y = point->y;
        }
        return location;
    }

    Vehicle vehicleOf(std::size_t index) const {
        const Truck& truck = benchmark_.trucks[index];
        const Node& depot = nodes_[truck.depot];
        Vehicle vehicle{.id = vehicleId(index),
                        .capacity = foreign::capacityOf(truck.capacity),
                        .cost = CostRates{.perTour = foreign::moneyOf(truck.fixedCost),
                                          .perKm = foreign::moneyOf(truck.unitCost * thousand /
                                                                    benchmark_.precision.scale)},
                        .starts = {LocationId(idOf(truck.depot))},
                        .startWindow = {scaled<Seconds>(depot.open)},
                        .latestEnd = limit<Seconds>(depot.close),
                        .maxDuration = limit<Seconds>(truck.maxDuration),
                        .maxDistance = limit<Metres>(truck.maxDistance),
                        .loadTime = scaled<Seconds>(depot.service),
                        .maxReloads = truck.maxReloads};
        if (benchmark_.hasOpenEnds) {
            vehicle.ends.emplace();
        }
        for (const std::size_t node : truck.reloadAt) {
            vehicle.reloadAt.emplace_back(idOf(node));
        }
        return vehicle;
    }

    StopOption stopAt(std::size_t index) const {
        const Node& node = nodes_[index];
        if (node.close && *node.close < node.open) {
            throw InputError(
                Text("The window of node %1 closes at %2, before it opens at %3. Swap the times.", node.label,
                     *node.close, node.open));
        }
        StopOption stop{.location = LocationId(idOf(index)), .service = scaled<Seconds>(node.service)};
        if (const TimeWindow window{scaled<Seconds>(node.open), limit<Seconds>(node.close)};
            window != TimeWindow()) {
            stop.windows = {window};
        }
        return stop;
    }

    std::optional<std::vector<VehicleId>> vehiclesFor(std::size_t node) const {
        const auto mayServe = [node](const Truck& truck) {
            return truck.mayServe.empty() || truck.mayServe[node];
        };
        if (!restrictsTrucks_ || std::ranges::all_of(benchmark_.trucks, mayServe)) {
            return std::nullopt;
        }
        std::vector<VehicleId> allowed;
        for (std::size_t truck = 0; truck < benchmark_.trucks.size(); ++truck) {
            if (mayServe(benchmark_.trucks[truck])) {
                allowed.push_back(vehicleId(truck));
            }
        }
        return allowed;
    }

    void checkPartner(std::size_t index) const {
        const Node& node = nodes_[index];
        const Node& partner = nodes_[node.deliveredAt ? *node.deliveredAt : *node.pickedUpAt];
        const bool agree = node.deliveredAt ? partner.pickedUpAt == index : partner.deliveredAt == index;
        if (!agree || partner.isDepot || (node.deliveredAt && node.pickedUpAt)) {
            throw InputError(Text("Nodes %1 and %2 do not name each other as pickup and delivery. Correct "
                                  "the last two numbers of their rows.",
                                  node.label, partner.label));
        }
        if (node.deliveredAt && foreign::loadOf(node.pickup) != foreign::loadOf(partner.delivery)) {
            throw InputError(Text("Node %2 is not given what node %1 picks up. Write the amount at the "
                                  "pickup, and its negative at the delivery.",
                                  node.label, partner.label));
        }
    }

    std::vector<StopOption> optionsAt(std::size_t index) const {
        if (groupOf_[index] == nullptr) {
            return {stopAt(index)};
        }
        std::vector<StopOption> options;
        for (const std::size_t member : *groupOf_[index]) {
            options.push_back(stopAt(member));
            if (nodes_[member].delivery != nodes_[index].delivery ||
                nodes_[member].pickup != nodes_[index].pickup ||
                nodes_[member].release != nodes_[index].release) {
                remarks_.add(Text("The nodes of a mutually exclusive group differ in their loads or release "
                                  "times. Those of its first node count."));
            }
        }
        return options;
    }

    void addOrders(std::size_t index, std::vector<Order>& orders) const {
        const Node& node = nodes_[index];
        const Load delivered = foreign::loadOf(node.delivery);
        const Load collected = foreign::loadOf(node.pickup);
        if (node.isDepot) {
            if (!delivered.empty() || !collected.empty()) {
                remarks_.add(Text("A depot has a demand, which is ignored."));
            }
            return;
        }
        if (node.pickedUpAt || node.deliveredAt) {
            checkPartner(index);
        }
        if (node.pickedUpAt || (groupOf_[index] != nullptr && groupOf_[index]->front() != index)) {
            return;
        }
        const bool picksUp = node.deliveredAt || (delivered.empty() && !collected.empty());
        Order order{.id = OrderId(idOf(index)),
                    .name = node.name,
                    .load = picksUp ? collected : delivered,
                    .vehicles = vehiclesFor(index)};
        (picksUp ? order.pickup : order.delivery) = optionsAt(index);
        if (node.deliveredAt) {
            order.delivery = {stopAt(*node.deliveredAt)};
        }
        if (!picksUp) {
            order.readyAt = scaled<Seconds>(node.release);
        } else if (node.release != 0) {
            remarks_.add(Text("The release times of pickups are ignored."));
        }
        orders.push_back(order);
        if (!picksUp && !collected.empty()) {
            orders.push_back(foreign::pickupBeside(order, collected));
        }
    }

    const Benchmark& benchmark_;
    const std::vector<Node>& nodes_;
    Remarks& remarks_;
    std::vector<const std::vector<std::size_t>*> groupOf_;
    bool isNumberedInTurn_ = std::ranges::adjacent_find(nodes_, [](const Node& one, const Node& next) {
                                 return next.label != one.label + 1;
                             }) == nodes_.end();
    bool restrictsTrucks_ =
        std::ranges::any_of(benchmark_.trucks, [](const Truck& truck) { return !truck.mayServe.empty(); });
};

} // namespace

Problem problemOf(Benchmark benchmark, Remarks& remarks) {
    TravelSource travel = travelOf(benchmark, remarks);
    Problem problem = ProblemMaker(benchmark, remarks).make();
    problem.travel.standard = std::move(travel);
    return problem;
}

} // namespace tourwright::benchmark
