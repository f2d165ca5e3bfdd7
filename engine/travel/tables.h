#pragma once

#include "model/problem.h"
#include "model/travel_table.h"

#include <stop_token>

namespace tourwright {

/// For travel that the problem alone defines: an estimate, a plane or a matrix. DayTravel also knows roads.
/// Throws an InputError, or Cancelled.
TravelTable travelTable(const TravelSource& source, const std::vector<Location>& locations,
                        const std::stop_token& stop = {});

/// The standard table, and one for each profile.
TravelTables travelTables(const Problem& problem, const std::stop_token& stop = {});

} // namespace tourwright
