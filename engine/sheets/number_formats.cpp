#include "sheets/number_formats.h"

#include <algorithm>
#include <cctype>
#include <chrono>
#include <cmath>

namespace tourwright::sheets {
namespace {

/// A format's first section, with what it shows literally set apart from what it computes.
struct FormatParts {
    std::string symbols;
    std::string lastWords;
    bool countsElapsedTime = false;
};

FormatParts formatPartsOf(std::string_view code) {
    FormatParts parts;
    for (std::size_t at = 0; at < code.size() && code[at] != ';'; ++at) {
        const char symbol = static_cast<char>(std::tolower(static_cast<unsigned char>(code[at])));
        if (symbol == '"' || symbol == '[') {
            const std::size_t end = std::min(code.size(), code.find(symbol == '"' ? '"' : ']', at + 1));
            const std::string_view inside = code.substr(at + 1, end - at - 1);
            parts.lastWords += symbol == '"' ? inside : "";
            parts.countsElapsedTime |=
                symbol == '[' && inside.find_first_not_of("hHmMsS") == std::string::npos;
            at = end;
        } else if (symbol == '\\') {
            parts.lastWords += code.substr(++at, 1);
        } else if (symbol == '_' || symbol == '*') {
            ++at;
        } else if (symbol != ' ') {
            parts.symbols += symbol;
            parts.lastWords.clear();
        }
    }
    std::erase(parts.lastWords, ' ');
    return parts;
}

} // namespace

void NumberFormats::define(std::size_t id, std::string_view code) {
    defined_[id] = parse(code);
}

void NumberFormats::addStyle(std::size_t formatId) {
    const auto isAmong = [=](std::size_t first, std::size_t last) {
        return formatId >= first && formatId <= last;
    };
    if (const auto found = defined_.find(formatId); found != defined_.end()) {
        styles_.push_back(found->second);
    } else if (isAmong(45, 47)) {
        styles_.push_back({Format::Kind::Elapsed});
    } else {
        // The formats that are built in, those of East Asia among them.
        const bool isMoment = isAmong(14, 22) || isAmong(27, 36) || isAmong(50, 58);
        styles_.push_back({isMoment ? Format::Kind::Moment : Format::Kind::Number});
    }
}

NumberFormats::Format NumberFormats::parse(std::string_view code) {
    const FormatParts parts = formatPartsOf(code);
    if (parts.countsElapsedTime) {
        return {Format::Kind::Elapsed};
    }
    const bool isGeneral = parts.symbols == "general" || parts.symbols == "standard";
    if (!isGeneral && parts.symbols.find_first_of("ymdhs") != std::string::npos) {
        return {Format::Kind::Moment};
    }
    const bool onlyZeros = parts.symbols.find_first_not_of('0') == std::string::npos;
    const bool isWord =
        !parts.lastWords.empty() && std::isalpha(static_cast<unsigned char>(parts.lastWords[0])) != 0;
    return {.leastDigits = onlyZeros ? parts.symbols.size() : 0, .unit = isWord ? ' ' + parts.lastWords : ""};
}

Cell NumberFormats::cellOf(double number, std::size_t style) const {
    using namespace std::chrono;
    static const Format general;
    const Format& format = style < styles_.size() ? styles_[style] : general;
    constexpr double daysToYear9999 = 2'958'465;
    if (format.kind == Format::Kind::Number || !(number >= 0 && number < daysToYear9999)) {
        std::string text = exactText(number);
        if (text.size() < format.leastDigits && text.find_first_of("-.") == std::string::npos) {
            text.insert(0, format.leastDigits - text.size(), '0');
        }
        return {text + format.unit, true};
    }
    const std::int64_t day = tourwright::hours(24).count();
    const std::int64_t total = std::llround(number * static_cast<double>(day));
    // A time past midnight is no date in the first days of the calendar.
    if (format.kind == Format::Kind::Elapsed || number < 7) {
        return {fullClockText(Seconds(total))};
    }
    const sys_days epoch = countsFrom1904_ ? sys_days(1904y / 1 / 1) : sys_days(1899y / 12 / 30);
    const std::string date = dateText(epoch + days(total / day));
    return {total % day == 0 ? date : date + ' ' + fullClockText(Seconds(total % day))};
}

std::string dateText(std::chrono::sys_days day) {
    const std::chrono::year_month_day date(day);
    const auto padded = [](unsigned number) { return (number < 10 ? "-0" : "-") + std::to_string(number); };
    return std::to_string(int{date.year()}) + padded(unsigned{date.month()}) + padded(unsigned{date.day()});
}

std::string fullClockText(Seconds time) {
    return clockText(time) + (time.count() % 60 == 0 ? ":00" : "");
}

} // namespace tourwright::sheets
