#include "solver/search/ruin.h"

namespace tourwright::search {
namespace {

constexpr double meanRemoved = 12;
constexpr double longestString = 12;
/// How often a run of stops in the middle of a string is spared.
constexpr double splitRate = 0.5;
/// The chance that the spared run ends after each of its stops.
constexpr double splitEndRate = 0.1;
constexpr double spliceRate = 0.6;
constexpr std::size_t longTour = 20;
/// A splice may add the cost of this many typical legs, since the insertions that follow can win it back.
constexpr double mostSpliceLegs = 5;
constexpr std::size_t leastCutDistance = 8;
constexpr double reloadRemovalRate = 0.3;
constexpr double tripSwapRate = 0.1;

/// The stop of the order on the same side as `wanted`, whichever option it has taken.
std::size_t stopOf(const Instance& instance, const TourState& tour, const Neighbours::Neighbour& wanted) {
    std::size_t found = 0;
    for (std::size_t stop = 1; stop < tour.endStop(); ++stop) {
        if (tour.hops()[stop].order == wanted.order) {
            found = stop;
            if (tour.tasks()[stop] == wanted.task || instance[wanted.task].flow != Flow::ShipmentDelivery) {
                break;
            }
        }
    }
    return found;
}

} // namespace

void Ruin::around(TaskIndex seed, Cost legCost) {
    const SearchSpace& space = plan_.space();
    cuts_.clear();
    double longest = 0;
    std::size_t strings = 1;
    for (const Neighbours::Neighbour& neighbour : space.neighbours.of(seed)) {
        const VehicleIndex vehicle = plan_.vehicleOf(neighbour.order);
        if (!vehicle || (std::ranges::count(cuts_, vehicle, &Cut::vehicle) > 0 &&
                         plan_[vehicle].orderStops() < longTour)) {
            continue;
        }
        const TourState& tour = plan_[vehicle];
        const std::size_t stop = stopOf(space.instance, tour, neighbour);
        if (!mayCut(vehicle, stop)) {
            continue;
        }
        if (cuts_.empty()) {
            longest = std::min<double>(longestString, static_cast<double>(tour.orderStops()));
            strings =
                1 + static_cast<std::size_t>(random_.fraction() * (4 * meanRemoved / (1 + longest) - 1));
        }
        removeString(vehicle, stop, cuts_.empty() ? longest : std::max(longest, 3.0));
        if (cuts_.size() == strings) {
            break;
        }
    }
    if (cuts_.size() > 1 && random_.chance(spliceRate)) {
        splice(legCost);
    }
    if (space.traits.reloads && space.traits.timed && !cuts_.empty() && random_.chance(tripSwapRate)) {
        swapTrips(legCost);
    }
}

/// Two vehicles exchange what remains of their days, from trips that set out at about the same time.
void Ruin::swapTrips(Cost allowance) {
    const VehicleIndex one = random_.pick(cuts_).vehicle;
    const VehicleIndex other =
        random_.chance(0.5) ? random_.pick(cuts_).vehicle : random_.pick(plan_.vehicles());
    if (one == other || !plan_[one].used() || !plan_[other].used()) {
        return;
    }
    const std::size_t start = random_.pick(plan_[one].trips()).first;
    const Seconds departure = plan_[one].times()[start].departure;
    const auto apart = [&](const auto& trip) {
        return std::abs((plan_[other].times()[trip.first].departure - departure).count());
    };
    splicer_.splice({one, start}, {other, std::ranges::min(plan_[other].trips(), {}, apart).first},
                    allowance);
}

/// A long tour can pass the same place twice, and is then cut on each pass.
bool Ruin::mayCut(VehicleIndex vehicle, std::size_t stop) const {
    return stop > plan_[vehicle].outfit().firstGap && std::ranges::none_of(cuts_, [&](const Cut& cut) {
               return cut.vehicle == vehicle &&
                      std::max(stop, cut.after) - std::min(stop, cut.after) < leastCutDistance;
           });
}

void Ruin::splice(Cost legCost) {
    random_.shuffle(cuts_);
    const Cost allowance = legCost * random_.fraction() * mostSpliceLegs;
    for (std::size_t second = 1; second < cuts_.size(); ++second) {
        for (std::size_t first = 0; first < second; ++first) {
            if (splicer_.splice(cuts_[first], cuts_[second], allowance)) {
                return;
            }
        }
    }
}

void Ruin::removeString(VehicleIndex vehicle, std::size_t stop, double longest) {
    TourState& tour = plan_.edit(vehicle);
    const bool wasLawful = !tour.score().breaksRules();
    const std::size_t firstLoose = tour.outfit().firstGap + 1;
    const std::size_t looseStops = tour.endStop() - firstLoose;
    const std::size_t removed =
        1 + static_cast<std::size_t>(random_.fraction() * std::min(longest, static_cast<double>(looseStops)));
    std::size_t spared = 0;
    if (removed > 1 && removed < looseStops && random_.chance(splitRate)) {
        do {
            ++spared;
        } while (removed + spared < looseStops && !random_.chance(splitEndRate));
    }
    const std::size_t length = removed + spared;
    const std::size_t first = random_.between(std::max(firstLoose + length, stop + 1) - length,
                                              std::min(stop, tour.endStop() - length));
    const std::size_t firstSpared = spared > 0 ? first + random_.between(1, removed - 1) : first;

    bool joinedTrips = false;
    doomed_.clear();
    for (std::size_t index = first + length; index-- > first;) {
        if (index >= firstSpared && index < firstSpared + spared) {
            continue;
        }
        if (const OrderIndex order = tour.hops()[index].order) {
            const JobIndex job = plan_.space().jobs.of(order);
            if (job && std::ranges::count(doomed_, job) == 0) {
                doomed_.push_back(job);
            }
        } else if (tour.outfit().frozen == nullptr && random_.chance(reloadRemovalRate)) {
            tour.erase(index);
            joinedTrips = true;
        }
    }
    // The other sides of shipments go too, and can lie before the string.
    std::size_t before = first - 1;
    const auto isDoomed = [&](OrderIndex order) {
        return order && std::ranges::count(doomed_, plan_.space().jobs.of(order)) > 0;
    };
    if (plan_.space().traits.pickups) {
        before -= static_cast<std::size_t>(
            std::ranges::count_if(tour.hops().first(first), isDoomed, &TourState::Hop::order));
    }
    for (Cut& cut : cuts_) {
        cut.after -= cut.vehicle == vehicle && cut.after >= first + removed ? removed : 0;
    }
    cuts_.push_back({vehicle, before});
    for (const JobIndex job : doomed_) {
        repair_.takeOff(job);
    }
    repair_.settle(vehicle);
    if (joinedTrips || (wasLawful && tour.score().breaksRules() && random_.chance(0.5))) {
        repair_.mend(vehicle);
    }
}

} // namespace tourwright::search
