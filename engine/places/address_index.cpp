#include "places/address_index.h"

#include "disk/file_errors.h"
#include "places/address_query.h"
#include "places/house_number.h"
#include "places/outlines.h"
#include "roads/disk_cache.h"
#include "roads/packing.h"

namespace tourwright {
namespace places {
namespace {

/// A reading, taken to its house.
struct Candidate {
    const Reading* reading = nullptr;
    /// The one with the nearest number, or null.
    const House* house = nullptr;
    int gap = std::numeric_limits<int>::max();

    const Entry& entry() const { return *reading->subject.entry; }
    WorldPoint at() const { return house != nullptr ? house->at : entry().at; }
    bool hasHouse() const { return gap <= HouseNumber::sameBuilding; }
    /// The house breaks ties between readings, but never turns an equal fit into a worse one.
    int cost() const {
        return reading->cost + (reading->number == nullptr ? 0 : std::min(gap, AddressQuery::margin - 1));
    }
};

/// More than one only if the street has the number twice.
std::vector<Candidate> candidatesOf(const Reading& reading, const Gazetteer& gazetteer) {
    std::vector<Candidate> best{{&reading}};
    if (reading.number == nullptr) {
        return best;
    }
    const HouseNumber wanted(reading.number->text);
    for (const House& house : gazetteer.housesOf(*reading.subject.entry)) {
        const int gap = wanted.gapTo(HouseNumber(gazetteer.strings[house.number]));
        if (gap < best.front().gap) {
            best = {{&reading, &house, gap}};
        } else if (gap == best.front().gap && best.front().hasHouse()) {
            best.push_back({&reading, &house, gap});
        }
    }
    return best;
}

std::string joined(std::string_view one, std::string_view link, std::string_view other) {
    return std::string(one).append(one.empty() || other.empty() ? "" : link).append(other);
}

std::string labelOf(const Candidate& candidate, const StringPool& strings) {
    const Entry& entry = candidate.entry();
    if (entry.isArea()) {
        return joined(strings[entry.name], " ", entry.kind == EntryKind::Postcode ? strings[entry.town] : "");
    }
    const Word* number = candidate.reading->number;
    const StringId postcode = candidate.house != nullptr ? candidate.house->postcode : entry.postcode;
    return joined(joined(strings[entry.name], " ", number != nullptr ? number->text : ""), ", ",
                  joined(strings[postcode], " ", strings[entry.town]));
}

MatchQuality qualityOf(const Candidate& candidate) {
    if (candidate.entry().isArea()) {
        return MatchQuality::Town;
    }
    return candidate.hasHouse() || candidate.entry().kind == EntryKind::Site ? MatchQuality::House
                                                                             : MatchQuality::Street;
}

bool areRivals(const Candidate& one, const Candidate& other) {
    if (std::abs(one.reading->cost - other.reading->cost) >= AddressQuery::margin) {
        return false;
    }
    // Within a town, a stretch of the street with no houses at all is no rival to the one with the house.
    return one.entry().town != other.entry().town || (metresBetween(one.at(), other.at()) > samePlace &&
                                                      !(one.hasHouse() && other.entry().houseCount == 0));
}

Doubt doubtOf(const Candidate& candidate, const std::vector<Candidate>& all, const AddressQuery& query) {
    if (const Doubt doubt = query.doubtOf(*candidate.reading); doubt != Doubt::None) {
        return doubt;
    }
    if (std::ranges::any_of(all, [&](const Candidate& other) { return areRivals(candidate, other); })) {
        return Doubt::Several;
    }
    if (candidate.hasHouse()) {
        return Doubt::None;
    }
    if (candidate.reading->subject.typos > 0) {
        return Doubt::Spelling;
    }
    const bool nearEnough =
        candidate.gap <= HouseNumber::nextDoorButOne || candidate.entry().reach < samePlace / 2;
    return nearEnough || candidate.entry().kind == EntryKind::Site ? Doubt::None : Doubt::NoHouse;
}

AddressMatches search(const Gazetteer& gazetteer, std::string_view text, Typing typing) {
    constexpr std::size_t mostReadings = 60;
    constexpr int farWorse = 25;
    AddressQuery query(gazetteer, text, typing);
    std::vector<Reading> readings = query.readings(AddressQuery::Typos::Refused, mostReadings);
    // Forgiving typos takes a hundred times as long.
    if (readings.empty() ||
        (readings.front().cost >= AddressQuery::flawless && query.doubtOf(readings.front()) != Doubt::None)) {
        readings = query.readings(AddressQuery::Typos::Forgiven, mostReadings);
    }
    std::vector<Candidate> candidates;
    for (const Reading& reading : readings) {
        if (reading.cost < readings.front().cost + farWorse) {
            std::ranges::copy(candidatesOf(reading, gazetteer), std::back_inserter(candidates));
        }
    }
    std::ranges::stable_sort(candidates, {}, &Candidate::cost);
    AddressMatches matches;
    for (auto each = candidates.begin();
         each != candidates.end() && matches.size() < AddressIndex::mostMatches; ++each) {
        const auto isSame = [&](const Candidate& other) {
            return other.entry().name == each->entry().name &&
                   metresBetween(other.at(), each->at()) < samePlace &&
                   other.entry().town == each->entry().town;
        };
        if (std::none_of(candidates.begin(), each, isSame)) {
            matches.push_back({labelOf(*each, gazetteer.strings), each->at().degrees(), qualityOf(*each),
                               doubtOf(*each, candidates, query)});
        }
    }
    return matches;
}

auto listsOf(Gazetteer& gazetteer, auto use) {
    return use(gazetteer.strings.letters, gazetteer.strings.starts, gazetteer.entries, gazetteer.houses,
               gazetteer.keys.letters, gazetteer.keys.starts, gazetteer.firstListing, gazetteer.listings);
}

} // namespace
} // namespace places

AddressIndex AddressIndex::of(const std::filesystem::path& extract, const DiskCache& cache,
                              const Watch& watch) {
    const Text activity("Reading the addresses of %1", displayName(extract.filename()));
    const std::string name =
        "addresses-1-" + osm::fingerprintOf(extract, places::stageOf(watch, activity, 0, 0));
    places::Gazetteer gazetteer;
    if (const auto bytes = cache.find(name);
        !bytes || !places::listsOf(gazetteer, [&](auto&... lists) { return unpack(*bytes, lists...); })) {
        gazetteer =
            gazetteerOf(places::surveyAddresses(extract, places::stageOf(watch, activity, 0, 0.8)), watch);
        cache.keep(name, places::listsOf(gazetteer, [](const auto&... lists) { return pack(lists...); }));
    }
    return AddressIndex(std::move(gazetteer));
}

AddressIndex::AddressIndex(places::Gazetteer gazetteer)
    : gazetteer_(std::make_shared<const places::Gazetteer>(std::move(gazetteer))) {}

AddressMatches AddressIndex::find(std::string_view address) const {
    return places::search(*gazetteer_, address, places::Typing::Done);
}

AddressMatches AddressIndex::suggest(std::string_view typed) const {
    return places::search(*gazetteer_, typed, places::Typing::UnderWay);
}

} // namespace tourwright
