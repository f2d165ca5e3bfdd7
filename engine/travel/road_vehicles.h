#pragma once

#include "model/problem.h"
#include "model/router.h"

namespace tourwright {

/// The vehicle with its largest trailer, as far as the kind of travel tells vehicles apart. What its size
/// leaves out is a car's. For an extract the size is rounded up, so that like vehicles share their ways.
RoadVehicle roadVehicleOf(const Vehicle& vehicle, const Problem& problem, const TravelSource& travel);

/// Such as "lorry 400x255x1200 cm 18000 kg". Different vehicles have different names.
std::string nameOf(const RoadVehicle& vehicle);

} // namespace tourwright
