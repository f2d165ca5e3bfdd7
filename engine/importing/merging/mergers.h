#pragma once

#include "importing/merging/entries.h"
#include "importing/merging/place_book.h"

// Each of these reads one entry into the problem, or else throws RowRefused and changes nothing.

namespace tourwright::importing {

struct Merge {
    const SheetContext& context;
    Problem& problem;
    PlaceBook& places;
    Report& report;

    /// The record that a row starts from: the one with its id, unless the row replaces it whole.
    template <class Record>
    Record recordFor(const std::string& id) const {
        const auto& list = listOf<Record>(problem);
        const auto at = context.directories.of(kindOf<Record>).positionOf(id);
        return at && !context.isExported ? list[*at] : Record{.id = Id<Record>(id)};
    }

    template <class Record>
    void store(Record record) const {
        auto& list = listOf<Record>(problem);
        Directory& directory = context.directories.of(kindOf<Record>);
        report.ids.push_back(record.id.text());
        if (const auto at = directory.positionOf(record.id.text())) {
            list[*at] = std::move(record);
            ++report.updated;
        } else {
            directory.add(record.id.text(), record.name, list.size());
            list.push_back(std::move(record));
        }
    }

    /// Adds those that the problem lacks.
    void settleLocations(std::vector<LocationId>& ids, const RowReader& reader) const {
        for (LocationId& id : ids) {
            id = places.settle({{.id = id}}, reader);
        }
    }
};

void mergeOrder(const Entry& entry, const Merge& merge);
void mergeDepot(const Entry& entry, const Merge& merge);
void mergeLocation(const Entry& entry, const Merge& merge);
void mergeVehicle(const Entry& entry, const Merge& merge);
void mergeTrailer(const Entry& entry, const Merge& merge);
void mergeDriver(const Entry& entry, const Merge& merge);

} // namespace tourwright::importing
