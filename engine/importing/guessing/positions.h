#pragma once

#include "importing/guessing/grid.h"
#include "importing/import.h"

// Latitude and longitude are often swapped, and both orders are then mostly valid.

namespace tourwright::importing {

/// Swaps guessed columns where the other order is the only one that makes sense, and remarks on it where
/// either could be meant.
void checkOrderOfDegrees(std::vector<ColumnUse>& uses, const Grid& grid, RecordKind kind,
                         const Choices& choices, const Problem& problem, Remarks& remarks);

struct PlacedRow {
    int row = 0;
    double lat = 0;
    double lon = 0;
};

/// Remarks on rows that lie far from the others, and would lie among them if they were swapped.
void checkForSwappedRows(const std::vector<PlacedRow>& rows, Remarks& remarks);

} // namespace tourwright::importing
