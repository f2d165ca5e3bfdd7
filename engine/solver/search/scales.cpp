#include "solver/search/scales.h"

#include "schedule/rig.h"

namespace tourwright::search {

Cost costOfASecond(const Instance& instance) {
    const auto dearest = [](const auto& resources) {
        constexpr Leg second(14, 1);
        Cost most = 0;
        for (const auto& resource : resources) {
            most = std::max(most, resource.rates.of(second));
        }
        return most;
    };
    const Cost cost = dearest(instance.vehicles()) + dearest(instance.drivers());
    return cost > 0 ? cost : 1;
}

Cost costOfALeg(const SearchSpace& space, std::span<const Route> routes) {
    // Legs to and from depots are long and hardly change, so they count only where there are no others.
    constexpr double depotLegWeight = 0.01;
    Cost sum = 0;
    double legs = 0;
    Rig rig;
    for (const Route& route : routes) {
        rig.assign(space.instance, *space.locks, route.resources);
        for (std::size_t stop = 1; stop < route.tasks.size(); ++stop) {
            const Task& from = space.instance[route.tasks[stop - 1]];
            const Task& to = space.instance[route.tasks[stop]];
            const Leg leg = rig.vehicle->travel->leg(from.location, to.location);
            const double weight = from.order && to.order ? 1 : depotLegWeight;
            sum += leg.hasRoad() ? weight * rig.rates.of(leg) : 0;
            legs += weight;
        }
    }
    return legs > 0 ? sum / legs : 0;
}

Cost fixedCost(const SearchSpace& space, std::span<const Route> routes) {
    Cost sum = 0;
    Rig rig;
    for (const Route& route : routes) {
        rig.assign(space.instance, *space.locks, route.resources);
        sum += rig.rates.perTour;
    }
    return sum;
}

} // namespace tourwright::search
