#pragma once

#include "solver/search/annealer.h"
#include "solver/solver.h"
#include "solver/thread_team.h"

#include <deque>

namespace tourwright::search {

/// A plan that the next round goes on from.
struct Chain {
    std::vector<Route> routes;
    Score score;
};

/// Spreads the annealing over the threads. On a large day they share a chain, each with a region of it that
/// is cut anew for every round. On a small day each has a chain of its own. Threads meet only between rounds,
/// so with a count of iterations the result does not depend on their timing.
class Rounds {
public:
    Rounds(const SolverRun& run, const SearchSpace& space);

    /// Inserts what the routes leave out, greedily.
    Chain completed(std::vector<Route> routes, Cost latenessPrice);
    /// Starts every chain from the routes, completed.
    void begin(std::vector<Route> routes, Cost latenessPrice);
    /// Anneals each chain for a short while, and returns the best plan that each has met.
    std::vector<Solution> play(const Climate& climate);

    /// Shortens the rounds to about this many steps of a chain, for coolings that are short.
    void limitSteps(std::int64_t steps);

    std::span<Chain> chains() { return chains_; }
    const Chain& leader() const { return *std::ranges::min_element(chains_, {}, &Chain::score); }
    /// The worse half of the chains gives way to copies of the better half.
    void select();

    /// From 0 to 1. A small day gets there before its budget is spent, once more would not help.
    double progress() const;
    /// So far, by all threads.
    std::int64_t iterations() const { return iterations_; }

private:
    void anneal(const std::vector<Region>& regions, const Climate& climate);

    const SolverRun& run_;
    const SearchSpace& space_;
    Random random_;
    std::deque<Annealer> annealers_;
    ThreadTeam team_;
    std::vector<Chain> chains_;
    std::size_t regionsEach_ = 1;
    std::int64_t iterations_ = 0;
    std::int64_t mostSteps_ = std::numeric_limits<std::int64_t>::max();
};

} // namespace tourwright::search
