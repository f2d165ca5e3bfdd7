#pragma once

#include "solver/search/exhaustive_inserter.h"
#include "solver/search/place_search.h"
#include "solver/search/repair.h"

namespace tourwright::search {

/// Inserts jobs one at a time, each where it costs least: on time if that is possible, and else late.
class Recreate {
public:
    struct Terms {
        Cost latenessPrice = 0;
        /// A job may add no more than this, and is not tried late.
        Cost ceiling = unaffordable;
        /// Make no stop late.
        bool squeeze = false;
        /// Use no vehicle that the committed plan does not.
        bool sameFleet = false;
        /// Have the Timeline confirm every insertion, so that the plan is lawful after each.
        bool confirm = false;
        /// Skip the quick checks.
        bool exhaustive = false;
        /// Take on faults that a later insertion may mend.
        bool gamble = false;
    };

    Recreate(WorkingPlan& plan, Outfitter& outfitter, Repair& repair, Random& random);

    /// Puts the jobs into one of several useful orders, picked at random. Locked jobs come first.
    void sort(std::vector<JobIndex>& jobs);

    /// Says whether the job found a place.
    bool insert(JobIndex index, const Terms& terms);

    ExhaustiveInserter& exhaustive() { return exhaustive_; }

private:
    VehicleIndex insertOrder(OrderIndex order, VehicleIndex only);
    VehicleIndex insertQuickly(OrderIndex order, VehicleIndex only, bool allowLateness);
    VehicleIndex insertExhaustively(OrderIndex order, VehicleIndex only);
    bool apply(const Insertion& insertion, bool allowLateness);

    WorkingPlan& plan_;
    const SearchSpace& space_;

    Repair& repair_;
    Random& random_;
    PlaceSearch places_;
    ExhaustiveInserter exhaustive_;

    // The job in hand.
    const Job* job_ = nullptr;
    Terms terms_;

    TourState trial_;
    Marks<VehicleIndex> considered_;
    std::vector<VehicleIndex> candidates_;
    std::vector<OrderIndex> orders_;

    std::vector<std::pair<std::pair<std::int64_t, double>, JobIndex>> ranking_;
};

} // namespace tourwright::search
