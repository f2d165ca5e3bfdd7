#pragma once

#include "solver/search/outfitter.h"
#include "solver/search/repair.h"

namespace tourwright::search {

/// Changes a tour's vehicle, trailer, crew, depots or trips on a guess. Jobs that no longer fit come
/// loose, and whether the guess was good shows once they have been inserted again.
class Refitter {
public:
    Refitter(WorkingPlan& plan, Outfitter& outfitter, Repair& repair, Random& random)
        : plan_(plan),
          instance_(plan.space().instance),
          outfitter_(outfitter),
          repair_(repair),
          random_(random) {}

    /// One change, picked at random from those that the problem allows.
    void shake(VehicleIndex vehicle);
    /// Changes whatever keeps the order off this tour.
    void adaptTo(VehicleIndex vehicle, OrderIndex index);

private:
    void changeVehicle(VehicleIndex vehicle, VehicleIndex other);
    void changeTrailer(VehicleIndex vehicle);
    void changeCrew(VehicleIndex vehicle);
    void changeEnd(VehicleIndex vehicle);
    void addReload(VehicleIndex vehicle);

    void moveOnto(VehicleIndex vehicle, Resources resources, std::vector<TaskIndex>& tasks);
    void take(Resources wanted);
    void crewAndMend(VehicleIndex vehicle);
    bool isFrozen(VehicleIndex vehicle) const { return vehicle && plan_[vehicle].outfit().frozen != nullptr; }
    void copyTasks(VehicleIndex vehicle, std::vector<TaskIndex>& tasks) const;

    WorkingPlan& plan_;
    const Instance& instance_;
    Outfitter& outfitter_;
    Repair& repair_;
    Random& random_;
    std::vector<TaskIndex> tasks_;
    std::vector<TaskIndex> otherTasks_;
};

} // namespace tourwright::search
