#pragma once

#include "importing/guessing/grid.h"
#include "importing/import.h"
#include "importing/reading/times.h"

namespace tourwright::importing {

struct Moment {
    std::optional<Day> day;
    Seconds clock;
};

/// How a sheet writes what one cell cannot tell by itself.
struct Notation {
    /// One for each column.
    std::vector<DecimalMark> decimalMarks;
    /// One for each column: whether its heading adds nothing to a note.
    std::vector<bool> isPlainNote;
    bool dayFirst = true;
    /// The one that is planned. Absent if no time has a date.
    std::optional<Day> day;

    /// Nothing if a bare number is no time in that unit.
    std::optional<Moment> momentOf(const WrittenTime& time, const Unit* unit) const;
};

/// Also fills in the units of `uses`. It remarks on all that it had to assume.
Notation settleNotation(const Grid& grid, std::vector<ColumnUse>& uses, std::optional<DecimalMark> chosenMark,
                        const Problem& problem, Remarks& remarks);

} // namespace tourwright::importing
