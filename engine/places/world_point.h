#pragma once

#include "model/geo_point.h"

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

namespace tourwright {

/// A point of the Web Mercator square, from its north-west corner, to within a centimetre.
struct WorldPoint {
    static constexpr double stepsAcross = 4'294'967'296.0;

    std::uint32_t x = 0;
    std::uint32_t y = 0;

    /// From shares of the square's side. What lies outside comes onto the edge.
    static WorldPoint atShares(double east, double south);
    static WorldPoint of(GeoPoint point);
    /// With six decimals.
    GeoPoint degrees() const;
    double metresPerStep() const;

    auto operator<=>(const WorldPoint&) const = default;
};

/// Good for distances within a region.
double metresBetween(WorldPoint one, WorldPoint other);

/// `points` must not be empty.
WorldPoint meanOf(std::span<const WorldPoint> points);

/// Empty until it is extended.
struct WorldBox {
    WorldPoint least{UINT32_MAX, UINT32_MAX};
    WorldPoint most;

    void extend(WorldPoint point) {
        least = {std::min(least.x, point.x), std::min(least.y, point.y)};
        most = {std::max(most.x, point.x), std::max(most.y, point.y)};
    }
    bool overlaps(const WorldBox& other) const {
        return least.x <= other.most.x && other.least.x <= most.x && least.y <= other.most.y &&
               other.least.y <= most.y;
    }
    bool contains(WorldPoint point) const { return overlaps({point, point}); }
    bool empty() const { return least.x > most.x; }
};

WorldBox boxOf(std::span<const WorldPoint> points);

/// For each point of a line, the largest tolerance at which Douglas and Peucker's simplification keeps it,
/// in steps. The ends are always kept.
std::vector<float> significanceOf(std::span<const WorldPoint> line);

} // namespace tourwright
