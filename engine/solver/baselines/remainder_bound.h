#pragma once

#include "solver/stages/setting.h"
#include "solver/stages/tour_bound.h"

namespace tourwright::baselines {

/// How far the exact search has served an order.
enum class Served : std::uint8_t { Not, PickedUp, Wholly };

/// A lower bound on what the orders that a partial plan lacks will add to its score.
///
/// Each must be left out, or its stops entered from somewhere. The cost assumes that all are served which
/// still can be, since a plan that leaves out more is worse whatever it costs. No leg is taken to be shorter
/// than a detour, so any matrix will do.
class RemainderBound {
public:
    explicit RemainderBound(const stages::Setting& setting);

    /// `tour` is the partial tour of `vehicle`, or null before it starts. The vehicles before it are done,
    /// and those after it have only their frozen parts.
    Score of(const IndexedVector<OrderIndex, Served>& served, VehicleIndex vehicle,
             const stages::TourBound* tour) const;

private:
    /// A way into one side of an order.
    struct Entry {
        Cost cost = 0;
        /// None for a depot or a frozen stop.
        OrderIndex from;
        LocationIndex place;
        auto operator<=>(const Entry&) const = default;
    };

    struct Side {
        std::vector<TaskIndex> options;
        /// The cheapest few. The last stands for all that are not listed.
        std::vector<Entry> entries;
    };

    Side sideOf(IndexRange<TaskIndex> options, std::span<const Entry> sources) const;
    Cost entryCost(LocationIndex from, const Task& task) const;

    const stages::Setting& setting_;
    /// The lowest of each rate among the vehicles that use each travel table.
    std::vector<std::pair<const TravelTable*, Rates>> cheapest_;
    /// The pickup and the delivery.
    IndexedVector<OrderIndex, std::array<Side, 2>> sides_;
    IndexedVector<OrderIndex, VehicleIndex> lastServer_;
};

} // namespace tourwright::baselines
