#pragma once

#include "schedule/crew_pauses.h"

namespace tourwright::search {

/// A clock that stands still during pauses. On it driving and waiting add up as if there were none, and a
/// fixed pause is a single moment that unsplittable work may not straddle. That gives tours with pauses
/// the same constant-time checks as tours without. Flexible pauses get the benefit of the doubt.
class WorkClock {
public:
    void assign(const CrewPauses& pauses);

    /// The least and the most that the clock can read at a time of day.
    Seconds atLeast(Seconds time) const { return time - stoppedBy(time, earliest_); }
    Seconds atMost(Seconds time) const { return time - stoppedBy(time, latest_); }

    struct Slot {
        Seconds start;
        Seconds late;
    };

    /// The earliest start of the work that is on time, or else the least late.
    Slot earliestSlot(const Task& task, Seconds work, Seconds arrival) const {
        Slot best{.late = Seconds::unlimited()};
        for (const Window& window : task.windows) {
            Seconds start = std::max(arrival, atLeast(window.open));
            for (const Halt& halt : fixed_) {
                start = straddles(task, start, work, halt) ? halt.at : start;
            }
            const Seconds late = excess(start, lastStartIn(window, task, work));
            if (late == Seconds()) {
                return {start, late};
            }
            best = late < best.late ? Slot{start, late} : best;
        }
        return best;
    }

    /// The latest start of the work that is on time and at most `limit`. Negative if there is none.
    Seconds latestStart(const Task& task, Seconds work, Seconds limit) const {
        Seconds best(-1);
        for (const Window& window : task.windows) {
            Seconds start = std::min(limit, lastStartIn(window, task, work));
            for (auto halt = fixed_.rbegin(); halt != fixed_.rend(); ++halt) {
                start = straddles(task, start, work, *halt) ? halt->at - work : start;
            }
            best = start > best && (task.windows.size() == 1 || start >= atLeast(window.open)) ? start : best;
        }
        return best;
    }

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

    static bool straddles(const Task& task, Seconds start, Seconds work, const Halt& halt) {
        return !task.split && start < halt.at && halt.at < start + work;
    }

    Seconds lastStartIn(const Window& window, const Task& task, Seconds work) const {
        if (task.finishInWindow) {
            return atMost(window.close) - work;
        }
        // Work never starts in a pause, so its first second must pass on this clock too.
        const Seconds firstSecond = std::min(work, Seconds(1));
        return atMost(window.close + firstSecond) - firstSecond;
    }

    /// By time of day, with each pause taken as early, and as late, as it can be.
    std::vector<Halt> earliest_;
    std::vector<Halt> latest_;
    /// By this clock. Empty unless all pauses are fixed.
    std::vector<Halt> fixed_;
};

} // namespace tourwright::search
