#include "schedule/reasons.h"

#include <set>

namespace tourwright {
namespace {

std::string listed(const std::vector<std::string>& words) {
    std::string list;
    for (const std::string& word : words) {
        list += (list.empty() ? "" : ", ") + word;
    }
    return list;
}

/// Keeps the values that pass, and says whether any are left.
template <class Value>
bool keep(std::vector<Value>& values, const auto& passes) {
    std::erase_if(values, std::not_fn(passes));
    return !values.empty();
}

} // namespace

ReasonFinder::ReasonFinder(const Instance& instance, const Solution& solution)
    : instance_(instance), solution_(solution), trialLocks_(instance), scorer_(instance) {
    trialLocks_.now = solution.locks->now;
}

UnassignedOrder ReasonFinder::explain(OrderIndex order, bool searched) {
    std::optional<Reason> reason = obstacleTo(order);
    if (!reason) {
        reason = obstacleInGroup(order);
    }
    if (!reason) {
        reason =
            searched ? noRoom(order) : Reason{"not_planned", Text("not planned yet; optimise to place it")};
    }
    return {instance_.record(order).id, std::string(reason->code), reason->detail};
}

const std::optional<ReasonFinder::Reason>& ReasonFinder::obstacleTo(OrderIndex order) {
    const auto known = obstacles_.find(order);
    return known != obstacles_.end() ? known->second
                                     : obstacles_.emplace(order, findObstacle(order)).first->second;
}

std::optional<ReasonFinder::Reason> ReasonFinder::findObstacle(OrderIndex order) {
    for (const auto step :
         {&ReasonFinder::checkPlaces, &ReasonFinder::narrowByVehicle, &ReasonFinder::narrowByLoad,
          &ReasonFinder::narrowByDuty, &ReasonFinder::narrowByCrew, &ReasonFinder::tryAlone}) {
        if (std::optional<Reason> reason = (this->*step)(order)) {
            return reason;
        }
    }
    return std::nullopt;
}

std::optional<ReasonFinder::Reason> ReasonFinder::checkPlaces(OrderIndex order) {
    const Order& record = instance_.record(order);
    const auto placeOf = [this](const StopOption& option) -> const Location& {
        return instance_.record(instance_.indexOf(option.location));
    };
    const auto isNowhere = [this](const Location& place) {
        return needsPlace(place, instance_.problem().travel.standard);
    };
    for (const std::vector<StopOption>* side : {&record.pickup, &record.delivery}) {
        if (!side->empty() && std::ranges::all_of(*side, isNowhere, placeOf)) {
            return Reason{"no_place",
                          Text("its address, %1, needs a place on the map", placeOf(side->front()).address)};
        }
    }
    return std::nullopt;
}

std::optional<ReasonFinder::Reason> ReasonFinder::narrowByVehicle(OrderIndex order) {
    vehicles_.clear();
    for (const VehicleIndex vehicle : instance_.vehicles().indices()) {
        if (instance_.twinOf(vehicle) == vehicle) {
            vehicles_.push_back(vehicle);
        }
    }
    const OrderData& data = instance_[order];
    const std::size_t fleet = vehicles_.size();
    bool narrowed = false;
    const auto noneMeets = [&](Rule rule) {
        narrowed = vehicles_.size() < fleet;
        return !keep(vehicles_, [&](VehicleIndex vehicle) {
            return !brokenByEquipment(instance_, data, vehicle, {}).has(rule);
        });
    };
    const auto lacking = [&](std::string_view code, const Text& need) {
        return Reason{code, narrowed ? Text("%1; no such vehicle meets its other demands", need)
                                     : Text("%1; no such vehicle", need)};
    };
    if (vehicles_.empty()) {
        return Reason{"no_vehicle", Text("there are no vehicles")};
    }
    if (noneMeets(Rule::AllowedVehicles)) {
        return Reason{"no_vehicle", Text("its list of allowed vehicles is empty")};
    }
    if (noneMeets(Rule::Hazmat)) {
        return lacking("hazmat", Text("needs hazmat"));
    }
    if (noneMeets(Rule::VehicleTags)) {
        return lacking("vehicle_tags", Text("needs %1", listed(instance_.record(order).vehicleTags)));
    }
    if (noneMeets(Rule::VehicleSize)) {
        return lacking("max_size", Text("needs a vehicle within its limits of size and weight"));
    }
    const auto reachesDepot = [&](VehicleIndex vehicle) {
        const auto allowed = [&](LocationIndex depot) { return data.allowsDepot(depot); };
        const VehicleData& lorry = instance_[vehicle];
        return std::ranges::any_of(data.pickups.empty() ? lorry.starts : lorry.ends, allowed) ||
               (lorry.maxReloads > 0 && std::ranges::any_of(lorry.reloadAt, allowed));
    };
    if (!keep(vehicles_, reachesDepot)) {
        return Reason{"depot", Text("no suitable vehicle calls at one of its depots")};
    }
    return std::nullopt;
}

/// The trailer with which the vehicle can carry the order, which is none if it needs none.
std::optional<TrailerIndex> ReasonFinder::trailerFor(OrderIndex order, VehicleIndex vehicle) const {
    const std::span<const Quantity> demand = instance_.demand(order);
    const auto carries = [&](TrailerIndex trailer) {
        for (std::size_t name = 0; name < demand.size(); ++name) {
            if (demand[name] > instance_[vehicle].capacity[name] +
                                   (trailer ? instance_[trailer].capacity[name] : Quantity())) {
                return false;
            }
        }
        return brokenByEquipment(instance_, instance_[order], vehicle, trailer).empty();
    };
    if (carries({})) {
        return TrailerIndex();
    }
    const auto found = std::ranges::find_if(instance_[vehicle].trailers, carries);
    return found == instance_[vehicle].trailers.end() ? std::nullopt : std::optional(*found);
}

std::optional<ReasonFinder::Reason> ReasonFinder::narrowByLoad(OrderIndex order) {
    const std::vector<VehicleIndex> suitable = vehicles_;
    if (keep(vehicles_, [&](VehicleIndex vehicle) { return trailerFor(order, vehicle).has_value(); })) {
        return std::nullopt;
    }
    const std::span<const Quantity> demand = instance_.demand(order);
    for (std::size_t name = 0; name < demand.size(); ++name) {
        Quantity most;
        for (const VehicleIndex vehicle : suitable) {
            most = std::max(most, instance_[vehicle].capacity[name]);
            for (const TrailerIndex trailer : instance_[vehicle].trailers) {
                if (brokenByEquipment(instance_, instance_[order], vehicle, trailer).empty()) {
                    most =
                        std::max(most, instance_[vehicle].capacity[name] + instance_[trailer].capacity[name]);
                }
            }
        }
        if (demand[name] > most) {
            return Reason{"capacity",
                          Text("its load is %1, and no suitable vehicle takes more than %2; split the order",
                               Text::load(instance_.loadNames()[name], demand[name]),
                               Text::load(instance_.loadNames()[name], most))};
        }
    }
    return Reason{"capacity", Text("no suitable vehicle has room for all of its load; split the order")};
}

std::optional<ReasonFinder::Reason> ReasonFinder::narrowByDuty(OrderIndex order) {
    const VehicleIndex first = vehicles_.front();
    if (!keep(vehicles_, [&](VehicleIndex vehicle) { return !instance_[vehicle].offDuty; })) {
        return Reason{"off_duty", Text("every suitable vehicle is off duty, such as %1",
                                       labelOf(instance_.record(first)))};
    }
    const OrderData& data = instance_[order];
    if (data.driver && instance_.record(data.driver).offDuty) {
        return Reason{"off_duty", Text("needs %1, who is off duty", labelOf(instance_.record(data.driver)))};
    }
    std::set<bool> offDuty;
    for (const DriverIndex driver : instance_.drivers().indices()) {
        if (data.certified.empty() || data.certified[driver]) {
            offDuty.insert(instance_.record(driver).offDuty);
        }
    }
    if (offDuty == std::set{true}) {
        return Reason{"off_duty", Text("every suitable driver is off duty")};
    }
    return std::nullopt;
}

std::optional<ReasonFinder::Reason> ReasonFinder::narrowByCrew(OrderIndex order) {
    const OrderData& data = instance_[order];
    if (keep(vehicles_, [&](VehicleIndex vehicle) { return !crewsFor(order, vehicle).empty(); })) {
        return std::nullopt;
    }
    if (!data.certified.empty() && std::ranges::count(data.certified, true) == 0) {
        return Reason{"certificates",
                      Text("needs %1; no such driver", listed(instance_.record(order).certificates))};
    }
    if (data.driver) {
        return Reason{"driver", Text("needs %1, with whom no suitable vehicle can be crewed",
                                     labelOf(instance_.record(data.driver)))};
    }
    if (data.coDriver) {
        return Reason{"co_driver", Text("needs two drivers; no suitable vehicle has two who may drive it")};
    }
    return Reason{"driver", Text("no suitable driver on duty may drive a suitable vehicle")};
}

std::optional<ReasonFinder::Reason> ReasonFinder::obstacleInGroup(OrderIndex order) {
    std::set<OrderIndex> seen{order};
    std::vector<OrderIndex> group{order};
    for (std::size_t next = 0; next < group.size(); ++next) {
        std::ranges::copy_if(instance_[group[next]].sameTourAs, std::back_inserter(group),
                             [&](OrderIndex other) { return seen.insert(other).second; });
    }
    for (const OrderIndex member : group) {
        const std::string& label = labelOf(instance_.record(member));
        if (const std::optional<Reason>& obstacle = obstacleTo(member)) {
            return Reason{"same_tour_as",
                          Text("must go with %1, which cannot be served: %2", label, obstacle->detail)};
        }
        for (const OrderIndex other : instance_[member].notWith) {
            if (seen.contains(other)) {
                return Reason{"same_tour_as",
                              Text("%1 and %2 must share a tour and may not; remove one of the two relations",
                                   label, labelOf(instance_.record(other)))};
            }
        }
    }
    return std::nullopt;
}

ReasonFinder::Reason ReasonFinder::noRoom(OrderIndex order) {
    const OrderData& data = instance_[order];
    if (!data.sameTourAs.empty()) {
        return {noRoomReason, Text("no tour was found with room and time for both it and %1",
                                   labelOf(instance_.record(data.sameTourAs.front())))};
    }
    findObstacle(order);
    std::size_t suitable = 0;
    for (const VehicleIndex vehicle : instance_.vehicles().indices()) {
        suitable += std::ranges::binary_search(vehicles_, instance_.twinOf(vehicle)) ? 1 : 0;
    }
    const auto inUse =
        static_cast<std::size_t>(std::ranges::count_if(solution_.routes, [&](const Route& route) {
            return std::ranges::binary_search(vehicles_, instance_.twinOf(route.resources.vehicle));
        }));
    if (inUse < suitable && !instance_.drivers().empty()) {
        return {noRoomReason, Text("no tour was found with room and time for it; a further tour needs a "
                                   "suitable driver or trailer")};
    }
    const auto isOutForGood = [&](const Route& route) {
        const std::optional<FrozenPart>& past = solution_.locks->tours[route.resources.vehicle];
        return past && past->underWay() && instance_[route.resources.vehicle].reloadAt.empty();
    };
    if (data.pickups.empty() && inUse == suitable && std::ranges::all_of(solution_.routes, isOutForGood)) {
        return {
            noRoomReason,
            Text("its goods are at the depot, and all vehicles have left; let one reload there, or add one")};
    }
    if (!data.notWith.empty()) {
        return {noRoomReason,
                Text("no tour was found with room and time for it away from %1; add a suitable vehicle",
                     labelOf(instance_.record(data.notWith.front())))};
    }
    return {noRoomReason, Text("no suitable vehicle was found with room and time for it; add one, or raise "
                               "the order's priority")};
}

} // namespace tourwright
