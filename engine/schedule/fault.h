#pragma once

#include "model/label.h"
#include "schedule/solution.h"

namespace tourwright {

/// A broken rule, before it is put into words.
struct Fault {
    Rule rule = Rule::Capacity;
    /// Index into the route's tasks.
    std::size_t stop = 0;
    /// How far the rule is broken, in the rule's own unit: seconds, metres, thousandths or a count.
    std::int64_t amount = 1;
    /// Each is set only for the rules that concern one.
    OrderIndex otherOrder;
    DriverIndex driver;
    std::size_t loadName = 0;
    /// The driver or trailer is on this vehicle's tour too.
    VehicleIndex otherVehicle;
};

/// Adds the fault to its level of the score.
void addTo(Score& score, const Fault& fault);

Violation describe(const Instance& instance, const Route& route, const Fault& fault);

} // namespace tourwright
