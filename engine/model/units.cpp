#include "model/units.h"

#include <array>
#include <charconv>
#include <cmath>
#include <memory>

namespace tourwright {
namespace {

std::optional<std::int64_t> parseDigits(std::string_view digits) {
    std::uint32_t number = 0;
    const char* last = digits.data() + digits.size();
    const auto [end, error] = std::from_chars(std::to_address(digits.begin()), last, number);
    return error == std::errc() && end == last ? std::optional<std::int64_t>(number) : std::nullopt;
}

std::optional<std::int64_t> parseSexagesimal(std::string_view digits) {
    const auto number = digits.size() == 2 ? parseDigits(digits) : std::nullopt;
    return number && *number < 60 ? number : std::nullopt;
}

std::string twoDigits(std::int64_t number) {
    return (number < 10 ? "0" : "") + std::to_string(number);
}

} // namespace

std::optional<std::int64_t> toThousandths(double units) {
    constexpr double largestExact = 9e15;
    const double scaled = units * thousand;
    // The tolerance forgives binary noise such as 0.1 + 0.2, but no fourth decimal.
    if (!(std::abs(scaled) <= largestExact) ||
        std::abs(scaled - std::round(scaled)) > 1e-6 + 1e-15 * std::abs(scaled)) {
        return std::nullopt;
    }
    return std::llround(scaled);
}

std::optional<Seconds> parseClock(std::string_view text) {
    const auto firstColon = text.find(':');
    if (firstColon == std::string_view::npos) {
        return std::nullopt;
    }
    const std::string_view rest = text.substr(firstColon + 1);
    const auto secondColon = rest.find(':');
    const auto hour = parseDigits(text.substr(0, firstColon));
    const auto minute = parseSexagesimal(rest.substr(0, secondColon));
    const auto second = secondColon == std::string_view::npos
                            ? std::optional<std::int64_t>(0)
                            : parseSexagesimal(rest.substr(secondColon + 1));
    if (!hour || !minute || !second) {
        return std::nullopt;
    }
    const Seconds time = hours(*hour) + minutes(*minute) + Seconds(*second);
    return time <= latestTime ? std::optional(time) : std::nullopt;
}

std::string clockText(Seconds time) {
    const std::int64_t count = std::abs(time.count());
    const std::string text =
        (time < Seconds() ? "-" : "") + std::to_string(count / 3600) + ':' + twoDigits(count / 60 % 60);
    return count % 60 == 0 ? text : text + ':' + twoDigits(count % 60);
}

std::string durationText(Seconds duration) {
    if (duration < minutes(1)) {
        return std::to_string(duration.count()) + " s";
    }
    const std::int64_t total = (duration.count() + 30) / 60;
    if (total < 60) {
        return std::to_string(total) + " min";
    }
    const std::string wholeHours = std::to_string(total / 60) + " h";
    return total % 60 == 0 ? wholeHours : wholeHours + ' ' + std::to_string(total % 60) + " min";
}

std::string decimalText(double number) {
    std::array<char, 320> buffer{};
    char* end =
        std::to_chars(buffer.data(), buffer.data() + buffer.size(), number, std::chars_format::fixed, 3).ptr;
    std::string text(buffer.data(), end);
    text.erase(text.find_last_not_of('0') + 1);
    if (text.back() == '.') {
        text.pop_back();
    }
    return text;
}

std::string exactText(double number) {
    // Adding zero takes the sign off -0.
    const bool isEveryday = std::abs(number) >= 1e-9 && std::abs(number) < 1e18;
    const auto format = isEveryday ? std::chars_format::fixed : std::chars_format::general;
    std::array<char, 40> buffer{};
    return {buffer.data(),
            std::to_chars(buffer.data(), buffer.data() + buffer.size(), number + 0.0, format).ptr};
}

} // namespace tourwright
