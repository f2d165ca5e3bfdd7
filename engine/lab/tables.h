#pragma once

#include "lab/experiment.h"

namespace tourwright::lab {

/// The header comes first. Numbers have a decimal point whatever the locale.
using Table = std::vector<std::vector<std::string>>;

/// A row for each case and method: windows met, the cost's spread and box, and the time to result.
Table summaryTable(std::span<const CaseResults> results);
/// A row for each two methods on each case.
Table testTable(std::span<const CaseResults> results, double alpha);
/// A row for each run, with its whole score.
Table runTable(std::span<const CaseResults> results);
/// A row for each point of each mean curve.
Table curveTable(std::span<const CaseResults> results);

struct NamedTable {
    /// Such as "summary.csv".
    std::string fileName;
    Table table;
};

/// All four.
std::vector<NamedTable> allTables(std::span<const CaseResults> results, double alpha);

std::string toCsv(const Table& table);

} // namespace tourwright::lab
