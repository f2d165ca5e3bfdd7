#pragma once

#include "solver/search/working_plan.h"

namespace tourwright::search {

/// Picks drivers, trailers, starts and ends from what is free. It mostly takes the cheapest and now and
/// then any, so that over many iterations every choice is tried.
class Outfitter {
public:
    Outfitter(WorkingPlan& plan, Random& random)
        : plan_(plan), instance_(plan.space().instance), random_(random) {}

    /// Keeps the drivers who are seated, and fills the other seats that the orders need, as far as it can.
    /// Drivers of the vehicle's present tour count as free.
    Resources withCrew(Resources resources, std::span<const OrderIndex> orders);
    /// Nothing changes if there is no free seat or driver.
    Resources withCoDriver(Resources resources);
    /// A free trailer that the vehicle can pull and the orders allow, if there is one.
    TrailerIndex trailerFor(VehicleIndex vehicle, std::span<const OrderIndex> orders);

    /// Fits out a vehicle that serves no order for `orders`, and says whether that was possible.
    bool propose(VehicleIndex vehicle, std::span<const OrderIndex> orders);

    /// Moves the start and the end of `tasks` to places of this vehicle that suit the goods, near their
    /// stops.
    void fitEnds(VehicleIndex vehicle, std::vector<TaskIndex>& tasks);

    /// Whether the resources are enough for a tour with these orders, capacity and time aside.
    bool suffice(const Resources& resources, std::span<const OrderIndex> orders) const;

    /// Valid until the next call.
    std::span<const OrderIndex> ordersOn(VehicleIndex vehicle);

private:
    enum class End { Start, Finish };

    bool isAvailable(DriverIndex driver, const Resources& resources) const;
    DriverIndex pickDriver(const Resources& resources, const OrderData* certifiedFor, Window needed);
    LocationIndex pickEnd(VehicleIndex vehicle, End end, LocationIndex near, std::span<const TaskIndex> trip);

    WorkingPlan& plan_;
    const Instance& instance_;
    Random& random_;
    std::vector<OrderIndex> orders_;
    std::vector<TaskIndex> tasks_;
};

} // namespace tourwright::search
