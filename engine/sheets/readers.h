#pragma once

#include "model/error.h"
#include "sheets/workbook.h"

// The readers behind parseWorkbook(), and what they share. Each throws an InputError.

namespace tourwright::sheets {

class Archive;

/// With no `separator`, it finds one.
std::vector<Sheet> readCsv(std::string_view text, char separator);
std::vector<Sheet> readXlsx(Archive& archive);
std::vector<Sheet> readOds(Archive& archive);
/// `records` is the workbook's stream of BIFF 5 or 8.
std::vector<Sheet> readXls(std::string_view records);

InputError damagedWorkbook();
InputError lockedWorkbook();
InputError noTable();

/// Gathers cells, and refuses as soon as there are more than the limits allow.
class Collector {
public:
    void startSheet(Sheet sheet);
    /// Rows count from 1, columns from 0. An empty cell takes no room.
    void put(std::size_t row, std::size_t column, Cell cell);
    /// A row below all others, which keeps the empty cells at its end. An empty one is left out.
    void putRow(std::size_t row, std::vector<Cell> cells);
    std::vector<Sheet> finish() { return std::move(sheets_); }

private:
    Row& rowNumbered(std::size_t number);
    void count(std::size_t columns, std::size_t newCells, std::size_t newBytes);

    std::vector<Sheet> sheets_;
    std::size_t cells_ = 0;
    std::size_t bytes_ = 0;
};

} // namespace tourwright::sheets
