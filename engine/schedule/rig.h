#pragma once

#include "schedule/crew_pauses.h"
#include "schedule/solution.h"

namespace tourwright {

/// A set of Rule values.
class RuleSet {
public:
    void add(Rule rule, bool broken = true) { bits_ |= std::uint64_t{broken} << static_cast<int>(rule); }
    bool has(Rule rule) const { return (bits_ >> static_cast<int>(rule) & 1U) != 0; }
    bool empty() const { return bits_ == 0; }

private:
    std::uint64_t bits_ = 0;
};

/// The order's restrictions that the vehicle and the trailer break, whoever drives.
RuleSet brokenByEquipment(const Instance& instance, const OrderData& order, VehicleIndex vehicle,
                          TrailerIndex trailer);

/// The order's restrictions that the drivers break, whatever they drive.
RuleSet brokenByCrew(const OrderData& order, const Resources& resources);

inline bool suits(const Instance& instance, const OrderData& order, const Resources& resources) {
    return !order.restricted ||
           (brokenByEquipment(instance, order, resources.vehicle, resources.trailer).empty() &&
            brokenByCrew(order, resources).empty());
}

/// A vehicle with its trailer and drivers, their limits and rates combined.
struct Rig {
    /// Reuses the rig's memory.
    void assign(const Instance& instance, const Locks& locks, const Resources& newResources);

    Seconds workAt(const Task& task, LocationIndex previous) const {
        return task.flow == Flow::Depot ? vehicle->loadTime
                                        : task.work[vehicle->fastLoading][previous == task.location];
    }

    Resources resources;
    const VehicleData* vehicle = nullptr;
    /// Null unless the planner has frozen a part of this vehicle's tour.
    const FrozenPart* frozen = nullptr;
    Rates rates;
    std::vector<Quantity> capacity;
    /// No work is planned before this.
    Seconds now;
    /// Closes before it opens if the vehicle and its drivers have no time in common.
    Window start;
    Seconds latestEnd;
    Seconds maxDriving;
    /// The longest duty under the EU rules, and the lower of that and the vehicle's limit.
    Seconds maxDuty;
    Seconds maxDuration;
    /// A lone driver is under the EU rules. Two take their breaks in the moving vehicle.
    bool legalBreaks = false;
    CrewPauses pauses;
};

} // namespace tourwright
