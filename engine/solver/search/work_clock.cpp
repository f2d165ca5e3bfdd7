#include "solver/search/work_clock.h"

namespace tourwright::search {

void WorkClock::assign(const CrewPauses& pauses) {
    earliest_.clear();
    latest_.clear();
    fixed_.clear();
    Seconds pausedBefore;
    for (const CrewPauses::Duty& duty : pauses.duties()) {
        earliest_.push_back({duty.start.open, duty.duration});
        if (!duty.shareable) {
            latest_.push_back({duty.start.close, duty.duration});
        }
        if (pauses.fixed()) {
            fixed_.push_back({duty.start.open - pausedBefore, duty.duration});
        }
        pausedBefore += duty.duration;
    }
}

WorkClock::Slot WorkClock::earliestOfSeveral(const Task& task, Seconds work, Seconds arrival) const {
    Slot best{.late = Seconds::unlimited()};
    Seconds lastStart;
    for (const Window& window : task.windows) {
        const Slot slot = slotIn(startsIn(window, task, work), unbroken(task, work), arrival);
        best = slot.late < best.late ? slot : best;
        lastStart = std::max(lastStart, slot.lastStart);
    }
    best.lastStart = lastStart;
    return best;
}

Seconds WorkClock::latestStart(const Task& task, Seconds work, Seconds limit) const {
    Seconds best(-1);
    for (const Window& window : task.windows) {
        const Window starts = startsIn(window, task, work);
        const Seconds start = lastClearStart(unbroken(task, work), std::min(limit, starts.close));
        best = start >= starts.open ? std::max(best, start) : best;
    }
    return best;
}

} // namespace tourwright::search
