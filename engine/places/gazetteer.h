#pragma once

#include "places/survey.h"

namespace tourwright::places {

enum class EntryKind : std::uint8_t {
    Street,
    /// A named shop, works, school or the like.
    Site,
    /// What addresses name as their town.
    Town,
    /// A village or a quarter whose addresses name another town.
    District,
    Postcode
};

/// Something that can be found by its name. Two streets of one name are two entries.
struct Entry {
    WorldPoint at;
    /// How far it extends from there, in metres.
    float reach = 0;
    StringId name{};
    StringId town{};
    StringId postcode{};
    std::uint32_t firstHouse = 0;
    std::uint32_t houseCount = 0;
    EntryKind kind = EntryKind::Street;
    bool townIsGuessed = false;

    bool isArea() const { return kind >= EntryKind::Town; }
};

struct House {
    WorldPoint at;
    StringId number{};
    StringId postcode{};
};

/// An entry under one of its keys.
struct Listing {
    std::uint32_t entry = 0;
    /// The key is only some words of the name: "adenauerallee" for Konrad-Adenauer-Allee.
    bool partial = false;
};

/// The names of an extract, in flat lists that go to and from the disk as they are.
struct Gazetteer {
    StringPool strings;
    std::vector<Entry> entries;
    std::vector<House> houses;
    /// Sorted.
    StringPool keys;
    /// For each key, and one more, where its listings begin.
    std::vector<std::uint32_t> firstListing{0, 0};
    std::vector<Listing> listings;

    std::span<const House> housesOf(const Entry& entry) const {
        return std::span(houses).subspan(entry.firstHouse, entry.houseCount);
    }
    std::span<const Listing> listingsOf(std::size_t key) const {
        return std::span(listings).subspan(firstListing[key], firstListing[key + 1] - firstListing[key]);
    }
};

/// Points that are nearer to each other than this, in metres, are one place to a driver.
inline constexpr double samePlace = 200;

/// Throws Cancelled.
Gazetteer gazetteerOf(Survey survey, const Watch& watch);

} // namespace tourwright::places
