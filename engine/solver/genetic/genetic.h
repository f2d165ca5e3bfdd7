#pragma once

#include "solver/stages/vrp_stage.h"

// The paper's genetic algorithm. In each stage a generation breeds until the population has doubled, and the
// better half survives.

namespace tourwright::genetic {

std::unique_ptr<stages::VrpStage> vrpStage();
std::unique_ptr<stages::TspStage> tspStage();

/// The first individual of the TSP stage: from a random stop, always on to the nearest that may come next.
stages::Sequence nearestNeighbourSequence(stages::TourPuzzle& puzzle, Random& random);

} // namespace tourwright::genetic
