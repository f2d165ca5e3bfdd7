#include "importing/quick_fleet.h"

#include "importing/directory.h"

#include <algorithm>
#include <cmath>

namespace tourwright::importing {
namespace {

void forEachStop(const Problem& problem, auto&& visit) {
    for (const Order& order : problem.orders) {
        std::ranges::for_each(order.pickup, visit);
        std::ranges::for_each(order.delivery, visit);
    }
}

std::optional<double> middleCoordinate(const Problem& problem, std::optional<double> Location::* axis) {
    std::vector<double> values;
    for (const Location& location : problem.locations) {
        if (location.*axis) {
            values.push_back(*(location.*axis));
        }
    }
    std::ranges::sort(values);
    return values.empty() ? std::nullopt : std::optional(values[values.size() / 2]);
}

/// Up to the next number with two leading digits, such as 1,300.
Quantity roundedUp(double amount) {
    const double step = std::max(1.0, std::pow(10.0, std::floor(std::log10(std::max(amount, 1.0))) - 1));
    return Quantity(std::llround(std::ceil(amount / step) * step * thousand));
}

} // namespace

QuickFleet suggestFleet(const Problem& problem) {
    constexpr Seconds driveForEachStop = minutes(20);
    constexpr double roomToSpare = 1.3;
    QuickFleet fleet{.hours = {hours(7), hours(18)}};
    Seconds work;
    forEachStop(problem, [&](const StopOption& stop) {
        work += stop.service + stop.setup + driveForEachStop;
        for (const auto& [open, close] : stop.windows) {
            fleet.hours.open =
                std::min(fleet.hours.open, close ? excess(*close, hours(2)) : fleet.hours.open);
            fleet.hours.close = std::max(*fleet.hours.close, open + hours(2));
        }
    });
    fleet.count = static_cast<int>(std::min<std::int64_t>(work.count() / hours(8).count() + 1, 1000));
    Load total;
    for (const Order& order : problem.orders) {
        for (const auto& [name, quantity] : totalLoad(order)) {
            total[name] += quantity;
            fleet.capacity[name] = std::max(fleet.capacity[name], quantity);
        }
    }
    for (auto& [name, largest] : fleet.capacity) {
        largest = roundedUp(std::max(inUnits(largest), roomToSpare * inUnits(total[name]) / fleet.count));
    }
    const std::vector<LocationId> depots = likelyDepots(problem);
    fleet.depot = !depots.empty() ? *std::ranges::find(problem.locations, depots.front(), &Location::id)
                                  : Location{.lat = middleCoordinate(problem, &Location::lat),
                                             .lon = middleCoordinate(problem, &Location::lon),
                                             .x = middleCoordinate(problem, &Location::x),
                                             .y = middleCoordinate(problem, &Location::y)};
    return fleet;
}

void addFleet(Problem& problem, const QuickFleet& fleet) {
    if (std::ranges::count(problem.locations, fleet.depot.id, &Location::id) == 0) {
        problem.locations.push_back(fleet.depot);
    }
    const Directory taken(problem, RecordKind::Vehicle);
    for (int number = 1, added = 0; added < fleet.count; ++number) {
        if (const std::string id = fleet.idStem + ' ' + std::to_string(number); !taken.positionOf(id)) {
            problem.vehicles.push_back({.id = VehicleId(id),
                                        .capacity = fleet.capacity,
                                        .starts = {fleet.depot.id},
                                        .startWindow = {fleet.hours.open},
                                        .latestEnd = fleet.hours.close});
            ++added;
        }
    }
}

std::vector<LocationId> likelyDepots(const Problem& problem) {
    std::unordered_set<LocationId> visited;
    forEachStop(problem, [&](const StopOption& stop) { visited.insert(stop.location); });
    std::vector<LocationId> depots;
    for (const Location& location : problem.locations) {
        if (!visited.contains(location.id)) {
            depots.push_back(location.id);
        }
    }
    return depots;
}

} // namespace tourwright::importing
