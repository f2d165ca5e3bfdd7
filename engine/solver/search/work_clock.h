#pragma once

#include "schedule/crew_pauses.h"

#include <ranges>

namespace tourwright::search {

/// A clock that stands still during pauses. On it driving and waiting add up as if there were none, and a
/// fixed pause is a single moment that unsplittable work may not straddle. That gives tours with pauses
/// the same constant-time checks as tours without. Flexible pauses get the benefit of the doubt.
class WorkClock {
public:
    void assign(const CrewPauses& pauses);

    bool runsThrough() const { return earliest_.empty(); }

    /// The least and the most that the clock can read at a time of day.
    Seconds atLeast(Seconds time) const { return time - stoppedBy(time, earliest_); }
    Seconds atMost(Seconds time) const { return time - stoppedBy(time, latest_); }

    struct Slot {
        Seconds start;
        Seconds late;
        /// No later start is as punctual.
        Seconds lastStart;
    };

    /// The starts of the work that lie in the window.
    Window startsIn(const Window& window, const Task& task, Seconds work) const {
        if (earliest_.empty()) {
            return {window.open, window.close - (task.finishInWindow ? work : Seconds())};
        }
        // Work never starts in a pause, so its first second must pass on this clock too.
        const Seconds needed = task.finishInWindow ? work : std::min(work, Seconds(1));
        return {atLeast(window.open),
                atMost(window.close + (task.finishInWindow ? Seconds() : needed)) - needed};
    }

    /// For a task with one window, whose starts are known.
    Slot slotIn(const Window& starts, Seconds unbroken, Seconds arrival) const {
        Seconds start = std::max(arrival, starts.open);
        for (const Halt& halt : fixed_) {
            start = start < halt.at && halt.at < start + unbroken ? halt.at : start;
        }
        return {start, excess(start, starts.close), std::max(start, starts.close)};
    }

    /// The latest start at or before `limit` from which the work is not interrupted.
    Seconds lastClearStart(Seconds unbroken, Seconds limit) const {
        for (const Halt& halt : std::views::reverse(fixed_)) {
            limit = limit < halt.at && halt.at < limit + unbroken ? halt.at - unbroken : limit;
        }
        return limit;
    }

    static Seconds unbroken(const Task& task, Seconds work) { return task.split ? Seconds() : work; }

    /// The earliest start of the work that is on time, or else the least late.
    Slot earliestSlot(const Task& task, Seconds work, Seconds arrival) const {
        return task.windows.size() == 1
                   ? slotIn(startsIn(task.windows.front(), task, work), unbroken(task, work), arrival)
                   : earliestOfSeveral(task, work, arrival);
    }

    /// The latest start of the work that is on time and at most `limit`. Negative if there is none.
    Seconds latestStart(const Task& task, Seconds work, Seconds limit) const;

    /// The length of the fixed pauses that lie strictly between two readings.
    Seconds pausedBetween(Seconds first, Seconds last) const {
        Seconds paused;
        for (const Halt& halt : fixed_) {
            paused += first < halt.at && halt.at < last ? halt.duration : Seconds();
        }
        return paused;
    }

private:
    struct Halt {
        Seconds at;
        Seconds duration;
    };

    static Seconds stoppedBy(Seconds time, const std::vector<Halt>& halts) {
        Seconds stopped;
        for (const Halt& halt : halts) {
            stopped += std::clamp(time - halt.at, Seconds(), halt.duration);
        }
        return stopped;
    }

    Slot earliestOfSeveral(const Task& task, Seconds work, Seconds arrival) const;

    /// By time of day, with each pause taken as early, and as late, as it can be.
    std::vector<Halt> earliest_;
    std::vector<Halt> latest_;
    /// By this clock. Empty unless all pauses are fixed.
    std::vector<Halt> fixed_;
};

} // namespace tourwright::search
