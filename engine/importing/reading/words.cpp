#include "importing/reading/words.h"

#include <utf8proc.h>

#include <algorithm>
#include <cstdlib>
#include <memory>

namespace tourwright::importing {
namespace {

constexpr std::string_view noBreakSpace = "\u00A0";
constexpr std::string_view listSeparators = ";,|\n";

bool isAscii(std::string_view text) {
    return std::ranges::none_of(text, [](char letter) { return (letter & 0x80) != 0; });
}

bool isUpper(char letter) {
    return letter >= 'A' && letter <= 'Z';
}

std::string lowered(std::string text) {
    for (char& letter : text) {
        letter = isUpper(letter) ? static_cast<char>(letter - 'A' + 'a') : letter;
    }
    return text;
}

std::string mapped(std::string_view text, int options) {
    if (isAscii(text)) {
        return std::string(text);
    }
    utf8proc_uint8_t* bytes = nullptr;
    const auto length = utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text),
                                     &bytes, static_cast<utf8proc_option_t>(options));
    const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> owner(bytes, &std::free);
    return length < 0 ? std::string(text) : std::string(bytes, bytes + length);
}

void replaceAll(std::string& text, std::string_view from, std::string_view to) {
    for (auto at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
        text.replace(at, from.size(), to);
    }
}

constexpr int plainly = UTF8PROC_COMPAT | UTF8PROC_COMPOSE | UTF8PROC_STRIPMARK | UTF8PROC_LUMP;

bool beginsWord(std::string_view text, std::size_t at) {
    const char before = text[at - 1];
    if (text[at] == '3' && (before == 'm' || before == 'M')) {
        return false;
    }
    return isDigit(text[at]) != isDigit(before) || (isUpper(text[at]) && before >= 'a' && before <= 'z');
}

} // namespace

std::string_view trimmed(std::string_view text) {
    const auto isSpace = [](unsigned char letter) { return letter <= ' '; };
    while (!text.empty() && (isSpace(text.front()) || text.starts_with(noBreakSpace))) {
        text.remove_prefix(isSpace(text.front()) ? 1 : noBreakSpace.size());
    }
    while (!text.empty() && (isSpace(text.back()) || text.ends_with(noBreakSpace))) {
        text.remove_suffix(isSpace(text.back()) ? 1 : noBreakSpace.size());
    }
    return text;
}

bool isBlank(std::string_view text) {
    text = trimmed(text);
    return text.empty() || text == "-" || text == "–" || text == "—" || text == "NULL";
}

std::string tidied(std::string_view text) {
    std::string tidy = mapped(trimmed(text), UTF8PROC_COMPOSE | UTF8PROC_STABLE);
    replaceAll(tidy, noBreakSpace, " ");
    std::erase_if(tidy,
                  [](unsigned char letter) { return letter < ' ' && letter != '\t' && letter != '\n'; });
    return tidy;
}

std::string folded(std::string_view text) {
    return lowered(mapped(trimmed(text), plainly | UTF8PROC_CASEFOLD));
}

std::vector<std::string> wordsOf(std::string_view text) {
    std::string plain = mapped(text, plainly);
    for (const auto& [sign, word] :
         {std::pair("°", " "), {"#", " no "}, {"€", " eur "}, {"£", " gbp "}, {"$", " usd "}, {"→", " "}}) {
        replaceAll(plain, sign, word);
    }
    std::vector<std::string> words;
    for (std::size_t at = 0, first = 0; at <= plain.size(); ++at) {
        const bool isInside = isLetter(plain[at]) || isDigit(plain[at]);
        if (at > first && (!isInside || beginsWord(plain, at))) {
            // The French l' and d' are no units.
            if (at - first > 1 || plain[at] != '\'') {
                words.push_back(folded(std::string_view(plain).substr(first, at - first)));
            }
            first = at;
        }
        first += isInside ? 0 : 1;
    }
    // Stray marks and blanks fold to nothing.
    std::erase(words, "");
    return words;
}

bool isAmong(std::string_view word, std::string_view words) {
    for (auto at = words.find(word); !word.empty() && at != std::string::npos;
         at = words.find(word, at + 1)) {
        const std::size_t end = at + word.size();
        if ((at == 0 || words[at - 1] == ' ') && (end == words.size() || words[end] == ' ')) {
            return word.find(' ') == std::string_view::npos;
        }
    }
    return false;
}

std::vector<std::string> splitList(std::string_view text) {
    std::vector<std::string> items;
    while (!(text = trimmed(text)).empty()) {
        std::string item;
        for (bool isFirst = true; text.starts_with('"'); isFirst = false) {
            const std::size_t close = std::min(text.size(), text.find('"', 1));
            item.append(isFirst ? "" : "\"").append(text.substr(1, close - 1));
            text.remove_prefix(std::min(text.size(), close + 1));
        }
        const std::size_t end = std::min(text.size(), text.find_first_of(listSeparators));
        if (item += trimmed(text.substr(0, end)); !item.empty()) {
            items.push_back(std::move(item));
        }
        text.remove_prefix(std::min(text.size(), end + 1));
    }
    return items;
}

std::string joinList(const std::vector<std::string>& items) {
    std::string text;
    for (std::string item : items) {
        if (item.find_first_of(listSeparators) != std::string::npos || item.starts_with('"') ||
            trimmed(item) != item || isBlank(item) || folded(item) == noItems) {
            replaceAll(item, "\"", "\"\"");
            item.insert(0, 1, '"').push_back('"');
        }
        appendPart(text, "; ", item);
    }
    return text;
}

void appendPart(std::string& text, std::string_view separator, std::string_view part) {
    text.append(text.empty() || part.empty() ? "" : separator).append(part);
}

} // namespace tourwright::importing
