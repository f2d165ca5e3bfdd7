#pragma once

#include "solver/search/regions.h"
#include "solver/search/tour_state.h"

#include <unordered_map>

namespace tourwright::search {

/// One thread's plan for one region. Changes are tentative until commit(), and rollBack() undoes them at a
/// cost that depends only on the tours that were touched.
class WorkingPlan {
public:
    explicit WorkingPlan(const SearchSpace& space);
    WorkingPlan(const WorkingPlan&) = delete;
    WorkingPlan& operator=(const WorkingPlan&) = delete;

    /// The costs of the plan and its tours include the overtime.
    void load(const Region& region, const Overtime& overtime = {});
    /// Those that serve an order.
    std::vector<Route> routes() const;

    const SearchSpace& space() const { return space_; }
    TourScorer& scorer() { return scorer_; }
    const Outfit& outfitOf(const Resources& resources);

    const TourState& operator[](VehicleIndex vehicle) const { return tours_[vehicle]; }
    /// None if the order is unassigned, or in another region.
    VehicleIndex vehicleOf(OrderIndex order) const { return vehicleOf_[order]; }

    // What the region has.
    std::span<const VehicleIndex> vehicles() const { return vehicles_; }
    std::span<const DriverIndex> drivers() const { return drivers_; }
    std::span<const JobIndex> jobs() const { return jobs_; }
    /// Vehicles that can stand in for each other.
    std::span<const std::vector<VehicleIndex>> fleets() const { return fleets_; }
    /// A vehicle of the fleet that serves no order, if there is one.
    VehicleIndex idleIn(std::size_t fleet);
    bool has(TrailerIndex trailer) const { return trailerSeats_[trailer].inRegion; }
    bool has(DriverIndex driver) const { return driverSeats_[driver].inRegion; }

    /// The vehicle whose tour, or whose frozen part, uses it.
    VehicleIndex holderOf(TrailerIndex trailer) const;
    VehicleIndex holderOf(DriverIndex driver) const;
    bool isFree(auto resource) const { return has(resource) && !holderOf(resource); }

    /// The tour, to be changed. Its orders and resources are booked by the next book().
    TourState& edit(VehicleIndex vehicle);
    /// Refreshes an edited tour, and notes that its orders and resources are on it.
    void book(VehicleIndex vehicle);
    /// Changes who drives, and where the tour starts and ends, and books it.
    void refit(const Resources& resources, std::span<const TaskIndex> tasks);
    /// Swaps in a refreshed tour for that of the same vehicle.
    void adopt(TourState& tour);
    /// Readies a vehicle that serves no order for a trial. That reserves nothing, and is no change.
    void propose(const Resources& resources, LocationIndex start, LocationIndex end);

    /// Takes the job's stops off its tour, which is left to be booked.
    void takeOff(JobIndex job);
    /// As committed. Jobs that are taken off are the caller's to keep track of.
    std::span<const JobIndex> unassigned() const { return unassigned_; }

    std::span<const VehicleIndex> touched() const { return touched_; }
    const TourState& asCommitted(VehicleIndex touchedVehicle) const { return backups_[touchedVehicle]; }
    /// As committed.
    const Score& score() const { return score_; }
    /// With the touched tours as they are now, and the level U as committed.
    Score tentativeScore() const;
    /// Makes the score of a booked tour exact.
    void verify(VehicleIndex vehicle) { tours_[vehicle].verify(scorer_); }
    void verifyTouched();

    void commit(std::span<const JobIndex> unassigned);
    void rollBack();

private:
    struct Seat {
        bool inRegion = false;
        /// The tour may have let go of it since.
        VehicleIndex lastHolder;
    };
    struct HashResources {
        std::size_t operator()(const Resources& resources) const;
    };

    bool holdsResources(VehicleIndex vehicle) const;
    void note(VehicleIndex vehicle);
    void loadIdle(VehicleIndex vehicle);
    void listJobs();

    const SearchSpace& space_;
    TourScorer scorer_;
    Overtime overtime_;
    std::unordered_map<Resources, Outfit, HashResources> outfits_;

    std::vector<VehicleIndex> vehicles_;
    std::vector<DriverIndex> drivers_;
    std::vector<JobIndex> jobs_;
    std::vector<std::vector<VehicleIndex>> fleets_;
    /// Where in each fleet an idle vehicle was last seen.
    std::vector<std::size_t> idleHints_;
    IndexedVector<VehicleIndex, TourState> tours_;
    IndexedVector<OrderIndex, VehicleIndex> vehicleOf_;
    IndexedVector<TrailerIndex, Seat> trailerSeats_;
    IndexedVector<DriverIndex, Seat> driverSeats_;
    std::vector<JobIndex> unassigned_;
    Score score_;

    IndexedVector<VehicleIndex, TourState> backups_;
    std::vector<VehicleIndex> touched_;
    Marks<VehicleIndex> isTouched_;
};

} // namespace tourwright::search
