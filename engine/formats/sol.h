#pragma once

#include "model/plan.h"
#include "model/problem.h"

// VRPLIB's solutions: a line such as "Route #2: 7 3 0 5" for each vehicle, in the fleet's order.
//
// A number is the position of a location, counted from 0. It stands for the stop there, or at a depot for a
// reload. Stops that share a location, which no benchmark has, are numbered on after the last location.
// The format holds no times, trailers or drivers.

namespace tourwright {

bool looksLikeSol(std::string_view text);

/// Each tour has its vehicle's first start and end. Throws an InputError, and returns only what passes
/// validate().
Plan planFromSol(std::string_view text, const Problem& problem);

std::string toSol(const Plan& plan, const Problem& problem);

} // namespace tourwright
