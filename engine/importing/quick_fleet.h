#pragma once

#include "model/problem.h"

namespace tourwright::importing {

/// Alike vehicles, enough for a first plan.
struct QuickFleet {
    int count = 1;
    /// Each vehicle's id is this and a number.
    std::string idStem;
    Load capacity;
    /// Added, unless the problem has a location with its id.
    Location depot;
    TimeWindow hours;
};

/// One that is likely to serve all orders. Its depot is a location that no order goes to, or else a new one,
/// with no id, in the middle of the orders.
QuickFleet suggestFleet(const Problem& problem);

void addFleet(Problem& problem, const QuickFleet& fleet);

/// The locations that no order goes to.
std::vector<LocationId> likelyDepots(const Problem& problem);

} // namespace tourwright::importing
