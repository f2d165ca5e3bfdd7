#pragma once

#include "model/units.h"

namespace tourwright::search {

/// A charge that pushes work from long tours to short ones. No time is ever rewarded, so no tour is padded.
struct Overtime {
    Seconds beyond;
    Cost perSquareSecond = 0;

    Cost costOf(Seconds working) const {
        const double over = excess(working, beyond).real();
        return perSquareSecond * over * over;
    }
};

} // namespace tourwright::search
