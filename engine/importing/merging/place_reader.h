#pragma once

#include "importing/merging/row_reader.h"

namespace tourwright::importing {

/// What these columns of the row say of one place. All of it may be empty, the id too.
Location readPlace(const RowReader& reader, const Columns& columns);

/// Whether it has an address or coordinates.
bool hasWhereabouts(const Location& place);

/// Its address, or else its coordinates, as words.
std::string whereaboutsOf(const Location& place);

} // namespace tourwright::importing
