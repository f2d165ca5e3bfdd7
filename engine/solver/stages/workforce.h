#pragma once

#include "solver/solver.h"
#include "solver/stages/workshop.h"
#include "solver/thread_team.h"

#include <deque>

namespace tourwright::stages {

/// All that a VRP stage works with: a Workshop for each thread, the start, and the keeper of the best plan.
class Workforce {
public:
    using MakeTspStage = std::function<std::unique_ptr<TspStage>()>;

    /// Offers the lawful part of the run's start.
    Workforce(const SolverRun& run, const Parameters& parameters, const MakeTspStage& makeTspStage);

    const Setting& setting() const { return setting_; }
    const Draft& start() const { return start_; }
    std::size_t size() const { return workshops_.size(); }
    /// For work on the calling thread.
    Workshop& workshop() { return workshops_.front(); }

    /// Calls `work` for the numbers below `count`, on all threads, and fewer only if the run is interrupted.
    /// Each call gets a freshly seeded Random, so it does not matter which thread makes it.
    void forEach(std::size_t count, const std::function<void(std::size_t, Workshop&)>& work);

    /// The paper's first individual: the start, then orders with restrictions or partners, then the rest by
    /// distance, and one pass that moves each order to the vehicle that is nearest by then. It is offered.
    Draft firstDraft();

    /// Has the TSP stage solve the draft's chains with its full patience, on all threads.
    void polish(Draft& draft);

    /// Passes a lawful draft on if it beats all before it, and says whether it did.
    bool offer(const Draft& draft);

    /// Whether a stage that has made so many iterations must end.
    bool spent(std::int64_t iterations) const;

private:
    Setting setting_;
    BestKeeper& best_;
    Random seeds_;
    TourMemory memory_;
    std::deque<Workshop> workshops_;
    ThreadTeam team_;
    Draft start_;
    Score bestScore_ = worstScore;
};

} // namespace tourwright::stages
