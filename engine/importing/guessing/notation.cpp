#include "importing/guessing/notation.h"

#include "importing/guessing/heading.h"
#include "importing/guessing/likely_units.h"
#include "importing/reading/words.h"
#include "sheets/number_formats.h"

#include <algorithm>
#include <cmath>

namespace tourwright::importing {
namespace {

using Uses = std::vector<ColumnUse>;

struct MarkCensus {
    std::size_t points = 0;
    std::size_t commas = 0;
    const sheets::Cell* ambiguous = nullptr;

    void count(const sheets::Cell& cell, bool isDegree) {
        const auto numeral =
            cell.text.find_first_of(".,") != std::string::npos ? readNumeral(cell) : std::nullopt;
        if (!numeral || cell.isNumber) {
            return;
        }
        // Degrees have no thousands.
        const auto written =
            cell.text.find(',') != std::string::npos ? DecimalMark::Comma : DecimalMark::Point;
        const auto proved = isDegree ? written : numeral->proves;
        points += proved == DecimalMark::Point ? 1 : 0;
        commas += proved == DecimalMark::Comma ? 1 : 0;
        ambiguous = ambiguous == nullptr && !isDegree && numeral->isAmbiguous() ? &cell : ambiguous;
    }

    DecimalMark likeliest(DecimalMark otherwise) const {
        return points == commas ? otherwise : points > commas ? DecimalMark::Point : DecimalMark::Comma;
    }
};

bool holdsNumerals(const Target& target) {
    return target.is(Content::Number) || target.is(Content::Whole) || target.is(Content::Money) ||
           target.is(Content::Load) || (target.dimension() != Dimension::None && !target.is(Content::Clock));
}

/// A column's own cells decide. Failing those, the other columns do, and then the separator.
std::vector<DecimalMark> settleMarks(const Grid& grid, const Uses& uses, Remarks& remarks) {
    std::vector<MarkCensus> censuses(uses.size());
    MarkCensus all;
    for (std::size_t column = 0; column < uses.size(); ++column) {
        const bool isDegree = uses[column].target.is(Content::Degrees);
        if (isDegree || holdsNumerals(uses[column].target)) {
            for (const sheets::Cell* cell : grid.sampleOf(column, isDegree ? 200 : sheets::mostRows)) {
                censuses[column].count(*cell, isDegree);
            }
            // Coordinates often come from another source than the rest, so they only break a tie.
            all.points +=
                isDegree ? std::min<std::size_t>(censuses[column].points, 1) : 9 * censuses[column].points;
            all.commas +=
                isDegree ? std::min<std::size_t>(censuses[column].commas, 1) : 9 * censuses[column].commas;
        }
    }
    const DecimalMark usual = all.likeliest(grid.separator == ';' ? DecimalMark::Comma : DecimalMark::Point);
    std::vector<DecimalMark> marks;
    for (const MarkCensus& census : censuses) {
        marks.push_back(census.likeliest(usual));
        if (census.ambiguous != nullptr && (census.points > 0) == (census.commas > 0)) {
            const double read = readNumeral(*census.ambiguous)->with(marks.back());
            const std::string column = grid.nameOf(marks.size() - 1);
            const std::string written = excerptOf(census.ambiguous->text);
            remarks.add(
                std::abs(read) < 1000
                    ? Text("In column \"%1\", \"%2\" was read as a number with three decimals. If it means "
                           "thousands, choose the other decimal mark.",
                           column, written)
                    : Text("In column \"%1\", \"%2\" was read as thousands. If it has three decimals, "
                           "choose the other decimal mark.",
                           column, written));
        }
    }
    return marks;
}

/// The first time with a date in each row that has one.
std::vector<std::pair<WrittenTime, const Unit*>> datedTimesOf(const Grid& grid, const Uses& uses,
                                                              Remarks& remarks) {
    std::vector<std::pair<WrittenTime, const Unit*>> times;
    bool hasZone = false;
    for (const sheets::Row* row : grid.rows) {
        const std::size_t before = times.size();
        for (const bool closing : {false, true}) {
            for (std::size_t column = 0; column < uses.size() && times.size() == before; ++column) {
                const auto& [target, unit] = uses[column];
                const std::string& text = row->at(column).text;
                const bool closes =
                    target.is(Role::Closes) || (target.is(Role::Slot) && target.is(Content::Clock));
                if (closes != closing || text.size() < 7 ||
                    (!target.is(Content::Clock) && !target.is(Content::Windows))) {
                    continue;
                }
                const auto windows = target.is(Content::Windows) ? readWindows(text) : std::nullopt;
                const auto time = windows && !windows->empty() ? windows->front().open : readTime(text);
                if (time && Notation().momentOf(*time, unit).value_or(Moment()).day) {
                    times.emplace_back(*time, unit);
                    hasZone |= time->hasZone;
                }
            }
        }
    }
    if (hasZone) {
        remarks.add(
            Text("The times name a time zone, which was not used. They were read as the clock shows them."));
    }
    return times;
}

void settleDay(Notation& notation, const Grid& grid, const Uses& uses, const Problem& problem,
               Remarks& remarks) {
    const auto times = datedTimesOf(grid, uses, remarks);
    const auto rowsByDay = [&](bool dayFirst) {
        std::map<Day, std::size_t> counts;
        for (const auto& [time, unit] : times) {
            ++counts[*Notation{.dayFirst = dayFirst}.momentOf(time, unit)->day];
        }
        return counts;
    };
    if (times.empty()) {
        return;
    }
    // The order that keeps the dates closer together is the right one.
    const auto spanOf = [](const auto& counts) { return counts.rbegin()->first - counts.begin()->first; };
    notation.dayFirst = spanOf(rowsByDay(true)) <= spanOf(rowsByDay(false));
    const auto counts = rowsByDay(notation.dayFirst);
    const auto isPlanned = [&](const auto& entry) { return sheets::dateText(entry.first) == problem.date; };
    const auto planned = std::ranges::find_if(counts, isPlanned);
    const auto commonest =
        std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; });
    notation.day = (planned != counts.end() ? planned : commonest)->first;
    if (counts.size() > 1) {
        remarks.add(
            Text("The times lie on several days. %1 was taken for the day to plan, and the hours of later "
                 "days run on past 24:00.",
                 sheets::dateText(*notation.day)));
    } else if (!problem.date.empty() && planned == counts.end() &&
               std::ranges::none_of(rowsByDay(false), isPlanned)) {
        remarks.add(
            Text("The times are dated %1, but the project is for %2. Only their clock times were used.",
                 sheets::dateText(*notation.day), problem.date));
    }
}

std::optional<Seconds> spelledClock(double number, std::string_view notation) {
    const double scaled = number * (notation == "h.mm" ? 10'000 : notation == "hhmm" ? 100 : 1);
    const std::int64_t digits = std::llround(scaled);
    if (std::abs(scaled - static_cast<double>(digits)) > 1e-4 || digits / 100 % 100 >= 60 ||
        digits % 100 >= 60) {
        return std::nullopt;
    }
    return hours(digits / 10'000) + minutes(digits / 100 % 100) + Seconds(digits % 100);
}

} // namespace

std::optional<Moment> Notation::momentOf(const WrittenTime& time, const Unit* unit) const {
    if (!time.bare) {
        return Moment{time.date ? std::optional(time.date->with(dayFirst)) : std::nullopt,
                      time.clock.value_or(Seconds())};
    }
    // No time of day is that many seconds, but a timestamp is.
    if (unit == nullptr || *time.bare > 1e8) {
        return std::nullopt;
    }
    if (unit->factor == 0) {
        const auto clock = spelledClock(*time.bare, unit->key);
        return clock ? std::optional(Moment{{}, *clock}) : std::nullopt;
    }
    const std::int64_t total = std::llround(*time.bare * unit->factor);
    if (const std::int64_t length = hours(24).count(); unit->key == "d" && *time.bare > 7) {
        constexpr Day epoch = std::chrono::year(1899) / 12 / 30;
        return Moment{epoch + std::chrono::days(total / length), Seconds(total % length)};
    }
    return Moment{{}, Seconds(total)};
}

Notation settleNotation(const Grid& grid, Uses& uses, std::optional<DecimalMark> chosenMark,
                        const Problem& problem, Remarks& remarks) {
    Notation notation{chosenMark ? std::vector(uses.size(), *chosenMark) : settleMarks(grid, uses, remarks)};
    for (const std::string& text : grid.headings) {
        notation.isPlainNote.push_back(text.empty() || Heading(text).has(Sense::Notes));
    }
    settleUnits(grid, uses, notation.decimalMarks, remarks);
    settleDay(notation, grid, uses, problem, remarks);
    return notation;
}

} // namespace tourwright::importing
