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
        hops_.push_back(hopOf(task));
    }
    needs_.resize(space_->traits.timed ? hops_.size() : 0);
    if (space_->traits.timed) {
        needs_.front() = needOf(0);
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
        needs_.insert(needs_.begin() + offset, Need());
    }
    relink(stop);
    relink(stop + 1);
}

void TourState::erase(std::size_t stop) {
    tasks_.erase(tasks_.begin() + static_cast<std::ptrdiff_t>(stop));
    hops_.erase(hops_.begin() + static_cast<std::ptrdiff_t>(stop));
    if (space_->traits.timed) {
        needs_.erase(needs_.begin() + static_cast<std::ptrdiff_t>(stop));
    }
    relink(stop - 1);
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
            task.windows.size() > 1};
}

/// After the stop has got a new successor.
void TourState::relink(std::size_t stop) {
    hops_[stop].onward = outfit_->vehicle->travel->leg(hops_[stop].location, hops_[stop + 1].location);
    if (space_->traits.timed) {
        needs_[stop + 1] = needOf(stop + 1);
    }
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
        noteReadyTimes();
        outfit_->guessesBreaks ? passForward<true>() : passForward<false>();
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

void TourState::noteReadyTimes() {
    times_.resize(hops_.size());
    if (!space_->traits.readyTimes) {
        return;
    }
    const WorkClock& clock = outfit_->clock;
    const Seconds now = clock.atLeast(outfit_->now);
    std::size_t tripStart = 0;
    for (std::size_t stop = 0; stop < endStop(); ++stop) {
        const Task& task = space_->instance[tasks_[stop]];
        tripStart = task.order ? tripStart : stop;
        times_[stop].readyAt = now;
        Seconds& readyAt = times_[task.flow == Flow::FromDepot ? tripStart : stop].readyAt;
        readyAt = std::max(readyAt, clock.atLeast(task.readyAt));
    }
}

template <bool guessesBreaks>
void TourState::passForward() {
    const WorkClock& clock = outfit_->clock;
    const std::span<const StopTimes> past =
        outfit_->frozen != nullptr ? outfit_->frozen->times : std::span<const StopTimes>();
    Seconds time = clock.atLeast(outfit_->start.open);
    Seconds busy;
    DutyLog log;
    bool singleWindows = true;
    rests_ = {};
    for (std::size_t stop = 0, end = endStop(); stop < end; ++stop) {
        const Need& need = needs_[stop];
        Times& times = times_[stop];
        times.rest = guessesBreaks ? guessBreak(log, stop, need.work) : Seconds();
        const WorkClock::Slot slot = stop < past.size()
                                         ? WorkClock::Slot{clock.atLeast(past[stop].finish) - need.work}
                                         : slotAt(stop, time + times.rest);
        if constexpr (guessesBreaks) {
            log.pause(stop == 0 ? Seconds() : slot.start - time - times.rest);
            log.work(need.work);
            rests_ += times.rest;
        }
        times.departure = slot.start + need.work;
        times.busy = busy + times.rest + need.work;
        times.late = slot.late;
        time = times.departure + hops_[stop].onward.duration();
        busy = times.busy + hops_[stop].onward.duration();
        singleWindows &= !need.severalWindows;
        if (slot.late > Seconds()) {
            score_.missed += slot.late;
            score_.timeFaults += excess(slot.late, space_->instance[tasks_[stop]].maxLateness);
        }
    }
    exact_ &= singleWindows;
    Seconds rest;
    if constexpr (guessesBreaks) {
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
    const auto startOf = [this](std::size_t stop) { return times_[stop].departure - needs_[stop].work; };
    for (std::size_t stop = endStop(); stop-- > 0;) {
        const Need& need = needs_[stop];
        Seconds limit = latest - hops_[stop].onward.duration() - need.work;
        if (stop == 0) {
            const bool underWay = outfit_->frozen != nullptr && outfit_->frozen->underWay();
            const Seconds lastStart = underWay ? startOf(0) : clock.atMost(outfit_->start.close);
            score_.timeFaults += excess(startOf(0), lastStart);
            limit = std::min(limit, lastStart);
        }
        limit = need.severalWindows
                    ? clock.latestStart(space_->instance[tasks_[stop]], need.work, limit)
                    : clock.lastClearStart(need.unbroken(), std::min(limit, need.starts.close));
        latest = std::max(startOf(stop), limit) - times_[stop].rest;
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
