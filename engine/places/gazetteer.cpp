#include "places/gazetteer.h"

#include "places/neighbourhood.h"
#include "places/spelling.h"

#include <ranges>

namespace tourwright::places {
namespace {

constexpr double streetGap = 700;
constexpr double townGap = 5'000;

/// Gives all names with one key the spelling that was met first.
class Spellings {
public:
    explicit Spellings(const StringPool& strings) : strings_(strings), chosen_(strings.size()) {}

    void unify(StringId& name) {
        StringId& chosen = chosen_[static_cast<std::size_t>(name)];
        if (chosen == StringId::Empty && name != StringId::Empty) {
            chosen = byKey_.try_emplace(keyOf(wordsOf(strings_[name])), name).first->second;
        }
        name = chosen;
    }

private:
    const StringPool& strings_;
    std::vector<StringId> chosen_;
    std::unordered_map<std::string, StringId> byKey_;
};

/// Sorts the sightings by `key`, and shows each run of equal keys to `visit`.
void forEachGroup(std::span<Sighting> sightings, const std::function<std::uint64_t(const Sighting&)>& key,
                  const std::function<void(std::span<Sighting>)>& visit) {
    std::ranges::stable_sort(sightings, {}, std::cref(key));
    while (!sightings.empty()) {
        const auto end = std::ranges::upper_bound(sightings, key(sightings.front()), {}, std::cref(key));
        visit({sightings.begin(), end});
        sightings = {end, sightings.end()};
    }
}

auto byField(StringId Sighting::* field) {
    return [field](const Sighting& each) { return static_cast<std::uint64_t>(each.*field); };
}

/// At the sighting that is nearest to the middle of them all, on the road if there is one.
Entry entryOf(std::span<const Sighting> sightings, StringId name, EntryKind kind) {
    std::vector<WorldPoint> points(sightings.size());
    std::ranges::transform(sightings, points.begin(), &Sighting::at);
    const Sighting& middle =
        *std::ranges::min_element(sightings, {}, [mean = meanOf(points)](const Sighting& each) {
            return std::pair(each.number != StringId::Empty, metresBetween(mean, each.at));
        });
    double reach = 0;
    for (const WorldPoint point : points) {
        reach = std::max(reach, metresBetween(middle.at, point));
    }
    return {.at = middle.at,
            .reach = static_cast<float>(reach),
            .name = name,
            .town = middle.town,
            .postcode = middle.postcode,
            .kind = kind,
            .townIsGuessed = std::ranges::all_of(sightings, &Sighting::townIsGuessed)};
}

/// A street that runs on into the fields stays in its town.
void replaceGuesses(std::span<Sighting> street) {
    const auto guesses = std::ranges::stable_partition(street, std::logical_not(), &Sighting::townIsGuessed);
    const std::span known(street.begin(), guesses.begin());
    for (Sighting& guess : guesses) {
        const auto nearest = std::ranges::min_element(
            known, {}, [&](const Sighting& each) { return metresBetween(guess.at, each.at); });
        if (nearest != known.end() && metresBetween(guess.at, nearest->at) < 2 * streetGap) {
            guess.town = nearest->town;
        }
    }
}

class GazetteerBuilder {
public:
    GazetteerBuilder(Survey survey, const Watch& watch) : survey_(std::move(survey)), watch_(watch) {}

    Gazetteer build() && {
        unifySpellings();
        completeFromNeighbours(survey_, watch_);
        forEachGroup(survey_.streets, byField(&Sighting::name), [this](auto named) { addStreets(named); });
        forEachGroup(survey_.sites, byField(&Sighting::name), [this](auto named) { addSites(named); });
        addAreas();
        result_.strings = std::move(survey_.strings);
        listKeys();
        return std::move(result_);
    }

private:
    void unifySpellings() {
        Spellings areas(survey_.strings);
        for (Settlement& settlement : survey_.settlements) {
            areas.unify(settlement.name);
        }
        for (std::vector<Sighting>* list : {&survey_.streets, &survey_.sites}) {
            Spellings names(survey_.strings);
            // Roads come last, and are spelled with more care than houses.
            for (Sighting& each : *list | std::views::reverse) {
                names.unify(each.name);
                areas.unify(each.town);
                areas.unify(each.postcode);
            }
        }
    }

    void addStreets(std::span<Sighting> named) {
        watch_.check();
        for (const std::span<Sighting> cluster : clustersOf(named, streetGap)) {
            replaceGuesses(cluster);
            forEachGroup(cluster, byField(&Sighting::town), [this](auto street) { addStreet(street); });
        }
    }

    void addStreet(std::span<Sighting> street) {
        Entry& entry = result_.entries.emplace_back(entryOf(street, street.front().name, EntryKind::Street));
        std::vector<House>& houses = result_.houses;
        entry.firstHouse = static_cast<std::uint32_t>(houses.size());
        forEachGroup(street, byField(&Sighting::number), [&](std::span<Sighting> numbered) {
            const std::size_t first = houses.size();
            // A building and the shops in it each bear its number.
            for (const Sighting& each : numbered) {
                const auto isSame = [&](const House& house) {
                    return metresBetween(house.at, each.at) < samePlace;
                };
                if (each.number != StringId::Empty &&
                    std::ranges::none_of(std::span(houses).subspan(first), isSame)) {
                    houses.push_back({each.at, each.number, each.postcode});
                }
            }
        });
        entry.houseCount = static_cast<std::uint32_t>(houses.size()) - entry.firstHouse;
    }

    void addSites(std::span<Sighting> named) {
        for (const std::span<Sighting> site : clustersOf(named, samePlace / 2)) {
            result_.entries.push_back(entryOf(site, site.front().name, EntryKind::Site));
        }
    }

    void addAreas() {
        std::vector<Sighting>& houses = survey_.streets;
        std::erase_if(houses, [](const Sighting& each) { return each.number == StringId::Empty; });
        forEachGroup(houses, byField(&Sighting::postcode), [this](std::span<Sighting> area) {
            result_.entries.push_back(entryOf(area, area.front().postcode, EntryKind::Postcode));
        });
        std::erase_if(houses, [](const Sighting& each) { return each.townIsGuessed; });
        std::unordered_multimap<StringId, std::size_t> towns;
        forEachGroup(houses, byField(&Sighting::town), [&](std::span<Sighting> named) {
            for (const std::span<Sighting> town : clustersOf(named, townGap)) {
                towns.emplace(town.front().town, result_.entries.size());
                result_.entries.push_back(entryOf(town, town.front().town, EntryKind::Town));
            }
        });
        for (const Settlement& settlement : survey_.settlements) {
            addSettlement(settlement, towns);
        }
    }

    /// It marks the middle of the town of its name, if there is one, better than the houses do.
    void addSettlement(const Settlement& settlement,
                       const std::unordered_multimap<StringId, std::size_t>& towns) {
        for (auto [each, end] = towns.equal_range(settlement.name); each != end; ++each) {
            Entry& town = result_.entries[each->second];
            if (metresBetween(town.at, settlement.at) < town.reach + settlement.reach) {
                town.at = settlement.at;
                town.reach = std::max(town.reach, settlement.reach);
                return;
            }
        }
        const bool large = settlement.standsAlone && settlement.reach >= townGap;
        result_.entries.push_back({.at = settlement.at,
                                   .reach = settlement.reach,
                                   .name = settlement.name,
                                   .kind = large ? EntryKind::Town : EntryKind::District});
    }

    /// Streets and sites are also known by their last words, and towns by their first: "Frankfurt".
    std::vector<std::pair<std::string, Listing>> keysOfEntries() const {
        constexpr std::size_t shortestStem = 4;
        std::vector<std::pair<std::string, Listing>> keys;
        for (std::uint32_t index = 0; index < result_.entries.size(); ++index) {
            watch_.check();
            const Entry& entry = result_.entries[index];
            const std::vector<Word> name = wordsOf(result_.strings[entry.name]);
            const std::span words(name);
            for (std::size_t cut = 0; cut < words.size(); ++cut) {
                std::string key =
                    keyOf(entry.isArea() ? words.first(words.size() - cut) : words.subspan(cut));
                if (cut == 0 || stemOf(key).size() >= shortestStem) {
                    keys.emplace_back(std::move(key), Listing{index, cut > 0});
                }
            }
        }
        return keys;
    }

    void listKeys() {
        auto keys = keysOfEntries();
        std::ranges::stable_sort(keys, {}, &std::pair<std::string, Listing>::first);
        for (const auto& [key, listing] : keys) {
            if (key != result_.keys.at(result_.keys.size() - 1)) {
                result_.keys.add(key);
                result_.firstListing.push_back(result_.firstListing.back());
            }
            result_.listings.push_back(listing);
            ++result_.firstListing.back();
        }
    }

    Survey survey_;
    const Watch& watch_;
    Gazetteer result_;
};

} // namespace

Gazetteer gazetteerOf(Survey survey, const Watch& watch) {
    return GazetteerBuilder(std::move(survey), watch).build();
}

} // namespace tourwright::places
