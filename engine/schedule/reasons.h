#pragma once

#include "schedule/tour_scorer.h"

namespace tourwright {

/// The reason of an order that could be served, but for which a solver found no place.
inline constexpr std::string_view noRoomReason = "no_room";

/// Says why an order is on no tour, in terms of what the planner can change.
///
/// It narrows the fleet by each of the order's demands in turn, and then tries the order alone on the
/// vehicles that are left. The first step that leaves nothing gives the reason.
class ReasonFinder {
public:
    ReasonFinder(const Instance& instance, const Solution& solution);

    /// `searched`: a solver has tried to place the order.
    UnassignedOrder explain(OrderIndex order, bool searched);

private:
    struct Reason {
        std::string_view code;
        Text detail;
    };

    /// The order alone on one tour.
    struct Trial {
        Route route;
        Score score;
    };

    const std::optional<Reason>& obstacleTo(OrderIndex order);
    std::optional<Reason> findObstacle(OrderIndex order);
    std::optional<Reason> checkPlaces(OrderIndex order);
    std::optional<Reason> narrowByVehicle(OrderIndex order);
    std::optional<Reason> narrowByLoad(OrderIndex order);
    std::optional<Reason> narrowByDuty(OrderIndex order);
    std::optional<Reason> narrowByCrew(OrderIndex order);
    std::optional<Reason> tryAlone(OrderIndex order);
    std::optional<Reason> obstacleInGroup(OrderIndex order);
    Reason reasonOf(const Trial& trial);
    Reason noRoom(OrderIndex order);

    std::optional<TrailerIndex> trailerFor(OrderIndex order, VehicleIndex vehicle) const;
    using Crews = std::vector<std::array<DriverIndex, 2>>;
    const Crews& crewsFor(OrderIndex index, VehicleIndex vehicle);
    Crews findCrews(const OrderData& order, VehicleIndex vehicle) const;
    std::vector<std::vector<TaskIndex>> soloTours(const OrderData& order, VehicleIndex vehicle) const;

    const Instance& instance_;
    const Solution& solution_;
    /// No part of a tour is frozen in a trial, but the time of day holds.
    Locks trialLocks_;
    TourScorer scorer_;
    Rig rig_;
    /// Those that are left for the order in hand; one of each set of twins.
    std::vector<VehicleIndex> vehicles_;
    std::map<OrderIndex, std::optional<Reason>> obstacles_;
    /// By what an order asks of its crew, which is the same for most.
    std::map<std::tuple<DriverIndex, bool, std::vector<std::string>>,
             IndexedVector<VehicleIndex, std::optional<Crews>>>
        crews_;
};

} // namespace tourwright
