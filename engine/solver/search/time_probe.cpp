#include "solver/search/time_probe.h"

namespace tourwright::search {

TimeProbe::Cursor TimeProbe::leaving(std::size_t stop) const {
    if (!space_.traits.timed) {
        return {};
    }
    const TourState::Times& times = tour_->times()[stop];
    return {tour_->hops()[stop].location, times.departure, times.busy, tour_->latestStart()};
}

bool TimeProbe::isLatenessAffordable(Cursor& cursor, const Task& task, Seconds late,
                                     Seconds lateAlready) const {
    cursor.late += late - lateAlready;
    return allowLateness_ && late <= task.maxLateness && latenessPrice_ * cursor.late.real() < priceLimit_;
}

void TimeProbe::advance(Cursor& cursor, Leg leg, const WorkClock::Slot& slot, Seconds work) {
    cursor.latestStart = std::min(cursor.latestStart, slot.lastStart - cursor.busy - leg.duration());
    cursor.busy += leg.duration() + work;
    cursor.departure = slot.start + work;
}

bool TimeProbe::visit(Cursor& cursor, Leg leg, const Task& task, Seconds readyAt, Seconds lateAlready) const {
    const Seconds work = outfit_->workAt(task, std::exchange(cursor.location, task.location));
    const WorkClock::Slot slot =
        outfit_->clock.earliestSlot(task, work, std::max(cursor.departure + leg.duration(), readyAt));
    advance(cursor, leg, slot, work);
    return leg.hasRoad() &&
           (slot.late <= lateAlready || isLatenessAffordable(cursor, task, slot.late, lateAlready));
}

bool TimeProbe::visitNew(Cursor& cursor, Leg leg, const Task& task) const {
    if (!space_.traits.timed) {
        cursor.busy += outfit_->workAt(task, {});
        return leg.hasRoad();
    }
    const Seconds ready = std::max(outfit_->now, task.picksUp() ? task.readyAt : Seconds());
    return visit(cursor, leg, task, ready > Seconds() ? outfit_->clock.atLeast(ready) : ready);
}

bool TimeProbe::visitStop(Cursor& cursor, Leg leg, std::size_t stop) const {
    if (!space_.traits.timed) {
        return leg.hasRoad();
    }
    const TourState::Times& times = tour_->times()[stop];
    cursor.departure += times.rest;
    cursor.busy += times.rest;
    const LocationIndex place = tour_->hops()[stop].location;
    const Task& task = space_.instance[tour_->tasks()[stop]];
    if ((cursor.location == place) != (tour_->hops()[stop - 1].location == place)) {
        return visit(cursor, leg, task, times.readyAt, times.late);
    }
    const WorkClock::Slot slot = tour_->slotAt(stop, cursor.departure + leg.duration());
    advance(cursor, leg, slot, tour_->needs()[stop].work);
    cursor.location = place;
    return leg.hasRoad() &&
           (slot.late <= times.late || isLatenessAffordable(cursor, task, slot.late, times.late));
}

std::optional<Cost> TimeProbe::priceOfTime(Cursor cursor, Leg leg, std::size_t next,
                                           Seconds addedDriving) const {
    if (!space_.traits.timed) {
        return outfit_->rates.perSecond * (cursor.busy + addedDriving).real();
    }
    const std::span<const TourState::Times> times = tour_->times();
    Seconds earliestEnd = tour_->earliestEnd();
    for (;; leg = tour_->hops()[next++].onward) {
        // The sums hold for the rest of the tour, unless the next stop gains or loses its setup, or is
        // reached sooner because the last one did.
        const TourState::Hop& before = tour_->hops()[next - 1];
        const LocationIndex place = tour_->hops()[next].location;
        const Seconds arrival = cursor.departure + leg.duration();
        const bool sooner = arrival < times[next - 1].departure + before.onward.duration();
        const bool sumsHold =
            next == tour_->endStop() || (!sooner && (cursor.location == place) == (before.location == place));
        if (sumsHold && arrival <= times[next].latestArrival) {
            earliestEnd = sooner ? Seconds() : earliestEnd;
            break;
        }
        if (next == tour_->endStop() || (sumsHold && !allowLateness_) || !visitStop(cursor, leg, next)) {
            return std::nullopt;
        }
    }
    const Seconds remaining = tour_->busy() - times[next].busy + tour_->needs()[next].work + times[next].rest;
    const Seconds busy = cursor.busy + leg.duration() + remaining;
    const Seconds end = std::max(earliestEnd, cursor.departure + leg.duration() + remaining);
    const Seconds start =
        std::min(cursor.latestStart, times[next].latestArrival - cursor.busy - leg.duration());
    const Seconds paid = tour_->paidWith(busy, tour_->driving() + addedDriving, start, end);
    if (paid + outfit_->clock.pausedBetween(start, end) > outfit_->maxDuration ||
        tour_->driving() + addedDriving > outfit_->maxDriving) {
        return std::nullopt;
    }
    // A vehicle that may not wait is early by about as much as another would wait.
    const Seconds early =
        outfit_->vehicle->mayWait ? Seconds() : paid - busy - (tour_->paid() - tour_->busy());
    return outfit_->rates.perSecond * (paid - tour_->paid()).real() + outfit_->overtimeFor(paid) -
           outfit_->overtimeFor(tour_->paid()) + latenessPrice_ * (cursor.late + early).real();
}

} // namespace tourwright::search
