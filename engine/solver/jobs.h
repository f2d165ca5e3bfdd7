#pragma once

#include "schedule/solution.h"

namespace tourwright {

using JobIndex = Index<struct Job>;

/// What a solver moves as one: an order, or several that must share a tour.
struct Job {
    std::vector<OrderIndex> orders;
    /// Set if the locks leave the job only this vehicle.
    VehicleIndex vehicle;
    /// The locks keep the job on its vehicle even if that breaks rules.
    bool forced = false;
    /// The job's pickup is frozen, and only its delivery moves.
    bool deliveryOnly = false;
    /// What leaving the job out adds to the level U. For a job that the locks bind, more than all others.
    std::int64_t priority = 0;
};

/// The orders of an instance, as far as the locks let them move.
class Jobs {
public:
    Jobs(const Instance& instance, const Locks& locks);

    const IndexedVector<JobIndex, Job>& all() const { return jobs_; }
    const Job& operator[](JobIndex job) const { return jobs_[job]; }
    /// None for an order that cannot move.
    JobIndex of(OrderIndex order) const { return jobOf_[order]; }

private:
    void add(Job job);

    IndexedVector<JobIndex, Job> jobs_;
    IndexedVector<OrderIndex, JobIndex> jobOf_;
};

/// Whether goods that have left the depot stay on the trip that is under way, and no others join them.
bool keepsGoodsAboard(const Instance& instance, const Locks& locks, VehicleIndex vehicle,
                      std::span<const TaskIndex> tasks);

} // namespace tourwright
