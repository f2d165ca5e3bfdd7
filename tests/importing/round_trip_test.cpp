#include "formats/json.h"
#include "generator/generator.h"
#include "importing/imported.h"
#include "importing/tables.h"
#include "support/samples.h"

namespace tourwright::importing {
namespace {

/// Sheets are recognised by their headers alone.
Outcome importedWhole(const sheets::Workbook& workbook, Problem base = {}) {
    const auto kinds = kindsOfSheets(workbook);
    std::vector<SheetJob> jobs;
    for (std::size_t sheet = 0; sheet < kinds.size(); ++sheet) {
        if (kinds[sheet]) {
            jobs.push_back({&workbook.sheets[sheet], *kinds[sheet]});
        }
    }
    return importSheets(std::move(base), jobs);
}

void expectRoundTrip(const Problem& day) {
    std::vector<sheets::Table> tables;
    sheets::Workbook fromText;
    for (const RecordKind kind : recordKinds) {
        tables.push_back(exportedTable(day, kind));
        fromText.sheets.push_back(sheets::parseWorkbook(sheets::toCsv(tables.back()), "table").sheets.at(0));
    }
    const Problem frame{day.name, day.date, day.settings, day.travel};
    for (const sheets::Workbook& workbook :
         {sheets::parseWorkbook(sheets::toXlsx(tables), "day"), fromText}) {
        EXPECT_EQ(toJson(importedWhole(workbook, frame).problem), toJson(day));
        EXPECT_EQ(toJson(importedWhole(workbook, day).problem), toJson(day));
    }
}

/// A matrix is no part of any table, and cannot be had without its locations.
Problem withoutMatrices(Problem day) {
    day.travel.standard = EstimatedTravel();
    for (auto& [name, source] : day.travel.profiles) {
        source = EstimatedTravel();
    }
    return day;
}

TEST(RoundTrip, OfEveryField) {
    expectRoundTrip(withoutMatrices(everyFieldProblem()));
}

TEST(RoundTrip, OfARichDay) {
    expectRoundTrip(generateDay({.orders = 60, .rich = true}, 1).problem);
}

TEST(RoundTrip, OfTextThatLooksLikeSomethingElse) {
    for (const std::string text : {"=1+1", "'=1+1", "<b>", "O'Neil; \"x\"", "007", "-", "1,5", "a\nb",
                                   "Total", "none", "@SUM(A1)", "8:30", "_x000D_"}) {
        SCOPED_TRACE(text);
        const LocationId place(text);
        expectRoundTrip(
            {.locations = {{.id = place, .name = text, .address = text, .lat = 1, .lon = 2, .notes = text}},
             .vehicles = {{.id = VehicleId(text), .name = text, .starts = {place}, .tags = {text, "b"}}},
             .orders = {{.id = OrderId(text),
                         .name = text,
                         .delivery = {{.location = place}},
                         .vehicles = std::vector{VehicleId(text)},
                         .notes = text}}});
    }
}

TEST(Template, ImportsWithNothingAssumed) {
    const Outcome outcome =
        importedWhole(sheets::parseWorkbook(sheets::toXlsx(templateTables(Voice())), "template"));
    EXPECT_EQ(outcome.problem.orders.size(), 2);
    EXPECT_EQ(outcome.problem.vehicles.at(0).starts, std::vector{LocationId("Example depot")});
    for (const Report& report : outcome.reports) {
        EXPECT_TRUE(report.badRows.empty());
        for (const Text& remark : report.remarks) {
            EXPECT_THAT(remark.english(), mentions({"No column holds IDs"}));
        }
    }
}

} // namespace
} // namespace tourwright::importing
