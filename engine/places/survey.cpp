#include "places/survey.h"

#include "places/outlines.h"
#include "places/spelling.h"

#include <array>

namespace tourwright::places {
namespace {

struct SettlementKind {
    std::string_view tag;
    float reach = 0;
    bool standsAlone = false;
};

constexpr auto settlementKinds = std::to_array<SettlementKind>({{"city", 12'000, true},
                                                                {"town", 5'000, true},
                                                                {"village", 2'500, true},
                                                                {"borough", 4'000},
                                                                {"suburb", 2'500},
                                                                {"quarter", 1'500},
                                                                {"neighbourhood", 1'200},
                                                                {"hamlet", 1'200}});

bool isSite(const osm::Tags& tags) {
    constexpr auto keys = std::to_array<std::string_view>(
        {"amenity", "shop", "office", "craft", "healthcare", "building", "industrial", "addr:housenumber"});
    return std::ranges::any_of(keys, [&](std::string_view key) { return !tags[key].empty(); }) ||
           tags["tourism"] == "hotel" || tags["railway"] == "station" || tags["man_made"] == "works" ||
           tags["landuse"] == "industrial";
}

bool isStreet(const osm::Tags& tags) {
    constexpr auto noStreets =
        std::to_array<std::string_view>({"", "motorway", "motorway_link", "platform", "bus_stop", "proposed",
                                         "corridor", "elevator", "bridleway", "raceway"});
    return std::ranges::count(noStreets, tags["highway"]) == 0 || tags["place"] == "square";
}

/// About `count` of the nodes, evenly spread, with the first.
std::vector<osm::ObjectId> sampleOf(std::span<const osm::ObjectId> nodes, std::size_t count) {
    std::vector<osm::ObjectId> sample;
    for (std::size_t at = 0; at < nodes.size(); at += std::max<std::size_t>(1, nodes.size() / count)) {
        sample.push_back(nodes[at]);
    }
    return sample;
}

class AddressSurveyor {
public:
    /// An area of several ways is taken to be where its first is.
    void see(const osm::Relation& relation) {
        const auto outer = std::ranges::find(relation.members, "outer", &osm::Member::role);
        if (relation.tags["type"] == "multipolygon" && outer != relation.members.end()) {
            for (const Unlocated& each : sightingsIn(relation.tags)) {
                awaitingWay_.emplace(outer->id, each);
            }
        }
    }

    void see(const osm::Way& way) {
        std::vector<Unlocated> sightings = sightingsIn(way.tags);
        for (auto [each, end] = awaitingWay_.equal_range(way.id); each != end; ++each) {
            sightings.push_back(each->second);
        }
        if (!sightings.empty() && way.nodes.size() > 1) {
            constexpr std::size_t corners = 4;
            const std::uint32_t line = outlines_.add(sampleOf(way.nodes.subspan(1), corners));
            for (Unlocated& each : sightings) {
                each.line = line;
                buildings_.push_back(each);
            }
        }
        if (const std::string_view name = way.tags["name"]; !name.empty() && isStreet(way.tags)) {
            roads_.push_back(
                {{.name = strings_(name)},
                 outlines_.add(sampleOf(way.nodes, std::max<std::size_t>(2, way.nodes.size() / 4)))});
        }
    }

    void see(const osm::Node& node) {
        for (const Unlocated& each : sightingsIn(node.tags)) {
            add(each, WorldPoint::of(node.position.degrees()));
        }
        const auto* kind = std::ranges::find(settlementKinds, node.tags["place"], &SettlementKind::tag);
        if (kind != settlementKinds.end() && !node.tags["name"].empty()) {
            survey_.settlements.push_back({WorldPoint::of(node.position.degrees()),
                                           strings_(node.tags["name"]), kind->reach, kind->standsAlone});
        }
    }

    Survey finish(const std::filesystem::path& extract, const Watch& watch) && {
        outlines_.locate(extract, [this](const osm::Node& node) { see(node); }, watch);
        for (const Unlocated& building : buildings_) {
            if (const std::vector<WorldPoint> corners = outlines_.pointsOf(building.line); !corners.empty()) {
                add(building, meanOf(corners));
            }
        }
        for (const Unlocated& road : roads_) {
            for (const WorldPoint point : outlines_.pointsOf(road.line)) {
                add(road, point);
            }
        }
        survey_.strings = std::move(strings_.pool);
        return std::move(survey_);
    }

private:
    struct Unlocated {
        Sighting sighting;
        std::uint32_t line = 0;
        bool site = false;
    };

    /// A house for each number of "24; 24a; 26", and the site if there is a named one.
    std::vector<Unlocated> sightingsIn(const osm::Tags& tags) {
        const std::string_view numbers = tags["addr:housenumber"];
        const std::string_view name = tags["name"];
        if (numbers.empty() && name.empty()) {
            return {};
        }
        const auto sighting = [&](std::string_view of, std::string_view number) {
            return Sighting{{},
                            strings_(of),
                            strings_(number),
                            strings_(tags["addr:city"]),
                            strings_(tags["addr:postcode"])};
        };
        std::vector<Unlocated> sightings;
        const std::string_view street = tags[tags["addr:street"].empty() ? "addr:place" : "addr:street"];
        for (const Word& word : wordsOf(numbers)) {
            if (word.isNumber() && !street.empty()) {
                sightings.push_back({sighting(street, word.text)});
            }
        }
        if (!name.empty() && isSite(tags)) {
            sightings.push_back({.sighting = sighting(name, {}), .site = true});
        }
        return sightings;
    }

    void add(const Unlocated& unlocated, WorldPoint at) {
        (unlocated.site ? survey_.sites : survey_.streets).emplace_back(unlocated.sighting).at = at;
    }

    Survey survey_;
    Interner strings_;
    Outlines outlines_;
    std::unordered_multimap<osm::ObjectId, Unlocated> awaitingWay_;
    std::vector<Unlocated> buildings_;
    std::vector<Unlocated> roads_;
};

} // namespace

Survey surveyAddresses(const std::filesystem::path& extract, const Watch& watch) {
    AddressSurveyor surveyor;
    const auto see = [&](const auto& object) { surveyor.see(object); };
    osm::read(extract, {.relation = see}, stageOf(watch, {}, 0, 0.2));
    osm::read(extract, {.way = see}, stageOf(watch, {}, 0.2, 0.6));
    return std::move(surveyor).finish(extract, stageOf(watch, {}, 0.6, 1));
}

} // namespace tourwright::places
