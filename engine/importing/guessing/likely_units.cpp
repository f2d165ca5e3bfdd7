#include "importing/guessing/likely_units.h"

#include "importing/guessing/heading.h"
#include "importing/guessing/notation.h"
#include "importing/reading/words.h"

#include <algorithm>
#include <cmath>

namespace tourwright::importing {
namespace {

using Numbers = std::vector<double>;

bool isWhole(double number) {
    return std::abs(number - std::round(number)) < 1e-3;
}

double middleOf(Numbers numbers) {
    const auto middle = numbers.begin() + std::ssize(numbers) / 2;
    std::ranges::nth_element(numbers, middle);
    return *middle;
}

/// A spreadsheet keeps a time as a share of a day, which shows when the cell's format is lost.
bool areSharesOfDay(const Numbers& numbers) {
    return std::ranges::all_of(numbers, [](double number) { return number < 2; }) &&
           std::ranges::any_of(numbers, [](double number) { return !isWhole(number * 100); });
}

std::string_view likeliestDuration(const Numbers& numbers, const Target& target) {
    const double middle = middleOf(numbers);
    if (areSharesOfDay(numbers)) {
        return "d";
    }
    if (target.field->key == "max_duration" || target.field->key == "max_driving") {
        return middle <= 24 ? "h" : middle <= 1440 ? "min" : "s";
    }
    return middle >= 240                                                          ? "s"
           : middle < 1 || (middle < 3 && !std::ranges::all_of(numbers, isWhole)) ? "h"
                                                                                  : "min";
}

std::string_view likeliestUnit(const Numbers& numbers, const Target& target) {
    const double middle = middleOf(numbers);
    switch (target.dimension()) {
    case Dimension::Duration: return likeliestDuration(numbers, target);
    case Dimension::Length: return middle < 30 ? "m" : middle < 2000 ? "cm" : "mm";
    case Dimension::Distance: return middle > 5000 ? "m" : "km";
    case Dimension::Mass: return target.is(Content::Mass) && middle < 100 ? "t" : "kg";
    default: return "m3";
    }
}

/// Such as "10:00", which as a service time is hardly ten hours.
bool areMinutesAndSeconds(const std::vector<const sheets::Cell*>& cells) {
    const auto isSuch = [](const sheets::Cell* cell) {
        return std::ranges::count(cell->text, ':') == 1 && readSpelledDuration(cell->text) >= hours(4);
    };
    return 2 * std::ranges::count_if(cells, isSuch) > std::ssize(cells);
}

void settleUnitOf(ColumnUse& use, const Grid& grid, std::size_t column, DecimalMark mark, Remarks& remarks) {
    const Dimension dimension = use.target.dimension();
    const auto cells = grid.sampleOf(column, 2000);
    if (dimension == Dimension::Duration && use.target.is(Owner::Stop) && areMinutesAndSeconds(cells)) {
        use.unit = unitSpelled("mm:ss", dimension);
        remarks.add(Text("In column \"%1\", \"%2\" was read as minutes and seconds.", grid.nameOf(column),
                         excerptOf(cells.front()->text)));
        return;
    }
    if (use.unit = Heading(grid.headings[column]).unit(dimension); use.unit != nullptr) {
        return;
    }
    Numbers bare;
    for (const sheets::Cell* cell : cells) {
        if (const auto numeral = readNumeral(*cell);
            numeral && numeral->unit.empty() && numeral->ifPoint != 0) {
            bare.push_back(std::abs(numeral->with(mark)));
        }
    }
    if (!bare.empty()) {
        use.unit = unitSpelled(likeliestUnit(bare, use.target), dimension);
        remarks.add(
            Text("Column \"%1\" states no unit, and was read in %2.", grid.nameOf(column), use.unit->key));
    }
}

std::string_view likeliestClock(const std::vector<std::string_view>& texts) {
    Numbers numbers;
    std::ranges::transform(texts, std::back_inserter(numbers), [](auto text) { return *readDecimal(text); });
    const auto most = [&](auto&& test) {
        return 10 * std::ranges::count_if(numbers, test) >= 8 * std::ssize(numbers);
    };
    const auto spells = [&](std::string_view key) {
        return most([&](double number) {
            const auto moment = Notation().momentOf({.bare = number}, unitSpelled(key, Dimension::Clock));
            return moment && moment->clock <= hours(30) && moment->clock.count() % 300 == 0;
        });
    };
    const bool hasFractions = !std::ranges::all_of(numbers, isWhole);
    if (most([](double number) { return number < 2; }) ? hasFractions
                                                       : hasFractions && middleOf(numbers) > 20'000) {
        return "d";
    }
    if (most([](double number) { return number <= 48; })) {
        // "8.5" and "8.75" are decimal hours, but "8.30" and "8.50" are as the clock shows them.
        const auto isDecimal = [](std::string_view text) {
            const std::string_view fraction = text.substr(std::min(text.size(), text.find_first_of(".,")));
            return fraction.size() > 1 && (fraction.substr(1) == "5" || fraction[1] >= '6');
        };
        return hasFractions && std::ranges::none_of(texts, isDecimal) ? "h.mm" : "h";
    }
    if (most([](double number) { return number <= 3000; })) {
        const bool hasLeadingZero =
            std::ranges::any_of(texts, [](auto text) { return text.size() == 4 && text[0] == '0'; });
        return hasLeadingZero || (spells("hhmm") && !most([](double number) { return isWhole(number / 30); }))
                   ? "hhmm"
                   : "min";
    }
    return spells("hhmmss") && !most([](double number) { return isWhole(number / 900); }) ? "hhmmss" : "s";
}

/// A sheet writes all its times alike, and together they tell more.
void settleClocks(const Grid& grid, std::vector<ColumnUse>& uses, Remarks& remarks) {
    std::vector<std::string_view> bare;
    std::vector<ColumnUse*> open;
    for (std::size_t column = 0; column < uses.size(); ++column) {
        ColumnUse& use = uses[column];
        if (!use.target.is(Content::Clock) || use.unit != nullptr) {
            continue;
        }
        if (use.unit = Heading(grid.headings[column]).unit(Dimension::Clock); use.unit == nullptr) {
            const std::size_t before = bare.size();
            for (const sheets::Cell* cell : grid.sampleOf(column, sheets::mostRows)) {
                if (readDecimal(trimmed(cell->text)).value_or(0) > 0) {
                    bare.push_back(trimmed(cell->text));
                }
            }
            open.insert(open.end(), bare.size() > before ? 1 : 0, &use);
        }
    }
    if (bare.empty()) {
        return;
    }
    const Unit* unit = unitSpelled(likeliestClock(bare), Dimension::Clock);
    for (ColumnUse* use : open) {
        use->unit = unit;
    }
    const auto uneven = std::ranges::find_if(bare, [](auto text) { return !isWhole(*readDecimal(text)); });
    const std::string_view example = uneven != bare.end() ? *uneven : bare.front();
    if (const auto moment = Notation().momentOf({.bare = readDecimal(example)}, unit)) {
        remarks.add(Text("Some times are bare numbers, and \"%1\" was read as %2. If that is wrong, choose "
                         "another unit.",
                         example, Text::clock(moment->clock)));
    }
}

} // namespace

void settleUnits(const Grid& grid, std::vector<ColumnUse>& uses, const std::vector<DecimalMark>& marks,
                 Remarks& remarks) {
    for (std::size_t column = 0; column < uses.size(); ++column) {
        ColumnUse& use = uses[column];
        const Dimension dimension = use.target.dimension();
        if (use.unit == nullptr && dimension != Dimension::None && dimension != Dimension::Clock) {
            settleUnitOf(use, grid, column, marks[column], remarks);
        }
    }
    settleClocks(grid, uses, remarks);
}

} // namespace tourwright::importing
