#include "tweaking/placer.h"

namespace tourwright {

Route inserted(Route route, std::size_t before, std::initializer_list<TaskIndex> tasks) {
    route.tasks.insert(route.tasks.begin() + static_cast<std::ptrdiff_t>(before), tasks);
    return route;
}

void Placer::Contest::offer(const Route& route) {
    const std::pair offered(!draft.keepsGoodsAboard(route), draft.score(route));
    if (!best || offered < rank) {
        best = route;
        rank = offered;
    }
}

Route Placer::withOrders(Route route, std::span<const OrderIndex> orders) {
    const bool unused = !draft_.isActive(route);
    for (const OrderIndex order : orders) {
        route = withOrder(route, order);
        if (unused && (order == orders.front() || order == orders.back())) {
            fitOut(route);
        }
    }
    return route;
}

Route Placer::withOrder(const Route& route, OrderIndex order) {
    const OrderData& data = instance_[order];
    // A locked tour has no loose stop. It is changed all the same, so that the draft can say why not.
    const std::size_t end = route.tasks.size() - 1;
    return data.isShipment()
               ? withShipment(route, data)
               : withStop(route, data.firstStops(), std::min(draft_.firstLoose(route), end), end);
}

Route Placer::withStop(const Route& route, IndexRange<TaskIndex> options, std::size_t first,
                       std::size_t last) {
    Contest contest{draft_};
    for (const TaskIndex task : options) {
        for (std::size_t before = first; before <= last; ++before) {
            contest.offer(inserted(route, before, {task}));
        }
    }
    if (!contest.isLawful()) {
        for (const TaskIndex task : options) {
            tryReloads(contest, route, task, first, last);
        }
    }
    return std::move(*contest.best);
}

void Placer::tryReloads(Contest& contest, const Route& route, TaskIndex task, std::size_t first,
                        std::size_t last) {
    const Flow flow = instance_[task].flow;
    if (flow != Flow::FromDepot && flow != Flow::ToDepot) {
        return;
    }
    Contest reloading{draft_};
    for (const LocationIndex depot : instance_[route.resources.vehicle].reloadAt) {
        for (std::size_t before = first; before <= last; ++before) {
            reloading.offer(inserted(route, before, {instance_.depotTask(depot), task}));
            reloading.offer(inserted(route, before, {task, instance_.depotTask(depot)}));
        }
    }
    // A reload that nobody asked for must mend the tour, not just break it differently.
    if (reloading.isLawful() || (reloading.best && contest.rank.first)) {
        contest.offer(*reloading.best);
    }
}

Route Placer::withShipment(const Route& route, const OrderData& order) {
    constexpr std::size_t promisingPickups = 3;
    const std::size_t end = route.tasks.size() - 1;
    std::vector<std::tuple<Score, std::size_t, TaskIndex>> pickups;
    for (const TaskIndex task : order.pickups) {
        for (std::size_t before = std::min(draft_.firstLoose(route), end); before <= end; ++before) {
            pickups.emplace_back(draft_.score(inserted(route, before, {task, order.deliveries[0]})), before,
                                 task);
        }
    }
    std::ranges::sort(pickups, std::less());
    if (effort_ == Effort::Quick) {
        pickups.resize(std::min(pickups.size(), promisingPickups));
    }
    Contest contest{draft_};
    for (const auto& [score, before, task] : pickups) {
        contest.offer(withStop(inserted(route, before, {task}), order.deliveries, before + 1, end + 1));
    }
    return std::move(*contest.best);
}

void Placer::fitOut(Route& route) {
    chooseDepots(route);
    chooseTrailer(route);
    route.resources.drivers = {};
    chooseDriver(route, 0);
    if (route.resources.drivers[0] && draft_.score(route).breaksRules()) {
        chooseDriver(route, 1);
    }
}

void Placer::adapt(Route& route) {
    Resources& resources = route.resources;
    const VehicleData& vehicle = instance_[resources.vehicle];
    const auto lacks = [](const auto& list, auto item) { return std::ranges::count(list, item) == 0; };
    if (lacks(vehicle.starts, instance_[route.tasks.front()].location) ||
        lacks(vehicle.ends, instance_[route.tasks.back()].location)) {
        chooseDepots(route);
    }
    if (resources.trailer && lacks(vehicle.trailers, resources.trailer)) {
        chooseTrailer(route);
    }
    for (std::size_t seat = resources.crew().size(); seat-- > 0;) {
        if (!instance_[resources.drivers[seat]].mayDrive[resources.vehicle]) {
            chooseDriver(route, seat);
        }
    }
}

void Placer::chooseDepots(Route& route) {
    const VehicleData& vehicle = instance_[route.resources.vehicle];
    Contest contest{draft_};
    for (const LocationIndex start : vehicle.starts) {
        for (const LocationIndex end : vehicle.ends) {
            route.tasks.front() = instance_.depotTask(start);
            route.tasks.back() = instance_.depotTask(end);
            contest.offer(route);
        }
    }
    route = std::move(*contest.best);
}

void Placer::chooseTrailer(Route& route) {
    Contest contest{draft_};
    route.resources.trailer = {};
    contest.offer(route);
    for (const TrailerIndex trailer : instance_[route.resources.vehicle].trailers) {
        if (!isHeldElsewhere(route, [&](const Resources& other) { return other.trailer == trailer; })) {
            route.resources.trailer = trailer;
            contest.offer(route);
        }
    }
    route = std::move(*contest.best);
}

/// With nobody better free, the seat stays as it is.
void Placer::chooseDriver(Route& route, std::size_t seat) {
    Contest contest{draft_};
    contest.offer(route);
    for (const DriverIndex driver : instance_.drivers().indices()) {
        if (instance_[driver].mayDrive[route.resources.vehicle] && !route.resources.has(driver) &&
            !isHeldElsewhere(route, [&](const Resources& other) { return other.has(driver); })) {
            Route trial = route;
            trial.resources.drivers.at(seat) = driver;
            // A driver's hours can break more than the empty seat does, but no tour goes without one.
            if (!contest.best->resources.drivers[0]) {
                contest.best.reset();
            }
            contest.offer(trial);
        }
    }
    route = std::move(*contest.best);
}

bool Placer::isHeldElsewhere(const Route& route, const std::function<bool(const Resources&)>& holds) const {
    for (const VehicleIndex vehicle : instance_.vehicles().indices()) {
        const Route& other = draft_.route(vehicle);
        if (vehicle != route.resources.vehicle && holds(other.resources) && draft_.isActive(other)) {
            return true;
        }
    }
    return false;
}

} // namespace tourwright
