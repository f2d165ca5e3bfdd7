#pragma once

#include "solver/stages/setting.h"

namespace tourwright::stages {

/// How long a TSP stage works on a tour.
enum class Effort { None, Quick, Thorough };

/// One vehicle's stops, as the paper calls them.
struct Chain {
    Route route;
    /// Zero if the chain serves no order.
    Score score;
    /// What the TSP stage has done since the chain last changed.
    Effort solved = Effort::None;

    VehicleIndex vehicle() const { return route.resources.vehicle; }
};

bool servesOrders(const Instance& instance, const Route& route);

/// What a VRP stage works on: a chain for every vehicle, used or not. Each job is on one chain whole, or on
/// none.
class Draft {
public:
    /// Every chain is bare, and not yet scored.
    explicit Draft(const Setting& setting);

    const IndexedVector<VehicleIndex, Chain>& chains() const { return chains_; }
    const Chain& operator[](VehicleIndex vehicle) const { return chains_[vehicle]; }
    /// None if the job is left out.
    VehicleIndex vehicleOf(JobIndex job) const { return vehicleOf_[job]; }

    /// Replaces the vehicle's chain. The caller sees to it that no job or resource is then on two.
    void set(const Chain& chain);
    /// Takes over what `other` knows of chains that are the same in both, so that none is solved twice.
    void inheritSolved(const Draft& other);

    /// The jobs on the route that the locks let go, in the order of their first stops.
    std::vector<JobIndex> movableJobs(const Route& route) const;
    std::vector<JobIndex> movableJobs(VehicleIndex vehicle) const {
        return movableJobs(chains_[vehicle].route);
    }
    /// Those on no chain that some vehicle may serve.
    std::vector<JobIndex> leftOut() const;
    /// Whether the job may join the vehicle, given the orders that are on it.
    bool admits(VehicleIndex vehicle, JobIndex job) const;

    /// Whether no other chain has the trailer or the driver.
    bool isFreeFor(VehicleIndex vehicle, TrailerIndex trailer) const;
    bool isFreeFor(VehicleIndex vehicle, DriverIndex driver) const;

    /// The sum of the chains' scores, and the priorities of the jobs that are left out.
    Score score() const;
    Solution solution() const;
    bool hasSameChains(const Draft& other) const;

private:
    /// Enters `holder` for the chain's jobs and resources, where that is `chain`'s vehicle or none.
    void enter(const Chain& chain, VehicleIndex holder);

    const Setting* setting_;
    IndexedVector<VehicleIndex, Chain> chains_;
    IndexedVector<JobIndex, VehicleIndex> vehicleOf_;
    IndexedVector<TrailerIndex, VehicleIndex> pulledBy_;
    IndexedVector<DriverIndex, VehicleIndex> drives_;
};

} // namespace tourwright::stages
