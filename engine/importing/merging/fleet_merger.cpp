#include "importing/merging/mergers.h"
#include "importing/merging/place_reader.h"

#include <algorithm>
#include <cmath>

namespace tourwright::importing {
namespace {

void readPauses(std::vector<PauseRule>& pauses, const RowReader& reader, const Columns& columns) {
    const auto isWhole = [&](std::size_t column) { return reader.targetOf(column).is(Content::Pauses); };
    if (!reader.withRole(columns, Role::PauseStart).empty() && std::ranges::none_of(columns, isWhole)) {
        pauses.clear();
    }
    std::ranges::copy(reader.pairedPauses(columns), std::back_inserter(pauses));
    if (std::ssize(pauses) > mostPausesEach) {
        reader.refuse({}, Text("There are %1 pauses. Keep at most %2.", pauses.size(), mostPausesEach));
    }
}

/// From the columns for its two ends, of which the sheet may have only one.
void readWindowEnds(TimeWindow& window, const RowReader& reader) {
    const auto opens = reader.context().columnFor(Role::Opens);
    const auto closes = reader.context().columnFor(Role::Closes);
    if (opens) {
        window.open = reader.isEmpty(*opens) ? Seconds() : reader.clock(*opens);
    }
    if (closes) {
        window.close = reader.isEmpty(*closes) ? std::nullopt : std::optional(reader.clock(*closes));
    }
    window = reader.checked(window, closes ? closes : opens);
}

void readHours(Vehicle& vehicle, const RowReader& reader) {
    if (const auto column = reader.context().columnFor(Role::Hours)) {
        const auto shifts = reader.isEmpty(*column) ? std::vector<TimeWindow>() : reader.windows(*column);
        if (shifts.size() > 1) {
            reader.refuse(column, Text("There is room for exactly one here."));
        }
        vehicle.startWindow.open = shifts.empty() ? Seconds() : shifts.front().open;
        vehicle.latestEnd = shifts.empty() ? std::nullopt : shifts.front().close;
    }
    readWindowEnds(vehicle.startWindow, reader);
    if (!reader.context().isExported) {
        vehicle.latestEnd = reader.checked({vehicle.startWindow.open, vehicle.latestEnd}, {}).close;
    }
}

/// Its address or coordinates, if the row has any. A single depot that it names is that place.
std::optional<WantedPlace> endOfTour(Part part, const std::vector<LocationId>& named, const RowReader& reader,
                                     const Merge& merge) {
    WantedPlace wanted{readPlace(reader, reader.columnsOf(Owner::Place, part))};
    if (!hasWhereabouts(wanted.place)) {
        return std::nullopt;
    }
    const std::string_view key = part == Part::Start ? "starts" : "ends";
    const auto namesIt = [&](const ColumnUse& use) { return use.target.key() == key; };
    if (named.size() == 1 && std::ranges::any_of(merge.context.uses, namesIt)) {
        wanted.place.id = named.front();
    }
    merge.places.check(wanted, reader);
    return wanted;
}

/// One id, or as many as a column for alike vehicles asks for.
std::vector<std::string> idsOf(const Entry& entry, const RowReader& reader) {
    const auto column = reader.context().columnFor(Role::Count);
    const double count = column && !reader.isEmpty(*column) ? reader.number(*column) : 1;
    if (count != std::round(count)) {
        reader.refuse(column, Text("This is no whole number."));
    }
    std::vector<std::string> ids;
    while (static_cast<double>(ids.size()) < count) {
        ids.push_back(numbered(entry.id, ids.size() + 1));
    }
    return ids;
}

template <class Record>
void storeAlike(const Record& record, const std::vector<std::string>& ids, const Merge& merge) {
    for (const std::string& id : ids) {
        Record copy = record;
        copy.id = Id<Record>(id);
        copy.name = record.name.empty() ? "" : record.name + id.substr(record.id.text().size());
        merge.store(std::move(copy));
    }
}

} // namespace

void mergeVehicle(const Entry& entry, const Merge& merge) {
    const RowReader reader(merge.context, *entry.row);
    const Columns columns = reader.columnsOf(Owner::Record);
    auto vehicle = merge.recordFor<Vehicle>(entry.id);
    const bool hadRates = vehicle.cost.has_value();
    fillRecord(vehicle, reader, columns);
    Columns rates = columns;
    std::erase_if(rates, [&](std::size_t column) { return !reader.targetOf(column).is(Content::Money); });
    if (!hadRates && reader.areEmpty(rates)) {
        vehicle.cost.reset();
    }
    readHours(vehicle, reader);
    readPauses(vehicle.pauses, reader, columns);
    if (!vehicle.profile.empty() && !merge.problem.travel.profiles.contains(vehicle.profile)) {
        reader.refuse({}, Text("There is no travel profile \"%1\". Add it first, or leave its column out.",
                               vehicle.profile));
    }
    const auto ids = idsOf(entry, reader);
    const auto start = endOfTour(Part::Start, vehicle.starts, reader, merge);
    const auto end = endOfTour(Part::End, vehicle.ends.value_or(std::vector<LocationId>()), reader, merge);
    if (start) {
        vehicle.starts = {merge.places.settle(*start, reader)};
    }
    if (end) {
        vehicle.ends = {merge.places.settle(*end, reader)};
    }
    merge.settleLocations(vehicle.starts, reader);
    merge.settleLocations(vehicle.reloadAt, reader);
    if (vehicle.ends) {
        merge.settleLocations(*vehicle.ends, reader);
    }
    storeAlike(vehicle, ids, merge);
}

void mergeTrailer(const Entry& entry, const Merge& merge) {
    const RowReader reader(merge.context, *entry.row);
    auto trailer = merge.recordFor<Trailer>(entry.id);
    fillRecord(trailer, reader, reader.columnsOf(Owner::Record));
    storeAlike(trailer, idsOf(entry, reader), merge);
}

void mergeDriver(const Entry& entry, const Merge& merge) {
    const RowReader reader(merge.context, *entry.row);
    const Columns columns = reader.columnsOf(Owner::Record);
    auto driver = merge.recordFor<Driver>(entry.id);
    fillRecord(driver, reader, columns);
    readWindowEnds(driver.available, reader);
    readPauses(driver.pauses, reader, columns);
    merge.store(std::move(driver));
}

} // namespace tourwright::importing
