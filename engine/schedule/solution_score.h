#pragma once

#include "schedule/tour_scorer.h"

namespace tourwright {

/// A fault that takes more than one tour to see.
struct SharedFault {
    /// Index into the solution's routes.
    std::size_t route = 0;
    Fault fault;
};

/// Broken relations between orders, and drivers and trailers that are used twice.
std::vector<SharedFault> faultsBetweenTours(const Instance& instance, const Solution& solution);

std::vector<OrderIndex> unassignedOrders(const Instance& instance, const Solution& solution);

/// Rounds a plan's cost as its score states it.
Cost roundedCost(Cost cost);

/// Scores whole solutions. Remembers each vehicle's last tour, so that similar solutions cost little.
class SolutionScorer {
public:
    explicit SolutionScorer(const Instance& instance);

    Score score(const Solution& solution);

private:
    const Instance& instance_;
    TourScorer tourScorer_;
    Rig rig_;
    std::shared_ptr<const Locks> locks_;
    IndexedVector<VehicleIndex, std::pair<Route, Score>> known_;
};

} // namespace tourwright
