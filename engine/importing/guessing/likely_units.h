#pragma once

#include "importing/guessing/grid.h"
#include "importing/import.h"

namespace tourwright::importing {

/// Gives each column that needs a unit and has none that of its heading, or else the one that makes its bare
/// numbers likeliest, with a remark.
void settleUnits(const Grid& grid, std::vector<ColumnUse>& uses, const std::vector<DecimalMark>& marks,
                 Remarks& remarks);

} // namespace tourwright::importing
