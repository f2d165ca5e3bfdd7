#pragma once

#include "model/geo_point.h"
#include "model/progress.h"
#include "model/travel_table.h"

#include <optional>
#include <span>

namespace tourwright {

/// What decides which roads a vehicle may take, and how fast. By default it is a car.
struct RoadVehicle {
    static constexpr int lorryTopKmh = 80;

    /// It counts as a heavy goods vehicle, and keeps to `lorryTopKmh`.
    bool lorry = false;
    bool hazmat = false;
    std::int32_t weightKg = 2000;
    std::int32_t heightCm = 180;
    std::int32_t widthCm = 190;
    std::int32_t lengthCm = 500;
    auto operator<=>(const RoadVehicle&) const = default;
};

/// Where a place meets the roads.
struct Approach {
    GeoPoint place;
    /// Absent if no road was found, and so no leg.
    std::optional<GeoPoint> road;
    /// From the place to the road.
    double metres = 0;
    bool outsideExtract = false;
};

/// The legs from some places to some others, row by row.
struct LegBlock {
    std::vector<Approach> from;
    std::vector<Approach> to;
    std::vector<Leg> legs;
};

using Polyline = std::vector<GeoPoint>;

/// Finds the ways of one kind of vehicle, in an extract or through a server. For one thread at a time.
class Router {
public:
    using Places = std::span<const GeoPoint>;
    using OnBlock = std::function<void(const LegBlock&)>;

    virtual ~Router() = default;

    /// Hands over every leg from `from` to `to`, in as many blocks as suits it, so that a failure need not
    /// cost those that came before.
    virtual void findLegs(Places from, Places to, const OnBlock& onBlock, const Watch& watch) = 0;

    /// The course from each place to the next, on the roads only. It is empty where there is no way.
    virtual std::vector<Polyline> findLines(Places places, const Watch& watch) = 0;
};

} // namespace tourwright
