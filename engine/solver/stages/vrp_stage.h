#pragma once

#include "solver/stages/workforce.h"

namespace tourwright::stages {

/// A best plan that has stood for so many iterations is worth the TSP stage's full patience.
inline constexpr int stepsBeforePolishing = 10;

/// The first of the paper's stages: gives orders to vehicles. It never orders a tour itself, but has a
/// Workshop complete its drafts with whichever TSP stage the run has.
class VrpStage {
public:
    virtual ~VrpStage() = default;

    /// Offers its drafts to the workforce, until the budget is spent or it sees no more progress.
    virtual void run(Workforce& workforce) = 0;
};

} // namespace tourwright::stages
