#include "tweaking/difference.h"

#include <algorithm>
#include <array>
#include <map>

namespace tourwright {
namespace {

bool areAlike(const Tour& one, const Tour& other) {
    const auto essence = [](const Stop& stop) {
        return std::tie(stop.kind, stop.location, stop.order, stop.option);
    };
    return one.trailer == other.trailer && one.drivers == other.drivers &&
           std::ranges::equal(one.stops, other.stops, {}, essence, essence);
}

} // namespace

Totals totalsOf(const Tour& tour, const TourFigures& figures) {
    return {.tours = 1,
            .stops = static_cast<int>(std::ranges::count_if(tour.stops, servesOrder, &Stop::kind)),
            .distance = figures.distance,
            .duration = tour.stops.back().times->arrival - tour.stops.front().times->start,
            .late = figures.score.missed,
            .cost = figures.score.cost};
}

Totals totalsOf(const Evaluation& evaluation) {
    Totals sum;
    for (std::size_t index = 0; index < evaluation.tours.size(); ++index) {
        const Totals tour = totalsOf(evaluation.plan.tours[index], evaluation.tours[index]);
        sum.tours += tour.tours;
        sum.stops += tour.stops;
        sum.distance += tour.distance;
        sum.duration += tour.duration;
        sum.late += tour.late;
        sum.cost += tour.cost;
    }
    return sum;
}

PlanDifference differenceOf(const Plan& before, const Plan& after) {
    std::map<OrderId, std::array<std::optional<VehicleId>, 2>> orders;
    std::map<VehicleId, std::array<const Tour*, 2>> tours;
    for (std::size_t side = 0; const Plan* plan : {&before, &after}) {
        for (const Tour& tour : plan->tours) {
            for (const Stop& stop : tour.stops) {
                if (stop.order) {
                    orders[*stop.order].at(side) = tour.vehicle;
                    tours[tour.vehicle].at(side) = &tour;
                }
            }
        }
        ++side;
    }
    PlanDifference difference;
    for (const auto& [order, vehicles] : orders) {
        if (vehicles[0] != vehicles[1]) {
            difference.moved.push_back({order, vehicles[0], vehicles[1]});
        }
    }
    for (const auto& [vehicle, sides] : tours) {
        if (sides[0] == nullptr || sides[1] == nullptr || !areAlike(*sides[0], *sides[1])) {
            difference.changedTours.push_back(vehicle);
        }
    }
    return difference;
}

} // namespace tourwright
