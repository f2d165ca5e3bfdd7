#include "schedule/duty_log.h"
#include "schedule/tour_scorer.h"

namespace tourwright {
namespace {

/// The seconds between arrival and the start of work that no pause covers.
Seconds waitingAt(const StopTimes& times, const std::vector<Pause>& pauses) {
    Seconds waiting = times.start - times.arrival;
    for (const Pause& pause : pauses) {
        waiting -= excess(std::min(pause.finish, times.start), std::max(pause.start, times.arrival));
    }
    return waiting;
}

/// The stop that is reached next after the first pause that settles no duty, or else the end.
std::size_t stopAfterMistimedPause(const Schedule& schedule, const CrewPauses& pauses) {
    const auto mistimed = std::ranges::find_if(schedule.pauses, [&](const Pause& pause) {
        return pause.kind == PauseKind::Listed &&
               pauses.afterPause(0, pause.start, pause.finish - pause.start) == 0;
    });
    const Seconds moment = mistimed == schedule.pauses.end() ? Seconds::unlimited() : mistimed->start;
    const auto next =
        std::ranges::find_if(schedule.stops, [&](const StopTimes& times) { return times.finish > moment; });
    return std::min<std::size_t>(next - schedule.stops.begin(), schedule.stops.size() - 1);
}

/// Where the driver first goes on without a break that the EU rules demand.
std::optional<std::size_t> stopWithoutBreak(const Schedule& schedule) {
    for (std::size_t stop = 0; stop < schedule.stops.size(); ++stop) {
        const DutyLog log = dutyLogOf(std::span(schedule.stops).first(stop + 1), schedule.pauses);
        if (log.overrun() > Seconds() || (stop + 1 == schedule.stops.size() && !log.lawful())) {
            return stop;
        }
    }
    return std::nullopt;
}

} // namespace

void TourScorer::collectVisits() {
    visits_.clear();
    distance_ = {};
    Seconds driving;
    std::size_t tripStart = 0;
    LocationIndex previous = taskAt(0).location;
    for (std::size_t stop = 0; stop < tasks_.size(); ++stop) {
        const Task& task = taskAt(stop);
        Leg leg = rig_->vehicle->travel->leg(previous, task.location);
        if (!leg.hasRoad()) {
            add({.rule = Rule::NoRoad, .stop = stop});
            leg = {};
        }
        distance_ += leg.distance();
        driving += leg.duration();
        visits_.push_back({leg.duration(), rig_->workAt(task, previous), rig_->now, &task});
        tripStart = task.flow == Flow::Depot ? stop : tripStart;
        Seconds& readyAt = visits_[task.flow == Flow::FromDepot ? tripStart : stop].readyAt;
        readyAt = std::max(readyAt, task.readyAt);
        previous = task.location;
    }
    visits_.back().work = visits_.back().readyAt = Seconds();
    addExcess(Rule::MaxDistance, tasks_.size() - 1, distance_.count(), rig_->vehicle->maxDistance.count());
    addExcess(Rule::MaxDriving, tasks_.size() - 1, driving.count(), rig_->maxDriving.count());
}

Shift TourScorer::shift() const {
    const Seconds open = std::max(rig_->start.open, visits_.front().readyAt);
    Shift shift{
        .start = {open, std::clamp(std::min(rig_->start.close, latestTime), open, Seconds::unlimited())},
        .latestEnd = rig_->latestEnd,
        .maxDuration = rig_->maxDuration,
        .mayWait = rig_->vehicle->mayWait,
        .legalBreaks = rig_->legalBreaks,
        .pauses = &rig_->pauses};
    if (rig_->frozen != nullptr) {
        shift.pastStops = rig_->frozen->times;
        shift.pastPauses = rig_->frozen->pauses;
    }
    return shift;
}

void TourScorer::checkTiming(const Timing& timing) {
    const VehicleData& vehicle = *rig_->vehicle;
    const std::size_t end = tasks_.size() - 1;
    addExcess(Rule::StartWindow, 0, vehicle.startWindow.open.count(), timing.start.count());
    addExcess(Rule::StartWindow, 0, timing.start.count(), vehicle.startWindow.close.count());
    addExcess(Rule::LatestEnd, end, timing.end.count(), vehicle.latestEnd.count());
    addExcess(Rule::MaxDuration, end, (timing.end - timing.start).count(), vehicle.maxDuration.count());
    addExcess(Rule::MaxDuty, end, (timing.end - timing.start).count(), rig_->maxDuty.count());
    for (const DriverIndex driver : rig_->resources.crew()) {
        const Window& available = instance_[driver].available;
        const Seconds early = excess(available.open, timing.start);
        if (const Seconds outside = early + excess(timing.end, available.close); outside > Seconds()) {
            add({.rule = Rule::DriverHours,
                 .stop = early > Seconds() ? 0 : end,
                 .amount = outside.count(),
                 .driver = driver});
        }
    }
    // The Timeline waits for goods, so only what has already happened can have been too early.
    const std::span<const StopTimes> past = shift().pastStops;
    for (std::size_t stop = 0; stop < past.size(); ++stop) {
        if (visits_[stop].readyAt > rig_->now) {
            addExcess(Rule::ReadyAt, stop, visits_[stop].readyAt.count(), past[stop].start.count());
        }
    }

    const Rates& rates = rig_->rates;
    score_.missed = timing.missed;
    score_.cost = rates.perTour + rates.perStop * static_cast<double>(orderStops_) +
                  rates.perMetre * distance_.real() +
                  rates.perSecond * (timing.end - timing.start - timing.paused).real();
    score_.tieBreaker += (timing.start - vehicle.startWindow.open).count() + orderStops_;
}

/// Traces the Timeline's sum of faults back to stops and rules.
void TourScorer::explainTimeFaults(const Schedule& schedule) {
    const bool mayWait = rig_->vehicle->mayWait;
    const Seconds faultsBefore = score_.timeFaults;
    score_.missed = {};
    for (std::size_t stop = 1; stop + 1 < tasks_.size(); ++stop) {
        const Seconds missed = missOf(taskAt(stop), schedule.stops[stop], mayWait).total();
        score_.missed += missed;
        addExcess(Rule::MaxLateness, stop, missed.count(), taskAt(stop).maxLateness.count());
        if (!mayWait && stop >= shift().pastStops.size()) {
            addExcess(Rule::NoWaiting, stop, waitingAt(schedule.stops[stop], schedule.pauses).count(), 0);
        }
    }
    const Seconds unexplained = schedule.timing.faults - (score_.timeFaults - faultsBefore);
    if (const std::optional<std::size_t> stop =
            rig_->legalBreaks && unexplained > Seconds() ? stopWithoutBreak(schedule) : std::nullopt) {
        addExcess(Rule::LegalBreaks, *stop, unexplained.count(), 0);
    } else {
        addExcess(Rule::PauseTime, stopAfterMistimedPause(schedule, rig_->pauses), unexplained.count(), 0);
    }
}

} // namespace tourwright
