#pragma once

#include "solver/best_keeper.h"
#include "solver/budget.h"

namespace tourwright {

/// All that an algorithm gets. It offers its solutions to `best`, and returns when the budget is spent,
/// or sooner if it can do no more.
struct SolverRun {
    const Instance& instance;
    const Solution& start;
    std::uint64_t seed;
    int threads;
    const Budget& budget;
    BestKeeper& best;
};

struct Solved {
    /// Never null.
    std::shared_ptr<const Solution> solution;
    /// Only the exact search has one.
    std::optional<Proof> proof;
    /// Only `auto` evens out tours.
    std::optional<Fairness> fairness;
};

/// Runs the chosen algorithm from `start`, within its locks. The result is never worse than the start,
/// but for what fair tours may cost, and breaks no rule unless the locks force it to.
Solved solve(const Instance& instance, const Solution& start, const SolveOptions& options,
             const std::stop_token& stop = {}, OnNewBest onNewBest = {});

} // namespace tourwright
