#pragma once

#include "solver/stages/vrp_stage.h"

// The paper's ant colony optimisation. Each iteration of a stage is one ant.

namespace tourwright::ants {

std::unique_ptr<stages::VrpStage> vrpStage();
std::unique_ptr<stages::TspStage> tspStage();

} // namespace tourwright::ants
