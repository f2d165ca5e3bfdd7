#pragma once

#include "schedule/solution.h"

namespace tourwright {

/// The sequences and locks of a plan that has passed validate(). Tours that leave their crew open get
/// free drivers who suit them.
Solution solutionOf(const Instance& instance, const Plan& plan);

} // namespace tourwright
