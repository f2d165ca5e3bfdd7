#pragma once

#include "importing/import.h"
#include "support/refusal.h"

namespace tourwright::importing {

/// What comes of a file's first sheet.
struct Imported {
    explicit Imported(std::string_view bytes, RecordKind kind = RecordKind::Order,
                      const Choices& choices = {}, Problem base = {}) {
        const sheets::Workbook workbook = sheets::parseWorkbook(bytes, "sample");
        Outcome outcome =
            importSheets(std::move(base), std::array{SheetJob{workbook.sheets.data(), kind, choices}});
        problem = std::move(outcome.problem);
        report = std::move(outcome.reports.front());
        for (const Text& remark : report.remarks) {
            remarks += remark.english() + '\n';
        }
        for (const BadRow& bad : report.badRows) {
            faults += report.describe(bad).english() + '\n';
        }
    }

    const Order& order(std::size_t at = 0) const { return problem.orders.at(at); }
    const StopOption& stop(std::size_t at = 0) const { return order(at).delivery.at(0); }
    const Location& place(const StopOption& option) const {
        return *std::ranges::find(problem.locations, option.location, &Location::id);
    }
    double kilograms(std::size_t at = 0) const { return inUnits(totalLoad(order(at)).at("weight_kg")); }

    /// The fields' keys, with blanks between them.
    std::string mapping() const {
        std::string keys;
        for (const ColumnReport& column : report.columns) {
            keys += (keys.empty() ? "" : " ") + column.use.target.key();
        }
        return keys;
    }

    Problem problem;
    Report report;
    std::string remarks;
    std::string faults;
};

} // namespace tourwright::importing
