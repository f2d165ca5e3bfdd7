#include "roads/made_up_map.h"

#include "roads/tag_values.h"

#include <gtest/gtest.h>

namespace tourwright {
namespace {

std::string tagsInXml(const std::string& tags) {
    std::string xml;
    for (const std::string_view tag : roads::partsOf(tags, "|")) {
        const std::size_t sign = tag.find('=');
        xml.append("<tag k=\"").append(tag.substr(0, sign)).append("\" v=\"");
        for (const char letter : tag.substr(sign + 1)) {
            xml += letter == '"' ? "&quot;" : std::string(1, letter);
        }
        xml += "\"/>";
    }
    return xml;
}

} // namespace

MadeUpMap::MadeUpMap(std::initializer_list<std::string_view> rows) {
    // At the equator a degree is as long in both directions.
    double south = 0;
    for (const std::string_view row : rows) {
        for (std::size_t column = 0; column < row.size(); ++column) {
            if (std::isalpha(row[column]) != 0) {
                const GeoPoint point{-south / metresPerDegree,
                                     100.0 * static_cast<double>(column) / metresPerDegree};
                places_[row[column]] = osm::Position::of(point).degrees();
            }
        }
        south += 100;
    }
}

MadeUpMap& MadeUpMap::way(const std::string& nodes, const std::string& tags) {
    const std::size_t id = wayIds_.emplace(nodes, wayIds_.size() + 1).first->second;
    ways_ += "<way id='" + std::to_string(id) + "'>";
    for (const char name : nodes) {
        ways_ += "<nd ref='" + std::to_string(name) + "'/>";
    }
    const bool hasKind = tags.starts_with("highway=") || tags.starts_with("route=");
    ways_ += tagsInXml(hasKind ? tags : "highway=residential|" + tags) + "</way>\n";
    return *this;
}

MadeUpMap& MadeUpMap::node(char name, const std::string& tags) {
    nodeTags_[name] = tags;
    return *this;
}

MadeUpMap& MadeUpMap::restriction(const std::string& from, const std::vector<std::string>& via,
                                  const std::string& to, const std::string& tags) {
    const auto member = [&](const std::string& name, const std::string& role) {
        const std::string reference = name.size() == 1 ? "node' ref='" + std::to_string(name[0])
                                                       : "way' ref='" + std::to_string(wayIds_[name]);
        relations_ += "<member type='" + reference + "' role='" + role + "'/>";
    };
    relations_ += "<relation id='" + std::to_string(relations_.size() + 1) + "'>";
    member(from, "from");
    for (const std::string& name : via) {
        member(name, "via");
    }
    member(to, "to");
    relations_ += tagsInXml(tags.starts_with("type=") ? tags : "type=restriction|" + tags) + "</relation>\n";
    return *this;
}

std::string MadeUpMap::xml() const {
    std::ostringstream xml;
    xml.precision(7);
    xml << std::fixed << "<?xml version='1.0' encoding='UTF-8'?>\n<osm version='0.6'>\n";
    for (const auto& [name, point] : places_) {
        xml << "<node id='" << int{name} << "' lat='" << point.lat << "' lon='" << point.lon << "'>"
            << (nodeTags_.contains(name) ? tagsInXml(nodeTags_.at(name)) : "") << "</node>\n";
    }
    return xml.str() + ways_ + relations_ + "</osm>\n";
}

std::string MadeUpMap::nodesOn(const Polyline& line) const {
    std::string names;
    for (const GeoPoint point : line) {
        for (const auto& [name, spot] : places_) {
            if (metresBetween(point, spot) < 0.1 && !names.ends_with(name)) {
                names += name;
            }
        }
    }
    return names;
}

std::string MadeUpMap::route(char from, char to, const RoadVehicle& vehicle) const {
    const std::vector places{place(from), place(to)};
    const std::unique_ptr<Router> roads = router(vehicle);
    const Polyline line = roads->findLines(places, {}).at(0);
    const Leg tabled = tableOf(*roads, places).legs[1];
    double metres = 0;
    for (std::size_t at = 1; at < line.size(); ++at) {
        metres += metresBetween(line[at - 1], line[at]);
    }
    EXPECT_EQ(tabled.hasRoad(), !line.empty());
    EXPECT_NEAR(tabled.hasRoad() ? tabled.distance().real() : 0, metres, 1);
    return nodesOn(line);
}

Leg MadeUpMap::leg(char from, char to, const RoadVehicle& vehicle) const {
    return tableOf(*router(vehicle), {place(from), place(to)}).legs[1];
}

Approach MadeUpMap::approach(char name, const RoadVehicle& vehicle) const {
    return tableOf(*router(vehicle), {place(name)}).from[0];
}

std::unique_ptr<Router> MadeUpMap::router(const RoadVehicle& vehicle) const {
    const ScratchFolder folder;
    auto map = std::make_shared<const roads::RoadMap>(roads::readRoadMap(folder.write("map.osm", xml())));
    return std::make_unique<roads::ExtractRouter>(map, vehicle, "", DiskCache({}), Watch(), 1);
}

LegBlock tableOf(Router& router, const std::vector<GeoPoint>& places) {
    LegBlock table{
        std::vector<Approach>(places.size()), {}, std::vector(places.size() * places.size(), Leg(-1, -1))};
    const auto indexOf = [&](const Approach& each) {
        return std::ranges::find(places, each.place) - places.begin();
    };
    const auto enter = [&](const LegBlock& block) {
        auto leg = block.legs.begin();
        for (const Approach& from : block.from) {
            table.from[indexOf(from)] = from;
            for (const Approach& to : block.to) {
                table.legs[indexOf(from) * places.size() + indexOf(to)] = *leg++;
            }
        }
    };
    router.findLegs(places, places, enter, {});
    return table;
}

} // namespace tourwright
