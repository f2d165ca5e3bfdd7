#include "solver/genetic/vrp_operators.h"

namespace tourwright::genetic {
namespace {

using stages::Chain;

/// Places what the child lacks and a parent serves, in random order.
void placeRemaining(Draft& child, const Draft& mother, const Draft& father, Workshop& workshop) {
    std::vector<JobIndex> remaining = child.leftOut();
    std::erase_if(remaining, [&](JobIndex job) { return !mother.vehicleOf(job) && !father.vehicleOf(job); });
    workshop.random.shuffle(remaining);
    workshop.placeAll(child, std::move(remaining));
}

/// Whether the chain's trailer and drivers are on no chain of `vehicles` in the draft.
bool sharesNothingWith(const Chain& chain, const Draft& draft, std::span<const VehicleIndex> vehicles) {
    const Resources& own = chain.route.resources;
    return std::ranges::none_of(vehicles, [&](VehicleIndex vehicle) {
        const Resources& other = draft[vehicle].route.resources;
        return vehicle != own.vehicle &&
               ((own.trailer && own.trailer == other.trailer) ||
                std::ranges::any_of(own.crew(), [&](DriverIndex driver) { return other.has(driver); }));
    });
}

/// The mother, with the father's chains for the `given` vehicles. Her other chains yield their jobs, trailers
/// and drivers to those.
Draft withChainsOf(const Draft& mother, const Draft& father, std::span<const VehicleIndex> given,
                   Workshop& workshop) {
    Draft child = mother;
    std::vector<JobIndex> taken;
    for (const VehicleIndex vehicle : given) {
        std::ranges::copy(father.movableJobs(vehicle), std::back_inserter(taken));
    }
    workshop.placer.remove(child, taken);
    for (const VehicleIndex vehicle : given) {
        child.set(father[vehicle]);
    }
    std::vector<VehicleIndex> stripped;
    for (const VehicleIndex vehicle : child.chains().indices()) {
        if (!workshop.setting.frozen(vehicle) && !sharesNothingWith(child[vehicle], father, given)) {
            child.set(workshop.judge.chainOf({{.vehicle = vehicle}, child[vehicle].route.tasks}));
            stripped.push_back(vehicle);
        }
    }
    for (const VehicleIndex vehicle : stripped) {
        workshop.refit(child, vehicle);
    }
    placeRemaining(child, mother, father, workshop);
    return child;
}

template <class Prefers>
Draft mixChains(const Draft& mother, const Draft& father, Workshop& workshop, Prefers fathers) {
    std::vector<VehicleIndex> given;
    for (const VehicleIndex vehicle : mother.chains().indices()) {
        if (mother[vehicle].route != father[vehicle].route && fathers(vehicle)) {
            given.push_back(vehicle);
        }
    }
    return withChainsOf(mother, father, given, workshop);
}

/// What a stop costs on the chain. A chain with no stops is never the cheaper one.
Score perStop(const Chain& chain) {
    Score score = chain.score;
    const auto stops = static_cast<double>(chain.route.tasks.size() - 2);
    score.cost = stops > 0 ? score.cost / stops : 0;
    return stops > 0 ? score : stages::worstScore;
}

} // namespace

Draft overlapCrossover(const Draft& mother, const Draft& father, Workshop& workshop) {
    Draft child = mother;
    for (const VehicleIndex vehicle : mother.chains().indices()) {
        std::vector<JobIndex> disputed = mother.movableJobs(vehicle);
        std::erase_if(disputed, [&](JobIndex job) { return father.vehicleOf(job) == vehicle; });
        workshop.placer.remove(child, disputed);
    }
    placeRemaining(child, mother, father, workshop);
    return child;
}

Draft scoreBasedCrossover(const Draft& mother, const Draft& father, Workshop& workshop) {
    return mixChains(mother, father, workshop, [&](VehicleIndex vehicle) {
        return perStop(father[vehicle]) < perStop(mother[vehicle]);
    });
}

Draft selectionCrossover(const Draft& mother, const Draft& father, Workshop& workshop) {
    return mixChains(mother, father, workshop, [&](VehicleIndex) { return workshop.random.chance(0.5); });
}

} // namespace tourwright::genetic
