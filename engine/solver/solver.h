#pragma once

#include "solver/best_keeper.h"
#include "solver/budget.h"

namespace tourwright {

/// All that an algorithm gets. It offers its solutions to `best`, and returns when the budget is spent.
struct SolverRun {
    const Instance& instance;
    const Solution& start;
    std::uint64_t seed;
    int threads;
    const Budget& budget;
    BestKeeper& best;
};

/// Runs the chosen algorithm from `start`, within its locks. The result is never worse than the start, and
/// breaks no rule unless the locks force it to. Throws an InputError if the algorithm is not available.
std::shared_ptr<const Solution> solve(const Instance& instance, const Solution& start,
                                      const SolveOptions& options, const std::stop_token& stop = {},
                                      OnNewBest onNewBest = {});

} // namespace tourwright
