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
    std::vector<Route> routes;
    for (const TaskIndex task : options) {
        for (std::size_t before = first; before <= last; ++before) {
            routes.push_back(inserted(route, before, {task}));
        }
    }
    Contest contest = judge(std::move(routes));
    if (!contest.isLawful()) {
        // A reload that nobody asked for must mend the tour, not just break it differently.
        const Contest reloading = judge(withReloads(route, options, first, last));
        if (reloading.isLawful() || (reloading.best && contest.rank.first)) {
            contest.offer(*reloading.best);
        }
    }
    return std::move(*contest.best);
}

std::vector<Route> Placer::withReloads(const Route& route, IndexRange<TaskIndex> options, std::size_t first,
                                       std::size_t last) const {
    std::vector<Route> routes;
    for (const TaskIndex task : options) {
        if (instance_[instance_[task].order].isShipment()) {
            continue;
        }
        for (const LocationIndex depot : instance_[route.resources.vehicle].reloadAt) {
            for (std::size_t before = first; before <= last; ++before) {
                routes.push_back(inserted(route, before, {instance_.depotTask(depot), task}));
                routes.push_back(inserted(route, before, {task, instance_.depotTask(depot)}));
            }
        }
    }
    return routes;
}

Route Placer::withShipment(const Route& route, const OrderData& order) {
    const std::size_t end = route.tasks.size() - 1;
    const TaskIndex delivery = order.deliveries[0];
    std::vector<Route> pickups;
    for (const TaskIndex task : order.pickups) {
        for (std::size_t before = std::min(draft_.firstLoose(route), end); before <= end; ++before) {
            pickups.push_back(inserted(route, before, {task, delivery}));
        }
    }
    std::vector<Route> routes;
    for (Route& pickedUp : shortlist(std::move(pickups))) {
        const auto next = pickedUp.tasks.erase(std::ranges::find(pickedUp.tasks, delivery));
        for (auto before = static_cast<std::size_t>(next - pickedUp.tasks.begin()); before <= end + 1;
             ++before) {
            for (const TaskIndex task : order.deliveries) {
                routes.push_back(inserted(pickedUp, before, {task}));
            }
        }
    }
    return std::move(*judge(std::move(routes)).best);
}

// Placing a crew's pauses and breaks takes most of the time that a score does.
std::vector<Route> Placer::shortlist(std::vector<Route> routes) {
    constexpr std::size_t length = 3;
    if (effort_ == Effort::Thorough || routes.size() <= length) {
        return routes;
    }
    std::vector<std::tuple<bool, Score, std::size_t>> ranks;
    for (const Route& route : routes) {
        const Route unmanned{{route.resources.vehicle, route.resources.trailer}, route.tasks};
        ranks.emplace_back(!draft_.keepsGoodsAboard(route), draft_.score(unmanned), ranks.size());
    }
    std::ranges::sort(ranks, std::less());
    std::vector<Route> best;
    for (const auto& [strays, score, index] : std::span(ranks).first(length)) {
        best.push_back(std::move(routes[index]));
    }
    return best;
}

Placer::Contest Placer::judge(std::vector<Route> routes) {
    Contest contest{draft_};
    for (const Route& route : shortlist(std::move(routes))) {
        contest.offer(route);
    }
    return contest;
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
    const std::vector<Resources> held = heldElsewhere(route);
    for (const TrailerIndex trailer : instance_[route.resources.vehicle].trailers) {
        if (std::ranges::count(held, trailer, &Resources::trailer) == 0) {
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
    const std::vector<Resources> held = heldElsewhere(route);
    for (const DriverIndex driver : instance_.drivers().indices()) {
        if (instance_[driver].mayDrive[route.resources.vehicle] && !route.resources.has(driver) &&
            std::ranges::none_of(held, [&](const Resources& other) { return other.has(driver); })) {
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

std::vector<Resources> Placer::heldElsewhere(const Route& route) const {
    std::vector<Resources> held;
    for (const VehicleIndex vehicle : instance_.vehicles().indices()) {
        if (const Route& other = draft_.route(vehicle);
            vehicle != route.resources.vehicle && draft_.isActive(other)) {
            held.push_back(other.resources);
        }
    }
    return held;
}

} // namespace tourwright
