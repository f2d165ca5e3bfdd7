#include "tweaking/locking.h"

#include "schedule/instance.h"

#include <set>

namespace tourwright {
namespace {

/// The stop that the vehicle is at or heading for, if it has begun its tour.
std::optional<int> stopInHand(const Tour& tour, std::optional<Seconds> now) {
    const auto& start = tour.stops.front().times;
    if (!now || !start || start->start >= *now) {
        return std::nullopt;
    }
    const auto next = std::find_if(tour.stops.begin(), tour.stops.end() - 1, [&](const Stop& stop) {
        return !stop.times || stop.times->finish > *now;
    });
    return static_cast<int>(next - tour.stops.begin());
}

void lock(Tour& tour) {
    tour.frozen = static_cast<int>(tour.stops.size()) - 1;
}

void dropUnusedTours(Plan& plan) {
    std::erase_if(plan.tours, [](const Tour& tour) { return !tour.frozen && !servesOrders(tour); });
}

Tour& tourOf(Plan& plan, const Vehicle& vehicle) {
    if (const auto tour = std::ranges::find(plan.tours, vehicle.id, &Tour::vehicle);
        tour != plan.tours.end()) {
        return *tour;
    }
    const auto firstOf = [](const std::vector<LocationId>& depots) {
        return depots.empty() ? std::nullopt : std::optional(depots.front());
    };
    return plan.tours.emplace_back(
        Tour{.vehicle = vehicle.id,
             .stops = {{.kind = StopKind::Start, .location = firstOf(vehicle.starts)},
                       {.kind = StopKind::End, .location = firstOf(endsOf(vehicle))}}});
}

/// The orders whose goods are on the vehicle once it has finished its first `finished` stops.
std::set<OrderId> goodsAboard(const Instance& instance, const Tour& tour, std::size_t finished) {
    const auto isShipment = [&](const Stop& stop) {
        return instance[instance.indexOf(*stop.order)].isShipment();
    };
    std::set<OrderId> shipments;
    std::set<OrderId> ofTrip;
    for (std::size_t at = 0; at < finished; ++at) {
        const Stop& stop = tour.stops[at];
        if (stop.kind == StopKind::Pickup) {
            (isShipment(stop) ? shipments : ofTrip).insert(*stop.order);
        } else if (stop.kind == StopKind::Delivery) {
            (isShipment(stop) ? shipments : ofTrip).erase(*stop.order);
        } else {
            ofTrip.clear();
            for (const Stop& next : std::span(tour.stops).subspan(at + 1)) {
                if (!next.order) {
                    break;
                }
                if (next.kind == StopKind::Delivery && !isShipment(next)) {
                    ofTrip.insert(*next.order);
                }
            }
        }
    }
    ofTrip.merge(shipments);
    return ofTrip;
}

/// Leaves the tour its first `finished` stops, and its end.
void cutShort(Tour& tour, std::size_t finished) {
    const auto rest = tour.stops.begin() + static_cast<std::ptrdiff_t>(std::max<std::size_t>(finished, 1));
    const std::vector<Stop> unserved(rest, tour.stops.end() - 1);
    tour.stops.erase(rest, tour.stops.end() - 1);
    std::erase_if(tour.stops, [&](const Stop& stop) {
        return stop.order && std::ranges::count(unserved, stop.order, &Stop::order) > 0;
    });
}

} // namespace

void setPinned(Plan& plan, std::span<const OrderId> orders, bool pinned) {
    const std::set<OrderId> wanted(orders.begin(), orders.end());
    for (Tour& tour : plan.tours) {
        for (Stop& stop : tour.stops) {
            if (stop.order && wanted.contains(*stop.order)) {
                stop.pinned = pinned;
            }
        }
    }
}

void setLocked(Plan& plan, const Vehicle& vehicle, bool locked) {
    Tour& tour = tourOf(plan, vehicle);
    if (locked) {
        lock(tour);
    } else {
        tour.frozen = servesOrders(tour) ? stopInHand(tour, plan.now) : std::nullopt;
    }
    dropUnusedTours(plan);
}

bool isLockedByPlanner(const Tour& tour, std::optional<Seconds> now) {
    return isLocked(tour) && (!servesOrders(tour) || stopInHand(tour, now) != tour.frozen);
}

void freezeAt(Plan& plan, std::optional<Seconds> now) {
    for (Tour& tour : plan.tours) {
        const bool brokenDown =
            isLocked(tour) && std::ranges::count(plan.stranded, tour.vehicle, &StrandedGoods::vehicle) > 0;
        if (!brokenDown && !isLockedByPlanner(tour, plan.now)) {
            tour.frozen = stopInHand(tour, now);
        }
    }
    plan.now = now;
    plan.score.reset();
    dropUnusedTours(plan);
}

void breakDown(Plan& plan, const Planner& planner, const VehicleId& vehicle, Seconds now) {
    const Instance& instance = planner.instance();
    freezeAt(plan, now);
    Tour& tour = tourOf(plan, instance.record(instance.indexOf(vehicle)));
    const std::optional<int> inHand = stopInHand(tour, now);
    if (inHand && tour.stops.back().times && tour.stops.back().times->arrival <= now) {
        return;
    }
    for (const OrderId& order : goodsAboard(instance, tour, inHand.value_or(0))) {
        if (std::ranges::count(plan.stranded, StrandedGoods{order, vehicle}) == 0) {
            plan.stranded.push_back({order, vehicle});
        }
    }
    cutShort(tour, inHand.value_or(0));
    if (!inHand) {
        tour.trailer.reset();
        tour.drivers.clear();
    }
    // The way home needs times of its own, or the locked tour would not count as one that has been driven.
    tour.frozen = static_cast<int>(tour.stops.size()) - 2;
    tour = planner.evaluate({.tours = {tour}, .now = now}).wholePlan().tours.front();
    lock(tour);
}

} // namespace tourwright
