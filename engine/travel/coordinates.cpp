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

/// Those that need a place have none.
using Points = std::vector<std::optional<Point>>;

Points pointsOf(const std::vector<Location>& locations, const TravelSource& travel, const auto& pointOf) {
    Points points;
    for (const Location& location : locations) {
        points.push_back(needsPlace(location, travel) ? std::nullopt : std::optional(pointOf(location)));
    }
    return points;
}

Point firstOf(const Points& points) {
    const auto found = std::ranges::find_if(points, &std::optional<Point>::has_value);
    return found == points.end() ? Point() : **found;
}

/// On the unit sphere the haversine is half the chord, squared, so a leg needs no sine of its own.
Point onUnitSphere(const Location& location) {
    const double lat = location.lat.value() * std::numbers::pi / 180;
    const double lon = location.lon.value() * std::numbers::pi / 180;
    return {std::cos(lat) * std::cos(lon), std::cos(lat) * std::sin(lon), std::sin(lat)};
}

/// No two of the points are further apart than this.
double diagonal(const Points& points) {
    Point low = firstOf(points);
    Point high = low;
    for (const std::optional<Point>& each : points) {
        const Point point = each.value_or(low);
        low = {std::min(low.x, point.x), std::min(low.y, point.y), std::min(low.z, point.z)};
        high = {std::max(high.x, point.x), std::max(high.y, point.y), std::max(high.z, point.z)};
    }
    return chord(low, high);
}

double arcMetres(double chordLength) {
    return 2 * earthRadius * std::asin(std::min(1.0, chordLength / 2));
}

/// Measured from the first point, where single precision is at its best.
Geometry geometryOf(const Points& points, double metresPerUnit, double secondsPerMetre) {
    const double roundingError = 1 + 1 / secondsPerMetre;
    Geometry geometry{.secondsPerMetre = secondsPerMetre,
                      .error = roundingError + 1e-6 * diagonal(points) * metresPerUnit};
    const Point origin = firstOf(points);
    constexpr Spot nowhere{.x = 1e9, .y = 0, .z = 0};
    for (const std::optional<Point>& point : points) {
        const auto along = [&](double Point::* axis) {
            return static_cast<float>(((*point).*axis - origin.*axis) * metresPerUnit);
        };
        geometry.spots.push_back(point ? Spot{along(&Point::x), along(&Point::y), along(&Point::z)}
                                       : nowhere);
    }
    geometry.spots.push_back({.weight = 0});
    return geometry;
}

template <class LegOfChord>
TravelTable::Formula formulaOver(Points points, LegOfChord legOfChord) {
    return [points = std::move(points), legOfChord](LocationIndex from, LocationIndex to) {
        const auto [low, high] = std::minmax({from.position(), to.position()});
        if (low == high) {
            return Leg();
        }
        if (high == points.size()) {
            return points[low] ? Leg() : Leg::noRoad();
        }
        return points[low] && points[high] ? legOfChord(chord(*points[low], *points[high])) : Leg::noRoad();
    };
}

} // namespace

CoordinateTravel fromCoordinates(const EstimatedTravel& travel, const std::vector<Location>& locations) {
    const Points points = pointsOf(locations, travel, onUnitSphere);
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
    const Points points = pointsOf(
        locations, travel, [](const Location& place) { return Point{place.x.value(), place.y.value()}; });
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
