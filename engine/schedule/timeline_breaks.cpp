#include "schedule/duty_log.h"
#include "schedule/timeline.h"

// The way from one stop to the next for a lone driver under the EU rules.
//
// The vehicle alternates between standing and moving. It moves until it arrives, a limit is reached or a
// listed pause is due. Whenever it stands, it may take a listed pause or stay until a break is complete.
// All standing is rest, and what a rest counts as is decided by its length once the driver goes on. Breaks
// at other moments would only delay more stops and leave less of a stretch.

namespace tourwright {
namespace {

using timeline::Label;
using timeline::Line;

/// Longest first.
constexpr std::array breakLengths{eu::fullBreak, eu::secondPart, eu::shortBreak};

/// Goes on with the starts at which each line is the earlier of the two, and with that line.
template <class Then>
void withEarlier(const Label& label, const Line& one, const Line& other, Then then) {
    if (Label part = label; part.keepAtMost(one - other, Seconds())) {
        then(part, one);
    }
    if (Label part = label; part.keepAbove(one - other, Seconds())) {
        then(part, other);
    }
}

template <class Then>
void withLater(const Label& label, const Line& one, const Line& other, Then then) {
    withEarlier(label, other, one,
                [&](const Label& part, const Line& earlier) { then(part, earlier == other ? one : other); });
}

void beginRest(Label& label) {
    if (!std::exchange(label.duty.resting, true)) {
        label.duty.restSince = label.free;
    }
}

} // namespace

/// Says whether any break can be needed.
bool Timeline::prepareBreaks(std::span<const Visit> visits) {
    drivingAhead_ = workAhead_ = {};
    for (const Visit& visit : visits.subspan(std::max<std::size_t>(1, shift_->pastStops.size()))) {
        drivingAhead_ += visit.drive;
        workAhead_ += visit.drive + visit.work;
    }
    DutyLog log;
    if (shift_->pastStops.empty()) {
        log.work(visits.front().work);
    } else {
        log = dutyLogOf(shift_->pastStops, shift_->pastPauses);
    }
    breaksNeeded_ = eu::breaksForWork(log.totalWork() + workAhead_);
    for (Label& label : labels_) {
        label.faults.offset += log.overrun();
        label.duty = {.driven = {log.driven()},
                      .worked = {log.worked()},
                      .restSince = label.done - Line{log.pauseUnderWay()},
                      .breaks = std::min(log.totalBreaks(), breaksNeeded_),
                      .resting = log.pauseUnderWay() > Seconds(),
                      .hasFirstPart = log.hasFirstPart()};
    }
    return breaksNeeded_ > Seconds() || log.driven() + drivingAhead_ > eu::drivingAtAStretch ||
           !shift_->mayWait;
}

/// Books a visit that passes plainly, unless it brings a limit, or the last chance of a break, in reach.
bool Timeline::passesWithoutBreak(Label& label) const {
    timeline::Duty& duty = label.duty;
    const Seconds work = visit_->drive + visit_->work;
    if (duty.resting || label.most(duty.driven) + visit_->drive > eu::drivingAtAStretch ||
        label.most(duty.worked) + work > eu::workAtAStretch ||
        (workAhead_ == Seconds() && duty.breaks < breaksNeeded_)) {
        return false;
    }
    duty.driven.offset += visit_->drive;
    duty.worked.offset += work;
    return true;
}

/// Forgets a stretch that can no longer reach its limit, so that labels which differ only in it can be
/// compared.
void Timeline::forgetSafeStretches(Label& label) const {
    timeline::Duty& duty = label.duty;
    if (label.most(duty.driven) + drivingAhead_ <= eu::drivingAtAStretch) {
        duty.driven = {};
        duty.hasFirstPart = false;
    }
    if (label.most(duty.worked) + workAhead_ <= eu::workAtAStretch && label.least(duty.worked) > Seconds()) {
        duty.worked = {Seconds(1)};
    }
}

/// Goes on with the rest that ends at `free` counted for what it is, which can depend on the start.
template <class Then>
void Timeline::endRest(const Label& label, Then then) const {
    Label rested = label;
    rested.duty.resting = false;
    rested.duty.restSince = {};
    if (!label.duty.resting) {
        then(rested);
        return;
    }
    const Line length = label.free - label.duty.restSince;
    for (const Seconds kind : breakLengths) {
        if (Label part = rested; part.keepAbove(length, kind - Seconds(1))) {
            timeline::Duty& duty = part.duty;
            // A break before any work, or a first part before any driving, counts for nothing.
            duty.breaks = std::min(breaksNeeded_,
                                   duty.breaks + (part.least(duty.worked) > Seconds() ? kind : Seconds()));
            duty.worked = {};
            duty.driven = kind >= (duty.hasFirstPart ? eu::secondPart : eu::fullBreak) ? Line() : duty.driven;
            if (Label undriven = part; undriven.keepAtMost(duty.driven, Seconds())) {
                undriven.duty.hasFirstPart = false;
                then(undriven);
            }
            if (part.keepAbove(duty.driven, Seconds())) {
                duty.hasFirstPart = true;
                then(part);
            }
        }
        if (!rested.keepAtMost(length, kind - Seconds(1))) {
            return;
        }
    }
    then(rested);
}

/// Stands still until `moment`, which is no earlier than `free`.
void Timeline::restUntil(Label& label, const Line& moment, Event::Kind kind) {
    beginRest(label);
    const Line delay = moment - label.free;
    if (const Seconds length = delay.at(label.starts.open); length > Seconds()) {
        record(label, kind, label.free, length);
    }
    label.done = label.done + delay;
    label.free = moment;
}

/// The vehicle stands at `free`, and `done` is when the drive, or the split work, would be over.
void Timeline::stand(const Label& label, const Stage& stage, bool breakMayHelp) {
    goOn(label, stage);
    takeListedPause(label, stage, breakMayHelp);
    const bool lastChance = workAhead_ == Seconds() && label.duty.breaks < breaksNeeded_;
    if (!breakMayHelp && !lastChance) {
        return;
    }
    Label resting = label;
    beginRest(resting);
    const Seconds due = shift_->pauses->due(label.settled);
    for (const Seconds length : breakLengths) {
        const Line until = resting.duty.restSince + Line{length};
        if (Label longer = resting;
            longer.keepAbove(until - label.free, Seconds()) && longer.keepAtMost(until, due)) {
            restUntil(longer, until, Event::Kind::Break);
            goOn(longer, stage);
        }
    }
}

void Timeline::takeListedPause(const Label& label, const Stage& stage, bool breakMayHelp) {

    const bool arrived = !stage.working && label.done == label.free;
    for (const PauseChoice& choice : shift_->pauses->choices()) {
        if ((choice.duties & label.settled) != 0) {
            continue;
        }
        // Staying for a pause that has yet to open pays only if it would fall into the work, or into a break.
        const Seconds earliest = choice.start.open;
        const Seconds reach =
            std::max(arrived ? unbrokenWork() : Seconds(), breakMayHelp ? eu::fullBreak : Seconds(1));
        Label pausing = label;
        if (!(arrived && earliest < workOpens() + unbrokenWork()) &&
            !pausing.keepAbove(label.free, earliest - reach)) {
            return;
        }
        if (!bookPause(pausing, choice)) {
            continue;
        }
        withLater(pausing, label.free, Line{earliest}, [&](Label part, const Line& start) {
            restUntil(part, start, Event::Kind::Break);
            timeline::charge(part, &Label::faults, part.free, choice.start.close, [&](Label taken) {
                restUntil(taken, taken.free + Line{choice.duration}, Event::Kind::Pause);
                stand(taken, stage, true);
            });
        });
    }
}

void Timeline::goOn(const Label& label, const Stage& stage) {
    if (Label moving = label; moving.keepAbove(label.done - label.free, Seconds())) {
        endRest(moving, [&](const Label& rested) { move(rested, stage); });
    }
    if (Label there = label; !stage.working && there.keepAtMost(label.done - label.free, Seconds())) {
        startWork(there);
    }
}

/// Drives, or does split work, for as long as the limits and the listed pauses allow.
void Timeline::move(const Label& label, const Stage& stage) {
    const auto advance = [&](Label moved, const Line& until) {
        const Line way = until - label.free;
        if (!moved.keepAbove(way, Seconds())) {
            return;
        }
        moved.duty.driven = stage.working ? moved.duty.driven : moved.duty.driven + way;
        moved.duty.worked = moved.duty.worked + way;
        moved.free = until;
        if (until != label.done) {
            stand(moved, stage, true);
        } else if (stage.working) {
            judge(moved, stage.workStart);
        } else {
            arrive(moved);
        }
    };
    const Line workLimit = label.free + Line{eu::workAtAStretch} - label.duty.worked;
    const Line drivingLimit =
        stage.working ? workLimit : label.free + Line{eu::drivingAtAStretch} - label.duty.driven;
    withEarlier(label, workLimit, drivingLimit, [&](const Label& limited, const Line& limit) {
        withEarlier(
            limited, limit, Line{shift_->pauses->due(label.settled)},
            [&](const Label& bounded, const Line& halt) { withEarlier(bounded, label.done, halt, advance); });
    });
}

void Timeline::arrive(const Label& label) {
    const bool waits = label.least(label.done) < workOpens();
    const bool workIsTooLong = label.most(label.duty.worked) + unbrokenWork() > eu::workAtAStretch;
    const bool pauseIsNear = label.most(label.done) + unbrokenWork() > shift_->pauses->due(label.settled);
    stand(label, {}, waits || workIsTooLong || pauseIsNear);
}

void Timeline::startWork(const Label& label) {
    withLater(label, label.free, Line{workOpens()}, [&](Label part, const Line& start) {
        if (start != part.free) {
            beginRest(part);
        }
        part.free = start;
        part.done = start + Line{visit_->work};
        if (!part.keepAtMost(start, shift_->pauses->due(part.settled) - unbrokenWork())) {
            return;
        }
        record(part, Event::Kind::Start, start);
        if (visit_->work == Seconds()) {
            judge(part, start);
            return;
        }
        endRest(part, [&](Label rested) {
            if (visit_->task->split) {
                move(rested, {.working = true, .workStart = start});
            } else if (rested.keepAtMost(rested.duty.worked, excess(eu::workAtAStretch, visit_->work))) {
                // Work that is longer than any stretch starts fresh, and breaks the rule by the rest.
                rested.faults.offset += excess(visit_->work, eu::workAtAStretch);
                rested.duty.worked.offset += visit_->work;
                judge(rested, start);
            }
        });
    });
}

} // namespace tourwright
