#pragma once

#include "places/world_point.h"
#include "roads/extract.h"

namespace tourwright::places {

/// The lines of chosen ways. An extract has its nodes first, so the ways are noted in one pass and located in
/// the next, and only their own nodes take memory.
class Outlines {
public:
    /// Returns the line's number.
    std::uint32_t add(std::span<const osm::ObjectId> nodes);
    /// Reads the extract's nodes, and shows those with tags to `onTagged`.
    void locate(const std::filesystem::path& extract, const std::function<void(const osm::Node&)>& onTagged,
                const Watch& watch);
    /// Without the nodes that the extract lacks.
    std::vector<WorldPoint> pointsOf(std::uint32_t line) const;

private:
    /// Quickest if the answer is `hint` or the position after it.
    std::size_t positionOf(osm::ObjectId node, std::size_t hint) const;

    std::vector<osm::ObjectId> nodes_;
    std::vector<std::size_t> starts_{0};
    /// In order, each once.
    std::vector<osm::ObjectId> wanted_;
    /// For each of `wanted_`. The corner of the world stands for none.
    std::vector<WorldPoint> points_;
};

/// Reports the part of some work from `from` to `to` as `activity`, whatever that part calls itself.
Watch stageOf(const Watch& watch, const Text& activity, double from, double to);

} // namespace tourwright::places
