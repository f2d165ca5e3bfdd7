#pragma once

#include "roads/extract_router.h"
#include "support/scratch_folder.h"

#include <map>

namespace tourwright {

/// An extract drawn in text. Each letter is a node, and the rows and columns are 100 m apart.
/// Tags are spelled "highway=primary|maxspeed=50".
class MadeUpMap {
public:
    explicit MadeUpMap(std::initializer_list<std::string_view> rows);

    /// It is a residential street unless the tags name a highway or a route.
    MadeUpMap& way(const std::string& nodes, const std::string& tags = "");
    MadeUpMap& node(char name, const std::string& tags);
    /// The members are spelled as their ways were, and a node by its letter.
    MadeUpMap& restriction(const std::string& from, const std::vector<std::string>& via,
                           const std::string& to, const std::string& tags);

    GeoPoint place(char name) const { return places_.at(name); }
    std::string xml() const;

    /// The nodes that the line passes.
    std::string nodesOn(const Polyline& line) const;
    /// The nodes that the fastest way passes, or nothing if there is none. It expects the table to agree.
    std::string route(char from, char to, const RoadVehicle& vehicle = {}) const;
    Leg leg(char from, char to, const RoadVehicle& vehicle = {}) const;
    Approach approach(char name, const RoadVehicle& vehicle = {}) const;

private:
    std::unique_ptr<Router> router(const RoadVehicle& vehicle) const;

    std::map<char, GeoPoint> places_;
    std::map<char, std::string> nodeTags_;
    std::map<std::string, std::size_t> wayIds_;
    std::string ways_;
    std::string relations_;
};

/// The router's legs from each place to each, row by row, however many blocks they came in.
LegBlock tableOf(Router& router, const std::vector<GeoPoint>& places);

inline constexpr RoadVehicle madeUpVan{.weightKg = 3500, .heightCm = 260, .widthCm = 205, .lengthCm = 600};
inline constexpr RoadVehicle madeUpLorry{
    .lorry = true, .weightKg = 18000, .heightCm = 400, .widthCm = 255, .lengthCm = 1000};

} // namespace tourwright
