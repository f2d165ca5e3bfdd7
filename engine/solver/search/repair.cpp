#include "solver/search/repair.h"

namespace tourwright::search {

void Repair::takeOff(JobIndex job) {
    plan_.takeOff(job);
    loose_.push_back(job);
}

void Repair::clear(VehicleIndex vehicle) {
    while (takeOffNear(vehicle, plan_[vehicle].endStop())) {
    }
    settle(vehicle);
}

/// Takes off the job of this stop if it can move, or else that of another.
bool Repair::takeOffNear(VehicleIndex vehicle, std::size_t stop) {
    const TourState& tour = plan_[vehicle];
    for (std::size_t offset = 0; offset < tour.hops().size(); ++offset) {
        const std::size_t candidate = (stop + tour.hops().size() - offset) % tour.hops().size();
        const OrderIndex order = tour.hops()[candidate].order;
        if (order && candidate > tour.outfit().firstGap && space_.jobs.of(order)) {
            takeOff(space_.jobs.of(order));
            return true;
        }
    }
    return false;
}

void Repair::settle(VehicleIndex vehicle) {
    if (space_.traits.reloads) {
        TourState& tour = plan_.edit(vehicle);
        for (std::size_t stop = tour.endStop() - 1; stop > tour.outfit().firstGap; --stop) {
            if (!tour.hops()[stop].order && isNeedless(tour, stop)) {
                tour.erase(stop);
            }
        }
    }
    plan_.book(vehicle);
}

/// Whether the trips before and after the reload can be joined with no change to any load.
bool Repair::isNeedless(const TourState& tour, std::size_t reload) const {
    const Instance& instance = space_.instance;
    std::size_t first = reload - 1;
    std::size_t last = reload + 1;
    while (tour.hops()[first].order) {
        --first;
    }
    while (tour.hops()[last].order) {
        ++last;
    }
    const Outfit& outfit = tour.outfit();
    const bool oneIsEmpty = first + 1 == reload || reload + 1 == last;
    const bool loadsNoMore =
        outfit.frozen != nullptr && outfit.frozen->underWay() && first <= outfit.firstGap;
    for (std::size_t stop = first + 1; stop < last; ++stop) {
        const Task& task = instance[tour.tasks()[stop]];
        if (task.flow != (stop < reload ? Flow::ToDepot : Flow::FromDepot)) {
            continue;
        }
        const bool loadedTooEarly =
            stop > reload && (loadsNoMore || (first == 0 && task.readyAt > outfit.start.close));
        if (!oneIsEmpty || loadedTooEarly ||
            !instance[task.order].allowsDepot(tour.hops()[stop < reload ? last : first].location)) {
            return false;
        }
    }
    return true;
}

void Repair::mend(VehicleIndex vehicle) {
    plan_.book(vehicle);
    for (auto stop = culprit(plan_[vehicle]); stop && takeOffNear(vehicle, *stop);
         stop = culprit(plan_[vehicle])) {
        settle(vehicle);
    }
}

std::optional<std::size_t> Repair::firstMisfit(const Resources& resources,
                                               std::span<const TaskIndex> tasks) const {
    const Instance& instance = space_.instance;
    const auto isDepot = [&](TaskIndex task) { return !instance[task].order; };
    LocationIndex loadedAt;
    for (std::size_t stop = 0; stop < tasks.size(); ++stop) {
        const Task& task = instance[tasks[stop]];
        if (!task.order) {
            loadedAt = task.location;
            continue;
        }
        const OrderData& order = instance[task.order];
        const bool wrongDepot =
            order.depots &&
            !order.allowsDepot(task.picksUp()
                                   ? instance[*std::ranges::find_if(tasks.subspan(stop), isDepot)].location
                                   : loadedAt);
        if (wrongDepot || !suits(instance, order, resources)) {
            return stop;
        }
    }
    return std::nullopt;
}

std::optional<std::size_t> Repair::culprit(const TourState& tour) {
    if (const std::optional<std::size_t> misfit = firstMisfit(tour.resources(), tour.tasks())) {
        return misfit;
    }
    if (!tour.score().breaksRules() && tour.score().missed == Seconds()) {
        return std::nullopt;
    }
    if (const std::optional<TourState::Trip> trip = tour.tripAbove(tour.outfit().capacity)) {
        return random_.between(trip->first + 1, trip->last);
    }
    for (std::size_t stop = 1; stop < tour.hops().size(); ++stop) {
        if (!tour.hops()[stop - 1].onward.hasRoad() ||
            (!tour.times().empty() && tour.times()[stop].late > Seconds())) {
            return stop;
        }
    }
    return random_.between(1, tour.endStop());
}

} // namespace tourwright::search
