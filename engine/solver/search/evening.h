#pragma once

#include "solver/search/rounds.h"

namespace tourwright::search {

/// Spends the rest of the run on making the best plan's tours alike in working time, at no more than the
/// extra cost that the problem allows. Returns nothing if the run is over, or there are no tours to compare.
std::optional<Fairness> evenOut(const SolverRun& run, const SearchSpace& space, Rounds& rounds);

} // namespace tourwright::search
