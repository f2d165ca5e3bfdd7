#pragma once

#include "model/plan.h"
#include "model/problem.h"

#include <array>
#include <span>

// How files spell the values of enumerations and the kinds of travel.

namespace tourwright {

/// Specialised with an array called `all`, in the order of the enumerators or alternatives.
template <class Choice>
struct Keys;

template <>
struct Keys<Rounding> {
    static constexpr auto all = std::to_array<std::string_view>({"nearest", "down"});
};

template <>
struct Keys<DrivingRules> {
    static constexpr auto all = std::to_array<std::string_view>({"eu"});
};

template <>
struct Keys<StopKind> {
    static constexpr auto all =
        std::to_array<std::string_view>({"start", "pickup", "delivery", "reload", "end"});
};

template <>
struct Keys<PauseKind> {
    static constexpr auto all = std::to_array<std::string_view>({"listed", "legal"});
};

template <>
struct Keys<TravelSource> {
    static constexpr auto all =
        std::to_array<std::string_view>({"estimate", "planar", "matrix", "osm", "osrm", "valhalla"});
    static_assert(all.size() == std::variant_size_v<TravelSource>);
};

template <class Value>
concept Enumeration = std::is_enum_v<Value>;

template <Enumeration Enum>
constexpr std::string_view spelling(Enum value) {
    return Keys<Enum>::all.at(static_cast<std::size_t>(value));
}

std::string_view spelling(const TravelSource& source);

std::optional<std::size_t> indexOfKey(std::span<const std::string_view> keys, std::string_view key);

/// With its default settings. `kind` is an index into Keys<TravelSource>::all.
TravelSource travelOfKind(std::size_t kind);

/// The candidate that is the fewest typing errors away from `word`; the first of equals. Empty if there
/// is no candidate.
std::string_view nearestKey(std::span<const std::string_view> candidates, std::string_view word);

} // namespace tourwright
