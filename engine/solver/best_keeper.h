#pragma once

#include "schedule/solution_score.h"

#include <functional>

namespace tourwright {

using OnNewBest = std::function<void(const std::shared_ptr<const Solution>&, const Score&)>;

bool keepsLockedOrders(const Instance& instance, const Solution& solution);

/// Holds the best solution of a run, as the Timeline and the full score judge it, whatever a solver
/// itself believes. For one thread at a time.
class BestKeeper {
public:
    BestKeeper(const Instance& instance, OnNewBest onNewBest);

    /// Keeps and reports the solution if it beats all before it, and says whether it did. One that drops a
    /// locked order does not count, though that may well break fewer rules.
    bool offer(Solution solution);

    /// Keeps and reports it, for a caller with another idea of what is best.
    void keep(Solution solution, const Score& score);

    /// Null before the first offer.
    const std::shared_ptr<const Solution>& solution() const { return solution_; }
    const Score& score() const { return score_; }

private:
    const Instance& instance_;
    SolutionScorer scorer_;
    OnNewBest onNewBest_;
    std::shared_ptr<const Solution> solution_;
    Score score_;
};

} // namespace tourwright
