#include "solver/search/tour_state.h"

namespace tourwright::search {

void Outfit::assign(const SearchSpace& space, const Resources& newResources) {
    Rig::assign(space.instance, *space.locks, newResources);
    clock.assign(pauses);
    firstGap = frozen != nullptr ? frozen->tasks.size() - 1 : 0;
    checksAreRough = !pauses.fixed() || !vehicle->mayWait || !vehicle->mayReturn || frozen != nullptr ||
                     (legalBreaks && !pauses.empty());
    guessesBreaks = legalBreaks && !checksAreRough;
}

void TourState::assign(const Outfit& outfit, std::span<const TaskIndex> tasks) {
    outfit_ = &outfit;
    if (tasks.data() != tasks_.data()) {
        tasks_.assign(tasks.begin(), tasks.end());
    }
    hops_.clear();
    for (const TaskIndex task : tasks_) {
        hops_.push_back({space_->instance[task].location, space_->instance[task].order});
    }
    for (std::size_t stop = 0; stop < endStop(); ++stop) {
        relink(stop);
    }
}

void TourState::insertAfter(std::size_t stop, TaskIndex task) {
    const auto offset = static_cast<std::ptrdiff_t>(stop) + 1;
    tasks_.insert(tasks_.begin() + offset, task);
    hops_.insert(hops_.begin() + offset, {space_->instance[task].location, space_->instance[task].order});
    relink(stop);
    relink(stop + 1);
}

void TourState::erase(std::size_t stop) {
    tasks_.erase(tasks_.begin() + static_cast<std::ptrdiff_t>(stop));
    hops_.erase(hops_.begin() + static_cast<std::ptrdiff_t>(stop));
    relink(stop - 1);
}

void TourState::relink(std::size_t stop) {
    hops_[stop].onward = outfit_->vehicle->travel->leg(hops_[stop].location, hops_[stop + 1].location);
}

void TourState::refresh() {
    score_ = {};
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
        passForward();
        passBackward();
    } else if (outfit_->rates.perSecond > 0) {
        busy_ = driving_;
        for (const TaskIndex task : tasks().first(endStop())) {
            busy_ += outfit_->workAt(space_->instance[task], {});
        }
        paid_ = busy_;
    }
    estimateScore();
}

void TourState::sumLegs() {
    Metres distance;
    Seconds driving;
    bool roads = true;
    std::size_t tripStart = 0;
    trips_.clear();
    for (std::size_t stop = 1; stop < hops_.size(); ++stop) {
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

void TourState::sumTripLoads() {
    loads_.clear();
    for (const Trip& trip : trips_) {
        for (std::size_t name = 0; name < outfit_->capacity.size(); ++name) {
            Quantity loaded;
            for (std::size_t stop = trip.first + 1; stop < trip.last; ++stop) {
                loaded += space_->instance.demand(hops_[stop].order)[name];
            }
            loads_.push_back(loaded);
        }
    }
}

void TourState::sumStopLoads(std::size_t name) {
    const std::size_t names = outfit_->capacity.size();
    const auto cell = [&](std::size_t stop, std::size_t row) -> Quantity& {
        return loads_[(stop * rowsPerStop + row) * names + name];
    };
    Quantity shipments;
    for (const Trip& trip : trips_) {
        // First without what the trip loads at its depot, which is known only at its end.
        Quantity aboard = shipments;
        Quantity peak = aboard;
        Quantity loaded;
        cell(trip.first, 0) = cell(trip.first, peakBefore) = aboard;
        for (std::size_t stop = trip.first + 1; stop < trip.last; ++stop) {
            const Task& task = space_->instance[tasks_[stop]];
            const Quantity demand = space_->instance.demand(task.order)[name];
            const Quantity change = task.picksUp() ? demand : -demand;
            loaded += task.flow == Flow::FromDepot ? demand : Quantity();
            shipments += task.flow == Flow::ShipmentPickup || task.flow == Flow::ShipmentDelivery
                             ? change
                             : Quantity();
            cell(stop, 0) = aboard += change;
            cell(stop, peakBefore) = peak = std::max(peak, aboard);
        }
        peak = {};
        for (std::size_t stop = trip.last; stop-- > trip.first;) {
            cell(stop, peakBefore) += loaded;
            cell(stop, peakAfter) = peak = std::max(peak, cell(stop, 0) += loaded);
        }
    }
}

TourState::Gaps TourState::gapsWithRoomAmongPickups(const Trip& trip, Flow flow,
                                                    std::span<const Quantity> demand) const {
    Gaps gaps{trip.first, trip.first};
    if (flow == Flow::FromDepot) {
        while (gaps.last < trip.last && fits(gaps.last * rowsPerStop + peakBefore, demand)) {
            ++gaps.last;
        }
        return gaps;
    }
    gaps = {trip.last, trip.last};
    while (gaps.first > trip.first && fits((gaps.first - 1) * rowsPerStop + peakAfter, demand)) {
        --gaps.first;
    }
    return gaps;
}

std::optional<TourState::Trip> TourState::tripAbove(std::span<const Quantity> capacity) const {
    for (std::size_t trip = 0; trip < trips_.size(); ++trip) {
        const std::size_t row = space_->traits.pickups ? trips_[trip].first * rowsPerStop + peakAfter : trip;
        if (!std::ranges::equal(std::span(loads_).subspan(row * capacity.size(), capacity.size()), capacity,
                                std::less_equal())) {
            return trips_[trip];
        }
    }
    return std::nullopt;
}

void TourState::passForward() {
    const Instance& instance = space_->instance;
    const WorkClock& clock = outfit_->clock;
    const std::span<const StopTimes> past =
        outfit_->frozen != nullptr ? outfit_->frozen->times : std::span<const StopTimes>();
    const Seconds now = clock.atLeast(outfit_->now);
    times_.resize(hops_.size());
    Seconds time = clock.atLeast(outfit_->start.open);
    Seconds busy;
    DutyLog log;
    rests_ = {};
    for (const Trip& trip : trips_) {
        Seconds goodsReady;
        for (std::size_t stop = trip.first + 1; space_->traits.readyTimes && stop < trip.last; ++stop) {
            const Task& task = instance[tasks_[stop]];
            goodsReady = task.flow == Flow::FromDepot ? std::max(goodsReady, task.readyAt) : goodsReady;
        }
        for (std::size_t stop = trip.first; stop < trip.last; ++stop) {
            const Task& task = instance[tasks_[stop]];
            const Seconds ready = stop == trip.first ? goodsReady : task.picksUp() ? task.readyAt : Seconds();
            const Seconds readyAt = ready > outfit_->now ? clock.atLeast(ready) : now;
            const Seconds work =
                outfit_->workAt(task, stop == 0 ? LocationIndex() : hops_[stop - 1].location);
            const Seconds rest = outfit_->guessesBreaks ? guessBreak(log, stop, work) : Seconds();
            const WorkClock::Slot slot = stop < past.size()
                                             ? WorkClock::Slot{clock.atLeast(past[stop].finish) - work}
                                             : clock.earliestSlot(task, work, std::max(time + rest, readyAt));
            if (outfit_->guessesBreaks) {
                log.pause(stop == 0 ? Seconds() : slot.start - time - rest);
                log.work(work);
                rests_ += rest;
            }
            busy += rest + work;
            times_[stop] = {.departure = slot.start + work,
                            .late = slot.late,
                            .busy = busy,
                            .readyAt = readyAt,
                            .work = work,
                            .rest = rest};
            time = slot.start + work + hops_[stop].onward.duration();
            busy += hops_[stop].onward.duration();
            score_.missed += slot.late;
            score_.timeFaults += excess(slot.late, task.maxLateness);
            exact_ &= task.windows.size() == 1;
        }
    }
    Seconds rest;
    if (outfit_->guessesBreaks) {
        rest = guessBreak(log, endStop(), {});
        if (const Seconds owed = eu::breaksForWork(log.totalWork()) - log.totalBreaks(); owed > Seconds()) {
            rest += rest > Seconds() ? owed : std::max(owed, eu::shortBreak);
        }
        rests_ += rest;
    }
    earliestEnd_ = time + rest;
    busy_ = busy + rest;
    times_.back() = {.departure = earliestEnd_, .busy = busy_, .rest = rest};
}

/// Logs the drive to the stop, and returns the breaks without which that, or the work, would pass a limit.
Seconds TourState::guessBreak(DutyLog& log, std::size_t stop, Seconds work) const {
    Seconds rest;
    const auto takeBreak = [&](Seconds length) {
        log.pause(length);
        rest += length;
    };
    for (Seconds way = stop == 0 ? Seconds()
                                 : std::min(hops_[stop - 1].onward.duration(), eu::longestDutyAlone);
         way > Seconds();) {
        log.resume();
        const Seconds drivingLeft = excess(eu::drivingAtAStretch, log.driven());
        const Seconds part = std::min({way, drivingLeft, excess(eu::workAtAStretch, log.worked())});
        log.drive(part);
        way -= part;
        if (way > Seconds()) {
            takeBreak(part == drivingLeft ? log.breakFromDriving() : eu::shortBreak);
        }
    }
    if (stop > 0 && log.pauseUnderWay() == Seconds() && log.worked() + work > eu::workAtAStretch) {
        takeBreak(eu::shortBreak);
    }
    return rest;
}

void TourState::passBackward() {
    const WorkClock& clock = outfit_->clock;
    const Seconds latestEnd = clock.atMost(outfit_->latestEnd);
    score_.timeFaults += excess(earliestEnd_, latestEnd);
    Seconds latest = times_.back().latestArrival = std::max(earliestEnd_, latestEnd) - times_.back().rest;
    const auto startOf = [this](std::size_t stop) { return times_[stop].departure - times_[stop].work; };
    for (std::size_t stop = endStop(); stop-- > 0;) {
        Seconds limit = latest - hops_[stop].onward.duration() - times_[stop].work;
        if (stop == 0) {
            const bool underWay = outfit_->frozen != nullptr && outfit_->frozen->underWay();
            const Seconds lastStart = underWay ? startOf(0) : clock.atMost(outfit_->start.close);
            score_.timeFaults += excess(startOf(0), lastStart);
            limit = std::min(limit, lastStart);
        }
        latest = std::max(startOf(stop),
                          clock.latestStart(space_->instance[tasks_[stop]], times_[stop].work, limit)) -
                 times_[stop].rest;
        times_[stop].latestArrival = latest;
    }
    latestStart_ = latest;
    paid_ = paidWith(busy_, driving_, latestStart_, earliestEnd_);
    score_.timeFaults +=
        excess(paid() + clock.pausedBetween(latestStart_, earliestEnd_), outfit_->maxDuration);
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
                  rates.perMetre * distance_.real() + rates.perSecond * paid().real();
    exact_ &= !score_.breaksRules() && score_.missed == Seconds();
}

void TourState::verify(TourScorer& scorer) {
    const auto byTimeline = [&] {
        Score score = scorer.score(*outfit_, tasks_);
        score.tieBreaker = 0;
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
