#include "importing/merging/row_reader.h"
#include "importing/reading/words.h"
#include "sheets/number_formats.h"

#include <algorithm>
#include <cmath>

namespace tourwright::importing {

Seconds RowReader::clock(std::size_t column) const {
    const auto time = readTime(row_.at(column).text);
    if (!time) {
        refuse(column, Text("This is no time. Write such as 8:30."));
    }
    return timeOf(column, *time);
}

Seconds RowReader::timeOf(std::size_t column, const WrittenTime& time) const {
    const Notation& notation = context_.notation;
    const auto moment = time.bare == 0 ? Moment() : notation.momentOf(time, context_.uses[column].unit);
    if (!moment) {
        refuse(column, Text("This is no time. Write such as 8:30."));
    }
    const auto days = moment->day && notation.day ? (*moment->day - *notation.day).count() : 0;
    const Seconds result = moment->clock + hours(24) * days;
    if (result < Seconds()) {
        refuse(column, Text("This is before %1, the day to plan.", sheets::dateText(*notation.day)));
    }
    if (result > (context_.isExported || time.bare || moment->day ? latestTime : hours(72))) {
        refuse(column, Text("This is no time. Write such as 8:30."));
    }
    return result;
}

Seconds RowReader::duration(std::size_t column) const {
    return durationOf(column, row_.at(column));
}

Seconds RowReader::durationOf(std::size_t column, const sheets::Cell& cell) const {
    if (const auto spelled = readSpelledDuration(cell.text)) {
        const Unit* unit = context_.uses[column].unit;
        const bool isShort =
            unit != nullptr && unit->key == "mm:ss" && std::ranges::count(cell.text, ':') == 1;
        return isShort ? Seconds(spelled->count() / 60) : *spelled;
    }
    const auto amount = readNumeral(cell);
    const Unit* unit = amount ? unitSpelled(amount->unit, Dimension::Duration) : nullptr;
    const double seconds = !amount ? -1
                           : unit != nullptr
                               ? amount->with(context_.notation.decimalMarks[column]) * unit->factor
                               : valueOf(column, *amount);
    if (!(seconds >= 0 && seconds <= latestTime.real())) {
        refuse(column, Text("This is no duration. Write such as 15 min or 0:15."));
    }
    return Seconds(std::llround(seconds));
}

std::vector<TimeWindow> RowReader::windows(std::size_t column) const {
    return windowsIn(column, row_.at(column).text);
}

std::vector<TimeWindow> RowReader::windowsIn(std::size_t column, std::string_view written) const {
    const auto read = readWindows(written);
    if (!read) {
        refuse(column, Text("This is no time window. Write such as 8:00-12:00."));
    }
    std::vector<TimeWindow> all;
    for (const auto& [open, close, isLoneTime] : *read) {
        if (isLoneTime && !targetOf(column).is(Content::Pauses)) {
            remark(Text("A single time was taken for a fixed appointment."), written);
        }
        all.push_back(checked({open ? timeOf(column, *open) : Seconds(),
                               close ? std::optional(timeOf(column, *close)) : std::nullopt},
                              column));
    }
    return all;
}

TimeWindow RowReader::checked(TimeWindow window, std::optional<std::size_t> column) const {
    if (window.close == Seconds() && !context_.isExported) {
        remark(Text("A window that closes at 0:00 was taken to close at the end of the day."));
        window.close = hours(24);
    }
    if (window.closeOrNever() >= window.open) {
        return window;
    }
    if (window.open < hours(14) || *window.close > hours(12) || *window.close + hours(24) < window.open) {
        refuse(column,
               Text("It closes at %1, before it opens at %2. Swap the times or, if it ends on the next day, "
                    "write %3.",
                    Text::clock(*window.close), Text::clock(window.open),
                    Text::clock(*window.close + hours(24))));
    }
    remark(Text("Times that end before they begin were taken to run overnight."));
    return {window.open, *window.close + hours(24)};
}

std::vector<TimeWindow> RowReader::pairedWindows(const Columns& columns) const {
    const Columns opens = withRole(columns, Role::Opens);
    const Columns closes = withRole(columns, Role::Closes);
    std::vector<TimeWindow> all;
    for (std::size_t at = 0; at < std::max(opens.size(), closes.size()); ++at) {
        const bool hasOpen = at < opens.size() && !isEmpty(opens[at]);
        const bool hasClose = at < closes.size() && !isEmpty(closes[at]);
        const TimeWindow window{hasOpen ? clock(opens[at]) : Seconds(),
                                hasClose ? std::optional(clock(closes[at])) : std::nullopt};
        // Programs fill a window that is not needed with zeros.
        if (window.open == Seconds() && window.close == Seconds()) {
            remark(Text("A window from 0:00 to 0:00 was taken for none."));
        } else if (hasOpen || hasClose) {
            all.push_back(checked(window, hasClose ? closes[at] : opens[at]));
        }
    }
    std::ranges::sort(all, {}, &TimeWindow::open);
    return all;
}

/// Such as "12:00-12:30", which is fixed, and "11:30-13:00 (45 min)", which may start within that time.
std::vector<PauseRule> RowReader::pauses(std::size_t column) const {
    std::vector<PauseRule> all;
    for (const std::string& item : splitList(row_.at(column).text)) {
        const std::size_t bracket = item.find('(');
        for (const TimeWindow& window : windowsIn(column, item.substr(0, bracket))) {
            const Seconds length =
                bracket == std::string::npos
                    ? window.close.value_or(window.open) - window.open
                    : durationOf(column, {item.substr(bracket + 1, item.rfind(')') - bracket - 1)});
            if (length == Seconds() || !window.close) {
                refuse(column, Text("This is no pause. Write such as 12:00-12:30, or 11:30-13:00 (45 min)."));
            }
            all.push_back(
                {bracket == std::string::npos ? TimeWindow{window.open, window.open} : window, length});
        }
    }
    return all;
}

std::vector<PauseRule> RowReader::pairedPauses(const Columns& columns) const {
    const Columns starts = withRole(columns, Role::PauseStart);
    const Columns ends = withRole(columns, Role::PauseEnd);
    const Columns lengths = withRole(columns, Role::PauseDuration);
    std::vector<PauseRule> all;
    for (std::size_t at = 0; at < std::max({starts.size(), ends.size(), lengths.size()}); ++at) {
        const auto has = [&](const Columns& such) { return at < such.size() && !isEmpty(such[at]); };
        const Seconds stated = has(lengths) ? duration(lengths[at]) : Seconds();
        if (!has(starts) && !has(ends) && stated == Seconds()) {
            continue;
        }
        const Seconds start = has(starts) ? clock(starts[at]) : Seconds();
        const Seconds end = has(ends) ? clock(ends[at]) : start + stated;
        const Seconds length = stated > Seconds() ? stated : end - start;
        if (end == Seconds() && has(starts) && start == Seconds()) {
            continue;
        }
        if (!has(starts) || length <= Seconds() || end - length < start) {
            refuse(has(starts) ? std::optional(starts[at]) : std::nullopt,
                   Text("A pause needs a start, and a length or an end after it."));
        }
        if (end - length > start) {
            context_.remarks.add(
                Text("A pause with a start, an end and a length was taken to lie anywhere between "
                     "the two."));
        }
        all.push_back({{start, end - length}, length});
    }
    return all;
}

} // namespace tourwright::importing
