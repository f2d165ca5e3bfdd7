#pragma once

#include "model/plan.h"
#include "model/problem.h"

namespace tourwright {

struct NamedPlan {
    std::string name;
    Plan plan;
    bool operator==(const NamedPlan&) const = default;
};

/// All that a project file holds. Its plans name only records that its problem has.
struct Project {
    Problem problem;
    /// With distinct names.
    std::vector<NamedPlan> plans;
    /// The plan that is shown on opening. Present whenever there are plans.
    std::optional<std::string> currentPlan;
    bool operator==(const Project&) const = default;
};

} // namespace tourwright
