#include "importing/guessing/grid.h"

#include "importing/guessing/heading.h"
#include "importing/reading/numbers.h"
#include "importing/reading/times.h"
#include "importing/reading/words.h"
#include "model/error.h"

#include <algorithm>
#include <cmath>
#include <span>

namespace tourwright::importing {
namespace {

using sheets::Cell;
using sheets::Row;
using Rows = std::span<const Row>;

bool isFilled(const Cell& cell) {
    return !isBlank(cell.text);
}

bool isFigure(const Cell& cell) {
    const auto numeral = readNumeral(cell);
    return (numeral && (numeral->unit.empty() || isUnitWord(numeral->unit))) || readTime(cell.text) ||
           readDegreePair(cell.text);
}

std::ptrdiff_t filledIn(const Row& row) {
    return std::ranges::count_if(row.cells, isFilled);
}

/// Known words count for a row, and figures against it.
double headerScore(const Row& row) {
    double score = 0;
    for (const Cell& cell : row.cells) {
        if (const Heading heading(cell.text); isFilled(cell)) {
            score += isFigure(cell) ? -1 : heading.isKnown() ? 1 : heading.senses().size() > 0 ? 0.3 : 0.1;
        }
    }
    return score;
}

/// The end of `rows` if none is a header.
Rows::iterator findHeader(Rows rows) {
    const Rows top = rows.first(std::min<std::size_t>(rows.size(), 50));
    const auto widest = filledIn(*std::ranges::max_element(top, {}, filledIn));
    auto best = rows.end();
    double bestScore = 0;
    for (auto row = top.begin(); row != top.end(); ++row) {
        const double score = 3 * filledIn(*row) >= widest ? headerScore(*row) : 0;
        // A row of data may have a known word or two more, and must not oust the header above it.
        if (score > bestScore * (best != rows.end() && filledIn(*best) >= filledIn(*row) ? 1.5 : 1) &&
            (3 * score >= static_cast<double>(filledIn(*row)) ||
             std::ranges::none_of(row->cells, isFigure))) {
            best = rows.begin() + (row - top.begin());
            bestScore = score;
        }
    }
    return best;
}

/// Such as "Pickup" above "Street" and "Town". A group reaches up to the next one.
void addGroups(std::vector<std::string>& headings, const Row& above) {
    using enum Sense;
    if (filledIn(above) < 2 || std::ranges::any_of(above.cells, isFigure)) {
        return;
    }
    std::string group;
    for (std::size_t column = 0; column < headings.size(); ++column) {
        const Cell& cell = above.at(column);
        if (isFilled(cell) && headings[column].empty()) {
            headings[column] = tidied(cell.text);
            group.clear();
            continue;
        }
        if (isFilled(cell)) {
            const Heading heading(cell.text);
            const bool matters =
                heading.isKnown() && heading.senses().hasAny({Pickup, Delivery, Loading, Unloading, Window,
                                                              Pause, Capacity, Cost, Billing});
            group = matters ? tidied(cell.text) : "";
        }
        if (!group.empty() && !headings[column].empty()) {
            headings[column].insert(0, group + ' ');
        }
    }
}

/// Such as a row of units, or "from" and "to" below "Window".
bool continuesHeader(const Row& row) {
    using enum Sense;
    return std::ranges::all_of(row.cells, [](const Cell& cell) {
        const Heading heading(cell.text);
        const auto isPart = [](const Heading::Word& word) {
            return isUnitWord(word.text) ||
                   word.senses.hasAny({Filler, From, To, Time, Pieces, Pallets, Cost, Lat, Lon});
        };
        return !isFilled(cell) || (!heading.words().empty() && heading.number() == 0 &&
                                   std::ranges::all_of(heading.words(), isPart));
    });
}

void addSubheadings(std::vector<std::string>& headings, const Row& below) {
    std::string group;
    for (std::size_t column = 0; column < headings.size(); ++column) {
        group = headings[column].empty() ? group : headings[column];
        if (isFilled(below.at(column))) {
            headings[column] = group;
            appendPart(headings[column], " ", tidied(below.at(column).text));
        }
    }
}

/// Whether one of the last row's numbers is the sum of those above it.
bool addsUp(const Row& last, std::span<const Row* const> above) {
    for (std::size_t column = 0; column < last.cells.size(); ++column) {
        const auto total = readNumeral(last.cells[column]);
        Numeral sum;
        for (const Row* row : total && total->ifPoint != 0 ? above : above.first(0)) {
            const Numeral part = readNumeral(row->at(column)).value_or(Numeral());
            sum.ifPoint += part.ifPoint;
            sum.ifComma += part.ifComma;
        }
        const auto isSum = [&](double stated) {
            return stated != 0 &&
                   std::min(std::abs(sum.ifPoint - stated), std::abs(sum.ifComma - stated)) < 0.006;
        };
        if (total && (isSum(total->ifPoint) || isSum(total->ifComma))) {
            return true;
        }
    }
    return false;
}

bool isTotalsRow(const Row& row, std::span<const Row* const> above, bool isNearEnd) {
    const auto isLabel = [](const Cell& cell) { return isFilled(cell) && !readNumeral(cell); };
    const auto label = std::ranges::find_if(row.cells, isLabel);
    if (above.empty() || (label != row.cells.end() && std::any_of(label + 1, row.cells.end(), isLabel))) {
        return false;
    }
    const bool isSparse = filledIn(row) < filledIn(*above.back());
    if (label == row.cells.end()) {
        return isNearEnd && isSparse && above.size() > 1 && !isFilled(row.at(0)) && addsUp(row, above);
    }
    if (!isSparse && !isNearEnd) {
        return false;
    }
    const Heading heading(label->text);
    return heading.has(Sense::Total) &&
           ((isSparse && heading.isKnown()) || (isNearEnd && addsUp(row, above)));
}

/// How many rows at the end are lone lines of text, such as "Printed on Monday".
std::size_t footerLength(Rows body, std::size_t columns) {
    const auto lastFull =
        std::find_if(body.rbegin(), body.rend(), [](const Row& row) { return filledIn(row) > 1; });
    const auto length = static_cast<std::size_t>(lastFull - body.rbegin());
    if (length == 0 || lastFull == body.rend() || columns < 3) {
        return 0;
    }
    const Row& first = *lastFull.base();
    const std::string& text = std::ranges::find_if(first.cells, isFilled)->text;
    const bool isSetApart = first.number > lastFull->number + 1;
    return isSetApart ||
                   (isFilled(first.at(0)) && wordsOf(text).size() > 2 && text.find(' ') != std::string::npos)
               ? length
               : 0;
}

void addBody(Grid& grid, Rows body, const Row* header, Remarks& remarks) {
    while (!body.empty() && filledIn(body.back()) == 0) {
        body = body.first(body.size() - 1);
    }
    const std::size_t end = body.size() - footerLength(body, grid.headings.size());
    for (std::size_t at = 0; at < body.size(); ++at) {
        const Row& row = body[at];
        const auto first = std::ranges::find_if(row.cells, isFilled);
        if (first == row.cells.end()) {
            continue;
        }
        if (at >= end) {
            remarks.addForRow(Text("A line of text below the table was skipped."), row.number, first->text);
        } else if (header != nullptr && row.cells == header->cells) {
            remarks.addForRow(Text("A repeat of the header was skipped."), row.number);
        } else if (isTotalsRow(row, grid.rows, at + 2 >= end)) {
            remarks.addForRow(Text("A row of totals was skipped."), row.number, first->text);
        } else {
            grid.rows.push_back(&row);
        }
    }
}

/// Some programs end each row but the header with a separator.
std::size_t widthOfText(const Grid& grid, const Row& header) {
    const std::size_t width = header.cells.size();
    const auto longer = std::ranges::count_if(
        grid.rows, [&](const Row* row) { return row->cells.size() > width && !isFilled(row->cells.back()); });
    return longer > 0 && 2 * longer >= std::ssize(grid.rows) && grid.rows.size() != 2 ? width + 1 : width;
}

} // namespace

std::vector<const Cell*> Grid::sampleOf(std::size_t column, std::size_t most) const {
    std::vector<const Cell*> sample;
    for (auto row = rows.begin(); row != rows.end() && sample.size() < most; ++row) {
        if (isFilled((*row)->at(column))) {
            sample.push_back(&(*row)->at(column));
        }
    }
    return sample;
}

std::string Grid::nameOf(std::size_t column) const {
    return headings[column].empty() ? sheets::columnLetters(column) : excerptOf(headings[column]);
}

Grid gridOf(const sheets::Sheet& sheet, std::optional<int> headerRow, Remarks& remarks) {
    const Rows rows = sheet.rows;
    const auto header = headerRow ? std::ranges::find(rows, *headerRow, &Row::number) : findHeader(rows);
    if (header == rows.end() && headerRow.value_or(0) != 0) {
        throw InputError(
            Text("Row %1 of \"%2\" is empty, and cannot be the header.", *headerRow, sheet.name));
    }
    Grid grid{.separator = sheet.separator};
    const auto width = [](const Row& row) { return row.cells.size(); };
    grid.headings.resize(width(*std::ranges::max_element(rows, {}, width)));
    if (header == rows.end()) {
        addBody(grid, rows, nullptr, remarks);
        return grid;
    }
    grid.headerRow = header->number;
    std::ranges::transform(header->cells, grid.headings.begin(),
                           [](const Cell& cell) { return tidied(cell.text); });
    auto first = header + 1;
    if (first != rows.end() && continuesHeader(*first)) {
        addSubheadings(grid.headings, *first++);
    } else if (header != rows.begin() && header[-1].number + 1 == header->number) {
        addGroups(grid.headings, header[-1]);
    }
    if (std::any_of(rows.begin(), header, [&](const Row& row) {
            return filledIn(row) >= filledIn(*header) && filledIn(row) > 2;
        })) {
        remarks.add(
            Text("Row %1 was taken for the header, and the rows above it were skipped.", header->number));
    }
    addBody(grid, {first, rows.end()}, &*header, remarks);
    grid.mostCellsInRow = sheet.separator != 0 ? widthOfText(grid, *header) : 0;
    while (grid.headings.size() > 1 && grid.headings.back().empty() &&
           (grid.sampleOf(grid.headings.size() - 1, 1).empty() ||
            (sheet.separator != 0 && grid.headings.size() > header->cells.size()))) {
        grid.headings.pop_back();
    }
    return grid;
}

} // namespace tourwright::importing
