#pragma once

#include "model/plan.h"
#include "model/problem.h"

namespace tourwright {

/// Makes a plan fit its problem again after an edit. Whatever names a record or a stop that is gone
/// leaves the plan, stops follow their order's place or their vehicle's depot, and all sequences stay. The
/// times and the score, which may no longer be true, are dropped; only what has already happened on a frozen
/// tour keeps its times.
void repairPlan(Plan& plan, const Problem& problem);

} // namespace tourwright
