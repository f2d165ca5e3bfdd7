#pragma once

#include "model/problem.h"
#include "model/travel_table.h"

#include <stop_token>

namespace tourwright {

/// Throws an InputError for a kind of travel that this version cannot work out, or Cancelled.
TravelTable travelTable(const TravelSource& source, const std::vector<Location>& locations,
                        const std::stop_token& stop = {});

/// The standard table, and one for each profile.
TravelTables travelTables(const Problem& problem, const std::stop_token& stop = {});

/// Whether the tables of one problem hold for the other.
bool haveSameTravel(const Problem& one, const Problem& other);

} // namespace tourwright
