#pragma once

#include "solver/stages/workshop.h"

namespace tourwright::ants {

/// The two pheromone matrices of the VRP stage: from each vehicle to each job, and from each job to its
/// nearest others. A job has a pickup and its delivery in one, so ants assign them as a pair.
class FleetTrails {
public:
    /// Between jobs the start values fall with the distance. Vehicles start alike, but for their free room.
    explicit FleetTrails(const stages::Setting& setting);

    /// One ant gives the jobs that the draft leaves out to vehicles that can lawfully take them. It starts
    /// with `urgent`.
    void assign(stages::Draft& draft, std::span<const JobIndex> urgent, stages::Workshop& workshop) const;
    void lay(const stages::Draft& draft, double amount);
    void evaporate(double share);

    /// How much each vehicle draws the job: its own pheromone by its share of free room, plus the pheromone
    /// to each job that it has.
    IndexedVector<VehicleIndex, double> pulls(const stages::Draft& draft, JobIndex job,
                                              const IndexedVector<VehicleIndex, double>& freeRoom) const;

private:
    VehicleIndex chooseAndPlace(stages::Draft& draft, JobIndex job,
                                const IndexedVector<VehicleIndex, double>& freeRoom,
                                stages::Workshop& workshop) const;
    JobIndex strongestFrom(JobIndex job, const IndexedVector<JobIndex, bool>& waiting) const;

    const stages::Setting& setting_;
    stages::Neighbours neighbours_;
    /// One for each of the job's neighbours.
    IndexedVector<JobIndex, std::vector<float>> toJobs_;
    IndexedVector<JobIndex, IndexedVector<VehicleIndex, float>> toVehicles_;
};

} // namespace tourwright::ants
