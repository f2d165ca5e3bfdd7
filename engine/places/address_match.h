#pragma once

#include "model/geo_point.h"
#include "model/text.h"

namespace tourwright {

/// How closely a match locates an address. A named site, such as a hospital, counts as a house.
enum class MatchQuality { House, Street, Town };

/// Why a person should look at a match before it is used.
enum class Doubt {
    None,
    /// Another place fits the address as well.
    Several,
    /// The town or the postcode that was given is not that of the match.
    Elsewhere,
    /// The name is only like the one that was given.
    Spelling,
    /// The house is not on the map, and the street is too long to stand for it.
    NoHouse,
    NoStreet
};

struct AddressMatch {
    /// "Pontstraße 5, 52062 Aachen"
    std::string label;
    GeoPoint point;
    MatchQuality quality = MatchQuality::House;
    Doubt doubt = Doubt::None;
    bool operator==(const AddressMatch&) const = default;
};

/// The best first.
using AddressMatches = std::vector<AddressMatch>;

/// Whether the first match may be used without asking.
bool isSure(const AddressMatches& matches);

/// Whether they lack the address itself, so that another source might do better.
bool isWorthAskingElsewhere(const AddressMatches& matches);

/// A few words for a list. Empty for no doubt.
Text describe(Doubt doubt);
Text describe(MatchQuality quality);

} // namespace tourwright
