#include "schedule/solution_score.h"

#include <cmath>

namespace tourwright {
namespace {

struct Whereabouts {
    std::size_t route = 0;
    std::size_t stop = 0;
};

using OrderPlaces = IndexedVector<OrderIndex, std::optional<Whereabouts>>;

OrderPlaces findOrders(const Instance& instance, const Solution& solution) {
    OrderPlaces places(instance.orders().size());
    for (std::size_t route = 0; route < solution.routes.size(); ++route) {
        const std::vector<TaskIndex>& tasks = solution.routes[route].tasks;
        for (std::size_t stop = 0; stop < tasks.size(); ++stop) {
            if (const OrderIndex order = instance[tasks[stop]].order; order && !places[order]) {
                places[order] = {route, stop};
            }
        }
    }
    return places;
}

void checkRelations(const Instance& instance, const OrderPlaces& places, std::vector<SharedFault>& faults) {
    for (const OrderIndex order : places.indices()) {
        if (!places[order]) {
            continue;
        }
        const auto [route, stop] = *places[order];
        const auto together = [&](OrderIndex other) {
            return places[other] && places[other]->route == route;
        };
        // Each pair counts once: at its later order, or at the only one that is served.
        for (const OrderIndex other : instance[order].sameTourAs) {
            if (!together(other) && (other < order || !places[other])) {
                faults.push_back({route, {.rule = Rule::SameTour, .stop = stop, .otherOrder = other}});
            }
        }
        for (const OrderIndex other : instance[order].notWith) {
            if (together(other) && other < order) {
                faults.push_back({route, {.rule = Rule::NotWith, .stop = stop, .otherOrder = other}});
            }
        }
    }
}

void checkSharedResources(const Instance& instance, const Solution& solution,
                          std::vector<SharedFault>& faults) {
    IndexedVector<TrailerIndex, VehicleIndex> pulledBy(instance.trailers().size());
    IndexedVector<DriverIndex, VehicleIndex> drives(instance.drivers().size());
    for (std::size_t route = 0; route < solution.routes.size(); ++route) {
        const Resources& resources = solution.routes[route].resources;
        if (resources.trailer) {
            if (const VehicleIndex other = std::exchange(pulledBy[resources.trailer], resources.vehicle)) {
                faults.push_back({route, {.rule = Rule::TrailerUse, .otherVehicle = other}});
            }
        }
        for (const DriverIndex driver : resources.crew()) {
            if (const VehicleIndex other = std::exchange(drives[driver], resources.vehicle)) {
                faults.push_back({route, {.rule = Rule::DriverUse, .driver = driver, .otherVehicle = other}});
            }
        }
    }
}

} // namespace

std::vector<SharedFault> faultsBetweenTours(const Instance& instance, const Solution& solution) {
    std::vector<SharedFault> faults;
    checkRelations(instance, findOrders(instance, solution), faults);
    checkSharedResources(instance, solution, faults);
    return faults;
}

std::vector<OrderIndex> unassignedOrders(const Instance& instance, const Solution& solution) {
    const OrderPlaces places = findOrders(instance, solution);
    std::vector<OrderIndex> unassigned;
    for (const OrderIndex order : places.indices()) {
        if (!places[order]) {
            unassigned.push_back(order);
        }
    }
    return unassigned;
}

Cost roundedCost(Cost cost) {
    return std::round(cost * thousand) / thousand;
}

SolutionScorer::SolutionScorer(const Instance& instance) : instance_(instance), tourScorer_(instance) {}

Score SolutionScorer::score(const Solution& solution) {
    if (locks_ != solution.locks) {
        locks_ = solution.locks;
        known_.assign(instance_.vehicles().size(), {});
    }
    Score total;
    for (const Route& route : solution.routes) {
        auto& [knownRoute, knownScore] = known_[route.resources.vehicle];
        if (knownRoute != route) {
            rig_.assign(instance_, *locks_, route.resources);
            knownRoute = route;
            knownScore = tourScorer_.score(rig_, route.tasks);
        }
        total += knownScore;
    }
    for (const SharedFault& shared : faultsBetweenTours(instance_, solution)) {
        addTo(total, shared.fault);
    }
    for (const OrderIndex order : unassignedOrders(instance_, solution)) {
        total.unassigned += instance_[order].priority;
    }
    total.cost = roundedCost(total.cost);
    return total;
}

} // namespace tourwright
