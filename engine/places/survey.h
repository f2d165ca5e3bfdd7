#pragma once

#include "model/progress.h"
#include "places/string_pool.h"
#include "places/world_point.h"

#include <filesystem>

namespace tourwright::places {

/// One mention of a name in an extract: a house or a point of a road, or a site such as a shop.
struct Sighting {
    WorldPoint at;
    StringId name{};
    /// As wordsOf() spells it. Empty unless this is a house.
    StringId number{};
    StringId town{};
    StringId postcode{};
    /// No house nearby says which town this is.
    bool townIsGuessed = false;
};

struct Settlement {
    WorldPoint at;
    StringId name{};
    /// How far from its middle it typically extends, in metres.
    float reach = 0;
    /// A village or more, and not a part of something else.
    bool standsAlone = false;
};

/// What an extract says of addresses, as it says it.
struct Survey {
    StringPool strings;
    std::vector<Sighting> streets;
    std::vector<Sighting> sites;
    std::vector<Settlement> settlements;
};

/// Throws as osm::read() does.
Survey surveyAddresses(const std::filesystem::path& extract, const Watch& watch);

} // namespace tourwright::places
