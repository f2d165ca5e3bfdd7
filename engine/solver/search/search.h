#pragma once

#include "solver/solver.h"

namespace tourwright::search {

/// The algorithm "auto". It builds a plan greedily and improves it briefly, so that there is a good one at
/// once. If tours are dear, it then tries to do with fewer. The rest of the budget goes on one slow cooling.
/// Says what fair tours have cost, if the problem asks for them.
std::optional<Fairness> run(const SolverRun& run);

} // namespace tourwright::search
