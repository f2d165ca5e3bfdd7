#pragma once

#include "model/problem.h"
#include "travel/surroundings.h"

namespace tourwright {

/// The valid problem with all its travel written out as matrices. Vehicles that take other roads than the
/// first of their profile get a profile of their own. Throws as a Planner does.
Problem withMatrices(Problem problem, const Surroundings& surroundings, const std::stop_token& stop = {});

/// The same for a problem with no travel on roads, whose vehicles therefore stay as they are.
Travel asMatrices(const Problem& problem);

} // namespace tourwright
