#pragma once

#include "model/progress.h"
#include "places/string_pool.h"
#include "places/world_point.h"

#include <array>
#include <filesystem>

namespace tourwright {

class DiskCache;

/// In the order of drawing. The first four are areas, and the others lines.
enum class MapLayer : std::uint8_t {
    BuiltUp,
    Park,
    Wood,
    Water,
    Stream,
    River,
    Railway,
    Lane,
    Street,
    Tertiary,
    Secondary,
    Primary,
    Motorway
};

constexpr bool isArea(MapLayer layer) {
    return layer <= MapLayer::Water;
}

enum class TownSize : std::uint8_t { City, Town, Village, Hamlet };

struct MapShape {
    MapLayer layer{};
    std::string_view name;
    /// Of an area: its rings one after another, each ending on its first point. Holes are rings too.
    std::span<const WorldPoint> points;
};

struct MapName {
    WorldPoint at;
    TownSize size{};
    std::string_view text;
};

namespace places {
struct MapSurvey;
}

/// What an extract offers for drawing a map, at several levels of detail. It never changes, and what it
/// returns lasts as long as it does. `zoom` is as for tiles: the world is 256 × 2^zoom pixels wide.
class BaseMap {
public:
    /// Slow the first time, and then from the cache. Throws an Error that names the file, or Cancelled.
    static std::shared_ptr<const BaseMap> of(const std::filesystem::path& extract, const DiskCache& cache,
                                             const Watch& watch = {});

    /// Around the roads.
    const WorldBox& bounds() const { return bounds_; }
    /// Those that matter at this zoom, with no more points than it can show, in the order of their layers.
    std::vector<MapShape> shapesIn(const WorldBox& area, double zoom) const;
    /// The most important first.
    std::vector<MapName> namesIn(const WorldBox& area, double zoom) const;

private:
    struct Shape {
        WorldBox box;
        std::uint32_t firstPoint = 0;
        std::uint32_t pointCount = 0;
        places::StringId name{};
        MapLayer layer{};
    };

    struct Level {
        /// By layer, and then so that neighbours mostly follow each other.
        std::vector<Shape> shapes;
        /// Around each run of shapes, so that most runs are passed over.
        std::vector<WorldBox> runs;
    };

    struct Town {
        WorldPoint at;
        places::StringId name{};
        TownSize size{};
    };

    void build(places::MapSurvey survey, const Watch& watch);
    void add(MapLayer layer, places::StringId name, std::span<const std::vector<WorldPoint>> lines);
    auto lists(auto use);

    WorldBox bounds_;
    places::StringPool names_;
    std::vector<Town> towns_;
    std::vector<WorldPoint> points_;
    std::array<Level, 5> levels_;
};

} // namespace tourwright
