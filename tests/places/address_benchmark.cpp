// How often, and how quickly, the addresses of an extract are found again after people have mangled them.

#include "places/address_index.h"
#include "places/gazetteer.h"
#include "places/spelling.h"

#include <chrono>
#include <format>
#include <iostream>
#include <random>
#include <regex>

namespace tourwright::places {
namespace {

using Clock = std::chrono::steady_clock;

struct Address {
    std::string street;
    std::string number;
    std::string postcode;
    std::string town;
    WorldPoint at;

    std::string text() const { return street + ' ' + number + ", " + postcode + ' ' + town; }
};

std::string replaced(std::string text, std::initializer_list<std::pair<const char*, const char*>> changes) {
    for (const auto& [from, to] : changes) {
        text = std::regex_replace(text, std::regex(from), to);
    }
    return text;
}

std::string abbreviated(const std::string& text) {
    return replaced(text, {{"traße", "tr."}, {"latz", "l."}});
}

std::string withoutUmlauts(const std::string& text) {
    return replaced(text, {{"ä", "a"}, {"ö", "o"}, {"ü", "u"}, {"ß", "ss"}});
}

std::string inCapitals(const std::string& text) {
    std::string capitals = replaced(text, {{"ä|Ä", "ae"}, {"ö|Ö", "oe"}, {"ü|Ü", "ue"}, {"ß", "ss"}});
    std::ranges::transform(capitals, capitals.begin(),
                           [](unsigned char letter) { return static_cast<char>(std::toupper(letter)); });
    return capitals;
}

/// One letter dropped, added, changed, or swapped with the next.
std::string withTypo(const std::string& name) {
    static std::mt19937 random(1);
    std::string text = withoutUmlauts(name);
    const std::size_t at = random() % std::max<std::size_t>(text.size() - 1, 1);
    const auto letter = static_cast<char>('a' + random() % 26);
    switch (random() % 4) {
    case 0: return text.erase(at, 1);
    case 1: return text.insert(at, 1, letter);
    case 2: return text.replace(at, 1, 1, letter);
    default: return text.replace(at, 2, text.substr(at + 1, 1) + text[at]);
    }
}

using Mangle = std::string (*)(const Address&);

const std::vector<std::pair<const char*, Mangle>> manglings{
    {"As in the extract", [](const Address& a) { return a.text(); }},
    {"Capitals, UE and SS", [](const Address& a) { return inCapitals(a.text()); }},
    {"No umlauts, Str. and Pl.", [](const Address& a) { return withoutUmlauts(abbreviated(a.text())); }},
    {"Town first, no commas",
     [](const Address& a) { return a.postcode + ' ' + a.town + ' ' + a.street + ' ' + a.number; }},
    {"Number first, no postcode", [](const Address& a) { return a.number + ' ' + a.street + ", " + a.town; }},
    {"Postcode, no town", [](const Address& a) { return a.street + ' ' + a.number + ", " + a.postcode; }},
    {"Street and number alone", [](const Address& a) { return a.street + ' ' + a.number; }},
    {"With a firm and a country",
     [](const Address& a) { return "Muster GmbH, " + a.text() + ", Deutschland"; }},
    {"A typo in the town",
     [](const Address& a) { return a.street + ' ' + a.number + ", " + withTypo(a.town); }},
    {"A typo in the street",
     [](const Address& a) { return Address{withTypo(a.street), a.number, a.postcode, a.town}.text(); }},
    {"Two typos in the street",
     [](const Address& a) {
         return Address{withTypo(withTypo(a.street)), a.number, a.postcode, a.town}.text();
     }},
    {"In a town outside the extract",
     [](const Address& a) { return Address{a.street, a.number, "99999", "Anderswo"}.text(); }},
};

double millisecondsSince(Clock::time_point start) {
    return std::chrono::duration<double, std::milli>(Clock::now() - start).count();
}

void measure(const char* title, const AddressIndex& index, const std::vector<Address>& addresses,
             Mangle mangle) {
    std::array<int, 4> counts{};
    double milliseconds = 0;
    for (const Address& address : addresses) {
        const std::string text = mangle(address);
        const auto start = Clock::now();
        const AddressMatches matches = index.find(text);
        milliseconds += millisecondsSince(start);
        const auto isRight = [&](const AddressMatch& match) {
            return match.quality == MatchQuality::House &&
                   keyOf(wordsOf(match.label))
                       .starts_with(keyOf(wordsOf(address.street + ' ' + address.number))) &&
                   metresBetween(WorldPoint::of(match.point), address.at) < samePlace;
        };
        ++counts[isSure(matches)                         ? (isRight(matches.front()) ? 0 : 3)
                 : std::ranges::any_of(matches, isRight) ? 1
                                                         : 2];
    }
    const auto total = static_cast<double>(addresses.size());
    std::cout << "| " << title;
    for (const int count : counts) {
        std::cout << std::format(" | {:.1f} %", 100 * count / total);
    }
    std::cout << std::format(" | {:.2f} ms |\n", milliseconds / total);
}

void measureTyping(const AddressIndex& index, std::span<const Address> addresses) {
    std::vector<double> times;
    for (const Address& address : addresses) {
        for (std::size_t letters = 1; letters <= address.text().size(); ++letters) {
            const auto start = Clock::now();
            index.suggest(address.text().substr(0, letters));
            times.push_back(millisecondsSince(start));
        }
    }
    std::ranges::sort(times);
    std::cout << std::format("A keystroke: median {:.2f} ms, longest {:.1f} ms\n", times[times.size() / 2],
                             times.back());
}

std::vector<Address> sampleOfHouses(const Survey& survey, std::size_t count) {
    std::vector<Sighting> houses;
    std::ranges::copy_if(survey.streets, std::back_inserter(houses), [](const Sighting& each) {
        return each.number != StringId::Empty && each.town != StringId::Empty &&
               each.postcode != StringId::Empty;
    });
    std::ranges::shuffle(houses, std::mt19937(1));
    std::vector<Address> sample;
    for (const Sighting& house : std::span(houses).first(std::min(count, houses.size()))) {
        const auto text = [&](StringId id) { return std::string(survey.strings[id]); };
        sample.push_back(
            {text(house.name), text(house.number), text(house.postcode), text(house.town), house.at});
    }
    return sample;
}

/// As for streets that are newer than the extract: any sure match is a wrong one.
void measureMissingStreets(Survey survey, std::vector<Address> addresses) {
    const auto isMissing = [](std::string_view street) {
        return std::hash<std::string_view>()(street) % 4 == 0;
    };
    std::erase_if(survey.streets, [&](const Sighting& each) { return isMissing(survey.strings[each.name]); });
    std::erase_if(addresses, [&](const Address& each) { return !isMissing(each.street); });
    measure("A street that the extract lacks", AddressIndex(gazetteerOf(std::move(survey), {})), addresses,
            manglings.front().second);
}

void run(const std::filesystem::path& extract, std::size_t count) {
    const auto start = Clock::now();
    const Survey survey = surveyAddresses(extract, {});
    const AddressIndex index(gazetteerOf(survey, {}));
    std::cout << std::format("Indexed in {:.2f} s\n", millisecondsSince(start) / 1000);
    const std::vector<Address> addresses = sampleOfHouses(survey, count);
    if (addresses.empty()) {
        throw std::runtime_error("The extract has no house with a postcode and a town.");
    }
    std::cout << "| Written | Placed rightly | Offered for review | Not found | Placed wrongly | Time |\n";
    for (const auto& [title, mangle] : manglings) {
        measure(title, index, addresses, mangle);
    }
    measureMissingStreets(survey, addresses);
    measureTyping(index, std::span(addresses).first(1 + addresses.size() / 20));
}

} // namespace
} // namespace tourwright::places

int main(int argc, char** argv) try {
    if (argc < 2) {
        throw std::runtime_error("usage: address_benchmark EXTRACT [ADDRESSES]");
    }
    tourwright::places::run(argv[1], argc > 2 ? std::stoul(argv[2]) : 2'000);
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
