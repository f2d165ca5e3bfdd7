#pragma once

#include "schedule/rig.h"
#include "solver/budget.h"
#include "solver/jobs.h"

namespace tourwright::stages {

/// Above the score of every tour and plan.
inline constexpr Score worstScore{.goodsFaults = Quantity::unlimited()};

/// What stays the same throughout a run, for all its threads to read.
class Setting {
public:
    Setting(const Instance& compiled, std::shared_ptr<const Locks> given, const Parameters& chosen,
            const Budget& allowed);

    const Instance& instance;
    const std::shared_ptr<const Locks> locks;
    const Jobs jobs;
    const Parameters parameters;
    const Budget& budget;

    /// None for a depot, and for an order that cannot move.
    JobIndex jobOf(TaskIndex task) const {
        return instance[task].order ? jobs.of(instance[task].order) : JobIndex();
    }
    /// A stop that stands for the job where only nearness matters.
    LocationIndex placeOf(JobIndex job) const { return places_[job]; }
    /// Whether the vehicle could serve the job with the right trailer and crew, and nothing else to do.
    bool mayServe(VehicleIndex vehicle, JobIndex job) const { return servers_[job][vehicle]; }
    /// Whether any vehicle may serve the job.
    bool servable(JobIndex job) const { return servable_[job]; }

    bool frozen(VehicleIndex vehicle) const { return locks->tours[vehicle].has_value(); }
    /// Frozen up to and including its end.
    bool closed(VehicleIndex vehicle) const { return frozen(vehicle) && locks->tours[vehicle]->includesEnd; }
    /// How many tasks at the front of the vehicle's route keep their places. The end is never one of them.
    std::size_t headSize(VehicleIndex vehicle) const {
        return frozen(vehicle) ? locks->tours[vehicle]->tasks.size() - (closed(vehicle) ? 1 : 0) : 1;
    }

    /// The vehicle's route before anything is planned: its frozen part, or just a start and an end.
    Route bareRoute(VehicleIndex vehicle) const;
    /// The vehicle with no trailer and no crew, unless they are frozen. No outfit is cheaper or has more
    /// time.
    const Rig& bareRig(VehicleIndex vehicle) const { return bareRigs_[vehicle]; }
    /// The capacity with the largest trailer for each load name.
    std::span<const Quantity> mostRoom(VehicleIndex vehicle) const { return mostRoom_[vehicle]; }

private:
    bool couldServe(VehicleIndex vehicle, const Job& job) const;

    IndexedVector<VehicleIndex, Rig> bareRigs_;
    IndexedVector<VehicleIndex, std::vector<Quantity>> mostRoom_;
    IndexedVector<JobIndex, LocationIndex> places_;
    IndexedVector<JobIndex, IndexedVector<VehicleIndex, bool>> servers_;
    IndexedVector<JobIndex, bool> servable_;
};

using Neighbours = IndexedVector<JobIndex, std::vector<JobIndex>>;

/// Up to `count` other jobs for each, the nearest first. Lists stay empty once the run is interrupted.
Neighbours nearestJobs(const Setting& setting, std::size_t count);

/// From one place to another by the standard travel. Very long where there is no road.
Metres distanceBetween(const Instance& instance, LocationIndex from, LocationIndex to);

} // namespace tourwright::stages
