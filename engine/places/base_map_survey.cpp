#include "places/base_map_survey.h"

#include <charconv>
#include <map>
#include <optional>

namespace tourwright::places {
namespace {

struct LayerRule {
    std::string_view key;
    std::string_view value;
    MapLayer layer{};
};

constexpr auto layerRules = std::to_array<LayerRule>({{"highway", "motorway", MapLayer::Motorway},
                                                      {"highway", "trunk", MapLayer::Motorway},
                                                      {"highway", "primary", MapLayer::Primary},
                                                      {"highway", "secondary", MapLayer::Secondary},
                                                      {"highway", "motorway_link", MapLayer::Secondary},
                                                      {"highway", "trunk_link", MapLayer::Secondary},
                                                      {"highway", "tertiary", MapLayer::Tertiary},
                                                      {"highway", "primary_link", MapLayer::Tertiary},
                                                      {"highway", "secondary_link", MapLayer::Tertiary},
                                                      {"highway", "tertiary_link", MapLayer::Tertiary},
                                                      {"highway", "unclassified", MapLayer::Street},
                                                      {"highway", "residential", MapLayer::Street},
                                                      {"highway", "living_street", MapLayer::Street},
                                                      {"highway", "road", MapLayer::Street},
                                                      {"highway", "pedestrian", MapLayer::Lane},
                                                      {"highway", "service", MapLayer::Lane},
                                                      {"railway", "rail", MapLayer::Railway},
                                                      {"waterway", "river", MapLayer::River},
                                                      {"waterway", "canal", MapLayer::River},
                                                      {"natural", "coastline", MapLayer::River},
                                                      {"waterway", "stream", MapLayer::Stream},
                                                      {"waterway", "riverbank", MapLayer::Water},
                                                      {"natural", "water", MapLayer::Water},
                                                      {"landuse", "reservoir", MapLayer::Water},
                                                      {"natural", "wood", MapLayer::Wood},
                                                      {"landuse", "forest", MapLayer::Wood},
                                                      {"leisure", "park", MapLayer::Park},
                                                      {"landuse", "cemetery", MapLayer::Park},
                                                      {"landuse", "allotments", MapLayer::Park},
                                                      {"landuse", "residential", MapLayer::BuiltUp},
                                                      {"landuse", "commercial", MapLayer::BuiltUp},
                                                      {"landuse", "retail", MapLayer::BuiltUp},
                                                      {"landuse", "industrial", MapLayer::BuiltUp}});

constexpr auto townSizes =
    std::to_array<std::pair<std::string_view, TownSize>>({{"city", TownSize::City},
                                                          {"town", TownSize::Town},
                                                          {"village", TownSize::Village},
                                                          {"suburb", TownSize::Village},
                                                          {"hamlet", TownSize::Hamlet},
                                                          {"quarter", TownSize::Hamlet},
                                                          {"neighbourhood", TownSize::Hamlet}});

/// Sidings, the aisles of car parks and buried streams would only make noise.
bool isClutter(MapLayer layer, const osm::Tags& tags) {
    switch (layer) {
    case MapLayer::Lane: return !tags["service"].empty() || tags["area"] == "yes";
    case MapLayer::Railway: return !tags["service"].empty() || !tags["tunnel"].empty();
    case MapLayer::Stream:
    case MapLayer::River: return !tags["tunnel"].empty();
    default: return false;
    }
}

std::optional<MapLayer> layerOf(const osm::Tags& tags) {
    for (const osm::Tag& tag : tags.all) {
        for (const LayerRule& rule : layerRules) {
            if (rule.key == tag.key && rule.value == tag.value) {
                return isClutter(rule.layer, tags) ? std::nullopt : std::optional(rule.layer);
            }
        }
    }
    return std::nullopt;
}

using Line = std::vector<WorldPoint>;

/// Joins the pieces end to end, and returns what closes.
std::vector<Line> closedRings(const Outlines& outlines, const std::vector<std::uint32_t>& numbers) {
    std::vector<Line> pieces;
    std::multimap<WorldPoint, std::size_t> ends;
    for (const std::uint32_t number : numbers) {
        if (Line piece = outlines.pointsOf(number); piece.size() > 1) {
            ends.insert({{piece.front(), pieces.size()}, {piece.back(), pieces.size()}});
            pieces.push_back(std::move(piece));
        }
    }
    std::vector<Line> rings;
    for (Line& first : pieces) {
        Line ring = std::exchange(first, {});
        while (!ring.empty() && ring.front() != ring.back()) {
            const auto [from, to] = ends.equal_range(ring.back());
            const auto next =
                std::find_if(from, to, [&](const auto& end) { return !pieces[end.second].empty(); });
            if (next == to) {
                ring.clear();
            } else if (const Line piece = std::exchange(pieces[next->second], {});
                       piece.front() == ring.back()) {
                ring.insert(ring.end(), piece.begin() + 1, piece.end());
            } else {
                ring.insert(ring.end(), piece.rbegin() + 1, piece.rend());
            }
        }
        if (!ring.empty()) {
            rings.push_back(std::move(ring));
        }
    }
    return rings;
}

class MapSurveyor {
public:
    void see(const osm::Relation& relation) {
        const auto layer = layerOf(relation.tags);
        if (layer && isArea(*layer) && relation.tags["type"] == "multipolygon") {
            for (const osm::Member& member : relation.members) {
                if (member.kind == osm::Kind::Way) {
                    memberships_.emplace(member.id,
                                         Membership{survey.multipolygons.size(), member.role == "inner"});
                }
            }
            survey.multipolygons.push_back({*layer});
        }
    }

    void see(const osm::Way& way) {
        const auto layer = layerOf(way.tags);
        auto [membership, end] = memberships_.equal_range(way.id);
        if (!layer && membership == end) {
            return;
        }
        const std::uint32_t line = survey.outlines.add(way.nodes);
        if (layer) {
            const std::string_view name =
                way.tags[*layer == MapLayer::Motorway && !way.tags["ref"].empty() ? "ref" : "name"];
            survey.features.push_back({*layer, survey.names(*layer >= MapLayer::Lane ? name : ""), line});
        }
        for (; membership != end; ++membership) {
            MapSurvey::Multipolygon& area = survey.multipolygons[membership->second.area];
            (membership->second.inner ? area.inner : area.outer).push_back(line);
        }
    }

    void see(const osm::Node& node) {
        const auto* size =
            std::ranges::find(townSizes, node.tags["place"], [](const auto& each) { return each.first; });
        if (size != townSizes.end() && !node.tags["name"].empty()) {
            MapSurvey::Town town{WorldPoint::of(node.position.degrees()), survey.names(node.tags["name"]),
                                 size->second};
            const std::string_view population = node.tags["population"];
            std::from_chars(population.data(), population.data() + population.size(), town.population);
            survey.towns.push_back(town);
        }
    }

    MapSurvey survey;

private:
    struct Membership {
        std::size_t area = 0;
        bool inner = false;
    };

    std::unordered_multimap<osm::ObjectId, Membership> memberships_;
};

} // namespace

std::vector<std::vector<WorldPoint>> MapSurvey::ringsOf(const Multipolygon& area) const {
    std::vector<Line> rings = closedRings(outlines, area.outer);
    std::vector<WorldBox> boxes(rings.size());
    std::ranges::transform(rings, boxes.begin(), boxOf);
    for (Line& hole : closedRings(outlines, area.inner)) {
        // With nothing around it, a hole would be filled.
        if (std::ranges::any_of(boxes, [&](const WorldBox& box) { return box.contains(hole.front()); })) {
            rings.push_back(std::move(hole));
        }
    }
    return rings;
}

MapSurvey surveyMap(const std::filesystem::path& extract, const Watch& watch) {
    MapSurveyor surveyor;
    const auto see = [&](const auto& object) { surveyor.see(object); };
    osm::read(extract, {.relation = see}, stageOf(watch, {}, 0, 0.2));
    osm::read(extract, {.way = see}, stageOf(watch, {}, 0.2, 0.6));
    surveyor.survey.outlines.locate(extract, see, stageOf(watch, {}, 0.6, 1));
    return std::move(surveyor.survey);
}

} // namespace tourwright::places
