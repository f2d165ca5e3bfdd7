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

    /// Each keeps the starts at which the line, whose slope is -1, 0 or 1, is on that side of the bound,
    /// and says whether any are left.
    bool keepAtMost(const Line& line, Seconds bound) {
        if (line.slope > 0) {
            starts.close = std::min(starts.close, bound - line.offset);
        } else if (line.slope < 0) {
            starts.open = std::max(starts.open, line.offset - bound);
        } else if (line.offset > bound) {
            return false;
        }
        return starts.open <= starts.close;
    }
    bool keepAbove(const Line& line, Seconds bound) { return keepAtMost(Line() - line, -bound - Seconds(1)); }
};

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
