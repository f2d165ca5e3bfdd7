#include "schedule/fault.h"

namespace tourwright {
namespace {

/// The weight of a broken restriction, beside a unit of overload or a fault of place.
constexpr std::int64_t graveFault = 100;

class Wording {
public:
    Wording(const Instance& instance, const Route& route, const Fault& fault)
        : instance_(instance),
          resources_(route.resources),
          fault_(fault),
          task_(instance[route.tasks[fault.stop]]) {}

    Text text() const {
        switch (fault_.rule) {
        case Rule::Capacity:
            return Text("the load is above capacity by %1",
                        Text::load(instance_.loadNames()[fault_.loadName], Quantity(fault_.amount)));
        case Rule::VehicleTags: return Text("%1 needs a vehicle tag that this vehicle lacks", order());
        case Rule::VehicleSize: return Text("the vehicle is too large or too heavy for %1", order());
        case Rule::LorryOnly: return Text("%1 allows no trailer", order());
        case Rule::Hazmat:
            return Text("%1 is hazardous, and the vehicle or its trailer has no hazmat approval", order());
        case Rule::NamedDriver:
            return Text("%1 needs the driver %2", order(), label(instance_[task_.order].driver));
        case Rule::Certificates: return Text("no driver aboard holds all the certificates for %1", order());
        case Rule::CoDriver: return Text("%1 needs two drivers", order());
        case Rule::SameTour:
            return Text("%1 must be on the same tour as %2", order(), label(fault_.otherOrder));
        case Rule::NotWith: return Text("%1 may not be on a tour with %2", order(), label(fault_.otherOrder));
        case Rule::PickupBeforeDelivery:
            return task_.picksUp() ? Text("%1 is picked up, but not delivered by this tour", order())
                                   : Text("%1 is delivered without being picked up first", order());
        case Rule::StartLocation: return Text("the vehicle may not start at %1", place());
        case Rule::EndLocation: return Text("the vehicle may not end at %1", place());
        case Rule::ReloadLocation: return Text("the vehicle may not reload at %1", place());
        case Rule::MaxReloads:
            return Text("the vehicle reloads more often than it may (%1 too many)", fault_.amount);
        case Rule::Depot:
            return task_.picksUp() ? Text("%1 is unloaded at a depot that it does not allow", order())
                                   : Text("%1 is loaded at a depot that it does not allow", order());
        case Rule::AllowedVehicles: return Text("%1 does not allow this vehicle", order());
        case Rule::NoReturn: return Text("the vehicle may not come back to %1", place());
        case Rule::NoRoad: return Text("no road leads to %1 from the stop before", place());
        case Rule::DriverUse: return driverUse();
        case Rule::TrailerUse:
            return fault_.otherVehicle
                       ? Text("the trailer %1 is also behind %2", label(resources_.trailer),
                              label(fault_.otherVehicle))
                       : Text("the vehicle cannot pull the trailer %1", label(resources_.trailer));
        case Rule::OffDuty:
            return fault_.driver ? Text("%1 is off duty", label(fault_.driver))
                                 : Text("the vehicle is off duty");
        case Rule::MaxStops: return Text("the tour has more stops than it may (%1 too many)", fault_.amount);
        case Rule::MaxDistance: return Text("the tour is %1 km too long", inUnits(Metres(fault_.amount)));
        case Rule::StartWindow:
            return Text("the tour starts %1 outside the vehicle's start window", duration());
        case Rule::LatestEnd: return Text("the tour ends %1 after the vehicle's latest end", duration());
        case Rule::MaxDuration: return Text("the tour takes %1 longer than it may", duration());
        case Rule::ReadyAt: return Text("goods are loaded %1 before they are ready", duration());
        case Rule::DriverHours:
            return Text("%1 works %2 outside their hours", label(fault_.driver), duration());
        case Rule::MaxDriving:
            return Text("the tour has %1 more driving than its drivers may do", duration());
        case Rule::MaxDuty: return Text("the duty is %1 longer than the EU rules allow", duration());
        case Rule::LegalBreaks:
            return Text("the driver cannot take the breaks that the EU rules demand, by %1", duration());
        case Rule::MaxLateness:
            return Text("%1 misses its window by %2 more than it may", order(), duration());
        case Rule::PauseTime: return Text("a pause cannot be taken in time, by %1", duration());
        case Rule::NoWaiting: return Text("the vehicle may not wait, but has to for %1", duration());
        }
        return {};
    }

private:
    template <class Record>
    std::string label(Index<Record> index) const {
        return labelOf(instance_.record(index));
    }
    std::string order() const { return label(task_.order); }
    Text duration() const { return Text::duration(Seconds(fault_.amount)); }
    Text place() const {
        return task_.location == instance_.openEnd() ? Text("an open end")
                                                     : Text::verbatim(label(task_.location));
    }

    Text driverUse() const {
        if (!fault_.driver) {
            return Text("the tour has no driver");
        }
        if (fault_.otherVehicle == resources_.vehicle) {
            return Text("%1 is listed twice as a driver", label(fault_.driver));
        }
        return fault_.otherVehicle
                   ? Text("%1 also drives %2", label(fault_.driver), label(fault_.otherVehicle))
                   : Text("%1 may not drive this vehicle", label(fault_.driver));
    }

    const Instance& instance_;
    const Resources& resources_;
    const Fault& fault_;
    const Task& task_;
};

} // namespace

void addTo(Score& score, const Fault& fault) {
    if (fault.rule == Rule::Capacity) {
        score.goodsFaults += Quantity(fault.amount);
    } else if (fault.rule < Rule::PickupBeforeDelivery) {
        score.goodsFaults += Quantity(graveFault * thousand);
    } else if (fault.rule == Rule::PickupBeforeDelivery) {
        score.routeFaults += graveFault;
    } else if (fault.rule == Rule::MaxDistance) {
        score.routeFaults += (fault.amount + thousand - 1) / thousand;
    } else if (fault.rule < Rule::StartWindow) {
        score.routeFaults += fault.amount;
    } else {
        score.timeFaults += Seconds(fault.amount);
    }
}

Violation describe(const Instance& instance, const Route& route, const Fault& fault) {
    const OrderIndex order = instance[route.tasks[fault.stop]].order;
    return {.rule = fault.rule,
            .tour = instance.record(route.resources.vehicle).id,
            .stop = static_cast<int>(fault.stop),
            .order = order ? std::optional(instance.record(order).id) : std::nullopt,
            .message = Wording(instance, route, fault).text()};
}

} // namespace tourwright
