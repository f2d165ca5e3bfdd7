#pragma once

#include "model/problem.h"

// How large a day may be. docs/formats.md lists these for users.

namespace tourwright {

inline constexpr std::size_t mostOrders = 100'000;
inline constexpr std::size_t mostLocations = 250'000;
/// Of each: vehicles, trailers and drivers.
inline constexpr std::size_t mostInFleet = 10'000;
/// Where each leg is kept: 800 MB for each kind of vehicle.
inline constexpr std::size_t mostLocationsInTable = 10'000;
inline constexpr std::size_t mostProfiles = 100;
inline constexpr std::size_t mostLoadNames = 100;
/// Of one name, over all orders. It stays below Quantity::unlimited().
inline constexpr double mostLoadInAll = 1e13;

/// Throws an InputError if the list that files call `key` may not be so long. Readers ask as soon as they
/// know.
void checkCount(std::string_view key, std::size_t count);

/// These throw an InputError if the problem is past a limit.
void checkCounts(const Problem& problem);
void checkLoadTotals(const Problem& problem);

} // namespace tourwright
