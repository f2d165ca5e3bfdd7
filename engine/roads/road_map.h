#pragma once

#include "roads/disk_cache.h"
#include "roads/road_rules.h"

namespace tourwright::roads {

/// Goes into the names in the cache. Raise it with any change to what is read, or to what a way costs.
inline constexpr const char* preparationVersion = "1";

/// A stretch of road from one junction to the next.
struct RoadSegment {
    /// At its first point and at its last.
    std::array<std::uint32_t, 2> junctions{};
    std::uint32_t firstPoint = 0;
    std::uint32_t pointCount = 0;
    std::uint32_t rules = 0;
    float metres = 0;
    /// The traffic lights met in each direction.
    std::array<std::uint32_t, 2> signals{};
};

/// A segment in one direction: twice its index, plus one against the order of its points.
using Lane = std::uint32_t;

constexpr Lane laneOf(std::size_t segment, std::size_t direction) {
    return static_cast<Lane>(2 * segment + direction);
}
constexpr std::size_t segmentOf(Lane lane) {
    return lane / 2;
}
constexpr std::size_t directionOf(Lane lane) {
    return lane % 2;
}
constexpr Lane opposite(Lane lane) {
    return lane ^ 1U;
}

enum class Manoeuvre : std::uint8_t {
    Free,
    Banned,
    /// Who comes along its first lane must follow it to its end.
    Required,
};

/// A sequence of two lanes or more, in RoadMap::restrictedLanes.
struct TurnRestriction {
    std::uint32_t firstLane = 0;
    std::uint32_t laneCount = 0;
    Manoeuvre forCars = Manoeuvre::Free;
    Manoeuvre forLorries = Manoeuvre::Free;
};

/// The roads of an extract, for all vehicles. Segments that are near in the list are near on the ground.
struct RoadMap {
    std::vector<osm::Position> points;
    std::vector<RoadSegment> segments;
    std::vector<RoadRules> rules;
    /// For each junction, an index into `barriers`, whose first entry hinders nobody.
    std::vector<std::uint32_t> barrierAt;
    std::vector<Passage> barriers{Passage()};
    std::vector<TurnRestriction> restrictions;
    std::vector<Lane> restrictedLanes;

    const RoadSegment& segment(Lane lane) const { return segments[segmentOf(lane)]; }
    const RoadRules& rulesOf(Lane lane) const { return rules[segment(lane).rules]; }
    const Passage& passage(Lane lane) const { return rulesOf(lane).directions[directionOf(lane)]; }
    std::uint32_t startOf(Lane lane) const { return segment(lane).junctions[directionOf(lane)]; }
    std::uint32_t endOf(Lane lane) const { return startOf(opposite(lane)); }

    /// Counted in the lane's direction.
    osm::Position point(Lane lane, std::size_t index) const {
        const RoadSegment& stretch = segment(lane);
        return points[stretch.firstPoint + (directionOf(lane) == 0 ? index : stretch.pointCount - 1 - index)];
    }

    /// The largest vehicle that meets the same limits here, and so takes the same ways.
    RoadVehicle largestLike(RoadVehicle vehicle) const;
};

/// Throws as osm::read() does, and an InputError if the extract has no roads.
RoadMap readRoadMap(const std::filesystem::path& extract, const Watch& watch = {});

/// The same, but through the cache. `fingerprint` is the extract's.
RoadMap loadRoadMap(const std::filesystem::path& extract, const std::string& fingerprint,
                    const DiskCache& cache, const Watch& watch = {});

} // namespace tourwright::roads
