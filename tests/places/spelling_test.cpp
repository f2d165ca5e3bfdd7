#include "places/name_lookup.h"
#include "places/spelling.h"

#include <gmock/gmock.h>

#include <random>
#include <set>

namespace tourwright::places {
namespace {

std::string keyOfText(std::string_view text) {
    return keyOf(wordsOf(text));
}

std::vector<std::string> textsOf(std::string_view text) {
    std::vector<std::string> texts;
    std::ranges::transform(wordsOf(text), std::back_inserter(texts), &Word::text);
    return texts;
}

TEST(Spelling, HasOneKeyForAllWaysToWriteAName) {
    for (const char* name : {"Müllerstraße", "MUELLER-STRASSE", "Mullerstr.", "müller str",
                             "Mu\u0308llerstrasse", "MÜLLERSTRAẞE", "Müller\u00a0Straße"}) {
        EXPECT_EQ(keyOfText(name), "mullerstrasse") << name;
    }
    EXPECT_EQ(keyOfText("St.-Vither Pl."), keyOfText("Sankt Vither Platz"));
    EXPECT_EQ(keyOfText("Rue de l’Église"), keyOfText("rue de l'eglise"));
    EXPECT_NE(keyOfText("Neue Straße"), keyOfText("Neustraße"));
    EXPECT_EQ(keyOfText("Ул. Ленина"), keyOfText("ул ЛЕНИНА"));
}

TEST(Spelling, KeepsAHouseNumberTogether) {
    using testing::ElementsAre;
    EXPECT_THAT(textsOf("Ring12 A"), ElementsAre("ring", "12a"));
    EXPECT_THAT(textsOf("Ring 20 – 24, 2/1"), ElementsAre("ring", "20-24", "2/1"));
    EXPECT_THAT(textsOf("Ring 5 D-52062"), ElementsAre("ring", "5", "d", "52062"));
    EXPECT_THAT(textsOf("Ring 5 - 52062 Ort"), ElementsAre("ring", "5", "52062", "ort"));
    EXPECT_THAT(textsOf("Ring \xff\xc3"), ElementsAre("ring"));
}

int typosBetween(std::string_view one, std::string_view other) {
    if (one.empty() || other.empty()) {
        return static_cast<int>(one.size() + other.size());
    }
    if (one[0] == other[0]) {
        return typosBetween(one.substr(1), other.substr(1));
    }
    const bool swapped = one.size() > 1 && other.size() > 1 && one[0] == other[1] && one[1] == other[0];
    const std::size_t both = swapped ? 2 : 1;
    return 1 + std::min({typosBetween(one.substr(1), other), typosBetween(one, other.substr(1)),
                         typosBetween(one.substr(1), other.substr(1)),
                         typosBetween(one.substr(both), other.substr(both))});
}

TEST(NameLookup, FindsJustWhatComparingEveryKeyFinds) {
    std::mt19937 random(1);
    const auto word = [&] {
        std::string letters(1 + random() % 6, 'a');
        std::ranges::generate(letters, [&] { return static_cast<char>('a' + random() % 3); });
        return letters;
    };
    std::set<std::string> sorted;
    std::generate_n(std::inserter(sorted, sorted.end()), 200, word);
    StringPool keys;
    std::ranges::for_each(sorted, [&](const std::string& key) { keys.add(key); });
    for (int trial = 0; trial < 60; ++trial) {
        const std::string typed = word();
        std::map<std::size_t, int> expected;
        std::map<std::size_t, int> found;
        for (std::size_t key = 0; key < keys.size(); ++key) {
            if (const int typos = typosBetween(typed, keys.at(key)); typos <= trial % 3) {
                expected[key] = typos;
            }
        }
        for (const KeyHit& hit : lookUp(keys, typed, trial % 3, Typing::Done)) {
            found[hit.key] = hit.typos;
        }
        EXPECT_EQ(found, expected) << typed;
    }
}

} // namespace
} // namespace tourwright::places
