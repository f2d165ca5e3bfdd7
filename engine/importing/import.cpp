#include "importing/import.h"

#include "importing/guessing/mapping.h"
#include "importing/merging/afterthoughts.h"
#include "model/error.h"
#include "model/limits.h"
#include "model/validation.h"

#include <algorithm>

namespace tourwright::importing {
namespace {

/// A project with no locations yet takes its kind of travel from the first ones.
void chooseTravel(Problem& problem, const SheetContext& context) {
    const auto isFilled = [&](Role role) {
        const auto column = context.columnFor(role, Owner::Place);
        return column && !context.grid.sampleOf(*column, 1).empty();
    };
    if (problem.locations.empty() && problem.travel == Travel() && isFilled(Role::X) &&
        !isFilled(Role::Lat)) {
        problem.travel.standard = PlanarTravel();
        context.remarks.add(Text("The places have X and Y, so travel follows straight lines on a plane."));
    }
}

void mergeEntry(const Entry& entry, const Merge& merge) {
    const RowReader reader(merge.context, *entry.row);
    reader.checkWidth();
    if (entry.id.empty()) {
        reader.refuse({}, Text("The row has no ID, no name and no place. Give it one."));
    }
    switch (merge.report.kind) {
    case RecordKind::Order: return entry.isDepot ? mergeDepot(entry, merge) : mergeOrder(entry, merge);
    case RecordKind::Vehicle: return mergeVehicle(entry, merge);
    case RecordKind::Driver: return mergeDriver(entry, merge);
    case RecordKind::Trailer: return mergeTrailer(entry, merge);
    case RecordKind::Location: return mergeLocation(entry, merge);
    }
}

/// An order comes in whole or not at all, so its good rows stay out with the bad one.
void refuseEntry(const Entry& entry, const BadRow& bad, Report& report) {
    std::vector<const sheets::Row*> rows = entry.moreGoods;
    rows.insert(rows.end(), {entry.row, entry.delivery});
    for (const sheets::Row* row : rows) {
        if (row != nullptr) {
            report.badRows.push_back(
                row->number == bad.row
                    ? bad
                    : BadRow{.row = row->number,
                             .reason = Text("It belongs to the same order as row %1.", bad.row)});
        }
    }
}

/// Before the rows are merged, which takes far longer.
void checkCountOf(std::span<const Entry> entries, const Report& report) {
    constexpr auto keys =
        std::to_array<std::string_view>({"orders", "vehicles", "drivers", "trailers", "locations"});
    try {
        checkCount(keys[static_cast<std::size_t>(report.kind)],
                   std::ranges::count(entries, false, &Entry::isDepot));
    } catch (const InputError& error) {
        throw InputError(Text("Sheet \"%1\": %2", report.sheet, error.message()));
    }
}

void mergeRows(const SheetContext& context, Problem& problem, Report& report, const std::stop_token& stop) {
    chooseTravel(problem, context);
    PlaceBook places(problem, context.directories);
    const Merge merge{context, problem, places, report};
    const std::vector<Entry> entries = entriesOf(context, report.kind, report.repeats);
    checkCountOf(entries, report);
    if (std::ranges::any_of(context.uses, [](const ColumnUse& use) {
            return use.target.is(Content::References) && use.target.field->refersTo == RecordKind::Order;
        })) {
        for (const Entry& entry : entries) {
            context.directories.of(RecordKind::Order).expect(entry.id);
        }
    }
    const std::size_t vehiclesBefore = problem.vehicles.size();
    for (const Entry& entry : entries) {
        if (stop.stop_requested()) {
            throw Cancelled();
        }
        try {
            mergeEntry(entry, merge);
        } catch (const RowRefused& refusal) {
            refuseEntry(entry, refusal.bad, report);
        }
    }
    std::ranges::stable_sort(report.badRows, {}, &BadRow::row);
    if (report.kind == RecordKind::Order) {
        dropRelationsToMissingOrders(merge);
    }
    giveVehiclesDepot(merge, vehiclesBefore);
    places.finish(report, context.remarks);
}

Report importSheet(const SheetJob& job, Problem& problem, const std::stop_token& stop) {
    const Choices& choices = job.choices;
    Remarks remarks;
    Remarks unheard;
    Directories directories(problem);
    const Grid grid = gridOf(*job.sheet, choices.headerRow, remarks);
    const bool exported = isExported(grid, job.kind);
    std::vector<ColumnUse> uses = mapColumns(grid, job.kind, choices, problem, directories, remarks);
    const Notation notation = settleNotation(grid, uses, choices.decimalMark, problem,
                                             exported && grid.separator != ';' ? unheard : remarks);
    const SheetContext context{grid, uses, notation, exported, directories, remarks};

    Report report{.kind = job.kind, .sheet = job.sheet->name, .headerRow = grid.headerRow};
    // Where rows name products, an order has a row for each of them.
    const bool listsProducts =
        !exported && context.columnFor(Role::Name, Owner::Product) && context.columnFor(Role::Id);
    report.repeats = choices.repeats.value_or(listsProducts ? Repeats::Combine : Repeats::Number);
    for (std::size_t column = 0; column < uses.size(); ++column) {
        const auto sample = grid.sampleOf(column, 1);
        report.columns.push_back(
            {grid.headings[column], sample.empty() ? "" : excerptOf(sample[0]->text), uses[column]});
    }
    mergeRows(context, problem, report, stop);
    report.remarks = remarks.texts();
    return report;
}

} // namespace

Text Report::describe(const BadRow& bad) const {
    if (!bad.column) {
        return Text("Sheet \"%1\", row %2: %3", sheet, bad.row, bad.reason);
    }
    return Text("Sheet \"%1\", row %2, column %3 (%4), value \"%5\": %6", sheet, bad.row,
                sheets::columnLetters(*bad.column), excerptOf(columns[*bad.column].heading), bad.value,
                bad.reason);
}

Outcome importSheets(Problem problem, std::span<const SheetJob> jobs, const std::stop_token& stop) {
    std::vector<Report> reports(jobs.size());
    Report* lastWithLoads = nullptr;
    for (const RecordKind kind : {RecordKind::Location, RecordKind::Trailer, RecordKind::Vehicle,
                                  RecordKind::Driver, RecordKind::Order}) {
        for (std::size_t at = 0; at < jobs.size(); ++at) {
            if (jobs[at].kind == kind) {
                reports[at] = importSheet(jobs[at], problem, stop);
                lastWithLoads =
                    kind == RecordKind::Order || kind == RecordKind::Vehicle ? &reports[at] : lastWithLoads;
            }
        }
    }
    if (lastWithLoads != nullptr) {
        checkLoadsAreLimited(problem, lastWithLoads->remarks);
    }
    validate(problem);
    return {std::move(problem), std::move(reports)};
}

} // namespace tourwright::importing
