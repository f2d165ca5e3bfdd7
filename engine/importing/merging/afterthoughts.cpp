#include "importing/merging/afterthoughts.h"

#include "importing/quick_fleet.h"

#include <algorithm>

namespace tourwright::importing {

void dropRelationsToMissingOrders(const Merge& merge) {
    const Directory& orders = merge.context.directories.of(RecordKind::Order);
    const auto isMissing = [&](const OrderId& id) { return !orders.positionOf(id.text()); };
    for (Order& order : merge.problem.orders) {
        if (std::erase_if(order.sameTourAs, isMissing) + std::erase_if(order.notWith, isMissing) > 0) {
            merge.context.remarks.add(
                Text("Order \"%1\" is tied to an order whose row is bad, and comes in without "
                     "that tie.",
                     order.id));
        }
    }
}

void giveVehiclesDepot(const Merge& merge, std::size_t firstNew) {
    const auto givesStart = [](const ColumnUse& use) {
        return use.target.part == Part::Start || use.target.key() == "starts";
    };
    std::vector<Vehicle>& vehicles = merge.problem.vehicles;
    if (firstNew == vehicles.size() || std::ranges::any_of(merge.context.uses, givesStart)) {
        return;
    }
    const std::vector<LocationId> depots = likelyDepots(merge.problem);
    if (depots.size() != 1) {
        merge.context.remarks.add(
            Text("The vehicles have no depot, so their tours begin at the first stop."));
        return;
    }
    for (std::size_t at = firstNew; at < vehicles.size(); ++at) {
        vehicles[at].starts = depots;
    }
    merge.context.remarks.add(
        Text("The vehicles have no depot, and were given \"%1\", the only location that no "
             "order goes to.",
             depots.front()));
}

void checkLoadsAreLimited(const Problem& problem, std::vector<Text>& remarks) {
    const std::vector<std::string> held = fleetLoads(problem);
    for (const std::string& name : problem.vehicles.empty() ? held : orderedLoads(problem)) {
        if (std::ranges::count(held, name) == 0) {
            const Text remark("No vehicle has a capacity for \"%1\", so that load limits nothing.",
                              loadLabel(name));
            remarks.push_back(remark);
        }
    }
}

} // namespace tourwright::importing
