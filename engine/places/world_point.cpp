#include "places/world_point.h"

#include <cmath>
#include <limits>
#include <numbers>

namespace tourwright {
namespace {

constexpr double radiansPerDegree = std::numbers::pi / 180;

/// The y of Mercator's projection of the unit sphere.
double northingOf(WorldPoint point) {
    return (0.5 - point.y / WorldPoint::stepsAcross) * 2 * std::numbers::pi;
}

double squaredStepsToSegment(WorldPoint point, WorldPoint from, WorldPoint to) {
    const double alongX = static_cast<double>(to.x) - from.x;
    const double alongY = static_cast<double>(to.y) - from.y;
    const double x = static_cast<double>(point.x) - from.x;
    const double y = static_cast<double>(point.y) - from.y;
    const double share =
        from == to ? 0
                   : std::clamp((x * alongX + y * alongY) / (alongX * alongX + alongY * alongY), 0.0, 1.0);
    return (x - share * alongX) * (x - share * alongX) + (y - share * alongY) * (y - share * alongY);
}

} // namespace

WorldPoint WorldPoint::atShares(double east, double south) {
    const auto steps = [](double share) {
        return static_cast<std::uint32_t>(std::clamp(share * stepsAcross + 0.5, 0.0, stepsAcross - 1));
    };
    return {steps(east), steps(south)};
}

WorldPoint WorldPoint::of(GeoPoint point) {
    return atShares(point.lon / 360 + 0.5,
                    0.5 - std::asinh(std::tan(point.lat * radiansPerDegree)) / (2 * std::numbers::pi));
}

GeoPoint WorldPoint::degrees() const {
    const auto rounded = [](double value) { return std::round(value * 1e6) / 1e6; };
    return {rounded(std::atan(std::sinh(northingOf(*this))) / radiansPerDegree),
            rounded((x / stepsAcross - 0.5) * 360)};
}

double WorldPoint::metresPerStep() const {
    constexpr double equator = 40'075'017;
    return equator / stepsAcross / std::cosh(northingOf(*this));
}

double metresBetween(WorldPoint one, WorldPoint other) {
    return std::sqrt(squaredStepsToSegment(one, other, other)) * one.metresPerStep();
}

WorldPoint meanOf(std::span<const WorldPoint> points) {
    std::uint64_t x = 0;
    std::uint64_t y = 0;
    for (const WorldPoint point : points) {
        x += point.x;
        y += point.y;
    }
    return {static_cast<std::uint32_t>(x / points.size()), static_cast<std::uint32_t>(y / points.size())};
}

WorldBox boxOf(std::span<const WorldPoint> points) {
    WorldBox box;
    for (const WorldPoint point : points) {
        box.extend(point);
    }
    return box;
}

std::vector<float> significanceOf(std::span<const WorldPoint> line) {
    std::vector<float> significance(line.size(), std::numeric_limits<float>::infinity());
    std::vector<std::pair<std::size_t, std::size_t>> stretches;
    if (line.size() > 2) {
        stretches.emplace_back(0, line.size() - 1);
    }
    while (!stretches.empty()) {
        const auto [first, last] = stretches.back();
        stretches.pop_back();
        std::pair<double, std::size_t> farthest;
        for (std::size_t at = first + 1; at < last; ++at) {
            farthest = std::max(farthest, {squaredStepsToSegment(line[at], line[first], line[last]), at});
        }
        if (const auto [squaredSteps, at] = farthest; at != 0) {
            significance[at] = std::min(
                {static_cast<float>(std::sqrt(squaredSteps)), significance[first], significance[last]});
            stretches.insert(stretches.end(), {{first, at}, {at, last}});
        }
    }
    return significance;
}

} // namespace tourwright
