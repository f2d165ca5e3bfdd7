#pragma once

#include <algorithm>
#include <cmath>
#include <numbers>

namespace tourwright {

/// Degrees north and east.
struct GeoPoint {
    double lat = 0;
    double lon = 0;
    bool operator==(const GeoPoint&) const = default;
};

inline bool isOnEarth(GeoPoint point) {
    return std::abs(point.lat) <= 90 && std::abs(point.lon) <= 180;
}

inline constexpr double metresPerDegree = 6'371'000 * std::numbers::pi / 180;

/// Along the great circle.
inline double metresBetween(GeoPoint from, GeoPoint to) {
    constexpr double radian = std::numbers::pi / 180;
    const double north = std::sin((to.lat - from.lat) * radian / 2);
    const double east = std::sin((to.lon - from.lon) * radian / 2);
    const double haversine =
        north * north + std::cos(from.lat * radian) * std::cos(to.lat * radian) * east * east;
    return 2 * std::asin(std::sqrt(std::min(haversine, 1.0))) / radian * metresPerDegree;
}

} // namespace tourwright
