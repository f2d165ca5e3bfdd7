#pragma once

#include "solver/random.h"
#include "solver/stages/tour_puzzle.h"

namespace tourwright::stages {

/// The second of the paper's stages: orders one vehicle's stops and picks their options. Each thread has its
/// own.
class TspStage {
public:
    virtual ~TspStage() = default;

    /// Never worse than the puzzle's given sequence. The result depends on the arguments alone, unless the
    /// run is interrupted. The puzzle has at least one stop.
    virtual Sequence solve(TourPuzzle& puzzle, Effort effort, Random& random) = 0;
};

} // namespace tourwright::stages
