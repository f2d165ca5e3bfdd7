#pragma once

#include "importing/directory.h"
#include "importing/guessing/notation.h"
#include "importing/slots.h"

namespace tourwright::importing {

/// A sheet whose columns are settled, and what its rows are read against.
struct SheetContext {
    const Grid& grid;
    const std::vector<ColumnUse>& uses;
    const Notation& notation;
    /// See isExported().
    bool isExported = false;
    Directories& directories;
    Remarks& remarks;

    std::optional<std::size_t> columnFor(Role role, Owner owner = Owner::Record) const;
};

/// Thrown for a row that cannot be imported.
struct RowRefused {
    BadRow bad;
};

using Columns = std::vector<std::size_t>;

/// Turns the cells of one row into values. Each function throws RowRefused for a cell that it cannot read.
class RowReader {
public:
    RowReader(const SheetContext& context, const sheets::Row& row) : context_(context), row_(row) {}

    const SheetContext& context() const { return context_; }
    int number() const { return row_.number; }
    const Target& targetOf(std::size_t column) const { return context_.uses[column].target; }

    Columns columnsOf(Owner owner, Part part = Part::Own, std::size_t item = 0) const;
    /// Those of `columns` that have this role.
    Columns withRole(const Columns& columns, Role role) const;

    bool isEmpty(std::size_t column) const;
    bool areEmpty(const Columns& columns) const;
    std::string text(std::size_t column) const;
    /// Each after its heading, unless that only says "Notes".
    std::string notes(const Columns& columns) const;
    bool flag(std::size_t column) const;
    /// In the unit of the model's field, and within its range.
    double number(std::size_t column) const;
    double degrees(std::size_t column) const;
    Seconds clock(std::size_t column) const;
    Seconds duration(std::size_t column) const;
    std::vector<TimeWindow> windows(std::size_t column) const;

    /// Those of the columns for when windows open and close, which pair up in their order.
    std::vector<TimeWindow> pairedWindows(const Columns& columns) const;
    /// Those of the columns for the starts, ends and lengths of pauses, which pair up in their order.
    std::vector<PauseRule> pairedPauses(const Columns& columns) const;
    /// A window that closes in the morning after it opens runs overnight.
    TimeWindow checked(TimeWindow window, std::optional<std::size_t> column) const;

    /// Sets the fields that `columns` stand for. An empty cell sets that of `defaults`.
    void fill(const std::vector<FieldSlot>& slots, const std::vector<FieldSlot>& defaults,
              const Columns& columns) const;

    /// The drop in load at a delivery is often written as a negative amount.
    void ignoreSignsOfLoads() { ignoresSigns_ = true; }

    /// Refuses a row of text that has more cells than the header.
    void checkWidth() const;
    void remark(const Text& remark, std::string_view value = {}) const;
    [[noreturn]] void refuse(std::optional<std::size_t> column, Text reason) const;

private:
    struct SlotReader;

    Numeral numeral(std::size_t column, const sheets::Cell& cell) const;
    double valueOf(std::size_t column, const Numeral& numeral) const;
    double inRange(std::size_t column, double value) const;
    std::int64_t thousandths(std::size_t column, double value) const;
    Seconds timeOf(std::size_t column, const WrittenTime& time) const;
    Seconds durationOf(std::size_t column, const sheets::Cell& cell) const;
    std::vector<TimeWindow> windowsIn(std::size_t column, std::string_view written) const;
    std::vector<PauseRule> pauses(std::size_t column) const;
    std::vector<std::string> references(std::size_t column) const;
    void addLoad(std::size_t column, Load& load) const;
    std::string unitFromOtherColumn(std::size_t column) const;

    const SheetContext& context_;
    const sheets::Row& row_;
    bool ignoresSigns_ = false;
};

/// Sets the fields of `record` that the row has cells for, among `columns`.
template <class Record>
void fillRecord(Record& record, const RowReader& reader, const Columns& columns) {
    static Record blank;
    static const std::vector<FieldSlot> defaults = slotsOf(blank);
    reader.fill(slotsOf(record), defaults, columns);
}

} // namespace tourwright::importing
