#include "solver/search/tour_state.h"

namespace tourwright::search {
namespace {

/// Stands in until refresh(), so that taking out a run of stops fetches one leg and not one for each.
constexpr Leg unknownLeg(-1, -1);

} // namespace

void TourState::assign(const Outfit& outfit, std::span<const TaskIndex> tasks) {
    outfit_ = &outfit;
    if (tasks.data() != tasks_.data()) {
        tasks_.assign(tasks.begin(), tasks.end());
    }
    hops_.clear();
    for (const TaskIndex task : tasks_) {
        hops_.push_back(hopOf(task));
    }
    needs_.resize(space_->traits.timed ? hops_.size() : 0);
    if (space_->traits.timed) {
        for (std::size_t stop = 0; stop < hops_.size(); ++stop) {
            needs_[stop] = needOf(stop);
        }
    }
    for (std::size_t stop = 0; stop < endStop(); ++stop) {
        relink(stop);
    }
}

void TourState::insertAfter(std::size_t stop, TaskIndex task) {
    const auto offset = static_cast<std::ptrdiff_t>(stop) + 1;
    tasks_.insert(tasks_.begin() + offset, task);
    hops_.insert(hops_.begin() + offset, hopOf(task));
    if (space_->traits.timed) {
        needs_.insert(needs_.begin() + offset, needOf(stop + 1));
    }
    // The search has just read both legs from the new stop's row of the table.
    const TravelTable& travel = *outfit_->vehicle->travel;
    link(stop, travel.legInto(hops_[stop + 1].location, hops_[stop].location));
    relink(stop + 1);
}

void TourState::erase(std::size_t stop) {
    tasks_.erase(tasks_.begin() + static_cast<std::ptrdiff_t>(stop));
    hops_.erase(hops_.begin() + static_cast<std::ptrdiff_t>(stop));
    if (space_->traits.timed) {
        needs_.erase(needs_.begin() + static_cast<std::ptrdiff_t>(stop));
    }
    hops_[stop - 1].onward = unknownLeg;
}

TourState::Hop TourState::hopOf(TaskIndex index) const {
    const Task& task = space_->instance[index];
    const Geometry& geometry = outfit_->vehicle->travel->geometry();
    return {.location = task.location,
            .order = task.order,
            .spot = geometry.spots.empty() ? Spot() : geometry.spots[task.location]};
}

TourState::Need TourState::needOf(std::size_t stop) const {
    const Task& task = space_->instance[tasks_[stop]];
    const Seconds work = stop == endStop()
                             ? Seconds()
                             : outfit_->workAt(task, stop == 0 ? LocationIndex() : hops_[stop - 1].location);
    return {outfit_->clock.startsIn(task.windows.front(), task, work), work, task.split,
            task.windows.size() > 1, stop > 0 && hops_[stop - 1].location == task.location};
}

/// After the stop has got a new successor.
void TourState::relink(std::size_t stop) {
    link(stop, outfit_->vehicle->travel->leg(hops_[stop].location, hops_[stop + 1].location));
}

void TourState::link(std::size_t stop, Leg onward) {
    hops_[stop].onward = onward;
    if (space_->traits.timed &&
        needs_[stop + 1].stays != (hops_[stop].location == hops_[stop + 1].location)) {
        needs_[stop + 1] = needOf(stop + 1);
    }
}

void TourState::refresh() {
    score_ = {};
    gapTableIsFresh_ = false;
    exact_ = outfit_->pauses.empty() && !outfit_->legalBreaks && !outfit_->checksAreRough && !doubted_;
    sumLegs();
    if (space_->traits.pickups) {
        loads_.resize(hops_.size() * rowsPerStop * outfit_->capacity.size());
        for (std::size_t name = 0; name < outfit_->capacity.size(); ++name) {
            sumStopLoads(name);
        }
    } else {
        sumTripLoads();
    }
    if (space_->traits.timed) {
        sumTimes();
    } else if (outfit_->rates.perSecond > 0) {
        busy_ = driving_;
        for (const TaskIndex task : tasks().first(endStop())) {
            busy_ += outfit_->workAt(space_->instance[task], {});
        }
        paid_ = busy_;
    }
    const bool isOneLoad = !space_->traits.pickups && !space_->traits.reloads && !loads_.empty();
    mostRoom_ = !used()     ? Quantity(-1)
                : isOneLoad ? outfit_->capacity.front() - loads_.front()
                            : Quantity::unlimited();
    estimateScore();
}

void TourState::sumLegs() {
    Metres distance;
    Seconds driving;
    bool roads = true;
    std::size_t tripStart = 0;
    trips_.clear();
    for (std::size_t stop = 1; stop < hops_.size(); ++stop) {
        if (hops_[stop - 1].onward == unknownLeg) {
            relink(stop - 1);
        }
        const Leg leg = hops_[stop - 1].onward;
        distance += leg.distance();
        driving += leg.duration();
        roads &= leg.hasRoad();
        if (!hops_[stop].order) {
            trips_.push_back({std::exchange(tripStart, stop), stop});
        }
    }
    distance_ = distance;
    driving_ = driving;
    orderStops_ = endStop() - trips_.size();
    score_.routeFaults += roads ? 0 : 1;
}

void TourState::estimateScore() {
    if (!used()) {
        score_ = {};
        exact_ = true;
        return;
    }
    const VehicleData& vehicle = *outfit_->vehicle;
    const Rates& rates = outfit_->rates;
    const bool withinLimits = distance_ <= vehicle.maxDistance &&
                              std::cmp_less_equal(orderStops_, vehicle.maxStops) &&
                              std::cmp_less_equal(trips_.size() - 1, vehicle.maxReloads);
    score_.goodsFaults = Quantity(tripAbove(outfit_->capacity) ? 1 : 0);
    score_.routeFaults += withinLimits ? 0 : 1;
    score_.timeFaults += excess(driving_, outfit_->maxDriving);
    score_.cost = rates.perTour + rates.perStop * static_cast<double>(orderStops_) +
                  rates.perMetre * distance_.real() + rates.perSecond * paid().real() +
                  outfit_->overtimeFor(paid());
    exact_ &= !score_.breaksRules() && score_.missed == Seconds();
}

void TourState::fillGapTable() const {
    gapTable_.resize(hops_.size());
    for (std::size_t stop = 0; stop < endStop(); ++stop) {
        gapTable_.set(stop, hops_[stop].spot, static_cast<float>(hops_[stop].onward.distance().count()));
    }
    gapTable_.set(endStop(), hops_.back().spot, -std::numeric_limits<float>::infinity());
    for (std::size_t stop = 0; stop < times_.size(); ++stop) {
        gapTable_.setTimes(stop, times_[stop].departure, times_[stop].latestArrival);
    }
    gapTableIsFresh_ = true;
}

void TourState::verify(TourScorer& scorer) {
    const auto byTimeline = [&] {
        Score score = scorer.score(*outfit_, tasks_);
        score.tieBreaker = 0;
        score.cost += outfit_->overtimeFor(paid());
        score.routeFaults +=
            keepsGoodsAboard(space_->instance, *space_->locks, resources().vehicle, tasks_) ? 0 : 1;
        return score;
    };
    if (!exact_) {
        score_ = byTimeline();
        exact_ = true;
        doubted_ = score_.breaksRules();
    }
    assert(!used() || byTimeline() == score_);
}

} // namespace tourwright::search
