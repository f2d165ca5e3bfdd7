#pragma once

#include "solver/search/repair.h"

namespace tourwright::search {

/// Slack induction by string removals (Christiaens and Vanden Berghe, 2020): takes runs of consecutive
/// stops off several tours that pass near one place, so that those tours can trade stops.
class Ruin {
public:
    Ruin(WorkingPlan& plan, Repair& repair, Random& random) : plan_(plan), repair_(repair), random_(random) {}

    void around(TaskIndex seed);

private:
    void removeString(VehicleIndex vehicle, std::size_t stop, double longest);

    WorkingPlan& plan_;
    Repair& repair_;
    Random& random_;
    std::vector<VehicleIndex> ruined_;
    std::vector<JobIndex> doomed_;
};

} // namespace tourwright::search
