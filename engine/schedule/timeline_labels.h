#pragma once

#include "schedule/crew_pauses.h"

// The partial schedules that the Timeline carries from stop to stop.

namespace tourwright::timeline {

/// A number of seconds that depends linearly on the start of the tour.
struct Line {
    Seconds offset;
    std::int64_t slope = 0;

    Seconds at(Seconds start) const { return offset + start * slope; }
    Line operator+(const Line& other) const { return {offset + other.offset, slope + other.slope}; }
    Line operator-(const Line& other) const { return {offset - other.offset, slope - other.slope}; }
    bool operator==(const Line&) const = default;
};

/// Where a lone driver stands with the EU rules.
struct Duty {
    /// Since the last break that counts against each.
    Line driven;
    Line worked;
    Line restSince;
    /// In whole quarters of an hour, and no further than the day needs.
    Seconds breaks;
    bool resting = false;
    bool hasFirstPart = false;
    bool operator==(const Duty&) const = default;
};

/// One way to get this far, for a whole range of start times at once.
struct Label {
    Window starts;
    /// When the driving, or the work in hand, is done.
    Line done;
    /// The earliest start of the next pause.
    Line free;
    Line missed;
    /// Seconds beyond hard limits.
    Line faults;
    Seconds paused;
    /// The pauses taken so far are all owed if the tour ends after this.
    Seconds owedAfter{-1};
    DutySet settled = 0;
    /// The latest event on the way here, if events are recorded.
    int event = -1;

    Duty duty;

    Seconds least(const Line& line) const { return line.at(line.slope < 0 ? starts.close : starts.open); }
    Seconds most(const Line& line) const { return line.at(line.slope < 0 ? starts.open : starts.close); }

    /// Each keeps the starts at which the line is on that side of the bound, and says whether any are left.
    bool keepAtMost(const Line& line, Seconds bound) {
        if (most(line) <= bound) {
            return true;
        }
        const Seconds room = bound - least(line);
        if (room < Seconds()) {
            return false;
        }
        const Seconds width =
            line.slope == 1 || line.slope == -1 ? room : Seconds(room.count() / std::abs(line.slope));
        starts = line.slope > 0 ? Window{starts.open, starts.open + width}
                                : Window{starts.close - width, starts.close};
        return true;
    }
    bool keepAbove(const Line& line, Seconds bound) { return keepAtMost(Line() - line, -bound - Seconds(1)); }
};

/// Adds to `account` the seconds by which `line` is above `bound`, and goes on with each resulting part.
template <class Then>
void charge(const Label& label, Line Label::* account, const Line& line, Seconds bound, Then then) {
    if (label.most(line) <= bound) {
        then(label);
        return;
    }
    if (Label within = label; within.keepAtMost(line, bound)) {
        then(within);
    }
    if (Label beyond = label; beyond.keepAbove(line, bound)) {
        beyond.*account = beyond.*account + line - Line{bound};
        then(beyond);
    }
}

/// What makes one label better than another.
enum class Preference {
    /// Being earlier never hurts, and lateness is never worth a later start.
    Punctual,
    /// Being earlier never hurts, but a later start may be worth lateness, to keep the tour short enough.
    Short,
    /// The vehicle may not wait, so being earlier can hurt.
    Exact,
};

/// Drops the labels that cannot lead to the best schedule, and joins those that differ only in their
/// starts. Of very many, it keeps the most promising, which bounds the work for each stop.
void prune(std::vector<Label>& labels, Preference preference);

} // namespace tourwright::timeline
