#pragma once

#include "solver/random.h"
#include "solver/stages/judge.h"

namespace tourwright::stages {

/// Whether the vehicle has any choice of trailer, crew, start, end or reload.
bool hasChoiceOfOutfit(const Setting& setting, VehicleIndex vehicle);

/// Changes the chain's trailer, drivers, start and end one at a time, and drops reloads, for as long as
/// that betters its score. It takes only what is free in `draft`, and tries a sample where much is.
void improveOutfit(Chain& chain, const Draft& draft, Judge& judge, Random& random);

} // namespace tourwright::stages
