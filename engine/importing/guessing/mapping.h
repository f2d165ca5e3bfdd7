#pragma once

#include "importing/directory.h"
#include "importing/guessing/grid.h"
#include "importing/import.h"

namespace tourwright::importing {

/// Whether the header has every field, as those of exportedTable() do. Its text is then taken as it stands,
/// and its rows replace whole records.
bool isExported(const Grid& grid, RecordKind kind);

/// What each column stands for: as chosen, or else as guessed. Only chosen units are filled in.
std::vector<ColumnUse> mapColumns(const Grid& grid, RecordKind kind, const Choices& choices,
                                  const Problem& problem, Directories& directories, Remarks& remarks);

} // namespace tourwright::importing
