#include "importing/guessing/heading.h"

#include "importing/reading/numbers.h"
#include "importing/reading/words.h"

#include <algorithm>
#include <ranges>

namespace tourwright::importing {
namespace {

using WordList = std::vector<Heading::Word>;

constexpr std::size_t longestWord = 40;

/// Splits a compound such as "auftragsnummer" into known words, the longest first. Each may have an ending.
bool splitCompound(std::string_view word, WordList& parts) {
    for (std::size_t length = word.size(); length >= 2; --length) {
        const std::string_view head = word.substr(0, length);
        const Senses senses = sensesOf(head);
        // Short words turn up within others by chance.
        if (senses.size() == 0 || (length == 2 && !isAmong(head, "id nr no kg kd tw to ab"))) {
            continue;
        }
        parts.push_back({std::string(head), senses});
        for (const std::string_view ending : {"", "s", "n", "e", "en", "es"}) {
            const std::string_view rest = word.substr(length);
            if (rest == ending ||
                (rest.starts_with(ending) && splitCompound(rest.substr(ending.size()), parts))) {
                return true;
            }
        }
        parts.pop_back();
    }
    return false;
}

std::string withoutSpelledUmlauts(std::string word) {
    for (const std::string_view umlaut : {"ae", "oe", "ue"}) {
        for (auto at = word.find(umlaut); at != std::string::npos; at = word.find(umlaut, at + 1)) {
            word.erase(at + 1, 1);
        }
    }
    return word;
}

WordList understood(const std::string& word) {
    if (const Senses senses = sensesOf(word);
        senses.size() > 0 || isUnitWord(word) || word.size() > longestWord) {
        return {{word, senses}};
    }
    if (word.size() > 1 && isAmong(word.substr(0, 1), "x y") &&
        sensesOf(word.substr(1)).has(Sense::Position)) {
        return {{word.substr(0, 1), sensesOf(word.substr(0, 1))}, {word.substr(1), sensesOf(word.substr(1))}};
    }
    const std::string plain = withoutSpelledUmlauts(word);
    if (WordList parts; splitCompound(word, parts) || splitCompound(plain, parts)) {
        return parts;
    }
    if (const Senses senses = sensesOfMisspelt(word); senses.size() > 0) {
        return {{word, senses}};
    }
    // The end of a compound says what it is: a "Frachtgewicht" is a weight.
    for (std::size_t at = 3; at + 4 <= plain.size(); ++at) {
        if (WordList parts{{plain.substr(0, at)}}; splitCompound(std::string_view(plain).substr(at), parts)) {
            return parts;
        }
    }
    return {{word}};
}

} // namespace

Heading::Heading(std::string_view text) {
    constexpr std::size_t longestHeading = 120;
    for (const std::string& word : wordsOf(text.substr(0, longestHeading))) {
        if (isDigit(word.front())) {
            number_ = readDecimal(word).value_or(0);
        } else {
            std::ranges::move(understood(word), std::back_inserter(words_));
        }
    }
    // "No. of pallets" counts them, and "Pallet no." does not.
    if (words_.size() > 1 && words_[0].senses.has(Sense::Number) && !words_[0].senses.has(Sense::Reference)) {
        words_[0].senses =
            (words_[1].text == "of" ? Senses{Sense::Quantity} : words_[0].senses) | Senses{Sense::Counting};
    }
    // Beside "window" it is the minimum, and elsewhere a minute.
    if (words_.size() > 1 && words_.back().text == "min" &&
        words_[words_.size() - 2].senses.has(Sense::Window)) {
        words_.back().senses = {Sense::From};
    }
    for (const Word& word : words_) {
        senses_ |= word.senses;
    }
}

bool Heading::isKnown() const {
    return !words_.empty() && std::ranges::all_of(words_, [](const Word& word) {
        return word.senses.size() > 0 || isUnitWord(word.text);
    });
}

bool Heading::saysOnly(const Senses& senses) const {
    return !words_.empty() &&
           std::ranges::all_of(words_, [&](const Word& word) { return word.senses.hasAny(senses); });
}

const Unit* Heading::unit(Dimension dimension) const {
    for (const Word& word : words_ | std::views::reverse) {
        // Of a time, "min" is a unit only where it says nothing else.
        const Unit* unit = unitSpelled(word.text, dimension);
        if (unit != nullptr && word.text != "d" &&
            (dimension != Dimension::Clock || (!word.senses.has(Sense::From) && unit->key != "h"))) {
            return unit;
        }
    }
    return nullptr;
}

bool isUnitWord(std::string_view word) {
    return std::ranges::any_of(std::initializer_list{Dimension::Mass, Dimension::Volume, Dimension::Length,
                                                     Dimension::Distance, Dimension::Duration},
                               [&](Dimension dimension) { return unitSpelled(word, dimension) != nullptr; });
}

std::string loadMeasuredIn(std::string_view unit) {
    for (const std::string_view load : {"weight_kg", "volume_m3"}) {
        if (unitSpelled(unit, dimensionOfLoad(load)) != nullptr) {
            return std::string(load);
        }
    }
    const Heading heading(unit);
    for (const auto& [sense, load] : {std::pair(Sense::Pallets, "pallets"),
                                      {Sense::Pieces, "pieces"},
                                      {Sense::Crates, "crates"},
                                      {Sense::Cages, "roll_cages"},
                                      {Sense::LoadingMetres, "loading_metres"}}) {
        if (heading.saysOnly({sense})) {
            return load;
        }
    }
    return {};
}

std::optional<StopType> readStopType(std::string_view text) {
    if (const std::string letter = folded(text); letter.size() == 1) {
        return isAmong(letter, "p a e c") ? std::optional(StopType::Pickup)
               : isAmong(letter, "d l z") ? std::optional(StopType::Delivery)
                                          : std::nullopt;
    }
    const Heading words(text);
    const Senses plain{Sense::Filler, Sense::Stop, Sense::Order, Sense::Customer, Sense::Service};
    if (words.has(Sense::Depot) && words.saysOnly(plain | Senses{Sense::Depot, Sense::From, Sense::To})) {
        return StopType::Depot;
    }
    if (words.senses().hasAny({Sense::Pickup, Sense::Loading})) {
        return words.saysOnly(plain | Senses{Sense::Pickup, Sense::Loading}) ? std::optional(StopType::Pickup)
                                                                             : std::nullopt;
    }
    const bool isDelivery =
        words.saysOnly(plain | Senses{Sense::Delivery, Sense::Unloading}) && !words.saysOnly({Sense::Filler});
    return isDelivery ? std::optional(StopType::Delivery) : std::nullopt;
}

} // namespace tourwright::importing
