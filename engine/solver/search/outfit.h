#pragma once

#include "schedule/rig.h"
#include "solver/search/overtime.h"
#include "solver/search/search_space.h"
#include "solver/search/work_clock.h"

namespace tourwright::search {

/// A rig, with what the quick checks need of it.
struct Outfit : Rig {
    void assign(const SearchSpace& space, const Resources& newResources);

    Cost overtimeFor(Seconds working) const { return overtime != nullptr ? overtime->costOf(working) : 0; }

    WorkClock clock;
    /// The plan's, which changes from round to round.
    const Overtime* overtime = nullptr;
    /// The first stop after which another may be inserted.
    std::size_t firstGap = 0;
    /// The quick checks can be wrong by more than a rare second, so each insertion needs the Timeline.
    bool checksAreRough = false;
    /// The sums allow for statutory breaks, each taken as late as possible. An insertion can move them.
    bool guessesBreaks = false;
};

} // namespace tourwright::search
