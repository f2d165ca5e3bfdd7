#include "roads/extract_router.h"

#include "roads/packing.h"

#include <unordered_map>

namespace tourwright::roads {
namespace {

Text preparing(const RoadVehicle& vehicle) {
    if (vehicle == RoadVehicle()) {
        return Text("Preparing the roads for cars");
    }
    return Text("Preparing the roads for vehicles of %1 m and %2 t", vehicle.heightCm / 100.0,
                vehicle.weightKg / 1000.0);
}

std::string hierarchyName(const std::string& fingerprint, const RoadVehicle& like) {
    const std::string vehicle =
        pack(like.lorry, like.hazmat, like.weightKg, like.heightCm, like.widthCm, like.lengthCm);
    return fingerprint + "-ways-" + preparationVersion + '-' + osm::fingerprintOfBytes(vehicle);
}

Leg legOf(const PathCost& cost) {
    if (cost == PathCost::unreachable()) {
        return Leg::noRoad();
    }
    return {static_cast<std::int32_t>((cost.decimetres + 5) / 10),
            static_cast<std::int32_t>((cost.centiseconds + 50) / 100)};
}

std::vector<Approach> approachesOf(const std::vector<Snap>& snaps) {
    std::vector<Approach> approaches(snaps.size());
    std::ranges::transform(snaps, approaches.begin(), &Snap::approach);
    return approaches;
}

} // namespace

ExtractRouter::ExtractRouter(std::shared_ptr<const RoadMap> map, const RoadVehicle& vehicle,
                             const std::string& fingerprint, const DiskCache& cache, const Watch& watch,
                             std::size_t threads)
    : map_(std::move(map)), threads_(threads), turns_(*map_, vehicle, watch), snapper_(*map_, turns_) {
    const auto withParts = [this](const auto& use) {
        auto& [outward, inward] = hierarchy_.arcs;
        return use(hierarchy_.rankOf, hierarchy_.nodeOf, outward.starts, outward.items, inward.starts,
                   inward.items);
    };
    const std::string name = hierarchyName(fingerprint, map_->largestLike(vehicle));
    if (const auto bytes = cache.find(name);
        bytes && withParts([&](auto&... parts) { return unpack(*bytes, parts...); }) &&
        hierarchy_.rankOf.size() == turns_.graph().size()) {
        return;
    }
    hierarchy_ = contract(turns_.graph(), threads_, watch, preparing(vehicle));
    cache.keep(name, withParts([](const auto&... parts) { return pack(parts...); }));
}

void ExtractRouter::findLegs(Places from, Places to, const OnBlock& onBlock, const Watch& watch) {
    watch.report(Text("Working out the legs"), 0);
    const Ends sources = endsAt(from, &ExtractRouter::waysOut, watch);
    const Ends targets = endsAt(to, &ExtractRouter::waysIn, watch);
    std::unordered_multimap<Lane, std::pair<std::size_t, LanePoint>> targetsOnLane;
    for (std::size_t target = 0; target < to.size(); ++target) {
        for (const LanePoint& point : targets.snaps[target].points) {
            targetsOnLane.emplace(point.lane, std::pair(target, point));
        }
    }
    LegBlock block{approachesOf(sources.snaps), approachesOf(targets.snaps),
                   std::vector<Leg>(from.size() * to.size())};
    findCosts(hierarchy_, sources.terminals, targets.terminals, threads_, watch,
              [&](std::size_t source, std::span<PathCost> row) {
                  for (const LanePoint& start : sources.snaps[source].points) {
                      for (auto [each, end] = targetsOnLane.equal_range(start.lane); each != end; ++each) {
                          const auto& [target, point] = each->second;
                          row[target] = std::min(row[target], costWithinLane(start, point));
                      }
                  }
                  std::ranges::transform(row, block.legs.data() + source * to.size(), legOf);
              });
    onBlock(block);
}

std::vector<Polyline> ExtractRouter::findLines(Places places, const Watch& watch) {
    if (places.empty()) {
        return {};
    }
    const Ends sources = endsAt(places.first(places.size() - 1), &ExtractRouter::waysOut, watch);
    const Ends targets = endsAt(places.subspan(1), &ExtractRouter::waysIn, watch);
    std::vector<Polyline> lines;
    for (const Path& path : findPaths(hierarchy_, sources.terminals, targets.terminals, watch)) {
        lines.push_back(lineOf(sources.snaps[lines.size()], path, targets.snaps[lines.size()]));
    }
    return lines;
}

ExtractRouter::Ends ExtractRouter::endsAt(Places places,
                                          Terminal (ExtractRouter::*terminalOf)(const Snap&) const,
                                          const Watch& watch) const {
    Ends ends{std::vector<Snap>(places.size()), std::vector<Terminal>(places.size())};
    inParallel(places.size(), threads_, watch, [&](std::size_t index, std::size_t /*thread*/) {
        ends.snaps[index] = snapper_.snap(places[index]);
        ends.terminals[index] = (this->*terminalOf)(ends.snaps[index]);
    });
    return ends;
}

/// A path begins after the first turn, so that it can also lead back to the lane that it left.
Terminal ExtractRouter::waysOut(const Snap& snap) const {
    Terminal terminal;
    for (const auto& [lane, share] : snap.points) {
        for (const Step& step : turns_.graph()[turns_.nodesOf(lane).front()]) {
            terminal.push_back({step.node, step.cost - turns_.costAlong(lane, share)});
        }
    }
    return terminal;
}

Terminal ExtractRouter::waysIn(const Snap& snap) const {
    Terminal terminal;
    for (const auto& [lane, share] : snap.points) {
        for (const Node node : turns_.nodesOf(lane)) {
            terminal.push_back({node, turns_.costAlong(lane, share)});
        }
    }
    return terminal;
}

PathCost ExtractRouter::costWithinLane(const LanePoint& from, const LanePoint& to) const {
    return from.lane == to.lane && from.share <= to.share ? turns_.costAlong(from.lane, to.share - from.share)
                                                          : PathCost::unreachable();
}

Polyline ExtractRouter::lineOf(const Snap& from, const Path& path, const Snap& to) const {
    Polyline line;
    PathCost best = path.cost;
    for (const LanePoint& start : from.points) {
        for (const LanePoint& end : to.points) {
            if (const PathCost cost = costWithinLane(start, end); cost < best) {
                best = cost;
                line = {*from.approach.road};
                addCourse(line, start.lane, start.share, end.share);
            }
        }
    }
    if (best == PathCost::unreachable()) {
        return {};
    }
    if (line.empty()) {
        const auto costToPath = [&](const LanePoint& start) {
            const Terminal steps = waysOut({.points = {start}});
            const auto step = std::ranges::find(steps, path.nodes.front(), &Step::node);
            return step == steps.end() ? PathCost::unreachable() : step->cost;
        };
        const LanePoint start = std::ranges::min(from.points, {}, costToPath);
        const LanePoint end =
            *std::ranges::find(to.points, turns_.laneAt(path.nodes.back()), &LanePoint::lane);
        line = {*from.approach.road};
        addCourse(line, start.lane, start.share, 1);
        for (const Node node : std::span(path.nodes).first(path.nodes.size() - 1)) {
            addCourse(line, turns_.laneAt(node), 0, 1);
        }
        addCourse(line, end.lane, 0, end.share);
    }
    line.push_back(*to.approach.road);
    return line;
}

/// Adds the lane's own points after `fromShare`, up to and with `toShare`.
void ExtractRouter::addCourse(Polyline& line, Lane lane, double fromShare, double toShare) const {
    const RoadSegment& segment = map_->segment(lane);
    double metres = 0;
    for (std::size_t at = 1; at < segment.pointCount; ++at) {
        const GeoPoint point = map_->point(lane, at).degrees();
        metres += metresBetween(map_->point(lane, at - 1).degrees(), point);
        const double share = at + 1 == segment.pointCount ? 1 : std::min(metres / segment.metres, 1.0);
        if (share > fromShare && share <= toShare) {
            line.push_back(point);
        }
    }
}

} // namespace tourwright::roads
