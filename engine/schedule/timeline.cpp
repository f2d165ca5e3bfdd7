#include "schedule/timeline.h"

#include "schedule/duty_log.h"

namespace tourwright {
using timeline::charge;
using timeline::Preference;

Miss missOf(const Task& task, const StopTimes& times, bool mayWait) {
    const Seconds last = task.finishInWindow ? times.finish : times.start;
    Miss nearest{.late = Seconds::unlimited()};
    for (const Window& window : task.windows) {
        const Miss miss{excess(window.open, times.start), excess(last, window.close)};
        const bool counts = !mayWait || miss.early == Seconds() || &window == task.windows.data();
        if (counts && miss.total() < nearest.total()) {
            nearest = miss;
        }
    }
    return nearest;
}

Timing Timeline::time(const Shift& shift, std::span<const Visit> visits) {
    shift_ = &shift;
    recording_ = false;
    preference_ = shift.mayWait ? Preference::Punctual : Preference::Exact;
    const Outcome punctual = walk(shift.start, visits);
    if (!shift.mayWait || punctual.timing.end - punctual.timing.start <= shift.maxDuration) {
        return punctual.timing;
    }
    preference_ = Preference::Short;
    const Outcome shorter = walk(shift.start, visits);
    if (std::pair(shorter.faults, shorter.timing.missed) <
        std::pair(punctual.faults, punctual.timing.missed)) {
        return shorter.timing;
    }
    return punctual.timing;
}

Schedule Timeline::schedule(const Shift& shift, std::span<const Visit> visits) {
    // Labels of several starts have no single history, so the best start is walked again on its own.
    const Seconds start = time(shift, visits).start;
    recording_ = true;
    events_.clear();
    const Outcome outcome = walk({start, start}, visits);
    Schedule schedule{.timing = outcome.timing,
                      .stops = {shift.pastStops.begin(), shift.pastStops.end()},
                      .pauses = {shift.pastPauses.begin(), shift.pastPauses.end()}};
    if (schedule.stops.empty()) {
        schedule.stops.push_back({start, start, start + visits.front().work});
    }
    replay(outcome.event, visits, schedule);
    if (shift.legalBreaks) {
        declareWaiting(schedule.stops, shift.pastStops.size(), schedule.pauses);
    }
    return schedule;
}

Timeline::Outcome Timeline::walk(const Window& starts, std::span<const Visit> visits) {
    labels_.clear();
    if (shift_->pastStops.empty()) {
        begin(starts, visits.front());
    } else {
        resume(visits);
    }
    breaksNeeded_ = {};
    withBreaks_ = shift_->legalBreaks && prepareBreaks(visits);
    for (const Visit& visit : visits.subspan(std::max<std::size_t>(1, shift_->pastStops.size()))) {
        pass(visit);
    }
    return pickBest();
}

void Timeline::pass(const Visit& visit) {
    visit_ = &visit;
    drivingAhead_ -= visit.drive;
    workAhead_ -= visit.drive + visit.work;
    branches_.clear();
    std::erase_if(labels_, [&](Label& label) {
        label.free = label.done;
        label.done.offset += visit.drive;
        if (passesPlainly(label)) {
            return false;
        }
        for (const Window& window : visit.task->windows) {
            window_ = window;
            if (!withBreaks_) {
                approach(label);
            } else if (visit.drive == Seconds()) {
                arrive(label);
            } else {
                const bool limitReached = label.most(label.duty.driven) >= eu::drivingAtAStretch ||
                                          label.most(label.duty.worked) >= eu::workAtAStretch;
                stand(label, {}, limitReached);
            }
        }
        return true;
    });
    if (branches_.empty()) {
        return;
    }
    labels_.insert(labels_.end(), branches_.begin(), branches_.end());
    if (withBreaks_) {
        std::ranges::for_each(labels_, [this](Label& label) { forgetSafeStretches(label); });
    }
    prune(labels_, preference_);
}

/// Makes one label for each range of starts that owes the same pauses.
void Timeline::begin(const Window& starts, const Visit& first) {
    for (Seconds open = starts.open; open <= starts.close;) {
        Seconds close = starts.close;
        for (const PauseDuty& duty : shift_->pauses->duties()) {
            const Seconds escape = duty.start.open + duty.duration;
            if (escape > open) {
                close = std::min(close, escape - Seconds(1));
            }
        }
        labels_.push_back(
            {.starts = {open, close}, .done = {first.work, 1}, .settled = shift_->pauses->escapedAt(open)});
        open = close + Seconds(1);
    }
}

void Timeline::resume(std::span<const Visit> visits) {
    const std::span<const StopTimes> past = shift_->pastStops;
    const Seconds start = past.front().start;
    Label label{.starts = {start, start},
                .done = {past.size() == visits.size() ? past.back().arrival : past.back().finish},
                .settled = shift_->pauses->escapedAt(start)};
    for (const Pause& pause : shift_->pastPauses) {
        if (pause.kind == PauseKind::Listed) {
            label.settled =
                shift_->pauses->afterPause(label.settled, pause.start, pause.finish - pause.start);
            label.paused += pause.finish - pause.start;
        }
    }
    for (std::size_t index = 0; index < past.size(); ++index) {
        const Task& task = *visits[index].task;
        const Seconds missed = missOf(task, past[index], shift_->mayWait).total();
        label.missed.offset += missed;
        label.faults.offset += excess(missed, task.maxLateness);
    }
    if (past.size() == visits.size()) {
        label.faults.offset += excess(past.back().arrival, shift_->pauses->due(label.settled));
    }
    labels_.push_back(label);
}

/// The common case: from every start the stop is on time, with no waiting and no pause in reach.
bool Timeline::passesPlainly(Label& label) const {
    const Task& task = *visit_->task;
    const Seconds first = label.done.at(label.starts.open);
    const Seconds last = label.done.at(label.starts.close);
    const Window& window = task.windows.front();
    if (recording_ || first < std::max(window.open, visit_->readyAt) ||
        last + (task.finishInWindow ? visit_->work : Seconds()) > window.close ||
        last + visit_->work >= shift_->pauses->nextOpening(label.settled) ||
        (withBreaks_ && !passesWithoutBreak(label))) {
        return false;
    }
    label.done.offset += visit_->work;
    return true;
}

template <class Then>
void Timeline::waitUntil(const Label& label, Seconds moment, Then then) const {
    if (Label late = label; late.keepAbove(label.done, moment - Seconds(1))) {
        then(late);
    }
    if (Label early = label; early.keepAtMost(label.done, moment - Seconds(1))) {
        if (!shift_->mayWait) {
            early.faults = early.faults + Line{moment} - early.done;
        }
        early.done = {moment};
        then(early);
    }
}

/// Counts the pause as taken, for the starts at which it may be, and says whether there are any. Only the
/// most urgent pause is worth taking at the price of being late, or of making another late.
bool Timeline::bookPause(Label& label, const PauseChoice& choice) const {
    const DutySet mostUrgent = ~label.settled & (label.settled + 1);
    label.settled |= choice.duties;
    label.paused += choice.duration;
    label.owedAfter = std::max(label.owedAfter, choice.owedAfter);
    const Seconds latest = std::min(choice.start.close, shift_->pauses->due(label.settled) - choice.duration);
    return choice.duties == mostUrgent ||
           (choice.start.open <= latest && label.keepAtMost(label.free, latest));
}

/// Goes on after each pause that can be taken now and would otherwise begin before the next `unbroken`
/// seconds are over. Those start when the label is done, or at `opens` if that is later.
template <class Then>
void Timeline::pauseFirst(const Label& label, Seconds opens, Seconds unbroken, Then then) {
    for (const PauseChoice& choice : shift_->pauses->choices()) {
        const Seconds earliest = choice.start.open;
        Label pausing = label;
        if ((choice.duties & label.settled) != 0) {
            continue;
        }
        if (earliest >= opens + unbroken && !pausing.keepAbove(label.done, earliest - unbroken)) {
            return;
        }
        if (!bookPause(pausing, choice)) {
            continue;
        }
        const auto take = [&](Label taken) {
            record(taken, Event::Kind::Pause, taken.free, choice.duration);
            taken.free.offset += choice.duration;
            taken.done.offset += choice.duration;
            then(taken);
        };
        if (Label atOnce = pausing; atOnce.keepAbove(label.free, earliest)) {
            charge(atOnce, &Label::faults, label.free, choice.start.close, take);
        }
        if (pausing.keepAtMost(label.free, earliest)) {
            pausing.free = {earliest};
            waitUntil(pausing, earliest, take);
        }
    }
}

/// From the previous stop to the start of the work, with or without pauses on the way.
void Timeline::approach(const Label& label) {
    const Seconds opens = workOpens();
    const Seconds unbroken = unbrokenWork();
    const Seconds lastStart = shift_->pauses->due(label.settled) - unbroken;
    if (Label direct = label; opens <= lastStart && direct.keepAtMost(label.done, lastStart)) {
        // A later start before waiting: of the starts that lead to the same moment, the last is the best.
        const bool canStartLater =
            label.done.at(direct.starts.close) >= opens && label.missed.slope <= 0 && label.faults.slope <= 0;
        if (canStartLater) {
            direct.keepAbove(label.done, opens - Seconds(1));
        }
        waitUntil(direct, opens, [this](const Label& ready) { work(ready); });
    }
    // Even before work that takes no time, a pause on arrival makes a vehicle that may not wait less early.
    const Seconds reach = shift_->mayWait ? unbroken : std::max(unbroken, Seconds(1));
    pauseFirst(label, opens, reach, [this](const Label& rested) { approach(rested); });
}

void Timeline::work(Label label) {
    const Line start = label.done;
    record(label, Event::Kind::Start, start);
    label.free = start + Line{Seconds(1)};
    label.done.offset += visit_->work;
    finish(label, start);
}

/// From the start of the work to its finish, with the pauses that may split it.
void Timeline::finish(Label label, const Line& start) {
    if (visit_->task->split && visit_->work > Seconds(1)) {
        pauseFirst(label, Seconds(), Seconds(), [&](const Label& rested) { finish(rested, start); });
        if (!label.keepAtMost(label.done, shift_->pauses->due(label.settled))) {
            return;
        }
    }
    judge(label, start);
}

/// Charges the finished work with what it misses its window by.
void Timeline::judge(Label label, const Line& start) {
    const Task& task = *visit_->task;
    record(label, Event::Kind::Finish, label.done);
    const Line before = label.missed;
    const Line last = task.finishInWindow ? label.done : start;
    if (preference_ == Preference::Punctual && last.at(label.starts.open) <= window_.close) {
        label.keepAtMost(last, window_.close);
    }
    const auto chargeLimit = [&](const Label& missed) {
        charge(missed, &Label::faults, missed.missed - before, task.maxLateness,
               [this](const Label& finished) { branches_.push_back(finished); });
    };
    charge(label, &Label::missed, Line() - start, -window_.open,
           [&](const Label& early) { charge(early, &Label::missed, last, window_.close, chargeLimit); });
}

Timeline::Outcome Timeline::pickBest() const {
    Outcome best{.faults = Seconds::unlimited() * 16};
    const auto rank = [](const Outcome& outcome) {
        const Timing& timing = outcome.timing;
        return std::tuple(outcome.faults, timing.missed, timing.end - timing.start - timing.paused,
                          timing.start, timing.end);
    };
    for (const Label& label : labels_) {
        const Seconds offset = label.done.offset;
        // The best start is at an end of the range, or where a limit begins or ceases to be broken.
        for (const Seconds corner : {label.starts.open, label.starts.close, shift_->latestEnd - offset,
                                     offset - shift_->maxDuration, label.owedAfter + Seconds(1) - offset}) {
            const Seconds start = std::clamp(corner, label.starts.open, label.starts.close);
            const Seconds end = label.done.at(start);
            const Seconds faults = label.faults.at(start) + excess(label.owedAfter + Seconds(1), end) +
                                   breaksNeeded_ - label.duty.breaks;
            const Outcome outcome{{start, end, label.paused, label.missed.at(start), faults},
                                  faults + excess(end, shift_->latestEnd) +
                                      excess(end - start, shift_->maxDuration),
                                  label.event};
            if (rank(outcome) < rank(best)) {
                best = outcome;
            }
        }
    }
    return best;
}

void Timeline::record(Label& label, Event::Kind kind, const Line& time, Seconds duration) {
    if (recording_) {
        events_.push_back({kind, time.at(label.starts.open), duration, label.event});
        label.event = static_cast<int>(events_.size()) - 1;
    }
}

void Timeline::replay(int lastEvent, std::span<const Visit> visits, Schedule& schedule) const {
    std::vector<Event> story;
    for (int event = lastEvent; event >= 0; event = events_[event].previous) {
        story.push_back(events_[event]);
    }
    std::ranges::reverse(story);
    for (auto event = story.begin(); event != story.end(); ++event) {
        StopTimes times{.arrival = schedule.stops.back().finish + visits[schedule.stops.size()].drive};
        for (; event->kind != Event::Kind::Finish; ++event) {
            if (event->kind == Event::Kind::Start) {
                times.start = event->time;
                continue;
            }
            schedule.pauses.push_back(
                {event->time, event->time + event->duration,
                 event->kind == Event::Kind::Break ? PauseKind::Legal : PauseKind::Listed});
            if (event->time < times.arrival) {
                times.arrival += event->duration;
            }
        }
        times.finish = event->time;
        if (schedule.stops.size() + 1 == visits.size()) {
            times.arrival = times.finish;
        }
        schedule.stops.push_back(times);
    }
}

} // namespace tourwright
