#pragma once

#include "model/plan.h"
#include "model/problem.h"

#include <span>

// How the ideas that other solvers' formats share are put into our model.

namespace tourwright::foreign {

/// Their loads are unnamed lists. A single dimension is "pieces"; several are "load_1", "load_2" and so on.
/// Amounts are rounded to thousandths, and zeros are left out.
Load loadOf(std::span<const double> amounts);

/// The same with its zeros. A dimension beyond the range of a load is unlimited.
Load capacityOf(std::span<const double> amounts);

Money moneyOf(double amount);

/// For a place that both gets and gives goods, which takes two orders. Returns the one that collects `load`,
/// bound to the tour of `delivery` and free to follow it at once.
Order pickupBeside(const Order& delivery, Load load);

/// Whether `pickup` came of pickupBeside(delivery).
bool isPickupBeside(const Order& pickup, const Order& delivery);

/// Forbids vehicles to come back to a place, so that each such pair of orders is served in one visit.
/// Returns false, with nothing changed, if that would forbid more than splitting the pairs.
bool keepPairsTogether(Problem& problem);

/// The stops between the vehicle's first start and first end, with the crew left open.
Tour tourOf(const Vehicle& vehicle, std::vector<Stop> stops);

} // namespace tourwright::foreign
