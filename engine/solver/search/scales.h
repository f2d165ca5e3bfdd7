#pragma once

#include "solver/search/search_space.h"

// Measures of a problem's costs, so that the search behaves alike whatever the currency and the distances.

namespace tourwright::search {

/// Of a second of driving with the dearest vehicle and driver. Never zero.
Cost costOfASecond(const Instance& instance);

/// Of the mean leg between two orders on these routes.
Cost costOfALeg(const SearchSpace& space, std::span<const Route> routes);

/// What the routes cost just for setting out.
Cost fixedCost(const SearchSpace& space, std::span<const Route> routes);

} // namespace tourwright::search
