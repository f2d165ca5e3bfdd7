#include "places/base_map.h"

#include "disk/file_errors.h"
#include "places/base_map_survey.h"
#include "roads/disk_cache.h"
#include "roads/packing.h"

#include <cmath>

namespace tourwright {
namespace {

constexpr std::size_t shapesInRun = 32;

/// The zoom up to which each level of detail serves.
constexpr std::array levelZooms{8.5, 10.5, 12.0, 14.0, 20.0};

std::size_t firstLevelOf(MapLayer layer) {
    switch (layer) {
    case MapLayer::Lane:
    case MapLayer::Stream: return 4;
    case MapLayer::Street:
    case MapLayer::Park: return 3;
    case MapLayer::Tertiary:
    case MapLayer::Secondary:
    case MapLayer::Railway: return 2;
    case MapLayer::Primary:
    case MapLayer::BuiltUp: return 1;
    default: return 0;
    }
}

double stepsPerPixelAt(double zoom) {
    return WorldPoint::stepsAcross / 256 / std::exp2(zoom);
}

/// The position along Morton's Z curve, on which most neighbours are near each other.
std::uint64_t zOrderOf(WorldPoint point) {
    const auto spread = [](std::uint64_t bits) {
        bits = (bits | bits << 16) & 0x0000'ffff'0000'ffff;
        bits = (bits | bits << 8) & 0x00ff'00ff'00ff'00ff;
        bits = (bits | bits << 4) & 0x0f0f'0f0f'0f0f'0f0f;
        bits = (bits | bits << 2) & 0x3333'3333'3333'3333;
        return (bits | bits << 1) & 0x5555'5555'5555'5555;
    };
    return spread(point.x) | spread(point.y) << 1;
}

} // namespace

auto BaseMap::lists(auto use) {
    return std::apply(
        [&](auto&... level) {
            return use(bounds_, names_.letters, names_.starts, towns_, points_, level.shapes...,
                       level.runs...);
        },
        levels_);
}

std::shared_ptr<const BaseMap> BaseMap::of(const std::filesystem::path& extract, const DiskCache& cache,
                                           const Watch& watch) {
    const Text activity("Drawing the map of %1", displayName(extract.filename()));
    const std::string name = "map-1-" + osm::fingerprintOf(extract, places::stageOf(watch, activity, 0, 0));
    auto map = std::make_shared<BaseMap>();
    if (const auto bytes = cache.find(name);
        !bytes || !map->lists([&](auto&... each) { return unpack(*bytes, each...); })) {
        *map = {};
        map->build(places::surveyMap(extract, places::stageOf(watch, activity, 0, 0.8)), watch);
        cache.keep(name, map->lists([](const auto&... each) { return pack(each...); }));
    }
    return map;
}

std::vector<MapShape> BaseMap::shapesIn(const WorldBox& area, double zoom) const {
    const Level& level =
        levels_[std::upper_bound(levelZooms.begin(), levelZooms.end() - 1, zoom) - levelZooms.begin()];
    std::vector<MapShape> found;
    for (std::size_t run = 0; run < level.runs.size(); ++run) {
        const std::size_t end =
            level.runs[run].overlaps(area) ? std::min((run + 1) * shapesInRun, level.shapes.size()) : 0;
        for (std::size_t at = run * shapesInRun; at < end; ++at) {
            if (const Shape& shape = level.shapes[at]; shape.box.overlaps(area)) {
                found.push_back({shape.layer, names_[shape.name],
                                 std::span(points_).subspan(shape.firstPoint, shape.pointCount)});
            }
        }
    }
    return found;
}

std::vector<MapName> BaseMap::namesIn(const WorldBox& area, double zoom) const {
    constexpr std::array firstZooms{0.0, 8.5, 11.0, 13.8};
    std::vector<MapName> found;
    for (const Town& town : towns_) {
        if (zoom >= firstZooms[static_cast<std::size_t>(town.size)] && area.contains(town.at)) {
            found.push_back({town.at, town.size, names_[town.name]});
        }
    }
    return found;
}

void BaseMap::build(places::MapSurvey survey, const Watch& watch) {
    for (const auto& feature : survey.features) {
        watch.check();
        std::vector<WorldPoint> line = survey.outlines.pointsOf(feature.line);
        if (line.size() > 1) {
            if (isArea(feature.layer) && line.front() != line.back()) {
                line.push_back(line.front());
            }
            add(feature.layer, feature.name, {&line, 1});
        }
    }
    for (const auto& area : survey.multipolygons) {
        watch.check();
        add(area.layer, {}, survey.ringsOf(area));
    }
    for (Level& level : levels_) {
        watch.check();
        std::ranges::sort(level.shapes, {}, [](const Shape& shape) {
            return std::pair(shape.layer, zOrderOf(shape.box.least));
        });
        level.runs.resize((level.shapes.size() + shapesInRun - 1) / shapesInRun);
        for (std::size_t at = 0; at < level.shapes.size(); ++at) {
            for (const WorldPoint corner : {level.shapes[at].box.least, level.shapes[at].box.most}) {
                level.runs[at / shapesInRun].extend(corner);
                if (level.shapes[at].layer >= MapLayer::Lane) {
                    bounds_.extend(corner);
                }
            }
        }
    }
    std::ranges::stable_sort(survey.towns, {}, [](const auto& town) {
        return std::pair(town.size, -std::int64_t{town.population});
    });
    for (const auto& town : survey.towns) {
        towns_.push_back({town.at, town.name, town.size});
    }
    names_ = std::move(survey.names.pool);
}

void BaseMap::add(MapLayer layer, places::StringId name, std::span<const std::vector<WorldPoint>> lines) {
    std::vector<std::vector<float>> significances(lines.size());
    std::ranges::transform(lines, significances.begin(), significanceOf);
    for (std::size_t level = firstLevelOf(layer); level < levels_.size(); ++level) {
        // An area that would be a speck is left with too few points for a ring.
        const double tolerance = stepsPerPixelAt(levelZooms[level]) * (isArea(layer) ? 1.2 : 0.5);
        const std::size_t first = points_.size();
        for (std::size_t line = 0; line < lines.size(); ++line) {
            const std::size_t start = points_.size();
            for (std::size_t at = 0; at < lines[line].size(); ++at) {
                if (significances[line][at] >= tolerance) {
                    points_.push_back(lines[line][at]);
                }
            }
            if (isArea(layer) && points_.size() - start < 4) {
                points_.resize(start);
            }
        }
        if (const auto kept = std::span(points_).subspan(first); !kept.empty()) {
            levels_[level].shapes.push_back({boxOf(kept), static_cast<std::uint32_t>(first),
                                             static_cast<std::uint32_t>(kept.size()), name, layer});
        }
    }
}

} // namespace tourwright
