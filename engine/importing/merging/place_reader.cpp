#include "importing/merging/place_reader.h"

#include "importing/reading/words.h"

#include <algorithm>
#include <cmath>

namespace tourwright::importing {
namespace {

/// Such as "Musterweg 1, 70173 Stuttgart, DE".
std::string addressOf(const RowReader& reader, const Columns& columns) {
    std::string address;
    std::string street;
    std::array<std::string, 4> area;
    auto& [postcode, city, region, country] = area;
    for (const std::size_t column : columns) {
        switch (reader.targetOf(column).field->role) {
        case Role::Address: appendPart(address, ", ", reader.text(column)); break;
        case Role::Street:
        case Role::HouseNumber: appendPart(street, " ", reader.text(column)); break;
        case Role::Postcode: postcode = reader.text(column); break;
        case Role::City: city = reader.text(column); break;
        case Role::Region: region = reader.text(column); break;
        case Role::Country: country = reader.text(column); break;
        default: break;
        }
    }
    // A full address may have the parts of the other columns in it already.
    const std::size_t comma = std::min(address.size(), address.find(','));
    for (std::string& part : area) {
        part.erase(0, address.find(part, comma) != std::string::npos ? part.size() : 0);
    }
    const bool isMereNumber = street.size() < 6 && !street.empty() && isDigit(street.front());
    appendPart(address, isMereNumber ? " " : ", ", address.find(street) == std::string::npos ? street : "");
    appendPart(postcode, " ", city);
    for (const std::string* part : {&postcode, &region, &country}) {
        appendPart(address, ", ", *part);
    }
    return address;
}

void readPosition(Location& place, const RowReader& reader, std::size_t column) {
    const auto pair = readDegreePair(reader.text(column));
    const bool isReversed = pair && !pair->isLabelled && reader.targetOf(column).is(Role::LonLat);
    if (pair) {
        place.lat = isReversed ? pair->second : pair->first;
        place.lon = isReversed ? pair->first : pair->second;
    }
    if (!pair || std::abs(*place.lat) > 90 || std::abs(*place.lon) > 180) {
        reader.refuse(column, Text("This is no pair of coordinates. Write such as 48.7758, 9.1829."));
    }
}

} // namespace

Location readPlace(const RowReader& reader, const Columns& columns) {
    Location place{.address = addressOf(reader, columns)};
    std::optional<std::size_t> coordinate;
    for (const std::size_t column : columns) {
        if (reader.isEmpty(column)) {
            continue;
        }
        switch (reader.targetOf(column).field->role) {
        case Role::Id: place.id = LocationId(reader.text(column)); break;
        case Role::Name: place.name = reader.text(column); break;
        case Role::Notes: appendPart(place.notes, "; ", reader.notes({column})); break;
        case Role::Lat: place.lat = reader.degrees(coordinate.emplace(column)); break;
        case Role::Lon: place.lon = reader.degrees(coordinate.emplace(column)); break;
        case Role::X: place.x = reader.number(coordinate.emplace(column)); break;
        case Role::Y: place.y = reader.number(coordinate.emplace(column)); break;
        case Role::LatLon:
        case Role::LonLat: readPosition(place, reader, column); break;
        default: break;
        }
    }
    if (place.lat.has_value() != place.lon.has_value() || place.x.has_value() != place.y.has_value()) {
        reader.refuse(coordinate, Text("The other coordinate is missing. Give both, or neither."));
    }
    if (place.lat == 0 && place.lon == 0 && !reader.context().isExported) {
        reader.remark(Text("The coordinates 0, 0 were taken for none."));
        place.lat = place.lon = std::nullopt;
    }
    return place;
}

bool hasWhereabouts(const Location& place) {
    return !place.address.empty() || place.lat || place.x;
}

std::string whereaboutsOf(const Location& place) {
    if (!place.address.empty() || !hasWhereabouts(place)) {
        return place.address;
    }
    return exactText(place.lat ? *place.lat : *place.x) + ", " + exactText(place.lat ? *place.lon : *place.y);
}

} // namespace tourwright::importing
