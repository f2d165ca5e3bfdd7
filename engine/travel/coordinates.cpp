#include "travel/coordinates.h"

#include "model/error.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace tourwright {
namespace {

constexpr double earthRadius = 6'371'000;
/// Keeps a value that is whole but for binary noise from being rounded down.
constexpr double noise = 1e-9;

struct Point {
    double x = 0;
    double y = 0;
    double z = 0;
};

double chord(const Point& from, const Point& to) {
    const Point difference{from.x - to.x, from.y - to.y, from.z - to.z};
    return std::sqrt(difference.x * difference.x + difference.y * difference.y + difference.z * difference.z);
}

/// On the unit sphere the haversine is half the chord, squared, so a leg needs no sine of its own.
Point onUnitSphere(const Location& location) {
    const double lat = location.lat.value() * std::numbers::pi / 180;
    const double lon = location.lon.value() * std::numbers::pi / 180;
    return {std::cos(lat) * std::cos(lon), std::cos(lat) * std::sin(lon), std::sin(lat)};
}

/// No two of the points are further apart than this.
double diagonal(const std::vector<Point>& points) {
    if (points.empty()) {
        return 0;
    }
    Point low = points.front();
    Point high = low;
    for (const Point& point : points) {
        low = {std::min(low.x, point.x), std::min(low.y, point.y), std::min(low.z, point.z)};
        high = {std::max(high.x, point.x), std::max(high.y, point.y), std::max(high.z, point.z)};
    }
    return chord(low, high);
}

double arcMetres(double chordLength) {
    return 2 * earthRadius * std::asin(std::min(1.0, chordLength / 2));
}

/// Measured from the first point, where single precision is at its best.
Geometry geometryOf(const std::vector<Point>& points, double metresPerUnit, double secondsPerMetre) {
    const double roundingError = 1 + 1 / secondsPerMetre;
    Geometry geometry{.secondsPerMetre = secondsPerMetre,
                      .error = roundingError + 1e-6 * diagonal(points) * metresPerUnit};
    for (const Point& point : points) {
        const auto along = [&](double Point::* axis) {
            return static_cast<float>((point.*axis - points.front().*axis) * metresPerUnit);
        };
        geometry.spots.push_back({along(&Point::x), along(&Point::y), along(&Point::z)});
    }
    geometry.spots.push_back({.weight = 0});
    return geometry;
}

template <class LegOfChord>
TravelTable::Formula formulaOver(std::vector<Point> points, LegOfChord legOfChord) {
    return [points = std::move(points), legOfChord](LocationIndex from, LocationIndex to) {
        const bool openEnd = std::max(from, to).position() == points.size();
        return openEnd ? Leg() : legOfChord(chord(points[from.position()], points[to.position()]));
    };
}

} // namespace

CoordinateTravel fromCoordinates(const EstimatedTravel& travel, const std::vector<Location>& locations) {
    std::vector<Point> points(locations.size());
    std::ranges::transform(locations, points.begin(), onUnitSphere);
    if (arcMetres(diagonal(points)) * travel.detour * std::max(1.0, 3.6 / travel.speedKmh) >= Leg::longest) {
        throw InputError(
            Text("travel: legs would pass %1 metres or seconds. Lower \"detour\" or raise \"speed_kmh\".",
                 Leg::longest));
    }
    const auto legOfChord = [travel](double length) {
        const auto metres = static_cast<std::int32_t>(std::floor(arcMetres(length) * travel.detour + 0.5));
        return Leg(metres, static_cast<std::int32_t>(metres * 3.6 / travel.speedKmh + 0.5 + noise));
    };
    return {formulaOver(points, legOfChord),
            geometryOf(points, earthRadius * travel.detour, 3.6 / travel.speedKmh)};
}

CoordinateTravel fromCoordinates(const PlanarTravel& travel, const std::vector<Location>& locations) {
    std::vector<Point> points(locations.size());
    std::ranges::transform(locations, points.begin(),
                           [](const Location& place) { return Point{place.x.value(), place.y.value()}; });
    if (diagonal(points) * travel.scale >= Leg::longest) {
        throw InputError(
            Text("travel: legs would pass %1 metres. Lower \"scale\", or check x and y of the locations.",
                 Leg::longest));
    }
    const double offset = travel.rounding == Rounding::Down ? noise : 0.5;
    const auto legOfChord = [scale = travel.scale, offset](double length) {
        const auto metres = static_cast<std::int32_t>(length * scale + offset);
        return Leg(metres, metres);
    };
    return {formulaOver(points, legOfChord), geometryOf(points, travel.scale, 1)};
}

} // namespace tourwright
