#pragma once

#include "model/router.h"
#include "roads/extract.h"

#include <array>

// What the tags of a way or a node mean for a motor vehicle.

namespace tourwright::roads {

/// From the most open to the least.
enum class Access : std::uint8_t {
    Open,
    /// For those who have business there: no through traffic.
    Local,
    /// The same, but avoided even by those who are bound for a Local road.
    Private,
    Closed,
};

/// Who may go along a road in one direction, or through a barrier.
struct Passage {
    static constexpr std::int32_t noLimit = std::numeric_limits<std::int32_t>::max();

    Access car = Access::Open;
    Access lorry = Access::Open;
    Access hazmat = Access::Open;
    /// What is left to a vehicle above the limit. Signs may exempt deliveries.
    Access overweight = Access::Closed;
    Access overlong = Access::Closed;
    std::int32_t weightKg = noLimit;
    std::int32_t heightCm = noLimit;
    std::int32_t widthCm = noLimit;
    std::int32_t lengthCm = noLimit;
    /// Averages, which allow for bends and light traffic.
    float carKmh = 0;
    float lorryKmh = 0;

    Access accessFor(const RoadVehicle& vehicle) const;
    auto operator<=>(const Passage&) const = default;
};

enum class RoadKind : std::uint8_t {
    Street,
    /// A motorway or a tunnel, which passes places without serving them.
    Bypass,
    Ferry,
};

struct RoadRules {
    /// In the order of the way's nodes, and against it.
    std::array<Passage, 2> directions;
    RoadKind kind = RoadKind::Street;
    /// Drivers shun it, as they do a car park or a single track, unless it saves much time.
    bool awkward = false;
    auto operator<=>(const RoadRules&) const = default;
};

/// Nothing if it is no road for any motor vehicle.
std::optional<RoadRules> rulesOfWay(const osm::Tags& tags);

/// Nothing if the node is in no vehicle's way.
std::optional<Passage> barrierOfNode(const osm::Tags& tags);

/// Whether it has traffic lights for those who pass in the order of the way's nodes, and against it.
std::array<bool, 2> signalsOfNode(const osm::Tags& tags);

} // namespace tourwright::roads
