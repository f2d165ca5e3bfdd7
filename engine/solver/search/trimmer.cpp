#include "solver/search/trimmer.h"

namespace tourwright::search {
namespace {

constexpr double recrewRate = 0.05;
constexpr std::size_t mostFleetsTried = 6;

} // namespace

void Trimmer::trim(VehicleIndex vehicle) {
    const TourState& tour = plan_[vehicle];
    if (!tour.used() || tour.outfit().frozen != nullptr) {
        return;
    }
    if (Resources bare = tour.resources(); bare.trailer && !tour.tripAbove(instance_[vehicle].capacity)) {
        bare.trailer = {};
        plan_.refit(bare, tour.tasks());
    }
    trimCrew(vehicle);
    trimEnds(vehicle);
    if (plan_.fleets().size() > 1) {
        trimVehicle(vehicle);
    }
}

void Trimmer::trimCrew(VehicleIndex vehicle) {
    const Resources present = plan_[vehicle].resources();
    if (present.drivers[1]) {
        for (const DriverIndex driver : present.drivers) {
            if (adoptIfCheaper(vehicle, {vehicle, present.trailer, {driver}}, plan_[vehicle].tasks())) {
                break;
            }
        }
    }
    if (present.drivers[0] && random_.chance(recrewRate)) {
        const Resources fresh = outfitter_.withCrew({vehicle, present.trailer}, outfitter_.ordersOn(vehicle));
        if (fresh != plan_[vehicle].resources()) {
            adoptIfCheaper(vehicle, fresh, plan_[vehicle].tasks());
        }
    }
}

void Trimmer::trimEnds(VehicleIndex vehicle) {
    if (instance_[vehicle].starts.size() > 1 || instance_[vehicle].ends.size() > 1) {
        const TourState& tour = plan_[vehicle];
        tasks_.assign(tour.tasks().begin(), tour.tasks().end());
        outfitter_.fitEnds(vehicle, tasks_);
        if (!std::ranges::equal(tasks_, tour.tasks())) {
            adoptIfCheaper(vehicle, tour.resources(), tasks_);
        }
    }
}

void Trimmer::trimVehicle(VehicleIndex vehicle) {
    const TourState& tour = plan_[vehicle];
    const std::span<const std::vector<VehicleIndex>> fleets = plan_.fleets();
    const auto bareCost = [&](VehicleIndex each) {
        const Rates& rates = instance_[each].rates;
        return rates.perTour + rates.perStop * static_cast<double>(tour.orderStops()) +
               rates.perMetre * tour.distance().real() + rates.perSecond * tour.paid().real();
    };
    const auto isPinned = [this](OrderIndex order) {
        return static_cast<bool>(plan_.space().jobs[plan_.space().jobs.of(order)].vehicle);
    };
    const std::size_t first = random_.below(fleets.size());
    for (std::size_t offset = 0;
         offset < std::min(fleets.size(), mostFleetsTried) && tour.trips().size() == 1; ++offset) {
        const std::size_t fleet = (first + offset) % fleets.size();
        const VehicleIndex model = fleets[fleet].front();
        if (bareCost(model) >= bareCost(vehicle) || tour.tripAbove(instance_[model].capacity)) {
            continue;
        }
        const Resources resources{plan_.idleIn(fleet), {}, tour.resources().drivers};
        const auto mayDrive = [&](DriverIndex driver) { return instance_[driver].mayDrive[model]; };
        if (!resources.vehicle || plan_[model].outfit().frozen != nullptr ||
            !std::ranges::all_of(resources.crew(), mayDrive) ||
            std::ranges::any_of(outfitter_.ordersOn(vehicle), isPinned)) {
            continue;
        }
        tasks_.assign(tour.tasks().begin(), tour.tasks().end());
        outfitter_.fitEnds(resources.vehicle, tasks_);
        if (adoptIfCheaper(vehicle, resources, tasks_)) {
            return;
        }
    }
}

bool Trimmer::adoptIfCheaper(VehicleIndex vehicle, const Resources& resources,
                             std::span<const TaskIndex> tasks) {
    if (!outfitter_.suffice(resources, {}) || repair_.firstMisfit(resources, tasks)) {
        return false;
    }
    trial_.assign(plan_.outfitOf(resources), tasks);
    trial_.refresh();
    const auto isBetter = [&] {
        // A second driver who costs nothing is still better left free.
        const bool freesDriver = resources.crew().size() < plan_[vehicle].resources().crew().size();
        return freesDriver ? trial_.score() <= plan_[vehicle].score()
                           : trial_.score() < plan_[vehicle].score();
    };
    if (!isBetter()) {
        return false;
    }
    // A saving that only the estimate sees would spoil the same good plan every time it is found.
    plan_.verify(vehicle);
    trial_.verify(plan_.scorer());
    if (!isBetter()) {
        return false;
    }
    if (resources.vehicle != vehicle) {
        plan_.refit({vehicle}, std::array{plan_[vehicle].tasks().front(), plan_[vehicle].tasks().back()});
    }
    plan_.refit(resources, tasks);
    return true;
}

} // namespace tourwright::search
