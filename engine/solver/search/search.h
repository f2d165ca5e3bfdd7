#pragma once

#include "solver/solver.h"

namespace tourwright::search {

/// The algorithm "auto".
///
/// It builds a first plan greedily, and then anneals in rounds. In each round every thread works on a region
/// of its own if the day is large, and on its own copy of the day if it is small. Threads meet only between
/// rounds, so with a count of iterations the result does not depend on their timing.
void run(const SolverRun& run);

} // namespace tourwright::search
