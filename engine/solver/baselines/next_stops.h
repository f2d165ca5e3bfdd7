#pragma once

#include "solver/baselines/remainder_bound.h"

namespace tourwright::baselines {

/// How the exact search may go on with a partial tour. It rules out nothing that a best lawful plan needs.
class NextStops {
public:
    /// Follows `served` as the search changes it.
    NextStops(const stages::Setting& setting, const IndexedVector<OrderIndex, Served>& served)
        : setting_(setting), instance_(setting.instance), served_(served) {}

    bool mayComeNext(const Task& task, const Route& route) const;

    /// Reloads in a row can lead round a missing road, or from one depot's goods to another's. Coming back to
    /// a depot with no order in between only passes time, which helps none but a vehicle that may not wait.
    bool mayReload(const Route& route, LocationIndex depot, const stages::TourBound& bound) const;

    /// Whether the trip in hand already loads more at its depot, or has more aboard now, than there is room
    /// for.
    bool isOverloaded(const Route& route, std::span<const Quantity> room) const;

private:
    Seconds lastOpening() const;

    const stages::Setting& setting_;
    const Instance& instance_;
    const IndexedVector<OrderIndex, Served>& served_;
};

} // namespace tourwright::baselines
