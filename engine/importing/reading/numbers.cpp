#include "importing/reading/numbers.h"

#include "importing/reading/scanner.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace tourwright::importing {
namespace {

std::optional<double> plainNumber(std::string_view text) {
    double number = 0;
    const char* last = std::to_address(text.end());
    const auto [end, error] = std::from_chars(std::to_address(text.begin()), last, number);
    return error == std::errc() && end == last && std::isfinite(number) ? std::optional(number)
                                                                        : std::nullopt;
}

/// Any other sign before the decimal mark must part thousands.
std::optional<double> valueWith(char mark, std::string_view digits, std::string_view exponent) {
    const std::string_view whole = digits.substr(0, digits.find(mark));
    const bool isGrouped = !std::ranges::all_of(whole, isDigit);
    std::string plain;
    for (std::size_t at = 0; at < whole.size(); ++at) {
        const bool isGap = isGrouped && (whole.size() - at) % 4 == 0;
        if (isGap == isDigit(whole[at]) || (isGrouped && at == 0 && (isGap || whole[at] == '0'))) {
            return std::nullopt;
        }
        plain.append(isGap ? 0 : 1, whole[at]);
    }
    if (whole.size() < digits.size()) {
        plain.append(".").append(digits.substr(whole.size() + 1));
    }
    return plainNumber(plain.append(exponent));
}

std::string takeGroupedDigits(Scanner& scanner) {
    std::string digits(scanner.takeDecimal());
    for (Scanner ahead = scanner; !digits.empty() && ahead.take({" ", "'"}); scanner = ahead) {
        const std::string_view group = ahead.takeDecimal();
        if (Scanner(group).takeDigits().size() != 3) {
            break;
        }
        digits.append(" ").append(group);
    }
    return digits;
}

std::string_view takeExponent(Scanner& scanner) {
    const std::string_view before = scanner.rest();
    if (Scanner ahead = scanner; ahead.take({"e+", "e-", "e"}) && !ahead.takeDigits().empty()) {
        scanner = ahead;
    }
    return before.substr(0, before.size() - scanner.rest().size());
}

struct Angle {
    double degrees = 0;
    /// Present if a point of the compass tells.
    std::optional<bool> isLatitude;
};

std::optional<Angle> readAngle(std::string_view text) {
    Angle angle;
    double sign = 1;
    Scanner scanner(text);
    const auto takeCompassPoint = [&] {
        for (const char point : {'n', 's', 'e', 'w'}) {
            if (!angle.isLatitude && scanner.skipSpaces().take(point)) {
                angle.isLatitude = point == 'n' || point == 's';
                sign = point == 's' || point == 'w' ? -1 : sign;
            }
        }
    };
    takeCompassPoint();
    sign = scanner.skipSpaces().take('-') ? -1 : sign;
    scanner.take('+');
    std::string digits(scanner.takeDecimal());
    std::ranges::replace(digits, ',', '.');
    const auto degrees = plainNumber(digits.append(takeExponent(scanner)));
    if (!degrees) {
        return std::nullopt;
    }
    angle.degrees = *degrees;
    for (double share = 60; share <= 216'000 && scanner.skipSpaces().take({"°", "''", "'", "\""});
         share *= 60) {
        const auto part = readDecimal(scanner.skipSpaces().takeDecimal()).value_or(0);
        if (part >= 60) {
            return std::nullopt;
        }
        angle.degrees += part / share;
    }
    takeCompassPoint();
    angle.degrees *= sign;
    return scanner.skipSpaces().atEnd() ? std::optional(angle) : std::nullopt;
}

} // namespace

std::optional<Numeral> readNumeral(const sheets::Cell& cell) {
    const std::string text = folded(cell.text);
    const bool isBracketed = text.starts_with('(') && text.ends_with(')');
    Scanner scanner(isBracketed ? std::string_view(text).substr(1, text.size() - 2) : text);
    const bool hasCurrency = scanner.take({"€", "$", "£", "eur", "chf"});
    bool isNegative = scanner.skipSpaces().take('-') || isBracketed;
    scanner.take('+');
    const std::string digits = takeGroupedDigits(scanner);
    const std::string_view exponent = takeExponent(scanner);
    if (scanner.rest() == "-") {
        isNegative = scanner.take('-');
    }
    const std::string_view unit = trimmed(scanner.rest());
    const auto ifPoint = valueWith('.', digits, exponent);
    const auto ifComma = cell.isNumber ? ifPoint : valueWith(',', digits, exponent);
    if ((!ifPoint && !ifComma) || (!unit.empty() && !isLetter(unit.front()) && unit != "$")) {
        return std::nullopt;
    }
    const double sign = isNegative ? -1 : 1;
    Numeral numeral{sign * (ifPoint ? *ifPoint : *ifComma), sign * (ifComma ? *ifComma : *ifPoint)};
    if (!ifPoint || !ifComma) {
        numeral.proves = ifPoint ? DecimalMark::Point : DecimalMark::Comma;
    }
    numeral.unit = hasCurrency ? "eur" : unit.substr(0, unit.find_last_not_of('.') + 1);
    return numeral;
}

std::optional<double> readDecimal(std::string_view digits) {
    std::string plain(digits);
    std::ranges::replace(plain, ',', '.');
    return plainNumber(plain);
}

std::optional<double> readDegrees(std::string_view text) {
    const auto angle = readAngle(folded(text));
    return angle ? std::optional(angle->degrees) : std::nullopt;
}

std::optional<DegreePair> readDegreePair(std::string_view text) {
    constexpr std::size_t longestPair = 80;
    std::string plain = folded(text);
    const bool isWellKnownText = plain.starts_with("point");
    plain.erase(0, isWellKnownText ? 5 : 0);
    std::erase_if(plain, [](char sign) { return sign == '(' || sign == ')' || sign == '[' || sign == ']'; });
    // The middle one of three commas parts two numbers with decimal commas. A lone one parts only
    // numbers with points, or else it is a decimal comma itself.
    const bool commaParts = plain.find('.') != std::string::npos || std::ranges::count(plain, ',') == 3;
    for (std::size_t at = 1; at + 1 < plain.size() && plain.size() < longestPair; ++at) {
        const bool parts = std::string_view(";/| ").find(plain[at]) != std::string_view::npos ||
                           (plain[at] == ',' && (commaParts || plain[at + 1] == ' '));
        const auto first = parts ? readAngle(std::string_view(plain).substr(0, at)) : std::nullopt;
        const auto second = first ? readAngle(std::string_view(plain).substr(at + 1)) : std::nullopt;
        if (second && first->isLatitude.has_value() == second->isLatitude.has_value()) {
            return isWellKnownText || second->isLatitude.value_or(false)
                       ? DegreePair{second->degrees, first->degrees, true}
                       : DegreePair{first->degrees, second->degrees, first->isLatitude.has_value()};
        }
    }
    return std::nullopt;
}

std::optional<bool> readFlag(std::string_view text) {
    std::string word = folded(text);
    word.erase(word.find_last_not_of('.') + 1);
    if (isAmong(word, "1 1.0 1,0 -1 x ✓ ✔ y yes true t on j ja wahr o oui vrai")) {
        return true;
    }
    if (isAmong(word, "0 0.0 0,0 n no false f off nein falsch non faux")) {
        return false;
    }
    return std::nullopt;
}

} // namespace tourwright::importing
