#pragma once

#include "solver/jobs.h"

namespace tourwright {

/// The start's routes, less whatever makes them unlawful and is not frozen. Every job is on them whole or
/// not at all, and no two share a trailer or a driver unless both are frozen. Pinned orders may be missing.
std::vector<Route> lawfulStart(const Instance& instance, const Jobs& jobs, const Solution& start);

} // namespace tourwright
