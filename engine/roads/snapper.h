#pragma once

#include "roads/turn_graph.h"

namespace tourwright::roads {

/// A point on a lane, by the share of its length that lies before it.
struct LanePoint {
    Lane lane = 0;
    double share = 0;
};

struct Snap {
    Approach approach;
    /// One for each direction of a road, or for each lane of a junction. Empty if there is no usable road.
    std::vector<LanePoint> points;
};

/// Finds the nearest point of the roads that a vehicle can reach and leave. The map and the graph must
/// outlive it. Safe to use from several threads.
class Snapper {
public:
    Snapper(const RoadMap& map, const TurnGraph& turns);

    Snap snap(GeoPoint place) const;

private:
    struct Box {
        osm::Position low{std::numeric_limits<std::int32_t>::max(), std::numeric_limits<std::int32_t>::max()};
        osm::Position high{std::numeric_limits<std::int32_t>::min(),
                           std::numeric_limits<std::int32_t>::min()};

        void cover(const Box& other);
        osm::Position nearestTo(osm::Position position) const;
    };
    class Search;

    std::vector<LanePoint> pointsAt(std::size_t segment, double share) const;

    const RoadMap& map_;
    const TurnGraph& turns_;
    Box extent_;
    std::vector<std::uint32_t> usable_;
    /// A tree: a box of the first level covers a run of `usable_`, and one of a later level a run of boxes.
    std::vector<std::vector<Box>> levels_;
};

} // namespace tourwright::roads
