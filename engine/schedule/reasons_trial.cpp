#include "schedule/reasons.h"

// Trying an order alone on a tour, and reading the reason from the attempt that comes closest.

namespace tourwright {

const ReasonFinder::Crews& ReasonFinder::crewsFor(OrderIndex index, VehicleIndex vehicle) {
    const OrderData& order = instance_[index];
    auto& byVehicle = crews_[{order.driver, order.coDriver, instance_.record(index).certificates}];
    byVehicle.resize(instance_.vehicles().size());
    if (!byVehicle[vehicle]) {
        byVehicle[vehicle] = findCrews(order, vehicle);
    }
    return *byVehicle[vehicle];
}

/// Crews that meet the order's demands; of drivers with the same hours and pauses, only the first.
ReasonFinder::Crews ReasonFinder::findCrews(const OrderData& order, VehicleIndex vehicle) const {
    Resources equipment{vehicle};
    if (instance_.drivers().empty()) {
        return brokenByCrew(order, equipment).empty() ? Crews(1) : Crews();
    }
    std::vector<DriverIndex> drivers;
    const auto alike = [&](DriverIndex one, DriverIndex other) {
        const DriverData& left = instance_[one];
        const DriverData& right = instance_[other];
        return left.available == right.available && left.maxDriving == right.maxDriving &&
               left.underEuRules == right.underEuRules && left.pauses == right.pauses &&
               (order.certified.empty() || order.certified[one] == order.certified[other]);
    };
    for (const DriverIndex driver : instance_.drivers().indices()) {
        // A crew has two seats, so two of a kind are enough.
        if (instance_[driver].mayDrive[equipment.vehicle] &&
            (driver == order.driver || std::ranges::count_if(drivers, std::bind_front(alike, driver)) < 2)) {
            drivers.push_back(driver);
        }
    }
    Crews crews;
    const auto offer = [&](DriverIndex first, DriverIndex second) {
        equipment.drivers = {first, second};
        if (brokenByCrew(order, equipment).empty()) {
            crews.push_back(equipment.drivers);
        }
    };
    for (const DriverIndex driver : drivers) {
        offer(driver, {});
    }
    constexpr std::size_t mostPairs = 8;
    const std::size_t mostCrews = crews.size() + mostPairs;
    for (std::size_t second = 1; second < drivers.size() && crews.size() < mostCrews; ++second) {
        for (std::size_t first = 0; first < second; ++first) {
            offer(drivers[first], drivers[second]);
        }
    }
    return crews;
}

std::vector<std::vector<TaskIndex>> ReasonFinder::soloTours(const OrderData& order,
                                                            VehicleIndex vehicle) const {
    const VehicleData& lorry = instance_[vehicle];
    std::vector<std::vector<TaskIndex>> middles;
    for (const TaskIndex first : order.firstStops()) {
        if (order.isShipment()) {
            for (const TaskIndex delivery : order.deliveries) {
                middles.push_back({first, delivery});
            }
            continue;
        }
        middles.push_back({first});
        for (const LocationIndex depot : lorry.reloadAt) {
            const TaskIndex reload = instance_.depotTask(depot);
            middles.push_back(order.pickups.empty() ? std::vector{reload, first}
                                                    : std::vector{first, reload});
        }
    }
    std::vector<std::vector<TaskIndex>> tours;
    for (const std::vector<TaskIndex>& middle : middles) {
        for (const LocationIndex start : lorry.starts) {
            for (const LocationIndex end : lorry.ends) {
                std::vector<TaskIndex>& tasks = tours.emplace_back(middle);
                tasks.insert(tasks.begin(), instance_.depotTask(start));
                tasks.push_back(instance_.depotTask(end));
            }
        }
    }
    return tours;
}

std::optional<ReasonFinder::Reason> ReasonFinder::tryAlone(OrderIndex order) {
    // Bounds the time for a hopeless order in a large fleet, while every vehicle still gets one crew.
    constexpr int mostTrials = 400;
    int trials = 0;
    std::optional<Trial> closest;
    for (const VehicleIndex vehicle : vehicles_) {
        const auto tours = soloTours(instance_[order], vehicle);
        for (const auto& drivers : crewsFor(order, vehicle)) {
            const Resources resources{vehicle, *trailerFor(order, vehicle), drivers};
            rig_.assign(instance_, trialLocks_, resources);
            for (const std::vector<TaskIndex>& tasks : tours) {
                const Score score = scorer_.score(rig_, tasks);
                if (!score.breaksRules()) {
                    return std::nullopt;
                }
                if (!closest || score < closest->score) {
                    closest = {{resources, tasks}, score};
                }
                ++trials;
            }
            if (trials > mostTrials) {
                break;
            }
        }
    }
    return reasonOf(closest.value());
}

ReasonFinder::Reason ReasonFinder::reasonOf(const Trial& trial) {
    rig_.assign(instance_, trialLocks_, trial.route.resources);
    const TourReport report = scorer_.report(rig_, trial.route.tasks);
    const auto first = std::ranges::min_element(report.faults, {}, &Fault::rule);
    if (first == report.faults.end()) {
        return {noRoomReason, Text("no lawful timing was found for it")};
    }
    const Task& task = instance_[trial.route.tasks[first->stop]];
    const StopTimes& times = report.schedule.stops[first->stop];
    const std::string& vehicle = labelOf(instance_.record(trial.route.resources.vehicle));
    if (first->rule == Rule::NoRoad) {
        for (const TaskIndex stop : trial.route.tasks) {
            const LocationIndex place = instance_[stop].location;
            if (place != instance_.openEnd() &&
                needsPlace(instance_.record(place), instance_.problem().travel.standard)) {
                return {"no_place", Text("%1 needs a place on the map", labelOf(instance_.record(place)))};
            }
        }
        return {"no_road", Text("no road leads from a suitable vehicle's start to it and on to its end")};
    }
    if (first->rule == Rule::MaxLateness && times.start > task.windows.back().close) {
        return {"window",
                Text("its window closes at %1, before any vehicle can arrive; %2 could start there at %3",
                     Text::clock(task.windows.back().close), vehicle, Text::clock(times.start))};
    }
    if (first->rule == Rule::MaxLateness) {
        return {"window", Text("the work cannot be fitted into its window; %1 would be there from %2 to %3",
                               vehicle, Text::clock(times.start), Text::clock(times.finish))};
    }
    const Seconds readyAt = instance_[trial.route.tasks[trial.route.tasks.size() - 2]].readyAt;
    if (first->rule == Rule::StartWindow && times.start == readyAt) {
        return {"ready_at", Text("its goods are ready at %1, when no suitable vehicle can start any more",
                                 Text::clock(readyAt))};
    }
    if (first->rule == Rule::StartWindow && times.start == trialLocks_.now) {
        return {noRoomReason, Text("no suitable vehicle can still start at %1, and none on the road was "
                                   "found with room and time for it",
                                   Text::clock(times.start))};
    }
    return {"tour_limit",
            Text("even alone on %1, %2", vehicle, describe(instance_, trial.route, *first).message)};
}

} // namespace tourwright
