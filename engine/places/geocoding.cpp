#include "places/geocoding.h"

#include "model/travel_sources.h"
#include "places/address_index.h"

#include <algorithm>

namespace tourwright {
namespace {

std::vector<const TravelSource*> sourcesIn(const Travel& travel) {
    std::vector<const TravelSource*> sources;
    forEachSource(travel, [&](const TravelSource& source) { sources.push_back(&source); });
    return sources;
}

bool goesByDegrees(const TravelSource* source) {
    return !std::holds_alternative<PlanarTravel>(*source) && !std::holds_alternative<MatrixTravel>(*source);
}

Text whyUnplaced(const Location& location, const AddressMatches& matches) {
    if (location.address.empty()) {
        return Text("location %1 has no address", location.id);
    }
    if (matches.empty()) {
        return Text("location %1: “%2” is not in the extract", location.id, location.address);
    }
    return Text("location %1: “%2” may be “%3”, but %4", location.id, location.address, matches.front().label,
                describe(matches.front().doubt));
}

} // namespace

std::optional<std::string> extractOf(const Travel& travel) {
    for (const TravelSource* source : sourcesIn(travel)) {
        if (const auto* osm = std::get_if<OsmTravel>(source)) {
            return osm->file;
        }
    }
    return std::nullopt;
}

void useExtract(Travel& travel, const std::string& file) {
    forEachSource(travel, [&](TravelSource& source) {
        if (auto* osm = std::get_if<OsmTravel>(&source)) {
            osm->file = file;
        } else if (&source == &travel.standard || std::holds_alternative<EstimatedTravel>(source)) {
            source = OsmTravel{file};
        }
    });
}

std::vector<const Location*> locationsToPlace(const Problem& problem) {
    std::vector<const Location*> unplaced;
    if (std::ranges::any_of(sourcesIn(problem.travel), goesByDegrees)) {
        for (const Location& location : problem.locations) {
            if (!location.lat) {
                unplaced.push_back(&location);
            }
        }
    }
    return unplaced;
}

void placeAt(GeoPoint point, Location& location) {
    location.lat = point.lat;
    location.lon = point.lon;
}

Geocoding placeLocations(Problem& problem, const AddressIndex& index, const Watch& watch) {
    Geocoding result;
    for (const Location* location : locationsToPlace(problem)) {
        watch.check();
        if (const AddressMatches matches = index.find(location->address); isSure(matches)) {
            placeAt(matches.front().point, problem.locations[location - problem.locations.data()]);
            ++(matches.front().quality == MatchQuality::House ? result.atHouse : result.atStreet);
        } else {
            result.leftOver.push_back(whyUnplaced(*location, matches));
        }
    }
    return result;
}

} // namespace tourwright
