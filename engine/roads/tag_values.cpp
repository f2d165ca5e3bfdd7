#include "roads/tag_values.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <span>
#include <string>

namespace tourwright::roads {
namespace {

constexpr double foot = 0.3048;
constexpr double inch = foot / 12;
constexpr double mile = 1.609344;
constexpr std::string_view digits = "0123456789";

struct Unit {
    std::string_view name;
    double size;
};

constexpr auto lengthUnits = std::to_array<Unit>({{"", 1},
                                                  {"m", 1},
                                                  {"meter", 1},
                                                  {"meters", 1},
                                                  {"metre", 1},
                                                  {"metres", 1},
                                                  {"cm", 0.01},
                                                  {"'", foot},
                                                  {"’", foot},
                                                  {"′", foot},
                                                  {"ft", foot},
                                                  {"feet", foot},
                                                  {"\"", inch},
                                                  {"''", inch},
                                                  {"”", inch},
                                                  {"″", inch},
                                                  {"in", inch},
                                                  {"inches", inch}});
constexpr auto weightUnits = std::to_array<Unit>({{"", 1},
                                                  {"t", 1},
                                                  {"to", 1},
                                                  {"ton", 1},
                                                  {"tons", 1},
                                                  {"tonne", 1},
                                                  {"tonnes", 1},
                                                  {"kg", 0.001},
                                                  {"st", 0.90718474},
                                                  {"lt", 1.0160469},
                                                  {"lb", 0.00045359237},
                                                  {"lbs", 0.00045359237}});
constexpr auto speedUnits =
    std::to_array<Unit>({{"", 1}, {"km/h", 1}, {"kmh", 1}, {"kph", 1}, {"mph", mile}, {"knots", 1.852}});
constexpr auto timeUnits = std::to_array<Unit>(
    {{"", 60}, {"d", 86400}, {"dt", 86400}, {"h", 3600}, {"m", 60}, {"min", 60}, {"s", 1}});
/// In km/h, for the limits that a country's law implies. They are those most common in Europe.
constexpr auto impliedSpeeds = std::to_array<Unit>({{"none", 140},
                                                    {"walk", 7},
                                                    {"living_street", 7},
                                                    {"bicycle_road", 30},
                                                    {"urban", 50},
                                                    {"rural", 90},
                                                    {"trunk", 100},
                                                    {"motorway", 130},
                                                    {"nsl_restricted", 30 * mile},
                                                    {"nsl_single", 60 * mile},
                                                    {"nsl_dual", 70 * mile}});

/// In lower case, with decimal points, and without blanks.
std::string plainSpelling(std::string_view value) {
    std::string plain;
    for (const char letter : value) {
        if (letter != ' ') {
            plain += letter == ','                    ? '.'
                     : letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a')
                                                      : letter;
        }
    }
    return plain;
}

/// Takes a number off the front of `text`.
std::optional<double> takeNumber(std::string_view& text) {
    double number = 0;
    if (text.find_first_of(".0123456789") != 0) {
        return std::nullopt;
    }
    const auto [end, error] =
        std::from_chars(text.data(), text.data() + text.size(), number, std::chars_format::fixed);
    text.remove_prefix(end - text.data());
    return error == std::errc() ? std::optional(number) : std::nullopt;
}

/// Adds up numbers with their units, as in 11'6".
std::optional<double> sumIn(std::string_view text, std::span<const Unit> units) {
    double sum = 0;
    double lastSize = 0;
    while (!text.empty()) {
        const std::optional<double> number = takeNumber(text);
        const std::string_view name = text.substr(0, text.find_first_of(digits));
        const auto unit = std::ranges::find(units, name, &Unit::name);
        if (!number || unit == units.end()) {
            return std::nullopt;
        }
        // The inches of 11'6 and the centimetres of 3m50 go without a unit.
        const bool isRemainder = name.empty() && lastSize > 0;
        lastSize = !isRemainder ? unit->size : lastSize == foot ? inch : lastSize == 1 ? 0.01 : unit->size;
        sum += *number * lastSize;
        text.remove_prefix(name.size());
    }
    return sum > 0 ? std::optional(sum) : std::nullopt;
}

std::optional<double> lowestIn(std::string_view value, const auto& read) {
    std::optional<double> lowest;
    for (const std::string_view part : partsOf(value, ";|")) {
        if (const std::optional<double> amount = read(plainSpelling(part))) {
            lowest = std::min(*amount, lowest.value_or(*amount));
        }
    }
    return lowest;
}

std::optional<double> speedIn(std::string_view text) {
    const bool inMiles = text.starts_with("gb:") || text.starts_with("uk:") || text.starts_with("us:");
    text.remove_prefix(text.rfind(':') + 1);
    if (const auto implied = std::ranges::find(impliedSpeeds, text, &Unit::name);
        implied != impliedSpeeds.end()) {
        return implied->size;
    }
    text.remove_prefix(text.starts_with("zone") ? 4 : 0);
    const std::optional<double> speed = sumIn(text, speedUnits);
    return speed && inMiles && !text.ends_with("mph") ? *speed * mile : speed;
}

} // namespace

std::optional<double> metresIn(std::string_view value) {
    return lowestIn(value, [](const std::string& text) { return sumIn(text, lengthUnits); });
}

std::optional<double> tonnesIn(std::string_view value) {
    return lowestIn(value, [](std::string text) {
        // In "12,000 lbs" and "3.500 kg" the mark parts the thousands.
        if (const std::size_t mark = text.find('.');
            mark != std::string::npos && text.find_first_of("kl") == mark + 4 && !text.ends_with("lt")) {
            text.erase(mark, 1);
        }
        return sumIn(text, weightUnits);
    });
}

std::optional<double> kmhIn(std::string_view value) {
    return lowestIn(value, speedIn);
}

std::optional<double> secondsIn(std::string_view value) {
    const std::string plain = plainSpelling(value);
    std::string_view text = plain;
    if (text.find(':') == std::string_view::npos) {
        text.remove_prefix(text.starts_with("pt") ? 2 : text.starts_with('p') ? 1 : 0);
        return sumIn(text, timeUnits);
    }
    double seconds = 0;
    double size = 3600;
    for (std::string_view part : partsOf(text, ":")) {
        const std::optional<double> number = takeNumber(part);
        if (!number || !part.empty()) {
            return std::nullopt;
        }
        seconds += *number * size;
        size /= 60;
    }
    return seconds > 0 ? std::optional(seconds) : std::nullopt;
}

std::vector<std::string_view> partsOf(std::string_view value, std::string_view separators) {
    std::vector<std::string_view> parts;
    while (!value.empty()) {
        std::string_view part = value.substr(0, value.find_first_of(separators));
        value.remove_prefix(std::min(part.size() + 1, value.size()));
        part.remove_prefix(std::min(part.find_first_not_of(' '), part.size()));
        parts.push_back(part.substr(0, part.find_last_not_of(' ') + 1));
    }
    return parts;
}

} // namespace tourwright::roads
