#pragma once

#include "places/base_map.h"
#include "places/outlines.h"

namespace tourwright::places {

/// What an extract has for a base map, in full detail.
struct MapSurvey {
    struct Feature {
        MapLayer layer{};
        StringId name{};
        /// A number of `outlines`, as are the pieces of rings below.
        std::uint32_t line = 0;
    };

    struct Multipolygon {
        MapLayer layer{};
        std::vector<std::uint32_t> outer;
        std::vector<std::uint32_t> inner;
    };

    struct Town {
        WorldPoint at;
        StringId name{};
        TownSize size{};
        int population = 0;
    };

    /// The closed rings of the area. Those that the edge of the extract has cut open are left out.
    std::vector<std::vector<WorldPoint>> ringsOf(const Multipolygon& area) const;

    Interner names;
    Outlines outlines;
    std::vector<Feature> features;
    std::vector<Multipolygon> multipolygons;
    std::vector<Town> towns;
};

/// Throws as osm::read() does.
MapSurvey surveyMap(const std::filesystem::path& extract, const Watch& watch);

} // namespace tourwright::places
