#pragma once

#include "model/problem.h"
#include "model/travel_table.h"

// Legs that follow from coordinates alone. Each formula also answers for the open end.
// They throw an InputError if the locations lie so far apart that a leg would not fit a Leg.

namespace tourwright {

TravelTable::Formula legFormula(const EstimatedTravel& travel, const std::vector<Location>& locations);
TravelTable::Formula legFormula(const PlanarTravel& travel, const std::vector<Location>& locations);

} // namespace tourwright
