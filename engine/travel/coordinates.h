#pragma once

#include "model/problem.h"
#include "model/travel_table.h"

// Legs that follow from coordinates alone. Each formula also answers for the open end,
// and knows no road to a location that needs a place.
// They throw an InputError if the locations lie so far apart that a leg would not fit a Leg.

namespace tourwright {

struct CoordinateTravel {
    TravelTable::Formula formula;
    Geometry geometry;
};

CoordinateTravel fromCoordinates(const EstimatedTravel& travel, const std::vector<Location>& locations);
CoordinateTravel fromCoordinates(const PlanarTravel& travel, const std::vector<Location>& locations);

} // namespace tourwright
