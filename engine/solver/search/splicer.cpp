#include "solver/search/splicer.h"

namespace tourwright::search {
namespace {

Cost legCost(const TourState& tour, LocationIndex from, LocationIndex to) {
    return tour.outfit().rates.of(tour.outfit().vehicle->travel->leg(from, to));
}

Cost gapCost(const TourState& tour, std::size_t after) {
    return tour.outfit().rates.of(tour.hops()[after].onward);
}

} // namespace

Splicer::Splicer(WorkingPlan& plan, Repair& repair, Random& random)
    : plan_(plan),
      space_(plan.space()),
      repair_(repair),
      random_(random),
      trials_{TourState(space_), TourState(space_)} {}

bool Splicer::splice(Cut one, Cut other, Cost allowance) {
    const TourState& first = plan_[one.vehicle];
    const TourState& second = plan_[other.vehicle];
    if (one.after >= first.endStop() || other.after >= second.endStop() || first.outfit().frozen != nullptr ||
        second.outfit().frozen != nullptr || !first.used() || !second.used()) {
        return false;
    }
    if (one.vehicle == other.vehicle) {
        return reverseBetween(one.vehicle, std::min(one.after, other.after) + 1,
                              std::max(one.after, other.after), allowance);
    }
    // Where the direction does not matter, the second tour may as well be turned round first.
    const bool turned =
        !space_.traits.timed && !space_.traits.pickups && !space_.traits.reloads && random_.chance(0.5);
    const std::size_t head = turned ? other.after + 1 : other.after;
    const std::size_t tail = turned ? other.after : other.after + 1;
    const Cost change = legCost(first, first.hops()[one.after].location, second.hops()[tail].location) +
                        legCost(second, second.hops()[head].location, first.hops()[one.after + 1].location) -
                        gapCost(first, one.after) - gapCost(second, other.after);
    if (change > allowance || !isCleanCut(first, one.after) || !isCleanCut(second, other.after)) {
        return false;
    }
    const std::span<const TaskIndex> firstHead = first.tasks().first(one.after + 1);
    const std::span<const TaskIndex> firstTail =
        first.tasks().subspan(one.after + 1, first.endStop() - one.after - 1);
    const std::span<const TaskIndex> secondHead = second.tasks().subspan(1, other.after);
    const std::span<const TaskIndex> secondTail =
        second.tasks().subspan(other.after + 1, second.endStop() - other.after - 1);
    if (!mayLeave(first, one.after + 1, first.endStop(), second) ||
        !(turned ? mayLeave(second, 1, other.after + 1, first)
                 : mayLeave(second, other.after + 1, second.endStop(), first))) {
        return false;
    }
    const auto append = [this](std::span<const TaskIndex> part, bool backwards) {
        backwards ? tasks_.insert(tasks_.end(), part.rbegin(), part.rend())
                  : tasks_.insert(tasks_.end(), part.begin(), part.end());
    };
    tasks_.assign(firstHead.begin(), firstHead.end());
    append(turned ? secondHead : secondTail, turned);
    if (!build(trials_[0], first)) {
        return false;
    }
    tasks_.assign(1, second.tasks().front());
    append(turned ? secondTail : secondHead, turned);
    append(firstTail, false);
    if (!build(trials_[1], second)) {
        return false;
    }
    for (TourState& trial : trials_) {
        const VehicleIndex vehicle = trial.resources().vehicle;
        plan_.adopt(trial);
        repair_.settle(vehicle);
    }
    return true;
}

bool Splicer::reverseBetween(VehicleIndex vehicle, std::size_t first, std::size_t last, Cost allowance) {
    const TourState& tour = plan_[vehicle];
    if (first >= last) {
        return false;
    }
    const std::span<const TourState::Hop> hops = tour.hops();
    const Cost change = legCost(tour, hops[first - 1].location, hops[last].location) +
                        legCost(tour, hops[first].location, hops[last + 1].location) -
                        gapCost(tour, first - 1) - gapCost(tour, last);
    const auto keepsItsPlace = [this](const TourState::Hop& hop) {
        return !hop.order || space_.instance[hop.order].isShipment();
    };
    if (change > allowance || std::ranges::any_of(hops.subspan(first, last + 1 - first), keepsItsPlace)) {
        return false;
    }
    tasks_.assign(tour.tasks().begin(), tour.tasks().end() - 1);
    std::ranges::reverse(std::span(tasks_).subspan(first, last + 1 - first));
    if (!build(trials_[0], tour)) {
        return false;
    }
    plan_.adopt(trials_[0]);
    return true;
}

/// Whether no shipment is aboard at the cut.
bool Splicer::isCleanCut(const TourState& tour, std::size_t after) const {
    int aboard = 0;
    for (std::size_t stop = 1; space_.traits.pickups && stop <= after; ++stop) {
        const Flow flow = space_.instance[tour.tasks()[stop]].flow;
        aboard += flow == Flow::ShipmentPickup ? 1 : flow == Flow::ShipmentDelivery ? -1 : 0;
    }
    return aboard == 0;
}

/// Whether locks, relations and reload places let the stops from `first` up to `last` move to the other tour.
bool Splicer::mayLeave(const TourState& tour, std::size_t first, std::size_t last,
                       const TourState& target) const {
    return std::ranges::all_of(tour.hops().subspan(first, last - first), [&](const TourState::Hop& hop) {
        if (!hop.order) {
            return std::ranges::count(target.outfit().vehicle->reloadAt, hop.location) > 0;
        }
        const auto isOnTarget = [&](OrderIndex other) {
            return plan_.vehicleOf(other) == target.resources().vehicle;
        };
        const OrderData& order = space_.instance[hop.order];
        return !space_.locks->orders[hop.order].vehicle && order.sameTourAs.empty() &&
               std::ranges::none_of(order.notWith, isOnTarget);
    });
}

/// Makes `trial` the tour with the gathered tasks and its own end, and says whether that passes the quick
/// checks.
bool Splicer::build(TourState& trial, const TourState& tour) {
    tasks_.push_back(tour.tasks().back());
    if (repair_.firstMisfit(tour.resources(), tasks_)) {
        return false;
    }
    trial.assign(tour.outfit(), tasks_);
    if (tour.doubted()) {
        trial.doubt();
    }
    trial.refresh();
    return !trial.score().breaksRules() && trial.score().missed <= tour.score().missed;
}

} // namespace tourwright::search
