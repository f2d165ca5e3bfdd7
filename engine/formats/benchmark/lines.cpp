#include "formats/benchmark/lines.h"

#include "model/error.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <memory>

namespace tourwright::benchmark {
namespace {

/// The last is how DOS ended a file.
constexpr std::string_view blanks = " \t\f\v\x1A";
/// Of lines in a file, and of words in a line.
constexpr std::size_t mostPieces = 2'000'000;

} // namespace

Line::Line(std::size_t number, std::string_view text) : number_(number), text_(text) {
    text_.remove_prefix(std::min(text_.find_first_not_of(blanks), text_.size()));
    text_ = text_.substr(0, text_.find_last_not_of(blanks) + 1);
}

std::vector<std::string_view> Line::words() const {
    std::vector<std::string_view> words;
    for (std::size_t from = 0; from < text_.size();) {
        const std::size_t end = text_.find_first_of(blanks, from);
        if (words.size() == mostPieces) {
            refuse(Text("It has more than %1 words. Break it into rows.", mostPieces));
        }
        words.push_back(text_.substr(from, end - from));
        from = text_.find_first_not_of(blanks, end);
    }
    return words;
}

bool Line::isNumeric() const {
    return std::ranges::all_of(words(), [](std::string_view word) { return parseNumber(word).has_value(); });
}

std::vector<double> Line::numbers() const {
    std::vector<double> numbers;
    for (const std::string_view word : words()) {
        numbers.push_back(number(word));
    }
    return numbers;
}

double Line::number(std::string_view word) const {
    constexpr std::size_t longestShown = 60;
    const auto value = parseNumber(word);
    if (!value) {
        refuse(Text("\"%1\" is no number. Write one such as 12 or 0.5, with spaces or tabs between numbers.",
                    word.size() > longestShown ? "…" : word));
    }
    return *value;
}

std::int64_t Line::whole(double number) const {
    constexpr double largest = 1e15;
    if (number != std::floor(number) || std::abs(number) > largest) {
        refuse(Text("Found %1. Write %2.", exactText(number), Text("a whole number")));
    }
    return static_cast<std::int64_t>(number);
}

void Line::refuse(const Text& fault) const {
    throw InputError(Text("line %1: %2", number_, fault));
}

std::vector<Line> linesOf(std::string_view text) {
    std::vector<Line> lines;
    for (std::size_t number = 1; !text.empty(); ++number) {
        const std::size_t length = std::min(text.find_first_of("\r\n"), text.size());
        if (const Line line(number, text.substr(0, length)); !line.text().empty() && line.text()[0] != '#') {
            if (lines.size() == mostPieces) {
                throw InputError(Text("The file has more than %1 lines. Split the day into smaller problems.",
                                      mostPieces));
            }
            lines.push_back(line);
        }
        text.remove_prefix(length);
        text.remove_prefix(text.starts_with("\r\n") ? 2 : text.empty() ? 0 : 1);
    }
    return lines;
}

std::optional<double> parseNumber(std::string_view word) {
    word.remove_prefix(word.starts_with('+') ? 1 : 0);
    double number = 0;
    const char* last = std::to_address(word.end());
    const auto [end, error] = std::from_chars(std::to_address(word.begin()), last, number);
    return error == std::errc() && end == last && std::isfinite(number) ? std::optional(number)
                                                                        : std::nullopt;
}

std::string upperCase(std::string_view text) {
    std::string upper(text);
    std::ranges::transform(upper, upper.begin(), [](char letter) {
        return letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
    });
    return upper;
}

} // namespace tourwright::benchmark
