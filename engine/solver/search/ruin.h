#pragma once

#include "solver/search/splicer.h"

namespace tourwright::search {

/// Slack induction by string removals (Christiaens and Vanden Berghe, 2020): takes runs of consecutive
/// stops off several tours that pass near one place, so that those tours can trade stops.
class Ruin {
public:
    Ruin(WorkingPlan& plan, Repair& repair, Random& random)
        : plan_(plan), repair_(repair), random_(random), splicer_(plan, repair, random) {}

    /// `legCost` is that of a typical leg.
    void around(TaskIndex seed, Cost legCost);

private:
    bool mayCut(VehicleIndex vehicle, std::size_t stop) const;
    void splice(Cost legCost);
    void swapTrips(Cost allowance);
    void removeString(VehicleIndex vehicle, std::size_t stop, double longest);

    WorkingPlan& plan_;
    Repair& repair_;
    Random& random_;
    Splicer splicer_;
    std::vector<Cut> cuts_;
    std::vector<JobIndex> doomed_;
};

} // namespace tourwright::search
