#pragma once

#include "importing/reading/numbers.h"
#include "importing/targets.h"
#include "sheets/workbook.h"

#include <map>
#include <span>
#include <stop_token>

// Rows of a spreadsheet as records of a problem. docs/importing.md says what is read, and how.

namespace tourwright::importing {

/// What becomes of a row whose id an earlier row has.
enum class Repeats {
    /// A record of its own, such as "A7 (2)".
    Number,
    /// More goods of the same order, if it goes to the same place.
    Combine,
    Skip,
};

/// What the planner has decided. All else is guessed.
struct Choices {
    /// Zero: there is no header.
    std::optional<int> headerRow;
    std::map<std::size_t, ColumnUse> columns;
    std::optional<DecimalMark> decimalMark;
    std::optional<Repeats> repeats;
    bool keepsUnusedAsNotes = false;
    bool operator==(const Choices&) const = default;
};

struct SheetJob {
    const sheets::Sheet* sheet = nullptr;
    RecordKind kind = RecordKind::Order;
    Choices choices;
};

struct ColumnReport {
    std::string heading;
    /// Empty if all of its cells are.
    std::string example;
    ColumnUse use;
};

struct BadRow {
    int row = 0;
    std::optional<std::size_t> column;
    std::string value;
    Text reason;
};

struct Report {
    RecordKind kind = RecordKind::Order;
    std::string sheet;
    int headerRow = 0;
    std::vector<ColumnReport> columns;
    Repeats repeats = Repeats::Number;
    /// What was assumed, and what was passed over.
    std::vector<Text> remarks;
    /// These have changed nothing.
    std::vector<BadRow> badRows;
    /// Of the records that came in, in the order of their rows.
    std::vector<std::string> ids;
    /// How many of those were there before.
    std::size_t updated = 0;
    /// Of the rows that were flagged as such.
    std::vector<LocationId> depots;
    /// How many of the locations that the rows name have no coordinates yet.
    std::size_t unplaced = 0;

    bool bringsAnything() const { return !ids.empty() || !depots.empty(); }
    /// Names the sheet, the row, the column and the value.
    Text describe(const BadRow& bad) const;
};

struct Outcome {
    /// With the good rows in it. It is valid.
    Problem problem;
    /// One for each job.
    std::vector<Report> reports;
};

/// Takes the sheets in such an order that each finds the records that it names. Throws Cancelled on request,
/// and an InputError for a header row that is not there.
Outcome importSheets(Problem problem, std::span<const SheetJob> jobs, const std::stop_token& stop = {});

/// The index of the sheet that is most like a table of this kind.
std::size_t sheetFor(RecordKind kind, const sheets::Workbook& workbook);

/// What each sheet holds. A kind is given to one sheet at most, and at least one sheet has a kind.
std::vector<std::optional<RecordKind>> kindsOfSheets(const sheets::Workbook& workbook);

/// Those of the header that is found, for telling one layout from another.
std::vector<std::string> headingsOf(const sheets::Sheet& sheet, std::optional<int> headerRow = {});

} // namespace tourwright::importing
