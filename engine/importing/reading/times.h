#pragma once

#include "model/units.h"

#include <chrono>
#include <vector>

// Times as people write them. Each function gives nothing for a text that is not wholly what it reads.

namespace tourwright::importing {

using Day = std::chrono::sys_days;

/// These differ for such as "02/03/2027". At least one is present.
struct WrittenDate {
    std::optional<Day> ifDayFirst;
    std::optional<Day> ifMonthFirst;

    Day with(bool dayFirst) const {
        return (dayFirst && ifDayFirst) || !ifMonthFirst ? *ifDayFirst : *ifMonthFirst;
    }
};

struct WrittenTime {
    std::optional<WrittenDate> date;
    /// Absent for a date alone, and for a bare number.
    std::optional<Seconds> clock;
    /// Such as 830, 8.3 or 0.354. Only its column can tell what it means.
    std::optional<double> bare;
    bool hasZone = false;
};

/// Such as "8:00", "6:0:0", "8h30", "8.30 Uhr", "8am" and "2027-03-02T8:00:00".
std::optional<WrittenTime> readTime(std::string_view text);

/// A lone time both opens and closes one.
struct WrittenWindow {
    std::optional<WrittenTime> open;
    std::optional<WrittenTime> close;
    bool isLoneTime = false;
};

/// Such as "08:00-12:00", "8-12 / 14-18 Uhr", "de 8h à 12h", "until 10am" and "ab 14.00".
std::optional<std::vector<WrittenWindow>> readWindows(std::string_view text);

/// Of a duration that is more than one number and its unit: "0:30", "1h30", "1 h 30 min", "PT15M", "15'".
std::optional<Seconds> readSpelledDuration(std::string_view text);

} // namespace tourwright::importing
