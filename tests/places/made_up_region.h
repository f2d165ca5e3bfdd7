#pragma once

#include "places/world_point.h"

#include <format>
#include <map>

namespace tourwright {

/// Writes a small OpenStreetMap file. Positions are metres east and north of a point in Germany.
class MadeUpRegion {
public:
    using Tags = std::vector<std::pair<std::string, std::string>>;

    struct At {
        double east = 0;
        double north = 0;

        GeoPoint degrees() const { return {50 + north / 111'320, 8 + east / 71'555}; }
        double metresTo(GeoPoint point) const { return metresBetween(degrees(), point); }
        auto operator<=>(const At&) const = default;
    };

    int node(At at, const Tags& tags = {}) {
        nodes_ += std::format("<node id='{}' lat='{:.7f}' lon='{:.7f}'>{}</node>\n", ++count_,
                              at.degrees().lat, at.degrees().lon, xmlOf(tags));
        return count_;
    }

    /// Ways meet where they have the same point.
    int way(const std::vector<At>& points, const Tags& tags = {}) {
        std::string nodes;
        for (const At point : points) {
            int& id = junctions_[point];
            id = id != 0 ? id : node(point);
            nodes += std::format("<nd ref='{}'/>", id);
        }
        ways_ += std::format("<way id='{}'>{}{}</way>\n", ++count_, nodes, xmlOf(tags));
        return count_;
    }

    void multipolygon(const std::vector<std::pair<int, std::string>>& ways, Tags tags) {
        std::string members;
        for (const auto& [id, role] : ways) {
            members += std::format("<member type='way' ref='{}' role='{}'/>", id, role);
        }
        tags.emplace_back("type", "multipolygon");
        relations_ += std::format("<relation id='{}'>{}{}</relation>\n", ++count_, members, xmlOf(tags));
    }

    /// A kilometre from west to east, with house number n at 20 n metres, up to 30.
    void street(const std::string& name, At start, const std::string& postcode, const std::string& town) {
        way({start, {start.east + 500, start.north}, {start.east + 1000, start.north}},
            {{"highway", "residential"}, {"name", name}});
        for (int number = 1; number <= 30; ++number) {
            node({start.east + 20 * number, start.north + 10}, {{"addr:street", name},
                                                                {"addr:housenumber", std::to_string(number)},
                                                                {"addr:postcode", postcode},
                                                                {"addr:city", town}});
        }
    }

    std::string xml() const {
        return "<?xml version='1.0'?>\n<osm version='0.6'>\n" + nodes_ + ways_ + relations_ + "</osm>\n";
    }

private:
    static std::string xmlOf(const Tags& tags) {
        std::string xml;
        for (const auto& [key, value] : tags) {
            xml += std::format("<tag k='{}' v='{}'/>", key, value);
        }
        return xml;
    }

    int count_ = 0;
    std::map<At, int> junctions_;
    std::string nodes_;
    std::string ways_;
    std::string relations_;
};

/// Altdorf, and Neustadt am See 6 km north of it. Each has a Hauptstraße. One road along their western edge
/// joins all streets.
inline MadeUpRegion twoTowns() {
    MadeUpRegion map;
    map.street("Hauptstraße", {0, 0}, "11111", "Altdorf");
    map.street("Mühlenbachstraße", {0, 300}, "11111", "Altdorf");
    map.street("Bergweg", {0, 600}, "11111", "Altdorf");
    map.street("Konrad-Adenauer-Allee", {0, 900}, "11112", "Altdorf");
    map.street("Hauptstraße", {0, 6000}, "22222", "Neustadt am See");
    map.street("Straße des 17. Juni", {0, 6300}, "22222", "Neustadt am See");
    map.way({{0, 0}, {0, 300}, {0, 600}, {0, 900}, {0, 6000}, {0, 6300}}, {{"highway", "primary"}});
    map.node({500, 450}, {{"place", "town"}, {"name", "Altdorf"}});
    map.node({300, 6100}, {{"place", "suburb"}, {"name", "Fischerviertel"}});
    return map;
}

} // namespace tourwright
