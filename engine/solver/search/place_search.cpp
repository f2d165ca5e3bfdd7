#include "solver/search/place_search.h"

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

} // namespace

PlaceSearch::PlaceSearch(WorkingPlan& plan, Outfitter& outfitter, Random& random)
    : plan_(plan),
      space_(plan.space()),
      outfitter_(outfitter),
      random_(random),
      finder_(space_, random),
      trial_(space_),
      scanned_(space_.instance.vehicles().size()),
      nearby_(space_.instance.vehicles().size() + 1) {}

void PlaceSearch::begin(const Job& job, bool sameFleet) {
    job_ = &job;
    sameFleet_ = sameFleet;
    failed_.clear();
    choosy_ = std::ranges::any_of(job.orders, [this](OrderIndex order) {
        return space_.instance[order].restricted || !space_.instance[order].notWith.empty();
    });
}

const Insertion& PlaceSearch::find(const InsertionFinder::Request& request, VehicleIndex only) {
    finder_.begin(request);
    mustPlace_ = request.ceiling == unaffordable;
    scanned_.clear();
    if (!only) {
        scanTours(request.order);
    } else if (plan_[only].used() || plan_[only].outfit().frozen != nullptr ||
               outfitter_.propose(only, job_->orders)) {
        scan(only);
    }
    return finder_.best();
}

/// Whether a tour is new, or has room, is all but random, so the list is made with no branch on either.
void PlaceSearch::scanNearby(OrderIndex order) {
    if (plan_.vehicles().empty()) {
        return;
    }
    const VehicleIndex standIn = plan_.touched().empty() ? plan_.vehicles().front() : plan_.touched().front();
    std::size_t count = 0;
    const auto list = [&](VehicleIndex vehicle) {
        nearby_[count] = vehicle;
        count += static_cast<std::size_t>(scanned_.insert(vehicle));
    };
    std::ranges::for_each(plan_.touched(), list);
    const OrderData& data = space_.instance[order];
    for (const IndexRange<TaskIndex>& side : {data.pickups, data.deliveries}) {
        for (const TaskIndex task : side) {
            const auto neighbours = space_.neighbours.of(task);
            for (const Neighbours::Neighbour& neighbour :
                 neighbours.first(std::min(nearbyStops, neighbours.size()))) {
                const VehicleIndex vehicle = plan_.vehicleOf(neighbour.order);
                list(vehicle ? vehicle : standIn);
            }
        }
    }
    const std::span<const Quantity> demand = space_.instance.demand(order);
    std::size_t roomy = 0;
    for (const VehicleIndex vehicle : std::span(nearby_).first(count)) {
        nearby_[roomy] = vehicle;
        roomy += static_cast<std::size_t>(plan_[vehicle].mayTake(demand));
    }
    for (const VehicleIndex vehicle : std::span(nearby_).first(roomy)) {
        scan(vehicle);
    }
}

void PlaceSearch::scanTours(OrderIndex order) {
    scanNearby(order);
    if ((!finder_.best().vehicle && mustPlace_) || random_.chance(farTourRate)) {
        const std::span<const Quantity> demand = space_.instance.demand(order);
        for (const VehicleIndex vehicle : plan_.vehicles()) {
            if (!scanned_.contains(vehicle) && plan_[vehicle].mayTake(demand)) {
                scan(vehicle);
            }
        }
    }
    if (sameFleet_) {
        scanEmptied();
    } else if (!finder_.best().vehicle || random_.chance(idleRate)) {
        scanIdle();
    }
    const VehicleIndex winner = finder_.best().vehicle;
    if (space_.traits.outfitChoices && (winner ? !plan_[winner].used() : mustPlace_) &&
        random_.chance(upgradeRate)) {
        scanUpgrades(order);
    }
}

/// Before another vehicle sets out, a nearby tour may take the job with a trailer or another driver.
void PlaceSearch::scanUpgrades(OrderIndex order) {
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

void PlaceSearch::scanUpgraded(VehicleIndex vehicle) {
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

/// A vehicle can be empty because its tour has moved to another, and then its place in the fleet is taken.
void PlaceSearch::scanEmptied() {
    int vacancies = 0;
    for (const VehicleIndex vehicle : plan_.touched()) {
        vacancies +=
            static_cast<int>(plan_.asCommitted(vehicle).used()) - static_cast<int>(plan_[vehicle].used());
    }
    for (const VehicleIndex vehicle : vacancies > 0 ? plan_.touched() : std::span<const VehicleIndex>()) {
        const bool emptied = !plan_[vehicle].used() && plan_[vehicle].outfit().frozen == nullptr;
        if (emptied && outfitter_.propose(vehicle, job_->orders)) {
            scan(vehicle);
        }
    }
}

void PlaceSearch::scanIdle() {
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

bool PlaceSearch::isOpenTo(VehicleIndex vehicle) const {
    return std::ranges::count(failed_, vehicle) == 0 &&
           (!choosy_ || std::ranges::all_of(job_->orders, [&](OrderIndex index) {
               const OrderData& order = space_.instance[index];
               return brokenByEquipment(space_.instance, order, vehicle, {}).empty() &&
                      std::ranges::none_of(
                          order.notWith, [&](OrderIndex other) { return plan_.vehicleOf(other) == vehicle; });
           }));
}

void PlaceSearch::scan(VehicleIndex vehicle) {
    const TourState& tour = plan_[vehicle];
    if ((!choosy_ && failed_.empty()) ||
        (isOpenTo(vehicle) && outfitter_.suffice(tour.resources(), job_->orders))) {
        finder_.scan(tour);
    }
}

} // namespace tourwright::search
