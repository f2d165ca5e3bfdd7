#include "schedule/plan_reader.h"

#include "schedule/tour_scorer.h"

namespace tourwright {
namespace {

TaskIndex taskOf(const Instance& instance, const Stop& stop) {
    if (!servesOrder(stop.kind)) {
        return instance.depotTask(stop.location ? instance.indexOf(*stop.location) : instance.openEnd());
    }
    const OrderData& order = instance[instance.indexOf(stop.order.value())];
    return (stop.kind == StopKind::Pickup ? order.pickups : order.deliveries)[stop.option];
}

Route routeOf(const Instance& instance, const Tour& tour) {
    Route route{{.vehicle = instance.indexOf(tour.vehicle),
                 .trailer = tour.trailer ? instance.indexOf(*tour.trailer) : TrailerIndex()}};
    for (std::size_t seat = 0; seat < tour.drivers.size(); ++seat) {
        route.resources.drivers.at(seat) = instance.indexOf(tour.drivers[seat]);
    }
    for (const Stop& stop : tour.stops) {
        route.tasks.push_back(taskOf(instance, stop));
    }
    return route;
}

FrozenPart frozenPartOf(const Tour& tour, const Route& route, std::optional<Seconds> now) {
    const std::size_t length = std::min(tour.stops.size(), static_cast<std::size_t>(*tour.frozen) + 1);
    const std::span<const Stop> stops = std::span(tour.stops).first(length);
    FrozenPart part{.resources = route.resources,
                    .tasks = {route.tasks.begin(), route.tasks.begin() + std::ssize(stops)},
                    .includesEnd = length == tour.stops.size()};
    const bool timed = std::ranges::all_of(stops, [](const Stop& stop) { return stop.times.has_value(); });
    if (now && timed && stops.front().times->start < *now) {
        std::ranges::transform(stops, std::back_inserter(part.times),
                               [](const Stop& stop) { return *stop.times; });
        const Seconds until = part.includesEnd ? part.times.back().arrival : part.times.back().finish;
        std::ranges::copy_if(tour.pauses, std::back_inserter(part.pauses),
                             [&](const Pause& pause) { return pause.start < until; });
    }
    return part;
}

void lockOrders(const Instance& instance, const Tour& tour, const Route& route, Locks& locks) {
    const VehicleIndex vehicle = route.resources.vehicle;
    const std::optional<FrozenPart>& part = locks.tours[vehicle];
    const std::size_t frozenStops = part ? part->tasks.size() : 0;
    bool tripIsLoaded = false;
    for (std::size_t stop = 0; stop < route.tasks.size(); ++stop) {
        const Task& task = instance[route.tasks[stop]];
        if (task.flow == Flow::Depot) {
            tripIsLoaded = stop < frozenStops && part->underWay();
            continue;
        }
        OrderLock& lock = locks.orders[task.order];
        (task.picksUp() ? lock.pickupPinned : lock.deliveryPinned) = tour.stops[stop].pinned;
        lock.aboard = tripIsLoaded && task.flow == Flow::FromDepot;
        if (tour.stops[stop].pinned || lock.aboard || stop < frozenStops) {
            lock.vehicle = vehicle;
        }
    }
}

/// Seats the free driver with whom the tour scores best, and a second where that mends a fault.
void pickCrew(const Instance& instance, const Locks& locks, Route& route,
              IndexedVector<DriverIndex, bool>& busy) {
    TourScorer scorer(instance);
    Rig rig;
    const auto scoreWith = [&](const Resources& resources) {
        rig.assign(instance, locks, resources);
        return scorer.score(rig, route.tasks);
    };
    for (std::size_t seat = 0; seat < route.resources.drivers.size(); ++seat) {
        std::optional<Score> best = seat == 0 ? std::nullopt : std::optional(scoreWith(route.resources));
        if (best && (!best->breaksRules() || !route.resources.drivers[0])) {
            return;
        }
        Resources trial = route.resources;
        for (const DriverIndex driver : busy.indices()) {
            trial.drivers[seat] = driver;
            if (!busy[driver] && (!best || scoreWith(trial) < *best)) {
                best = scoreWith(trial);
                route.resources = trial;
            }
        }
        if (const DriverIndex seated = route.resources.drivers[seat]) {
            busy[seated] = true;
        }
    }
}

} // namespace

Solution solutionOf(const Instance& instance, const Plan& plan) {
    IndexedVector<DriverIndex, bool> busy(instance.drivers().size(), false);
    for (const Tour& tour : plan.tours) {
        for (const DriverId& driver : tour.drivers) {
            busy[instance.indexOf(driver)] = true;
        }
    }
    const auto locks = std::make_shared<Locks>(instance);
    locks->now = plan.now;
    locks->stranded = plan.stranded;
    Solution solution{.locks = locks};
    for (const Tour& tour : plan.tours) {
        Route route = routeOf(instance, tour);
        if (tour.crewLeftOpen && (servesOrders(tour) || tour.frozen)) {
            pickCrew(instance, *locks, route, busy);
        }
        if (tour.frozen) {
            locks->tours[route.resources.vehicle] = frozenPartOf(tour, route, plan.now);
        }
        lockOrders(instance, tour, route, *locks);
        if (servesOrders(tour)) {
            solution.routes.push_back(std::move(route));
        }
    }
    return solution;
}

} // namespace tourwright
