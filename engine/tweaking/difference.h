#pragma once

#include "model/evaluation.h"

namespace tourwright {

/// What a plan, or one tour, adds up to.
struct Totals {
    int tours = 0;
    int stops = 0;
    Metres distance;
    /// From start to end, with pauses.
    Seconds duration;
    Seconds late;
    Cost cost = 0;
};

Totals totalsOf(const Tour& tour, const TourFigures& figures);
Totals totalsOf(const Evaluation& evaluation);

struct MovedOrder {
    OrderId order;
    /// Absent: on no tour.
    std::optional<VehicleId> from;
    std::optional<VehicleId> to;
    bool operator==(const MovedOrder&) const = default;
};

struct PlanDifference {
    /// The orders that are on another vehicle, or newly on or off one, by their ids.
    std::vector<MovedOrder> moved;
    /// The vehicles whose stops, sequence, trailer or drivers differ, by their ids. Times do not count.
    std::vector<VehicleId> changedTours;
};

PlanDifference differenceOf(const Plan& before, const Plan& after);

} // namespace tourwright
