#pragma once

#include "solver/search/cooling.h"

// Past some thousand iterations for each job, one long cooling ends in the same valley as a shorter one. The
// time then goes on several plans, and on crossing them.

namespace tourwright::search {

/// Judges by the pace so far. `until` is a progress.
bool isWorthBreeding(const SolverRun& run, const SearchSpace& space, const Rounds& rounds, double until);

/// Leaves the chains at the best plan.
void breed(const SolverRun& run, const SearchSpace& space, Rounds& rounds, double until);

} // namespace tourwright::search
