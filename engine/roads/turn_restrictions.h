#pragma once

#include "roads/road_map.h"

#include <map>

namespace tourwright::roads {

/// Collects an extract's turn restrictions, and finds their lanes once its ways are cut into segments.
class RestrictionReader {
public:
    void read(const osm::Relation& relation);

    /// Where to note the lanes of the way, in the order of its nodes. Null if no restriction names it.
    std::vector<Lane>* lanesOfWay(osm::ObjectId way);

    /// Leaves out restrictions whose members are missing or do not join up.
    void addTo(RoadMap& map,
               const std::function<std::optional<std::uint32_t>(osm::ObjectId)>& junctionOfNode) const;

private:
    struct Mapped {
        std::vector<osm::ObjectId> from;
        std::vector<osm::ObjectId> to;
        std::optional<osm::ObjectId> viaNode;
        std::vector<osm::ObjectId> viaWays;
        TurnRestriction effect;
    };
    using Path = std::vector<Lane>;

    /// Along the whole way, in each direction in which it has lanes.
    std::vector<Path> pathsAlong(osm::ObjectId way) const;
    /// `path`, continued along all the ways in whatever order they join.
    std::optional<Path> continued(const RoadMap& map, Path path, std::vector<osm::ObjectId> ways) const;
    void addEndings(RoadMap& map, const Mapped& mapped, const Path& path) const;

    std::vector<Mapped> mapped_;
    std::map<osm::ObjectId, Path> ways_;
};

/// The restrictions of one kind of vehicle, as a matcher of the lanes that it has just driven along.
class TurnRules {
public:
    using History = std::vector<Lane>;

    TurnRules(const RoadMap& map, const RoadVehicle& vehicle);

    /// Whether a restriction begins with this lane.
    bool watches(Lane lane) const { return watched_[lane]; }
    bool allows(const History& history, Lane next) const;

    /// The histories of two lanes or more that matter, since a restriction goes on from them.
    const std::vector<History>& histories() const { return histories_; }
    /// The index of the longest of them that `history` and `next` end with.
    std::optional<std::size_t> historyAfter(const History& history, Lane next) const;

private:
    struct Choices {
        std::vector<Lane> banned;
        std::vector<Lane> required;
    };

    std::vector<bool> watched_;
    std::map<History, Choices> choices_;
    std::vector<History> histories_;
};

} // namespace tourwright::roads
