#include "importing/reading/times.h"

#include "importing/reading/numbers.h"
#include "importing/reading/scanner.h"
#include "importing/units.h"

#include <array>
#include <cmath>

namespace tourwright::importing {
namespace {

/// -1 for no digits, or too many.
int wholeOf(std::string_view digits) {
    return digits.empty() || digits.size() > 8 ? -1 : static_cast<int>(*readDecimal(digits));
}

std::optional<Day> dayOf(int year, int month, int day) {
    if (year < 0 || year > 9999 || month < 1 || month > 12 || day < 1 || day > 31) {
        return std::nullopt;
    }
    const auto date = std::chrono::year(year < 100 ? year + 2000 : year) / month / day;
    return date.ok() ? std::optional<Day>(date) : std::nullopt;
}

/// Zero if the word is none.
int monthNamed(std::string_view word) {
    constexpr auto starts =
        std::to_array<std::string_view>({"jan", "feb fev", "mar mrz", "apr avr", "may mai", "jun juin",
                                         "jul juil", "aug aou", "sep", "oct okt", "nov", "dec dez"});
    for (std::size_t at = 0; at < starts.size(); ++at) {
        if (isAmong(word.substr(0, 3), starts[at]) || isAmong(word.substr(0, 4), starts[at])) {
            return static_cast<int>(at) + 1;
        }
    }
    return 0;
}

std::optional<WrittenDate> takeDate(Scanner& scanner) {
    Scanner ahead = scanner;
    const std::string_view first = ahead.takeDigits();
    const char sign = ahead.atEnd() ? '\0' : ahead.rest().front();
    if (first.empty() || !ahead.take({"-", "/", ".", " "})) {
        return std::nullopt;
    }
    const int named = monthNamed(ahead.skipSpaces().takeWord());
    const int second = named > 0 ? named : wholeOf(ahead.takeDigits());
    if (!(named > 0 ? ahead.take({". ", " ", "-", "."}) : sign != ' ' && ahead.take(sign))) {
        return std::nullopt;
    }
    const std::string_view third = ahead.takeDigits();
    WrittenDate date;
    if (first.size() == 4) {
        date.ifDayFirst = date.ifMonthFirst = dayOf(wholeOf(first), second, wholeOf(third));
    } else if (third.size() == 4 || (third.size() == 2 && (sign != '-' || named > 0))) {
        date.ifDayFirst = dayOf(wholeOf(third), second, wholeOf(first));
        date.ifMonthFirst =
            sign == '.' || named > 0 ? date.ifDayFirst : dayOf(wholeOf(third), wholeOf(first), second);
    }
    if (!date.ifDayFirst && !date.ifMonthFirst) {
        return std::nullopt;
    }
    scanner = ahead;
    return date;
}

/// A number of its own is hours, or hours and minutes as in "0830".
std::optional<Seconds> takeClock(Scanner& scanner) {
    if (scanner.take({"noon", "midi"})) {
        return hours(12);
    }
    const std::string_view digits = scanner.takeDigits();
    std::array parts{wholeOf(digits), 0, 0};
    const auto takePart = [&](int& part, std::initializer_list<std::string_view> signs, std::size_t least) {
        Scanner ahead = scanner;
        const std::string_view more = ahead.take(signs) ? ahead.takeDigits() : "";
        if (more.size() < least || more.size() > 2) {
            return false;
        }
        scanner = ahead;
        part = wholeOf(more);
        return true;
    };
    if (takePart(parts[1], {":"}, 1) || takePart(parts[1], {".", "h", " h "}, 2)) {
        if (takePart(parts[2], {":"}, 1) && scanner.take('.')) {
            scanner.takeDigits();
        }
    } else if (digits.size() > 2) {
        parts = {digits.size() > 4 ? -1 : parts[0] / 100, parts[0] % 100, 0};
    }
    Scanner ahead = scanner;
    const bool isMorning = ahead.skipSpaces().take({"a.m.", "am"});
    const bool isAfternoon = !isMorning && ahead.take({"p.m.", "pm"});
    if (isMorning || isAfternoon) {
        parts[0] = parts[0] > 12 ? -1 : parts[0] % 12 + (isAfternoon && parts[0] >= 0 ? 12 : 0);
    }
    if (isMorning || isAfternoon || ahead.take({"uhr", "hrs", "heures", "h"})) {
        scanner = ahead;
    }
    const Seconds time = hours(parts[0]) + minutes(parts[1]) + Seconds(parts[2]);
    return parts[0] >= 0 && parts[1] < 60 && parts[2] < 60 && time <= latestTime ? std::optional(time)
                                                                                 : std::nullopt;
}

bool takeZone(Scanner& scanner) {
    Scanner ahead = scanner;
    if (ahead.skipSpaces().take({"+", "-"})) {
        if (ahead.takeDigits().size() == 2 && ahead.take(':')) {
            ahead.takeDigits();
        }
    } else if (!ahead.take({"z", "utc", "gmt", "cet", "cest", "mez", "mesz"})) {
        return false;
    }
    scanner = ahead;
    return true;
}

std::optional<WrittenTime> takeTime(Scanner& scanner) {
    WrittenTime time{.date = takeDate(scanner)};
    if (time.date && scanner.atEnd()) {
        return time;
    }
    const bool isIso = time.date && scanner.take('t');
    if (time.date) {
        scanner.take(',');
    }
    time.clock = takeClock(scanner.skipSpaces());
    // After any other date, "-12:00" is more likely the end of a window.
    time.hasZone = (isIso || (time.date && !Scanner(scanner).skipSpaces().take('-'))) && takeZone(scanner);
    return time.clock ? std::optional(time) : std::nullopt;
}

std::optional<WrittenWindow> takeWindow(Scanner& scanner) {
    if (scanner.take({"until", "till", "before", "by", "bis", "vor", "avant", "jusqu'a", "<", "-"})) {
        const auto close = takeTime(scanner.skipSpaces());
        return close ? std::optional(WrittenWindow{.close = close}) : std::nullopt;
    }
    const bool isBetween = scanner.take({"between", "zwischen", "entre"});
    const bool isOpenEnded =
        scanner.take({"from", "after", "ab", "von", "nach", "a partir de", "apres", "des", "de", ">"});
    WrittenWindow window{.open = takeTime(scanner.skipSpaces())};
    if (!window.open || !window.open->clock) {
        return std::nullopt;
    }
    const bool goesOn = scanner.skipSpaces().take({"-", "to", "until", "bis", "a", "~"}) ||
                        (isBetween && scanner.take({"and", "und", "et"}));
    if (!goesOn && !isOpenEnded) {
        return WrittenWindow{window.open, window.open, true};
    }
    if (const std::string_view rest = scanner.skipSpaces().rest(); goesOn && !rest.empty()) {
        if (window.close = takeTime(scanner); !window.close || !window.close->clock) {
            return std::nullopt;
        }
        window.close->date = window.close->date ? window.close->date : window.open->date;
    }
    return window;
}

} // namespace

std::optional<WrittenTime> readTime(std::string_view text) {
    const std::string plain = folded(text);
    if (const auto bare = readDecimal(plain); bare && *bare >= 0) {
        return WrittenTime{.bare = bare};
    }
    Scanner scanner(plain);
    std::optional<WrittenTime> time = takeTime(scanner);
    if (time && time->date && !time->hasZone) {
        time->hasZone = takeZone(scanner);
    }
    return scanner.atEnd() ? time : std::nullopt;
}

std::optional<std::vector<WrittenWindow>> readWindows(std::string_view text) {
    const std::string plain = folded(text);
    Scanner scanner(plain);
    std::vector<WrittenWindow> windows;
    if (scanner.take({"any time", "anytime", "any", "all day", "ganztagig", "ganztags", "egal", "keine",
                      "toute la journee", "journee", noItems})) {
        return scanner.atEnd() ? std::optional(windows) : std::nullopt;
    }
    while (!scanner.skipSpaces().atEnd()) {
        const std::string_view before = scanner.rest();
        auto window = takeWindow(scanner);
        if (!window) {
            return std::nullopt;
        }
        // In "1-3pm", both are in the afternoon.
        const std::string_view words = trimmed(before.substr(0, before.size() - scanner.rest().size()));
        if (words.ends_with("pm") && words.find("am") == std::string_view::npos && window->open &&
            window->close && *window->open->clock + hours(12) < *window->close->clock) {
            *window->open->clock += hours(12);
        }
        windows.push_back(*window);
        scanner.skipSpaces().take(
            {",", ";", "/", "|", "&", "+", "\r\n", "\n", "and", "or", "und", "oder", "u.", "et", "ou"});
    }
    return windows;
}

std::optional<Seconds> readSpelledDuration(std::string_view text) {
    const std::string plain = folded(text);
    Scanner scanner(plain);
    if (plain.find(':') != std::string::npos) {
        const auto length = takeClock(scanner);
        return scanner.atEnd() && !plain.ends_with('m') ? length : std::nullopt;
    }
    const bool isIso = scanner.take({"pt"});
    double total = 0;
    int parts = 0;
    for (double factor = 0; !scanner.skipSpaces().atEnd(); ++parts) {
        const auto count = readDecimal(scanner.takeDecimal());
        const std::string_view word = scanner.skipSpaces().take('\'') ? "min" : scanner.takeWord();
        const Unit* unit = unitSpelled(word, Dimension::Duration);
        // The last part may leave out its unit.
        factor = unit != nullptr ? unit->factor : word.empty() ? factor / 60 : 0;
        if (!count || factor < 1) {
            return std::nullopt;
        }
        total += *count * factor;
        scanner.take('.');
    }
    const bool isSpelled = parts > 1 || (parts == 1 && (isIso || plain.ends_with('\'')));
    return isSpelled && total <= latestTime.real() ? std::optional(Seconds(std::llround(total)))
                                                   : std::nullopt;
}

} // namespace tourwright::importing
