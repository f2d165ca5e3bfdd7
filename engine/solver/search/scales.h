#pragma once

#include "solver/search/search_space.h"

// Measures of a problem's costs, so that the search behaves alike whatever the currency and the distances.

namespace tourwright::search {

// Temperatures are in costs of a typical leg.
inline constexpr double hot = 2;
/// A trailer or a driver costs many legs, and changing them takes that much more heat.
inline constexpr double hotForOutfits = 10;
/// Keeps the outline of a plan that the planner already has.
inline constexpr double warm = 0.4;
inline constexpr double cold = 0.05;

/// In seconds of driving, for each second of lateness.
inline constexpr double firstLatenessPrice = 30;
inline constexpr double lastLatenessPrice = 30'000;

/// Goes from `first` to `last` by a steady factor, as `share` goes from 0 to 1.
inline double between(double first, double last, double share) {
    return first * std::pow(last / first, share);
}

/// Of a second of driving with the dearest vehicle and driver. Never zero.
Cost costOfASecond(const Instance& instance);

/// Of the mean leg between two orders on these routes.
Cost costOfALeg(const SearchSpace& space, std::span<const Route> routes);

/// What the routes cost just for setting out.
Cost fixedCost(const SearchSpace& space, std::span<const Route> routes);

} // namespace tourwright::search
