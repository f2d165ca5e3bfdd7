#include "solver/search/refitter.h"

namespace tourwright::search {
namespace {

Resources without(Resources resources, DriverIndex driver) {
    if (resources.has(driver)) {
        resources.drivers = {resources.drivers[resources.drivers[0] == driver ? 1 : 0], {}};
    }
    return resources;
}

} // namespace

void Refitter::shake(VehicleIndex vehicle) {
    if (!plan_[vehicle].used()) {
        return;
    }
    enum class Change { Vehicle, Trailer, Crew, End, Reload };
    const VehicleData& data = instance_[vehicle];
    const bool frozen = isFrozen(vehicle);
    const bool finished = frozen && plan_[vehicle].outfit().frozen->includesEnd;
    std::array<Change, 6> changes{};
    std::size_t count = 0;
    const auto allow = [&](Change change, bool possible) {
        changes[count] = change;
        count += possible ? 1 : 0;
    };
    allow(Change::Vehicle, !frozen && plan_.fleets().size() > 1);
    allow(Change::Trailer, !frozen && !data.trailers.empty());
    allow(Change::Crew, !frozen && plan_.drivers().size() > 1);
    allow(Change::End, !finished && (data.ends.size() > 1 || (!frozen && data.starts.size() > 1)));
    allow(Change::Reload, !frozen && !data.reloadAt.empty() &&
                              std::cmp_less_equal(plan_[vehicle].trips().size(), data.maxReloads));
    if (count == 0) {
        return;
    }
    switch (changes[random_.below(count)]) {
    case Change::Vehicle: changeVehicle(vehicle, random_.pick(random_.pick(plan_.fleets()))); break;
    case Change::Trailer: changeTrailer(vehicle); break;
    case Change::Crew: changeCrew(vehicle); break;
    case Change::End: changeEnd(vehicle); break;
    case Change::Reload: addReload(vehicle); break;
    }
}

void Refitter::adaptTo(VehicleIndex vehicle, OrderIndex index) {
    if (!plan_[vehicle].used() || isFrozen(vehicle)) {
        return;
    }
    const OrderData& order = instance_[index];
    const auto takesOrder = [&](VehicleIndex candidate) {
        return brokenByEquipment(instance_, order, candidate, {}).empty();
    };
    if (!takesOrder(vehicle)) {
        constexpr int guesses = 8;
        for (int guess = 0; guess < guesses; ++guess) {
            if (const VehicleIndex other = random_.pick(plan_.vehicles()); takesOrder(other)) {
                changeVehicle(vehicle, other);
                return;
            }
        }
        return;
    }
    Resources wanted = plan_[vehicle].resources();
    if (!brokenByEquipment(instance_, order, vehicle, wanted.trailer).empty()) {
        wanted.trailer = outfitter_.trailerFor(vehicle, {&index, 1});
    }
    const RuleSet broken = brokenByCrew(order, wanted);
    if (broken.has(Rule::NamedDriver)) {
        wanted.drivers = {order.driver, {}};
    } else if (broken.has(Rule::Certificates) && !plan_.drivers().empty()) {
        const std::size_t first = random_.below(plan_.drivers().size());
        for (std::size_t offset = 0; offset < plan_.drivers().size(); ++offset) {
            const DriverIndex driver = plan_.drivers()[(first + offset) % plan_.drivers().size()];
            wanted.drivers = order.certified[driver] ? std::array{driver, DriverIndex()} : wanted.drivers;
        }
    }
    if (order.coDriver && !wanted.drivers[1]) {
        const Resources withFree = outfitter_.withCoDriver(wanted);
        if (const DriverIndex any = withFree.drivers[1] || plan_.drivers().empty()
                                        ? withFree.drivers[1]
                                        : random_.pick(plan_.drivers());
            !wanted.has(any)) {
            wanted.drivers[1] = any;
        }
    }
    if (wanted != plan_[vehicle].resources()) {
        take(wanted);
    } else if (order.depots) {
        changeEnd(vehicle);
    }
}

void Refitter::copyTasks(VehicleIndex vehicle, std::vector<TaskIndex>& tasks) const {
    tasks.assign(plan_[vehicle].tasks().begin(), plan_[vehicle].tasks().end());
}

/// The two vehicles trade their stops, and with them their trailers and drivers where they can.
void Refitter::changeVehicle(VehicleIndex vehicle, VehicleIndex other) {
    const auto holdsLockedOrder = [this](VehicleIndex each) {
        return std::ranges::any_of(outfitter_.ordersOn(each), [this](OrderIndex order) {
            return static_cast<bool>(plan_.space().jobs[plan_.space().jobs.of(order)].vehicle);
        });
    };
    if (instance_.twinOf(vehicle) == instance_.twinOf(other) || isFrozen(other) ||
        holdsLockedOrder(vehicle) || holdsLockedOrder(other)) {
        return;
    }
    const Resources mine = plan_[vehicle].resources();
    const Resources theirs = plan_[other].used() ? plan_[other].resources() : Resources();
    copyTasks(vehicle, tasks_);
    copyTasks(other, otherTasks_);
    moveOnto(other, mine, tasks_);
    moveOnto(vehicle, theirs, otherTasks_);
    crewAndMend(other);
    crewAndMend(vehicle);
}

void Refitter::moveOnto(VehicleIndex vehicle, Resources resources, std::vector<TaskIndex>& tasks) {
    const VehicleData& data = instance_[vehicle];
    resources.vehicle = vehicle;
    if (std::ranges::count(data.trailers, resources.trailer) == 0) {
        resources.trailer = {};
    }
    for (const DriverIndex driver : std::array(resources.drivers)) {
        resources = driver && !instance_[driver].mayDrive[vehicle] ? without(resources, driver) : resources;
    }
    const auto isForeignReload = [&](TaskIndex task) {
        return !instance_[task].order && std::ranges::count(data.reloadAt, instance_[task].location) == 0;
    };
    tasks.erase(std::remove_if(tasks.begin() + 1, tasks.end() - 1, isForeignReload), tasks.end() - 1);
    outfitter_.fitEnds(vehicle, tasks);
    plan_.refit(resources, tasks);
}

void Refitter::changeTrailer(VehicleIndex vehicle) {
    Resources wanted = plan_[vehicle].resources();
    wanted.trailer =
        wanted.trailer && random_.chance(0.5) ? TrailerIndex() : random_.pick(instance_[vehicle].trailers);
    take(wanted);
}

void Refitter::changeCrew(VehicleIndex vehicle) {
    Resources wanted = plan_[vehicle].resources();
    const DriverIndex driver = random_.pick(plan_.drivers());
    if (wanted.drivers[1] && random_.chance(0.5)) {
        // The orders that need two must go, or the second seat would be filled again at once.
        wanted = without(wanted, random_.pick(wanted.drivers));
        plan_.refit(wanted, plan_[vehicle].tasks());
        repair_.mend(vehicle);
    } else if (!wanted.has(driver)) {
        const bool drivingIsLimited = plan_[vehicle].outfit().maxDriving < Seconds::unlimited();
        wanted.drivers[(wanted.drivers[1] || drivingIsLimited) && wanted.drivers[0] ? random_.below(2) : 0] =
            driver;
        take(wanted);
    }
}

/// Gives the vehicle these resources, at the expense of the tours that have them.
void Refitter::take(Resources wanted) {
    const VehicleIndex vehicle = wanted.vehicle;
    const auto mayHave = [&](auto resource) {
        return plan_.has(resource) && !isFrozen(plan_.holderOf(resource));
    };
    const auto maySeat = [&](DriverIndex driver) {
        return mayHave(driver) && instance_[driver].mayDrive[vehicle];
    };
    if ((wanted.trailer && !mayHave(wanted.trailer)) || !std::ranges::all_of(wanted.crew(), maySeat)) {
        return;
    }
    const TrailerIndex released = plan_[vehicle].resources().trailer;
    std::array<VehicleIndex, 3> losers{};
    if (const VehicleIndex holder = wanted.trailer ? plan_.holderOf(wanted.trailer) : VehicleIndex();
        holder && holder != vehicle) {
        Resources left = plan_[holder].resources();
        left.trailer =
            std::ranges::count(instance_[holder].trailers, released) > 0 ? released : TrailerIndex();
        plan_.refit(left, plan_[holder].tasks());
        losers[2] = holder;
    }
    for (std::size_t seat = 0; seat < wanted.crew().size(); ++seat) {
        if (const VehicleIndex holder = plan_.holderOf(wanted.drivers[seat]); holder && holder != vehicle) {
            plan_.refit(without(plan_[holder].resources(), wanted.drivers[seat]), plan_[holder].tasks());
            losers[seat] = holder;
        }
    }
    plan_.refit(wanted, plan_[vehicle].tasks());
    for (const VehicleIndex loser : losers) {
        if (loser) {
            crewAndMend(loser);
        }
    }
    crewAndMend(vehicle);
}

void Refitter::crewAndMend(VehicleIndex vehicle) {
    if (!plan_[vehicle].used()) {
        return;
    }
    Resources resources = plan_[vehicle].resources();
    // Half the time a lone driver stays alone, and the orders that want another must go instead.
    if (resources.crew().empty() || random_.chance(0.5)) {
        resources = outfitter_.withCrew(resources, outfitter_.ordersOn(vehicle));
    }
    if (!outfitter_.suffice(resources, {})) {
        repair_.clear(vehicle);
        return;
    }
    if (resources != plan_[vehicle].resources()) {
        plan_.refit(resources, plan_[vehicle].tasks());
    }
    repair_.mend(vehicle);
}

void Refitter::changeEnd(VehicleIndex vehicle) {
    copyTasks(vehicle, tasks_);
    if (!isFrozen(vehicle) && random_.chance(0.7)) {
        tasks_.front() = instance_.depotTask(random_.pick(instance_[vehicle].starts));
    }
    if (random_.chance(0.7)) {
        tasks_.back() = instance_.depotTask(random_.pick(instance_[vehicle].ends));
    }
    plan_.refit(plan_[vehicle].resources(), tasks_);
    repair_.mend(vehicle);
}

/// Splits a trip where the way by a depot is shortest, of a few places tried.
void Refitter::addReload(VehicleIndex vehicle) {
    TourState& tour = plan_.edit(vehicle);
    const VehicleData& data = instance_[vehicle];
    const LocationIndex depot = random_.pick(data.reloadAt);
    const std::array gaps{random_.below(tour.endStop()), random_.below(tour.endStop()),
                          random_.below(tour.endStop())};
    const std::size_t gap = std::ranges::min(gaps, {}, [&](std::size_t stop) {
        return data.travel->leg(tour.hops()[stop].location, depot).distance() +
               data.travel->leg(depot, tour.hops()[stop + 1].location).distance() -
               tour.hops()[stop].onward.distance();
    });
    tour.insertAfter(gap, instance_.depotTask(depot));
    repair_.mend(vehicle);
}

} // namespace tourwright::search
