#pragma once

#include "model/units.h"

#include <span>
#include <string>
#include <variant>
#include <vector>

// Tables for spreadsheet programs. Text stays text there: "=1+1" is not worked out, "007" keeps its zeros.

namespace tourwright::sheets {

/// Empty, text in UTF-8, a number, or a clock time or duration. The hours of the last may pass 24.
using Value = std::variant<std::monostate, std::string, double, Seconds>;

struct Table {
    /// The name of its sheet. What a workbook does not allow in one is replaced.
    std::string name;
    std::vector<std::string> header;
    std::vector<std::vector<Value>> rows;
};

/// RFC 4180 in UTF-8 with a byte order mark, decimal points, and times as "8:05" or "8:05:30".
/// CSV has no types, so text that would be taken for a formula gets an apostrophe in front, which
/// readWorkbook() takes off again.
std::string toCsv(const Table& table);

/// An xlsx workbook with a sheet for each table, whose header is bold and stays in view.
/// Throws an InputError for more rows, or a longer text, than the format holds.
std::string toXlsx(std::span<const Table> tables);

} // namespace tourwright::sheets
