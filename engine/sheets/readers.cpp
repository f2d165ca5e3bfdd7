#include "sheets/readers.h"

#include <algorithm>
#include <limits>

namespace tourwright::sheets {
namespace {

bool isBlank(const Cell& cell) {
    return cell.text.find_first_not_of(" \t\r\n\x1A") == std::string::npos;
}

} // namespace

InputError damagedWorkbook() {
    return InputError(Text("The workbook is damaged or cut off. Get a new copy, or open it in a spreadsheet "
                           "program and save it again."));
}

InputError lockedWorkbook() {
    return InputError(Text("The workbook is locked with a password. Save a copy that has none."));
}

InputError noTable() {
    return InputError(Text("This is no table. Import a CSV, TSV, xlsx, xls or ods file."));
}

void Collector::startSheet(Sheet sheet) {
    count(0, 1, sizeof(Sheet) + sheet.name.size());
    sheets_.push_back(std::move(sheet));
}

void Collector::put(std::size_t row, std::size_t column, Cell cell) {
    if (cell.text.empty()) {
        return;
    }
    std::vector<Cell>& cells = rowNumbered(row).cells;
    const std::size_t columns = std::max(cells.size(), column + 1);
    count(columns, columns - cells.size(), cell.text.size());
    cells.resize(columns);
    cells[column] = std::move(cell);
}

void Collector::putRow(std::size_t row, std::vector<Cell> cells) {
    if (std::ranges::all_of(cells, isBlank)) {
        return;
    }
    std::size_t bytes = 0;
    for (const Cell& cell : cells) {
        bytes += cell.text.size();
    }
    count(cells.size(), cells.size(), bytes);
    rowNumbered(row).cells = std::move(cells);
}

Row& Collector::rowNumbered(std::size_t number) {
    if (sheets_.empty() || number == 0 || number > std::numeric_limits<int>::max()) {
        throw damagedWorkbook();
    }
    std::vector<Row>& rows = sheets_.back().rows;
    const int wanted = static_cast<int>(number);
    const auto found = std::ranges::lower_bound(rows, wanted, {}, &Row::number);
    if (found != rows.end() && found->number == wanted) {
        return *found;
    }
    if (rows.size() == mostRows) {
        throw InputError(
            Text("There are more than %1 rows, which is the most that can be imported. Split the file.",
                 static_cast<double>(mostRows)));
    }
    return *rows.insert(found, Row{wanted});
}

void Collector::count(std::size_t columns, std::size_t newCells, std::size_t newBytes) {
    cells_ += newCells;
    bytes_ += newBytes;
    if (columns > mostColumns) {
        throw InputError(
            Text("There are more than %1 columns, which is the most that can be imported. Remove "
                 "those that are not needed.",
                 static_cast<double>(mostColumns)));
    }
    if (cells_ > mostCells || bytes_ > mostUnpackedBytes) {
        throw InputError(Text("There are more than %1 cells or %2 MB of text, which is the most that can be "
                              "imported. Remove the sheets and columns that are not needed.",
                              static_cast<double>(mostCells), mostUnpackedBytes / 1'000'000));
    }
}

} // namespace tourwright::sheets
