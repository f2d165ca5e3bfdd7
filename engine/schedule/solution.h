#pragma once

#include "model/plan.h"
#include "schedule/instance.h"

namespace tourwright {

/// Who and what drives a tour.
struct Resources {
    VehicleIndex vehicle;
    TrailerIndex trailer;
    /// There is no second driver without a first.
    std::array<DriverIndex, 2> drivers{};

    std::span<const DriverIndex> crew() const {
        return std::span(drivers).first(drivers[1] ? 2 : drivers[0] ? 1 : 0);
    }
    bool has(DriverIndex driver) const { return drivers[0] == driver || drivers[1] == driver; }
    bool operator==(const Resources&) const = default;
};

/// A tour as a sequence, with no times.
struct Route {
    Resources resources;
    /// From the depot task of the start to that of the end. Depot tasks between them are reloads.
    std::vector<TaskIndex> tasks;
    bool operator==(const Route&) const = default;
};

/// The part of a tour that the planner has frozen.
struct FrozenPart {
    Resources resources;
    /// The start, and the stops after it that keep their places.
    std::vector<TaskIndex> tasks;
    bool includesEnd = false;
    /// If the tour is under way: the times of `tasks`, and the pauses among them. Otherwise empty.
    std::vector<StopTimes> times;
    std::vector<Pause> pauses;

    bool underWay() const { return !times.empty(); }
};

struct OrderLock {
    /// The order stays on this vehicle, for whatever reason.
    VehicleIndex vehicle;
    /// The planner said so, at its pickup or at its delivery.
    bool pickupPinned = false;
    bool deliveryPinned = false;
    /// Its goods left the depot on the trip that is under way.
    bool aboard = false;
};

/// What a planner has fixed, and a solver must leave alone.
struct Locks {
    explicit Locks(const Instance& instance)
        : tours(instance.vehicles().size()), orders(instance.orders().size()) {}

    std::optional<Seconds> now;
    IndexedVector<VehicleIndex, std::optional<FrozenPart>> tours;
    IndexedVector<OrderIndex, OrderLock> orders;
    /// Binds no solver, and is only handed on to the next plan.
    std::vector<StrandedGoods> stranded;
};

/// What solvers take and give. Orders on no route are unassigned.
struct Solution {
    /// Each serves an order, and no two share a vehicle.
    std::vector<Route> routes;
    /// Never null.
    std::shared_ptr<const Locks> locks;
};

} // namespace tourwright
