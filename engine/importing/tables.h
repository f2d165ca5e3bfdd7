#pragma once

#include "importing/record_kind.h"
#include "model/text.h"
#include "sheets/writing.h"

namespace tourwright::importing {

/// Every field of every record of this kind, under its key. Importing it gives the same records again.
sheets::Table exportedTable(const Problem& problem, RecordKind kind);

/// A table of each kind with the usual columns, headed in the words of `voice`, and a few invented rows.
std::vector<sheets::Table> templateTables(const Voice& voice);

} // namespace tourwright::importing
