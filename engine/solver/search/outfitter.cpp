#include "solver/search/outfitter.h"

namespace tourwright::search {
namespace {

constexpr double whimRate = 0.2;

/// What a typical tour costs at these rates, for ranking drivers.
Cost typicalCost(const Rates& rates) {
    constexpr Leg typicalDay(150'000, 7 * 3600);
    return rates.perTour + 15 * rates.perStop + rates.of(typicalDay);
}

void seat(Resources& resources, DriverIndex driver) {
    if (driver && !resources.drivers[1]) {
        resources.drivers[resources.drivers[0] ? 1 : 0] = driver;
    }
}

} // namespace

bool Outfitter::isAvailable(DriverIndex driver, const Resources& resources) const {
    const VehicleIndex holder = plan_.holderOf(driver);
    return plan_.has(driver) && (!holder || holder == resources.vehicle) && !resources.has(driver) &&
           instance_[driver].mayDrive[resources.vehicle];
}

DriverIndex Outfitter::pickDriver(const Resources& resources, const OrderData* certifiedFor, Window needed) {
    const bool onWhim = random_.chance(whimRate);
    DriverIndex best;
    std::tuple<bool, Cost, std::uint64_t> bestRank;
    for (const DriverIndex driver : plan_.drivers()) {
        if (!isAvailable(driver, resources) ||
            (certifiedFor != nullptr && !certifiedFor->certified[driver])) {
            continue;
        }
        const DriverData& data = instance_[driver];
        const bool outOfHours = data.available.open > needed.close || data.available.close < needed.open;
        const std::tuple rank(outOfHours && !onWhim, onWhim ? 0 : typicalCost(data.rates), random_.next());
        if (!best || rank < bestRank) {
            best = driver;
            bestRank = rank;
        }
    }
    return best;
}

Resources Outfitter::withCrew(Resources resources, std::span<const OrderIndex> orders) {
    if (plan_.drivers().empty()) {
        return resources;
    }
    // Drivers must be on duty by the first deadline, and still at the last opening.
    Window needed;
    bool needsTwo = false;
    for (const OrderIndex index : orders) {
        const OrderData& order = instance_[index];
        const std::span<const Window> windows = instance_[order.firstStops()[0]].windows;
        needed = {std::max(needed.open, windows.front().open), std::min(needed.close, windows.back().close)};
        needsTwo |= order.coDriver;
        if (order.driver && isAvailable(order.driver, resources)) {
            seat(resources, order.driver);
        }
    }
    for (const OrderIndex index : orders) {
        const OrderData& order = instance_[index];
        if (order.restricted && !resources.drivers[1] &&
            brokenByCrew(order, resources).has(Rule::Certificates)) {
            seat(resources, pickDriver(resources, &order, needed));
        }
    }
    for (std::size_t seats = resources.crew().size(); seats < (needsTwo ? 2 : 1); ++seats) {
        seat(resources, pickDriver(resources, nullptr, needed));
    }
    return resources;
}

Resources Outfitter::withCoDriver(Resources resources) {
    seat(resources, pickDriver(resources, nullptr, {}));
    return resources;
}

TrailerIndex Outfitter::trailerFor(VehicleIndex vehicle, std::span<const OrderIndex> orders) {
    const std::vector<TrailerIndex>& trailers = instance_[vehicle].trailers;
    const std::size_t first = random_.below(trailers.size());
    for (std::size_t offset = 0; offset < trailers.size(); ++offset) {
        const TrailerIndex trailer = trailers[(first + offset) % trailers.size()];
        const auto allows = [&](OrderIndex order) {
            return brokenByEquipment(instance_, instance_[order], vehicle, trailer).empty();
        };
        if (plan_.isFree(trailer) && std::ranges::all_of(orders, allows)) {
            return trailer;
        }
    }
    return {};
}

bool Outfitter::suffice(const Resources& resources, std::span<const OrderIndex> orders) const {
    return resources.crew().empty() == instance_.drivers().empty() &&
           std::ranges::all_of(
               orders, [&](OrderIndex order) { return suits(instance_, instance_[order], resources); });
}

bool Outfitter::propose(VehicleIndex vehicle, std::span<const OrderIndex> orders) {
    Resources resources{vehicle};
    if (!plan_.space().traits.outfitChoices) {
        plan_.propose(resources, instance_[vehicle].starts.front(), instance_[vehicle].ends.front());
        return suffice(resources, orders);
    }
    const std::vector<Quantity>& capacity = instance_[vehicle].capacity;
    bool tooSmall = false;
    for (std::size_t name = 0; name < capacity.size(); ++name) {
        Quantity demand;
        for (const OrderIndex order : orders) {
            demand += instance_.demand(order)[name];
        }
        tooSmall |= demand > capacity[name];
    }
    if (tooSmall || random_.chance(whimRate / 2)) {
        resources.trailer = trailerFor(vehicle, orders);
    }
    resources = withCrew(resources, orders);
    if (resources.drivers[0] && instance_[resources.drivers[0]].maxDriving < Seconds::unlimited() &&
        random_.chance(whimRate)) {
        resources = withCoDriver(resources);
    }
    if (!suffice(resources, orders)) {
        return false;
    }
    tasks_.assign(1, instance_.depotTask(instance_.openEnd()));
    for (const OrderIndex order : orders) {
        for (const IndexRange<TaskIndex>& side : {instance_[order].pickups, instance_[order].deliveries}) {
            if (!side.empty()) {
                tasks_.push_back(random_.pick(side));
            }
        }
    }
    tasks_.push_back(tasks_.front());
    fitEnds(vehicle, tasks_);
    plan_.propose(resources, instance_[tasks_.front()].location, instance_[tasks_.back()].location);
    return true;
}

void Outfitter::fitEnds(VehicleIndex vehicle, std::vector<TaskIndex>& tasks) {
    const auto isDepot = [this](TaskIndex task) { return !instance_[task].order; };
    const std::span<const TaskIndex> firstTrip(tasks.begin() + 1,
                                               std::find_if(tasks.begin() + 1, tasks.end(), isDepot));
    const std::span<const TaskIndex> lastTrip(std::find_if(tasks.rbegin() + 1, tasks.rend(), isDepot).base(),
                                              tasks.end() - 1);
    tasks.front() =
        instance_.depotTask(pickEnd(vehicle, End::Start, instance_[tasks[1]].location, firstTrip));
    tasks.back() = instance_.depotTask(
        pickEnd(vehicle, End::Finish, instance_[tasks[tasks.size() - 2]].location, lastTrip));
}

LocationIndex Outfitter::pickEnd(VehicleIndex vehicle, End end, LocationIndex near,
                                 std::span<const TaskIndex> trip) {
    const VehicleData& data = instance_[vehicle];
    const std::vector<LocationIndex>& places = end == End::Start ? data.starts : data.ends;
    if (places.size() == 1) {
        return places.front();
    }
    if (random_.chance(whimRate / 2)) {
        return random_.pick(places);
    }
    return std::ranges::min(places, {}, [&](LocationIndex place) {
        const auto objects = [&](TaskIndex index) {
            const Task& task = instance_[index];
            return task.flow == (end == End::Start ? Flow::FromDepot : Flow::ToDepot) &&
                   !instance_[task.order].allowsDepot(place);
        };
        const Leg leg = end == End::Start ? data.travel->leg(place, near) : data.travel->leg(near, place);
        return std::tuple(std::ranges::count_if(trip, objects), data.rates.of(leg), leg.duration());
    });
}

std::span<const OrderIndex> Outfitter::ordersOn(VehicleIndex vehicle) {
    orders_.clear();
    for (const TourState::Hop& hop : plan_[vehicle].hops()) {
        if (hop.order) {
            orders_.push_back(hop.order);
        }
    }
    return orders_;
}

} // namespace tourwright::search
