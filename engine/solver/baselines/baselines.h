#pragma once

#include "solver/stages/vrp_stage.h"

// The algorithms against which the paper measures its own.

namespace tourwright::baselines {

/// Tabu search. Each step makes the best of a sample of moves, even a worse one, and what it has moved must
/// then stay for some steps, unless moving it gives a new best.
std::unique_ptr<stages::VrpStage> tabuVrpStage();
std::unique_ptr<stages::TspStage> tabuTspStage();

/// Clarke and Wright's savings, for several depots and a mixed fleet.
std::unique_ptr<stages::VrpStage> savingsVrpStage();

/// Branch and bound over the sequences of a short tour. It leaves longer ones to tabu search.
std::unique_ptr<stages::TspStage> exactTspStage();

/// Branch and bound over whole plans, from the workforce's first draft.
Proof searchExactly(stages::Workforce& workforce, BestKeeper& best);

} // namespace tourwright::baselines
