#pragma once

#include "solver/search/outfitter.h"
#include "solver/search/repair.h"

namespace tourwright::search {

/// Makes a finished tour cheaper without moving any order: leaves a trailer or a driver at home, or takes a
/// cheaper driver, a nearer depot or a cheaper idle vehicle.
class Trimmer {
public:
    Trimmer(WorkingPlan& plan, Outfitter& outfitter, const Repair& repair, Random& random)
        : plan_(plan),
          instance_(plan.space().instance),
          outfitter_(outfitter),
          repair_(repair),
          random_(random),
          trial_(plan.space()) {}

    void trim(VehicleIndex vehicle);

private:
    void trimCrew(VehicleIndex vehicle);
    void trimEnds(VehicleIndex vehicle);
    void trimVehicle(VehicleIndex vehicle);
    bool adoptIfCheaper(VehicleIndex vehicle, const Resources& resources, std::span<const TaskIndex> tasks);

    WorkingPlan& plan_;
    const Instance& instance_;
    Outfitter& outfitter_;
    const Repair& repair_;
    Random& random_;
    TourState trial_;
    std::vector<TaskIndex> tasks_;
};

} // namespace tourwright::search
