#pragma once

#include "planning/planner.h"

#include <span>

// Runs that change less than a whole plan, or that look at it from another side. Each keeps the locks of
// its start.

namespace tourwright {

/// Like Planner::solve(), but all other vehicles keep what they do. Unassigned orders may join the tours.
Evaluation solveTours(const Planner& planner, const Plan& start, std::span<const VehicleId> tours,
                      const SolveOptions& options, const std::stop_token& stop = {},
                      const std::function<void(const Score&)>& onImprovement = {});

/// Puts each unassigned order, the most important first, in its best lawful place. All other stops keep their
/// vehicles and their sequence. A stop request leaves the remaining orders unassigned.
Evaluation insertNewOrders(const Planner& planner, const Plan& start, const std::stop_token& stop = {});

/// The weights given, and those that stress or slight each of distance, time and vehicles beside them.
std::vector<Weights> weightingsAround(const Weights& weights);

/// The best plan found under other weights. It is scored by the planner's own, so that costs compare.
Evaluation solveWeighted(const Planner& planner, const Plan& start, const Weights& weights,
                         const SolveOptions& options, const std::stop_token& stop = {});

} // namespace tourwright
