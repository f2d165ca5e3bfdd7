#pragma once

#include "schedule/tour_scorer.h"
#include "solver/stages/draft.h"

namespace tourwright::stages {

/// The limit below which a tour's score breaks no more rules than `score` does.
constexpr Score lawfulAs(const Score& score) {
    Score limit = score.hard();
    limit.unassigned = 1;
    return limit;
}

/// Scores routes by the TourScorer, for one thread.
class Judge {
public:
    explicit Judge(const Setting& setting);

    const Setting& setting() const { return setting_; }

    /// Valid until the next call for the same vehicle.
    const Rig& rigOf(const Resources& resources);

    /// Counts it as a fault if goods leave or join a trip that is under way.
    Score score(const Rig& rig, std::span<const TaskIndex> tasks);
    Score score(const Route& route) { return score(rigOf(route.resources), route.tasks); }

    /// The route with its score. One that serves no order is made bare, and so gives up its trailer and crew.
    Chain chainOf(Route route);
    /// The same, less the loose stops of the jobs.
    Chain without(Route route, std::span<const JobIndex> jobs);

private:
    const Setting& setting_;
    TourScorer scorer_;
    IndexedVector<VehicleIndex, Rig> rigs_;
};

} // namespace tourwright::stages
