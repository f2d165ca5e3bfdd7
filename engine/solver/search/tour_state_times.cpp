#include "solver/search/tour_state.h"

namespace tourwright::search {

void TourState::sumTimes() {
    noteReadyTimes();
    if (outfit_->guessesBreaks) {
        passForward<true>();
    } else if (space_->traits.severalWindows || outfit_->frozen != nullptr || !outfit_->clock.runsThrough()) {
        passForward<false>();
    } else {
        passForwardPlainly();
    }
    passBackward();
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

/// What passForward() comes to with single windows and no pauses, in a third of the time.
void TourState::passForwardPlainly() {
    Seconds time = outfit_->start.open;
    Seconds busy;
    for (std::size_t stop = 0, end = endStop(); stop < end; ++stop) {
        const Need& need = needs_[stop];
        const Seconds driving = hops_[stop].onward.duration();
        Times& times = times_[stop];
        const Seconds start = std::max(time, std::max(need.starts.open, times.readyAt));
        times.departure = start + need.work;
        times.busy = busy + need.work;
        times.late = excess(start, need.starts.close);
        times.rest = {};
        time = start + need.work + driving;
        busy += need.work + driving;
        if (times.late > Seconds()) {
            noteLateness(stop);
        }
    }
    rests_ = {};
    earliestEnd_ = time;
    busy_ = busy;
    times_.back() = {.departure = time, .busy = busy};
}

void TourState::noteLateness(std::size_t stop) {
    score_.missed += times_[stop].late;
    score_.timeFaults += excess(times_[stop].late, space_->instance[tasks_[stop]].maxLateness);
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
            noteLateness(stop);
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

} // namespace tourwright::search
