#pragma once

#include "model/plan.h"
#include "model/problem.h"

namespace tourwright {

/// Throws an InputError for the first value out of range, empty or repeated id, reference to nothing,
/// or contradiction. The rest of the engine takes only problems that pass.
void validate(const Problem& problem);

/// Throws an InputError if the plan is no plan for this problem: it names an unknown record or stop
/// option, has a vehicle or an order's stop twice, has more than two drivers on a tour, freezes more stops
/// than there are, or has a tour that does not run from a start to an end. A plan that merely breaks rules
/// passes, and so does one that leaves orders out.
void validate(const Plan& plan, const Problem& problem);

} // namespace tourwright
