#pragma once

#include "sheets/workbook.h"

#include <chrono>
#include <map>

namespace tourwright::sheets {

/// Excel keeps times, dates and postcodes as plain numbers, and only a cell's format tells which it is.
class NumberFormats {
public:
    /// Such as "[h]:mm" or "00000". Before the styles that use it.
    void define(std::size_t id, std::string_view code);
    /// Styles are numbered as they are added.
    void addStyle(std::size_t formatId);
    void countDaysFrom1904() { countsFrom1904_ = true; }

    Cell cellOf(double number, std::size_t style) const;

private:
    struct Format {
        enum class Kind { Number, Moment, Elapsed } kind = Kind::Number;
        std::size_t leastDigits = 0;
        /// What it shows after the number.
        std::string unit;
    };

    static Format parse(std::string_view code);

    std::map<std::size_t, Format> defined_;
    std::vector<Format> styles_;
    bool countsFrom1904_ = false;
};

/// "2027-03-02".
std::string dateText(std::chrono::sys_days day);

/// "8:30:00", which no reader takes for minutes and seconds.
std::string fullClockText(Seconds time);

} // namespace tourwright::sheets
