#include "places/address_query.h"

#include "places/name_lookup.h"

#include <array>
#include <bit>

namespace tourwright::places {
namespace {

constexpr std::size_t mostWords = 30;
constexpr std::size_t mostWordsInName = 7;
constexpr std::size_t longestKey = 80;

// What a reading pays for each liberty that it takes.
constexpr int typoCost = 10;
constexpr int partialNameCost = 12;
constexpr int begunNameCost = 2;
constexpr int siteCost = AddressQuery::margin;
constexpr int nearnessCost = 6;
constexpr int strayNumberCost = 8;
constexpr int unusedNumberCost = 60;

constexpr auto fillers = std::to_array<std::string_view>(
    {"nr",      "no",      "ot",          "d",         "de",          "a",           "at",      "ch",
     "nl",      "b",       "be",          "f",         "fr",          "deutschland", "germany", "osterreich",
     "austria", "schweiz", "switzerland", "nederland", "netherlands", "belgium",     "france"});

WordSet wordAt(std::size_t position) {
    return WordSet{1} << position;
}

int typosAllowedIn(std::string_view key, Typing typing) {
    return key.size() < 5 ? 0 : key.size() < 10 || typing == Typing::UnderWay ? 1 : 2;
}

/// One slip in a long name or in its "straße" is a slip. In a short name it makes another: Bergweg, Burgweg.
bool isTrusted(std::string_view typed, std::string_view key, int typos) {
    const std::string_view stem = stemOf(key);
    return typos == 0 || (typos == 1 && (stem.size() >= 6 || (stem != key && typed.starts_with(stem))));
}

} // namespace

AddressQuery::AddressQuery(const Gazetteer& gazetteer, std::string_view text, Typing typing)
    : gazetteer_(gazetteer), typing_(typing), words_(wordsOf(text, typing)) {
    words_.resize(std::min(words_.size(), mostWords));
    for (std::size_t at = 0; at < words_.size(); ++at) {
        const std::string& word = words_[at].text;
        const std::size_t digits = std::min(word.find_first_not_of("0123456789"), word.size());
        meaningful_ |= std::ranges::count(fillers, word) == 0 ? wordAt(at) : 0;
        numbers_ |= digits > 0 ? wordAt(at) : 0;
        codes_ |= digits > 4 ? wordAt(at) : 0;
    }
}

std::vector<Reading> AddressQuery::readings(Typos typos, std::size_t most) {
    findNamings(typos);
    std::vector<Reading> all(namings_.size());
    std::ranges::transform(namings_, all.begin(), [this](const Naming& each) { return readingOf(each); });
    // Of equals, towns come first, and then the streets with the most houses.
    const auto rank = [](const Reading& each) {
        const Entry* entry = each.subject.entry;
        return std::tuple(each.cost, entry->kind != EntryKind::Town, -std::int64_t{entry->houseCount}, entry);
    };
    const auto kept = all.begin() + static_cast<std::ptrdiff_t>(std::min(most, all.size()));
    std::ranges::partial_sort(all, kept, {}, rank);
    all.erase(kept, all.end());
    return all;
}

void AddressQuery::findNamings(Typos typos) {
    namings_.clear();
    for (std::size_t first = 0; first < words_.size(); ++first) {
        std::string key;
        WordSet run = 0;
        for (std::size_t last = first; last < std::min(words_.size(), first + mostWordsInName) &&
                                       words_[last].part == words_[first].part && key.size() < longestKey;
             ++last) {
            key += words_[last].text;
            run |= wordAt(last);
            // One who is typing may break off a street's name, and go on to the house.
            const bool endsName =
                last + 1 == words_.size() || (last + 2 == words_.size() && words_.back().isNumber());
            const bool open = endsName && !words_[last].isNumber() && key.size() > 1;
            const Typing typing = open ? typing_ : Typing::Done;
            const bool exact = typos == Typos::Refused || (run & numbers_) != 0 || key.size() > longestKey;
            addNamings(key, run, exact ? 0 : typosAllowedIn(key, typing), typing);
            if (last == first + 1 && (run & numbers_) == 0) {
                addNamings(words_[last].text + words_[first].text, run, 0, Typing::Done);
            }
        }
    }
    areas_.clear();
    std::ranges::copy_if(namings_, std::back_inserter(areas_), &Entry::isArea, &Naming::entry);
    std::ranges::stable_sort(areas_, {},
                             [this](const Naming& each) { return each.cost - costOfLeaving(each.words); });
}

void AddressQuery::addNamings(const std::string& key, WordSet words, int mostTypos, Typing typing) {
    if (key.size() > longestKey) {
        return;
    }
    for (const KeyHit& hit : lookUp(gazetteer_.keys, key, mostTypos, typing)) {
        const bool trusted = isTrusted(key, gazetteer_.keys.at(hit.key), hit.typos);
        for (const Listing& listing : gazetteer_.listingsOf(hit.key)) {
            const Entry& entry = gazetteer_.entries[listing.entry];
            const int partCost = entry.isArea() ? begunNameCost : partialNameCost;
            // A number alone is a house's, and no shop's name.
            if ((words & ~numbers_) != 0 || entry.kind == EntryKind::Postcode) {
                namings_.push_back({&entry, words, hit.typos, listing.partial || hit.begun, trusted,
                                    hit.typos * typoCost + (listing.partial ? partCost : 0) +
                                        (hit.begun ? begunNameCost : 0)});
            }
        }
    }
}

Reading AddressQuery::readingOf(const Naming& subject) const {
    Reading reading{.subject = subject,
                    .explained = subject.words,
                    .cost = subject.cost + (subject.entry->kind == EntryKind::Site ? siteCost : 0)};
    addAreas(reading);
    if (subject.entry->kind == EntryKind::Street) {
        addNumber(reading);
    }
    const WordSet left = meaningful_ & ~reading.explained;
    const bool hasHouse = reading.number == nullptr && (left & numbers_ & ~codes_) != 0;
    reading.cost += costOfLeaving(left) + (hasHouse ? unusedNumberCost : 0);
    return reading;
}

void AddressQuery::addAreas(Reading& reading) const {
    constexpr double nextPostcode = 3'000;
    const Entry& entry = *reading.subject.entry;
    for (const Naming& area : areas_) {
        if ((area.words & reading.explained) == 0 && belongsTo(entry, *area.entry)) {
            reading.explained |= area.words;
            reading.cost += area.cost;
            (area.entry->kind == EntryKind::Postcode ? reading.postcodeWords : reading.townWords) |=
                area.trusted ? area.words : 0;
        }
    }
    for (const Naming& area : areas_) {
        const EntryKind kind = area.entry->kind;
        // Lying near a town is not lying in it, if the houses say otherwise.
        if ((area.words & reading.explained) != 0 ||
            (kind == EntryKind::Town && !entry.townIsGuessed && !entry.isArea())) {
            continue;
        }
        const double reach = area.entry->reach + (kind == EntryKind::Postcode ? nextPostcode : 0);
        if (metresBetween(entry.at, area.entry->at) <= reach) {
            reading.explained |= area.words;
            reading.cost += area.cost + nearnessCost;
            reading.townWords |= kind != EntryKind::Postcode && area.trusted ? area.words : 0;
        }
    }
}

bool AddressQuery::belongsTo(const Entry& entry, const Entry& area) const {
    if (area.kind != EntryKind::Postcode) {
        return entry.town == area.name;
    }
    return entry.postcode == area.name ||
           std::ranges::count(gazetteer_.housesOf(entry), area.name, &House::postcode) > 0;
}

void AddressQuery::addNumber(Reading& reading) const {
    const WordSet name = reading.subject.words;
    const WordSet free = numbers_ & ~codes_ & ~reading.explained;
    const WordSet beside = free & neighboursOf(name);
    const WordSet stray = reading.subject.cost == 0 ? free : 0;
    if (const WordSet found = beside != 0 ? std::bit_floor(beside) : stray; found != 0) {
        reading.number = &words_[std::countr_zero(found)];
        reading.explained |= wordAt(std::countr_zero(found));
        reading.cost += beside != 0 ? 0 : strayNumberCost;
    }
}

int AddressQuery::costOfLeaving(WordSet words) const {
    int cost = 0;
    for (; words != 0; words &= words - 1) {
        cost +=
            8 + 2 * static_cast<int>(std::min<std::size_t>(words_[std::countr_zero(words)].text.size(), 12));
    }
    return cost;
}

WordSet AddressQuery::neighboursOf(WordSet words) const {
    WordSet neighbours = 0;
    for (std::size_t at = 1; at < words_.size(); ++at) {
        const WordSet pair = wordAt(at - 1) | wordAt(at);
        neighbours |= words_[at - 1].part == words_[at].part && (pair & words) != 0 ? pair : 0;
    }
    return neighbours & ~words;
}

Doubt AddressQuery::doubtOf(const Reading& reading) const {
    const Naming& subject = reading.subject;
    const WordSet left = meaningful_ & ~reading.explained;
    if (subject.entry->isArea()) {
        return Doubt::NoStreet;
    }
    if (isElsewhere(reading)) {
        return Doubt::Elsewhere;
    }
    // "Alte Pontstraße" is not Pontstraße, and a shop is not at any address that follows its name.
    const WordSet mayBeName =
        subject.entry->kind == EntryKind::Site ? left : left & ~numbers_ & neighboursOf(subject.words);
    return subject.incomplete || !subject.trusted || mayBeName != 0 ? Doubt::Spelling : Doubt::None;
}

bool AddressQuery::isElsewhere(const Reading& reading) const {
    const WordSet left = meaningful_ & ~reading.explained;
    const auto isLeftOver = [&](EntryKind kind) {
        return std::ranges::any_of(areas_, [&](const Naming& area) {
            return area.entry->kind == kind && area.typos == 0 && (area.words & reading.explained) == 0;
        });
    };
    if (reading.postcodeWords != 0) {
        return reading.townWords == 0 && isLeftOver(EntryKind::Town);
    }
    if (reading.townWords == 0) {
        const WordSet number = reading.number != nullptr ? wordAt(reading.number - words_.data()) : 0;
        return (meaningful_ & ~reading.subject.words & ~number) != 0;
    }
    // Another town may have the same name, or the same first word.
    const WordSet besideTown = left & neighboursOf(reading.townWords);
    const bool otherCode =
        ((left & codes_) | (besideTown & numbers_)) != 0 || isLeftOver(EntryKind::Postcode);
    return (otherCode && reading.subject.entry->postcode != StringId::Empty) || (besideTown & ~numbers_) != 0;
}

} // namespace tourwright::places
