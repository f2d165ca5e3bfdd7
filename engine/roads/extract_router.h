#pragma once

#include "roads/hierarchy/hierarchy.h"
#include "roads/hierarchy/parallel.h"
#include "roads/snapper.h"

namespace tourwright::roads {

/// The fastest ways of one kind of vehicle on the roads of an extract.
class ExtractRouter : public Router {
public:
    /// Takes the hierarchy from the cache, or else makes it, which takes minutes for a large region.
    /// `fingerprint` is that of the map's extract. May throw Cancelled.
    ExtractRouter(std::shared_ptr<const RoadMap> map, const RoadVehicle& vehicle,
                  const std::string& fingerprint, const DiskCache& cache, const Watch& watch = {},
                  std::size_t threads = allCores());
    ExtractRouter(const ExtractRouter&) = delete;
    ExtractRouter& operator=(const ExtractRouter&) = delete;

    void findLegs(Places from, Places to, const OnBlock& onBlock, const Watch& watch) override;
    std::vector<Polyline> findLines(Places places, const Watch& watch) override;

private:
    /// Places on the roads, with the nodes by which they are left or reached.
    struct Ends {
        std::vector<Snap> snaps;
        std::vector<Terminal> terminals;
    };

    Ends endsAt(Places places, Terminal (ExtractRouter::*terminalOf)(const Snap&) const,
                const Watch& watch) const;
    Terminal waysOut(const Snap& snap) const;
    Terminal waysIn(const Snap& snap) const;
    /// Unreachable unless `to` lies ahead on the same lane.
    PathCost costWithinLane(const LanePoint& from, const LanePoint& to) const;
    Polyline lineOf(const Snap& from, const Path& path, const Snap& to) const;
    void addCourse(Polyline& line, Lane lane, double fromShare, double toShare) const;

    std::shared_ptr<const RoadMap> map_;
    std::size_t threads_;
    TurnGraph turns_;
    Snapper snapper_;
    Hierarchy hierarchy_;
};

} // namespace tourwright::roads
