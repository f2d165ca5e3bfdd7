#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace tourwright::importing {

constexpr bool isDigit(char letter) {
    return letter >= '0' && letter <= '9';
}

/// Any byte outside ASCII counts as a letter.
constexpr bool isLetter(char letter) {
    return (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z') || (letter & 0x80) != 0;
}

/// Without spaces, no-break spaces and control characters at its ends.
std::string_view trimmed(std::string_view text);

/// Empty, or a dash that stands for nothing.
bool isBlank(std::string_view text);

/// Trimmed, with accents composed, plain spaces, and no control characters but tabs and line feeds.
std::string tidied(std::string_view text);

/// For comparing: trimmed, in lower case, with no accents, and with plain digits, dashes and spaces.
std::string folded(std::string_view text);

/// The folded words and numbers: "dstLat_1" has "dst", "lat" and "1".
std::vector<std::string> wordsOf(std::string_view text);

/// Whether `word` is one of the `words`, which have spaces between them.
bool isAmong(std::string_view word, std::string_view words);

/// Semicolons, commas, bars or line breaks part the items. Quotation marks hold one together.
std::vector<std::string> splitList(std::string_view text);
std::string joinList(const std::vector<std::string>& items);

/// An empty list, where an empty cell would stand for a default.
inline constexpr std::string_view noItems = "none";

/// Appends `part`, with the separator if there is something on both sides of it.
void appendPart(std::string& text, std::string_view separator, std::string_view part);

} // namespace tourwright::importing
