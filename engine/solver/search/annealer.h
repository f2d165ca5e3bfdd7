#pragma once

#include "solver/budget.h"
#include "solver/search/recreate.h"
#include "solver/search/refitter.h"
#include "solver/search/ruin.h"
#include "solver/search/trimmer.h"

namespace tourwright::search {

/// How readily a worse plan is accepted.
struct Climate {
    /// The mean of the added cost that is tolerated.
    Cost temperature = 0;
    /// What a second of lateness counts as.
    Cost latenessPrice = 0;
    /// Trade orders that have long been unassigned for others, in the hope that those find a place.
    bool rotateUnassigned = false;
    /// Do without lateness, whatever stays unassigned for it.
    bool squeeze = false;
    /// Do without further tours.
    bool sameFleet = false;
    /// The cost of a typical leg.
    Cost legCost = 0;
    Overtime overtime;
};

/// One thread's search of one region: ruins a part of the plan, recreates it, and keeps the result or not
/// as in simulated annealing.
class Annealer {
public:
    Annealer(const SearchSpace& space, std::uint64_t seed);
    Annealer(const Annealer&) = delete;
    Annealer& operator=(const Annealer&) = delete;

    /// Also forgets the best plan.
    void load(const Region& region, const Overtime& overtime = {});
    /// Inserts all unassigned jobs that fit, or as many as there is time for. The best plan is not kept up.
    void construct(Cost latenessPrice, const Budget& budget);
    void step(const Climate& climate);

    const WorkingPlan& plan() const { return plan_; }
    /// Since the last load().
    std::vector<Route> bestRoutes() const;
    const Score& bestScore() const { return bestScore_; }

private:
    /// How a job has fared while it was unassigned.
    struct Record {
        /// Attempts in a row that found no place. A hopeless job is tried ever more rarely.
        double failures = 0;
        /// Iterations at whose end it was out.
        double absence = 1;
    };

    void pickUnassigned(const Climate& climate);
    TaskIndex pickSeed();
    void refit();
    bool recreate(const Climate& climate, Cost tolerance);
    bool isAcceptable(const Climate& climate, Cost tolerance) const;
    Score candidateScore() const;
    void commit();

    const SearchSpace& space_;
    Random random_;
    WorkingPlan plan_;
    Outfitter outfitter_;
    Repair repair_;
    Ruin ruin_;
    Refitter refitter_;
    Recreate recreate_;
    Trimmer trimmer_;

    IndexedVector<JobIndex, Record> records_;
    /// In the iteration in hand: the unassigned jobs that get another try, and all that end up unassigned.
    std::vector<JobIndex> retried_;
    std::vector<JobIndex> unassigned_;
    bool refitted_ = false;

    Score bestScore_;
    IndexedVector<VehicleIndex, Route> bestRoutes_;
    /// The tours that differ from the best plan's.
    std::vector<VehicleIndex> strayed_;
    Marks<VehicleIndex> hasStrayed_;
};

} // namespace tourwright::search
