#pragma once

#include <span>
#include <string>
#include <vector>

// One spelling for the many ways to write an address: "Müllerstr.", "MUELLER-STRASSE" and "Mullerstraße"
// all have the key "mullerstrasse".

namespace tourwright::places {

struct Word {
    /// In lower case, with no accents, and with abbreviations in their standard form. A house number is one
    /// word: "12a", "20-24".
    std::string text;
    /// How many commas or line breaks come before it.
    int part = 0;

    bool isNumber() const { return text.front() >= '0' && text.front() <= '9'; }
};

/// Whether the text is whole, or still being typed, so that its last word may be only a beginning.
enum class Typing { Done, UnderWay };

std::vector<Word> wordsOf(std::string_view text, Typing typing = Typing::Done);

/// The words with nothing between them, since people differ on where a name has spaces.
std::string keyOf(std::span<const Word> words);

/// A key without an ending that many streets share: "muller" of "mullerstrasse".
std::string_view stemOf(std::string_view key);

} // namespace tourwright::places
