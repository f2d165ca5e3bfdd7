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

} // namespace tourwright::search
