#pragma once

#include "model/units.h"

namespace tourwright {

/// A span of time with both ends included.
struct Window {
    Seconds open;
    Seconds close = Seconds::unlimited();

    constexpr bool contains(Seconds time) const { return open <= time && time <= close; }
    constexpr auto operator<=>(const Window&) const = default;
};

} // namespace tourwright
