#include "solver/search/recreate.h"

namespace tourwright::search {
namespace {

/// The tours of this many nearby stops are tried first.
constexpr std::size_t nearbyStops = 30;
/// How often all other tours are tried too, though a nearby one has a place.
constexpr double farTourRate = 0.05;
/// How often idle vehicles are tried, though a tour has a place.
constexpr double idleRate = 0.3;
constexpr double upgradeRate = 0.8;
constexpr std::size_t mostUpgrades = 4;
constexpr std::size_t fleetsTried = 4;
constexpr int mostRejectedPlaces = 4;
constexpr int mostToursForGroup = 3;

enum class Sorting { Random, Bulky, Far, Near, Narrow, Opening, Closing };

double rankBy(Sorting sorting, const JobMeasures& measures) {
    switch (sorting) {
    case Sorting::Random: return 0;
    case Sorting::Bulky: return -measures.bulk;
    case Sorting::Far: return -measures.remoteness;
    case Sorting::Near: return measures.remoteness;
    case Sorting::Narrow: return (measures.window.close - measures.window.open).real();
    case Sorting::Opening: return measures.window.open.real();
    case Sorting::Closing: return -measures.window.close.real();
    }
    return 0;
}

} // namespace

Recreate::Recreate(WorkingPlan& plan, Outfitter& outfitter, Repair& repair, Random& random)
    : plan_(plan),
      space_(plan.space()),
      outfitter_(outfitter),
      repair_(repair),
      random_(random),
      finder_(space_, random),
      exhaustive_(plan, outfitter, random),
      trial_(space_),
      scanned_(space_.instance.vehicles().size()) {}

void Recreate::sort(std::vector<JobIndex>& jobs) {
    using enum Sorting;
    static constexpr std::array untimed{Random, Random, Random, Random, Bulky, Bulky,
                                        Bulky,  Bulky,  Far,    Far,    Near};
    static constexpr std::array timed{Random, Random, Random, Random, Bulky,   Bulky,  Far,
                                      Far,    Near,   Narrow, Narrow, Opening, Closing};
    const Sorting sorting = space_.traits.timed ? random_.pick(timed) : random_.pick(untimed);
    const bool byPriority = !plan_.unassigned().empty() && random_.chance(0.5);
    const bool byDemands = random_.chance(0.5);
    ranking_.clear();
    for (const JobIndex index : jobs) {
        const Job& job = space_.jobs[index];
        const JobMeasures& measures = space_.measures[index];
        const std::int64_t urgency = job.vehicle || byPriority ? job.priority + (job.forced ? 1 : 0)
                                     : byDemands               ? measures.demands
                                                               : 0;
        ranking_.push_back({{-urgency, rankBy(sorting, measures) + random_.fraction() * 1e-6}, index});
    }
    std::ranges::sort(ranking_);
    std::ranges::transform(ranking_, jobs.begin(), [](const auto& entry) { return entry.second; });
}

bool Recreate::insert(JobIndex index, const Terms& terms) {
    job_ = &space_.jobs[index];
    terms_ = terms;
    failed_.clear();
    choosy_ = std::ranges::any_of(job_->orders, [this](OrderIndex order) {
        return space_.instance[order].restricted || !space_.instance[order].notWith.empty();
    });
    if (job_->orders.size() == 1) {
        return static_cast<bool>(insertOrder(job_->orders.front(), job_->vehicle));
    }
    const auto clashes = [&](OrderIndex order) {
        return std::ranges::any_of(space_.instance[order].notWith,
                                   [&](OrderIndex other) { return space_.jobs.of(other) == index; });
    };
    if (std::ranges::any_of(job_->orders, clashes)) {
        return false;
    }
    orders_ = job_->orders;
    for (int attempt = 0; attempt < mostToursForGroup; ++attempt) {
        random_.shuffle(orders_);
        const VehicleIndex vehicle = insertOrder(orders_.front(), {});
        if (!vehicle) {
            return false;
        }
        if (std::all_of(orders_.begin() + 1, orders_.end(),
                        [&](OrderIndex order) { return static_cast<bool>(insertOrder(order, vehicle)); })) {
            return true;
        }
        plan_.takeOff(index);
        plan_.edit(vehicle).doubt();
        repair_.settle(vehicle);
        failed_.push_back(vehicle);
    }
    return false;
}

VehicleIndex Recreate::insertOrder(OrderIndex order, VehicleIndex only) {
    if (!terms_.exhaustive) {
        if (const VehicleIndex vehicle = insertQuickly(order, only, false);
            vehicle || terms_.ceiling != unaffordable || terms_.squeeze) {
            return vehicle;
        }
        if (const VehicleIndex vehicle =
                space_.traits.softWindows ? insertQuickly(order, only, true) : VehicleIndex()) {
            return vehicle;
        }
    }
    return job_->forced || exhaustive_.hasAllowance() ? insertExhaustively(order, only) : VehicleIndex();
}

VehicleIndex Recreate::insertQuickly(OrderIndex order, VehicleIndex only, bool allowLateness) {
    InsertionFinder::Request request{.order = order,
                                     .deliveryOnly = job_->deliveryOnly,
                                     .allowLateness = allowLateness,
                                     .latenessPrice = terms_.latenessPrice,
                                     .ceiling = terms_.ceiling};
    for (int rejected = 0; rejected < mostRejectedPlaces; ++rejected) {
        finder_.begin(request);
        scanned_.clear();
        if (!only) {
            scanTours(order);
        } else if (plan_[only].used() || plan_[only].outfit().frozen != nullptr ||
                   outfitter_.propose(only, job_->orders)) {
            scan(only);
        }
        const Insertion& best = finder_.best();
        if (!best.vehicle || apply(best, allowLateness)) {
            return best.vehicle;
        }
        request.floor = best.price;
    }
    return {};
}

void Recreate::scanTours(OrderIndex order) {
    const auto scanIfUsed = [this](VehicleIndex vehicle) {
        if (vehicle && scanned_.insert(vehicle) && plan_[vehicle].used()) {
            scan(vehicle);
        }
    };
    for (const VehicleIndex vehicle : plan_.touched()) {
        scanIfUsed(vehicle);
    }
    const OrderData& data = space_.instance[order];
    for (const IndexRange<TaskIndex>& side : {data.pickups, data.deliveries}) {
        for (const TaskIndex task : side) {
            const auto neighbours = space_.neighbours.of(task);
            for (const Neighbours::Neighbour& neighbour :
                 neighbours.first(std::min(nearbyStops, neighbours.size()))) {
                scanIfUsed(plan_.vehicleOf(neighbour.order));
            }
        }
    }
    if ((!finder_.best().vehicle && terms_.ceiling == unaffordable) || random_.chance(farTourRate)) {
        std::ranges::for_each(plan_.vehicles(), scanIfUsed);
    }
    if (terms_.squeeze) {
        for (const VehicleIndex vehicle : plan_.touched()) {
            const bool emptied = !plan_[vehicle].used() && plan_.asCommitted(vehicle).used() &&
                                 plan_[vehicle].outfit().frozen == nullptr;
            if (emptied && outfitter_.propose(vehicle, job_->orders)) {
                scan(vehicle);
            }
        }
    } else if (!finder_.best().vehicle || random_.chance(idleRate)) {
        scanIdle();
    }
    const VehicleIndex winner = finder_.best().vehicle;
    if (space_.traits.outfitChoices && (winner ? !plan_[winner].used() : terms_.ceiling == unaffordable) &&
        random_.chance(upgradeRate)) {
        scanUpgrades(order);
    }
}

/// Before another vehicle sets out, a nearby tour may take the job with a trailer or another driver.
void Recreate::scanUpgrades(OrderIndex order) {
    scanned_.clear();
    std::size_t tried = 0;
    for (const Neighbours::Neighbour& neighbour :
         space_.neighbours.of(space_.instance[order].firstStops()[0])) {
        const VehicleIndex vehicle = plan_.vehicleOf(neighbour.order);
        if (vehicle && scanned_.insert(vehicle) && plan_[vehicle].outfit().frozen == nullptr &&
            isOpenTo(vehicle)) {
            scanUpgraded(vehicle);
            if (++tried == mostUpgrades) {
                return;
            }
        }
    }
}

void Recreate::scanUpgraded(VehicleIndex vehicle) {
    const TourState& tour = plan_[vehicle];
    const std::span<const OrderIndex> aboard = outfitter_.ordersOn(vehicle);
    ordersAboard_ = job_->orders;
    ordersAboard_.insert(ordersAboard_.end(), aboard.begin(), aboard.end());
    Resources resources = tour.resources();
    if (outfitter_.suffice(resources, job_->orders)) {
        resources.trailer = outfitter_.trailerFor(vehicle, ordersAboard_);
        if (!resources.trailer) {
            return;
        }
    } else {
        resources = outfitter_.withCrew({vehicle, resources.trailer}, ordersAboard_);
        if (!outfitter_.suffice(resources, ordersAboard_)) {
            return;
        }
    }
    trial_.assign(plan_.outfitOf(resources), tour.tasks());
    trial_.refresh();
    if (!trial_.score().breaksRules() && trial_.score().missed <= tour.score().missed) {
        finder_.scan(trial_, trial_.score().cost - tour.score().cost);
    }
}

void Recreate::scanIdle() {
    const std::size_t fleets = plan_.fleets().size();
    // With a choice of vehicles, the cheapest for one order is often too small for a whole tour.
    const std::size_t enough = random_.chance(0.5) ? 1 : fleetsTried;
    const std::size_t first = random_.below(fleets);
    std::size_t tried = 0;
    for (std::size_t offset = 0; offset < fleets; ++offset) {
        const VehicleIndex vehicle = plan_.idleIn((first + offset) % fleets);
        if (!vehicle || !isOpenTo(vehicle)) {
            continue;
        }
        const bool affordable = space_.instance[vehicle].rates.perTour < finder_.best().price;
        if (affordable &&
            (plan_[vehicle].outfit().frozen != nullptr || outfitter_.propose(vehicle, job_->orders))) {
            scan(vehicle);
        }
        if (++tried >= enough && finder_.best().price != unaffordable) {
            return;
        }
    }
}

/// Whether the job could be on the vehicle's tour, with the right trailer and crew.
bool Recreate::isOpenTo(VehicleIndex vehicle) const {
    return std::ranges::count(failed_, vehicle) == 0 &&
           (!choosy_ || std::ranges::all_of(job_->orders, [&](OrderIndex index) {
               const OrderData& order = space_.instance[index];
               return brokenByEquipment(space_.instance, order, vehicle, {}).empty() &&
                      std::ranges::none_of(
                          order.notWith, [&](OrderIndex other) { return plan_.vehicleOf(other) == vehicle; });
           }));
}

void Recreate::scan(VehicleIndex vehicle) {
    const TourState& tour = plan_[vehicle];
    if ((!choosy_ && failed_.empty()) ||
        (isOpenTo(vehicle) && outfitter_.suffice(tour.resources(), job_->orders))) {
        finder_.scan(tour);
    }
}

/// Says whether the insertion stands, which it does unless the Timeline objects or it moves a break too far.
bool Recreate::apply(const Insertion& insertion, bool allowLateness) {
    TourState& tour = plan_.edit(insertion.vehicle);
    const bool confirm = insertion.needsTimeline || terms_.confirm;
    const bool upgrade = insertion.outfit != &tour.outfit();
    if (!confirm && !upgrade && !tour.outfit().guessesBreaks) {
        insertion.applyTo(tour);
        plan_.book(insertion.vehicle);
        return true;
    }
    trial_ = tour;
    if (upgrade) {
        trial_.assign(*insertion.outfit, tour.tasks());
    }
    insertion.applyTo(trial_);
    if (confirm) {
        trial_.doubt();
    }
    trial_.refresh();
    if (confirm) {
        plan_.verify(insertion.vehicle);
        trial_.verify(plan_.scorer());
    }
    if (trial_.score().hard() > tour.score().hard() ||
        (!allowLateness && trial_.score().missed > tour.score().missed)) {
        return false;
    }
    plan_.adopt(trial_);
    return true;
}

VehicleIndex Recreate::insertExhaustively(OrderIndex order, VehicleIndex only) {
    candidates_.clear();
    scanned_.clear();
    const auto consider = [this](VehicleIndex vehicle) {
        if (vehicle && scanned_.insert(vehicle) && (job_->forced || isOpenTo(vehicle))) {
            candidates_.push_back(vehicle);
        }
    };
    consider(only);
    if (!only) {
        for (const Neighbours::Neighbour& neighbour :
             space_.neighbours.of(space_.instance[order].firstStops()[0])) {
            consider(plan_.vehicleOf(neighbour.order));
        }
        for (std::size_t fleet = 0; !terms_.squeeze && fleet < plan_.fleets().size(); ++fleet) {
            consider(plan_.idleIn(fleet));
        }
        random_.shuffle(candidates_);
    }
    using enum ExhaustiveInserter::Faults;
    return exhaustive_.insert(order, *job_, candidates_,
                              job_->forced                           ? Accepted
                              : terms_.gamble && random_.chance(0.7) ? Risked
                                                                     : Refused);
}

} // namespace tourwright::search
