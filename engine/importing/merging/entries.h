#pragma once

#include "importing/guessing/heading.h"
#include "importing/merging/row_reader.h"

namespace tourwright::importing {

/// The rows of one record.
struct Entry {
    const sheets::Row* row = nullptr;
    /// If an order's delivery has a row of its own, `row` is that of its pickup.
    const sheets::Row* delivery = nullptr;
    /// With more goods of the same order.
    std::vector<const sheets::Row*> moreGoods;
    /// Distinct. Empty if the row has nothing that could serve as one.
    std::string id;
    bool isDepot = false;
};

/// Gives each row its id, pairs pickups with deliveries, and deals with ids that repeat.
std::vector<Entry> entriesOf(const SheetContext& context, RecordKind kind, Repeats repeats);

/// Nothing if the sheet has no column for it, or the cell is not understood.
std::optional<StopType> stopTypeOf(const RowReader& reader);

} // namespace tourwright::importing
