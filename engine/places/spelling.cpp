#include "places/spelling.h"

#include <utf8proc.h>

#include <algorithm>
#include <array>

namespace tourwright::places {
namespace {

using Respelling = std::pair<std::string_view, std::string_view>;

/// Unicode does not take these letters apart.
constexpr auto plainLetters = std::to_array<Respelling>(
    {{"ø", "o"}, {"æ", "ae"}, {"œ", "oe"}, {"ł", "l"}, {"đ", "d"}, {"ı", "i"}, {"þ", "th"}, {"ð", "d"}});

constexpr auto standardWords = std::to_array<Respelling>({{"sankt", "st"},
                                                          {"saint", "st"},
                                                          {"sint", "st"},
                                                          {"street", "st"},
                                                          {"doktor", "dr"},
                                                          {"drive", "dr"},
                                                          {"professor", "prof"},
                                                          {"bgm", "burgermeister"},
                                                          {"rd", "road"},
                                                          {"av", "avenue"},
                                                          {"ave", "avenue"},
                                                          {"bd", "boulevard"},
                                                          {"blvd", "boulevard"}});

constexpr auto standardEndings = std::to_array<Respelling>(
    {{"str", "strasse"}, {"strase", "strasse"}, {"straat", "strasse"}, {"pl", "platz"}});

bool isDigit(char letter) {
    return letter >= '0' && letter <= '9';
}

bool isLetter(char letter) {
    return (letter >= 'a' && letter <= 'z') || static_cast<unsigned char>(letter) > 127;
}

void appendFolded(std::string& folded, utf8proc_int32_t code) {
    const utf8proc_category_t category = utf8proc_category(code);
    std::array<utf8proc_uint8_t, 4> bytes{};
    const std::string_view letter(reinterpret_cast<const char*>(bytes.data()),
                                  utf8proc_encode_char(code, bytes.data()));
    if (const auto* plain = std::ranges::find(plainLetters, letter, &Respelling::first);
        plain != plainLetters.end()) {
        folded += plain->second;
    } else if (code < 128 || (category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO)) {
        folded += letter;
    } else {
        folded += category == UTF8PROC_CATEGORY_PD ? '-' : ' ';
    }
}

/// Whatever is neither ASCII nor a letter becomes a hyphen or a space.
std::string folded(std::string_view text) {
    constexpr auto options = static_cast<utf8proc_option_t>(
        UTF8PROC_CASEFOLD | UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT | UTF8PROC_STRIPMARK | UTF8PROC_IGNORE);
    std::string result;
    while (!text.empty()) {
        utf8proc_int32_t code = 0;
        const auto length =
            utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text), &code);
        text.remove_prefix(std::max<std::ptrdiff_t>(length, 1));
        std::array<utf8proc_int32_t, 20> pieces{};
        const auto count =
            length > 0 ? utf8proc_decompose_char(code, pieces.data(), pieces.size(), options, nullptr) : 0;
        for (std::ptrdiff_t piece = 0; piece < std::min(count, std::ssize(pieces)); ++piece) {
            appendFolded(result, pieces[piece]);
        }
    }
    return result;
}

/// Drops the e of "ae", "oe" and "ue", but not that of "Neue" or "Bauer", which is no umlaut.
std::string withoutUmlautEs(std::string_view word) {
    std::string plain;
    for (std::size_t at = 0; at < word.size(); ++at) {
        const std::string_view before = word.substr(0, at);
        const bool afterU = before.ends_with('u') && !before.ends_with("au") && !before.ends_with("eu");
        if (word[at] != 'e' || !(afterU || before.ends_with('a') || before.ends_with('o'))) {
            plain += word[at];
        }
    }
    return plain;
}

void standardise(std::string& word) {
    if (const auto* whole = std::ranges::find(standardWords, word, &Respelling::first);
        whole != standardWords.end()) {
        word = whole->second;
    }
    for (const auto& [ending, standard] : standardEndings) {
        if (word.ends_with(ending)) {
            word.replace(word.size() - ending.size(), ending.size(), standard);
        }
    }
}

std::string_view takeWhile(std::string_view& text, bool (*test)(char)) {
    const std::string_view taken = text.substr(0, std::ranges::find_if_not(text, test) - text.begin());
    text.remove_prefix(taken.size());
    return taken;
}

void skipSpaces(std::string_view& text) {
    takeWhile(text, [](char letter) { return letter == ' '; });
}

/// Digits, with a single letter or more numbers that belong to them: "12 a", "20 - 24", "2/1".
std::string takeNumber(std::string_view& text) {
    constexpr std::size_t longestHouseNumber = 4;
    std::string number(takeWhile(text, isDigit));
    if (number.size() > longestHouseNumber) {
        return number;
    }
    std::string_view rest = text;
    skipSpaces(rest);
    // In "5 D-52062" and "5 A.-Schweitzer-Weg", the letter begins what follows.
    if (const std::string_view letters = takeWhile(rest, isLetter);
        letters.size() == 1 && !rest.starts_with('.') && !(rest.starts_with('-') && rest.size() > 4)) {
        number += letters;
        text = rest;
    }
    rest = text;
    skipSpaces(rest);
    if (rest.starts_with('-') || rest.starts_with('/')) {
        const char link = rest.front();
        rest.remove_prefix(1);
        skipSpaces(rest);
        if (const std::string_view more = takeWhile(rest, isDigit);
            !more.empty() && more.size() <= longestHouseNumber) {
            (number += link) += more;
            text = rest;
        }
    }
    return number;
}

} // namespace

std::vector<Word> wordsOf(std::string_view text, Typing typing) {
    const std::string plain = folded(text);
    std::vector<Word> words;
    int part = 0;
    for (std::string_view rest = plain; !rest.empty();) {
        if (isDigit(rest.front())) {
            words.push_back({takeNumber(rest), part});
        } else if (isLetter(rest.front())) {
            words.push_back({withoutUmlautEs(takeWhile(rest, isLetter)), part});
            if (typing == Typing::Done || !rest.empty()) {
                standardise(words.back().text);
            }
        } else {
            part += rest.front() == ',' || rest.front() == ';' || rest.front() == '\n' ? 1 : 0;
            rest.remove_prefix(1);
        }
    }
    return words;
}

std::string keyOf(std::span<const Word> words) {
    std::string key;
    for (const Word& word : words) {
        key += word.text;
    }
    return key;
}

std::string_view stemOf(std::string_view key) {
    for (const std::string_view ending :
         {"strasse", "weg", "platz", "gasse", "allee", "ring", "damm", "ufer", "road", "avenue", "lane"}) {
        if (key.ends_with(ending)) {
            return key.substr(0, key.size() - ending.size());
        }
    }
    return key;
}

} // namespace tourwright::places
