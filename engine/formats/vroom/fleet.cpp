#include "formats/foreign.h"
#include "formats/vroom/parts.h"

namespace tourwright::vroom {
namespace {

using Yardstick = Network::Yardstick;

/// VROOM charges for the hours of driving alone. Where the metres stand for seconds, so can we.
CostRates ratesIn(const Node& vehicle, Yardstick yardstick, Remarks& remarks) {
    constexpr double secondsPerHour = 3600;
    const auto costs = vehicle.find("costs");
    const auto rate = [&](std::string_view key, double usual = 0) {
        const auto member = costs ? costs->find(key) : std::nullopt;
        return member ? member->number() : usual;
    };
    if (costs) {
        ignoreKeysBut(*costs, {"fixed", "per_hour", "per_km", "per_task_hour"}, remarks);
    }
    const double perHour = rate("per_hour", secondsPerHour);
    if (rate("per_task_hour") != 0) {
        remarks.ignore("per_task_hour");
    }
    if (rate("per_km") != 0 && yardstick != Yardstick::Distances) {
        remarks.ignore("per_km");
    }
    CostRates rates{.perTour = foreign::moneyOf(rate("fixed"))};
    switch (yardstick) {
    case Yardstick::Distances:
        rates.perKm = foreign::moneyOf(rate("per_km"));
        rates.perHour = foreign::moneyOf(perHour);
        if (perHour != 0) {
            remarks.add(
                Text("The cost per hour is charged for the whole tour, and not for its driving alone."));
        }
        break;
    case Yardstick::Durations: rates.perKm = foreign::moneyOf(perHour * thousand / secondsPerHour); break;
    case Yardstick::Costs:
        rates.perKm = foreign::moneyOf(thousand);
        if (perHour != secondsPerHour) {
            remarks.ignore("per_hour");
        }
        break;
    }
    return rates;
}

void addBreak(const Node& node, Context& context, Vehicle& vehicle) {
    ignoreKeysBut(node, {"id", "time_windows", "service"}, context.remarks);
    const Seconds duration = durationIn(node, "service");
    std::vector<TimeWindow> windows;
    forEachIn(node, "time_windows", [&](const Node& pair) { windows.push_back(context.clock.window(pair)); });
    if (duration == Seconds()) {
        return;
    }
    if (windows.empty() || !windows.front().close) {
        context.remarks.add(Text("A break with no latest start is never owed, and is ignored."));
        return;
    }
    if (windows.size() > 1) {
        context.remarks.add(Text("A break has several \"time_windows\". Only the first is used."));
    }
    context.remarks.add(
        Text("A tour that ends by a break's latest start, or begins after it, skips that break."));
    vehicle.pauses.push_back({windows.front(), duration});
}

/// Nothing for a limit so large that it stands for none.
std::optional<std::int64_t> limitIn(const Node& vehicle, std::string_view key) {
    constexpr double largest = 1e9;
    const auto limit = vehicle.find(key);
    return limit && limit->number() <= largest ? std::optional(limit->whole()) : std::nullopt;
}

void readLimits(const Node& node, Yardstick yardstick, Context& context, Vehicle& vehicle) {
    if (const auto hours = node.find("time_window")) {
        const TimeWindow window = context.clock.window(*hours);
        vehicle.startWindow.open = window.open;
        vehicle.latestEnd = window.close;
    }
    if (const auto tasks = limitIn(node, "max_tasks")) {
        vehicle.maxStops = static_cast<int>(std::max<std::int64_t>(*tasks, -1));
    }
    if (const auto distance = limitIn(node, "max_distance"); distance && yardstick == Yardstick::Distances) {
        vehicle.maxDistance = Metres(*distance);
    } else if (distance) {
        context.remarks.ignore("max_distance");
    }
}

Vehicle vehicleOf(const Node& node, const std::string& id, Context& context) {
    ignoreKeysBut(node,
                  {"id", "description", "profile", "start", "start_index", "end", "end_index", "capacity",
                   "costs", "skills", "type", "time_window", "breaks", "speed_factor", "max_tasks",
                   "max_travel_time", "max_distance", "steps"},
                  context.remarks);
    Vehicle vehicle{.id = VehicleId(id),
                    .name = descriptionOf(node),
                    .capacity = foreign::capacityOf(context.amountsIn(node, "capacity")),
                    .tags = skillsOf(node)};
    const auto placeAt = [&](const char* key) {
        const auto place = context.network.place(node, key);
        return place ? std::vector{*place} : std::vector<LocationId>();
    };
    vehicle.starts = placeAt("start");
    if (const auto ends = placeAt("end"); ends != vehicle.starts) {
        vehicle.ends = ends;
    }
    const Yardstick yardstick = context.network.equip(vehicle, node);
    vehicle.cost = ratesIn(node, yardstick, context.remarks);
    readLimits(node, yardstick, context, vehicle);
    forEachIn(node, "breaks", [&](const Node& pause) { addBreak(pause, context, vehicle); });
    forEachIn(node, "steps", [&](const Node& step) {
        ignoreKeysBut(step, {"type", "id"}, context.remarks);
        context.remarks.add(Text("The vehicles' \"steps\" are read as a plan. They do not bind the search."));
    });
    return vehicle;
}

} // namespace

void readFleet(const Node& root, Context& context, Problem& problem) {
    const Node list = root.get("vehicles");
    std::vector<Driver> drivers;
    std::vector<Vehicle*> withNoCapacity;
    problem.vehicles.reserve(list.size());
    for (std::size_t at = 0; at < list.size(); ++at) {
        const std::string id = list.item(at).get("id").name();
        const Node node = list.item(at).named<Vehicle>(id);
        Vehicle& vehicle = problem.vehicles.emplace_back(vehicleOf(node, id, context));
        if (!node.find("capacity")) {
            withNoCapacity.push_back(&vehicle);
        }
        const auto type = node.find("type");
        context.vehicleTypes.push_back(type ? type->text() : "");
        const auto driving = limitIn(node, "max_travel_time");
        drivers.push_back({.id = DriverId(id),
                           .vehicles = std::vector{vehicle.id},
                           .maxDriving = driving ? std::optional(Seconds(*driving)) : std::nullopt});
    }
    // VROOM gives such a vehicle no room, where ours would have no limit.
    for (Vehicle* vehicle : withNoCapacity) {
        vehicle->capacity = foreign::capacityOf(std::vector<double>(context.dimensions.value_or(0)));
    }
    if (std::ranges::any_of(drivers, [](const Driver& driver) { return driver.maxDriving.has_value(); })) {
        problem.drivers = std::move(drivers);
        context.remarks.add(
            Text("Each vehicle has been given a driver, who keeps to its \"max_travel_time\"."));
    }
}

} // namespace tourwright::vroom
