#include "solver/search/recreate.h"

namespace tourwright::search {
namespace {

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

      repair_(repair),
      random_(random),
      places_(plan, outfitter, random),
      exhaustive_(plan, outfitter, random),
      trial_(space_),
      considered_(space_.instance.vehicles().size()) {}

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
    places_.begin(*job_, terms.sameFleet);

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
        places_.exclude(vehicle);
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
        const Insertion& best = places_.find(request, only);
        if (!best.vehicle || apply(best, allowLateness)) {
            return best.vehicle;
        }
        request.floor = best.price;
    }
    return {};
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
    considered_.clear();
    const auto consider = [this](VehicleIndex vehicle) {
        if (vehicle && considered_.insert(vehicle) && (job_->forced || places_.isOpenTo(vehicle))) {
            candidates_.push_back(vehicle);
        }
    };
    consider(only);
    if (!only) {
        for (const Neighbours::Neighbour& neighbour :
             space_.neighbours.of(space_.instance[order].firstStops()[0])) {
            consider(plan_.vehicleOf(neighbour.order));
        }
        for (std::size_t fleet = 0; !terms_.sameFleet && fleet < plan_.fleets().size(); ++fleet) {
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
