#pragma once

#include "importing/remarks.h"
#include "sheets/workbook.h"

#include <optional>

namespace tourwright::importing {

/// The table within a sheet, which must outlive it.
struct Grid {
    /// Zero if there is none.
    int headerRow = 0;
    /// One for each column. A header of two rows is joined.
    std::vector<std::string> headings;
    /// Without titles, totals, footers and repeats of the header.
    std::vector<const sheets::Row*> rows;
    char separator = 0;
    /// In text, a row with more cells than this has slipped. Zero where that cannot happen.
    std::size_t mostCellsInRow = 0;

    /// Up to `most` of the column's cells that are not blank, from the top.
    std::vector<const sheets::Cell*> sampleOf(std::size_t column, std::size_t most = 200) const;
    /// Its heading, or else its letters.
    std::string nameOf(std::size_t column) const;
};

/// Throws an InputError if `headerRow` is empty or past the end.
Grid gridOf(const sheets::Sheet& sheet, std::optional<int> headerRow, Remarks& remarks);

} // namespace tourwright::importing
