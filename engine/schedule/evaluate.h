#pragma once

#include "schedule/solution.h"

namespace tourwright {

/// Schedules and scores a solution. `searched` has the orders that a solver has tried to place, for which
/// "no room" is a true reason; of others that could be served it says only that they are not planned.
Evaluation evaluate(const Instance& instance, const Solution& solution,
                    const IndexedVector<OrderIndex, bool>& searched);

/// One route as a plan states it, with its times and locks.
Tour scheduledTour(const Instance& instance, const Locks& locks, const Route& route);

/// The route of a vehicle that does no more than is frozen.
Route idleRoute(const Instance& instance, const FrozenPart& part);

} // namespace tourwright
