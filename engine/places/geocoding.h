#pragma once

#include "model/problem.h"
#include "model/progress.h"
#include "places/address_match.h"

// Giving places to the locations that have only an address.

namespace tourwright {

class AddressIndex;

/// OsmTravel::file of the standard travel, or else of the first profile that has one.
std::optional<std::string> extractOf(const Travel& travel);

/// Has the standard travel, and each profile that is estimated or on another extract, go by this file.
void useExtract(Travel& travel, const std::string& file);

/// The locations that lack a latitude and a longitude, if the problem's travel goes by those.
std::vector<const Location*> locationsToPlace(const Problem& problem);

void placeAt(GeoPoint point, Location& location);

struct Geocoding {
    int atHouse = 0;
    int atStreet = 0;
    /// For each location that still has no place, a sentence that names it and says why.
    std::vector<Text> leftOver;
};

/// Places each of locationsToPlace() whose address has a sure match. Throws Cancelled.
Geocoding placeLocations(Problem& problem, const AddressIndex& index, const Watch& watch = {});

} // namespace tourwright
