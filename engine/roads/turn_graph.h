#pragma once

#include "roads/hierarchy/graph.h"
#include "roads/road_map.h"

namespace tourwright::roads {

class TurnRules;

/// Where one kind of vehicle can drive. A node is the start of a lane that it may use, and a step is the
/// drive along that lane and the turn into the next. A lane in the middle of a turn restriction has a further
/// node for those who came by the restriction's first lanes. The map must outlive the graph.
class TurnGraph {
public:
    TurnGraph(const RoadMap& map, const RoadVehicle& vehicle, const Watch& watch = {});

    const Graph& graph() const { return graph_; }
    Lane laneAt(Node node) const { return lanes_[node]; }
    /// The first is for a vehicle that sets off on the lane. There are none if it is closed.
    std::span<const Node> nodesOf(Lane lane) const { return nodes_[lane]; }
    /// Closed ones too.
    std::span<const Lane> lanesLeaving(std::uint32_t junction) const { return leaving_[junction]; }

    Access accessTo(Lane lane) const { return map_.passage(lane).accessFor(vehicle_); }
    /// Whether the vehicle can get from the lane to the rest of the roads, and back.
    bool isConnected(Lane lane) const { return connected_[lane]; }

    /// Of the drive along the first `share` of the lane.
    PathCost costAlong(Lane lane, double share = 1) const;

private:
    void numberNodes(const TurnRules& rules);
    void addSteps(Lane lane, const std::vector<Lane>& history, const TurnRules& rules, Node firstCopy);
    PathCost costOfTurn(Lane from, Lane to, bool amongRoads) const;

    const RoadMap& map_;
    RoadVehicle vehicle_;
    Lists<Lane> leaving_;
    std::vector<Lane> lanes_;
    Lists<Node> nodes_;
    Graph graph_;
    std::vector<bool> connected_;
};

} // namespace tourwright::roads
