#include "importing/imported.h"
#include "support/repeated.h"
#include "support/scratch_folder.h"

namespace tourwright::importing {
namespace {

std::string utf16Of(std::u16string_view text, bool bigEndian) {
    std::string bytes;
    for (const char16_t unit : text) {
        bytes += static_cast<char>(bigEndian ? unit >> 8 : unit);
        bytes += static_cast<char>(bigEndian ? unit : unit >> 8);
    }
    return bytes;
}

TEST(Workbooks, TooLargeAFleetIsRefusedWhole) {
    EXPECT_THAT(refusalOf([] {
                    return Imported("Vehicle;Payload kg\n" + repeated("van;900\n", 10'001),
                                    RecordKind::Vehicle);
                }),
                mentions({"sample", "more than 10000 vehicles"}));
}

TEST(Workbooks, TextIsReadInAnyEncoding) {
    const std::u16string wide = u"\uFEFFAuftrag;Adresse\nA;Größere Straße 1\n";
    for (const std::string& bytes :
         {std::string("Auftrag;Adresse\nA;Größere Straße 1\n"),
          std::string("\uFEFFAuftrag;Adresse\r\nA;Größere Straße 1\r\n"),
          std::string("Auftrag;Adresse\rA;Gr\366\337ere Stra\337e 1"), utf16Of(wide, false),
          utf16Of(wide, true), utf16Of(wide.substr(1), false)}) {
        EXPECT_EQ(Imported(bytes).problem.locations.at(0).address, "Größere Straße 1");
    }
    EXPECT_EQ(sheets::parseWorkbook("a;\243\363d\237", "", {.encoding = "windows-1250"})
                  .sheets[0]
                  .rows[0]
                  .at(1)
                  .text,
              "Łódź");
}

TEST(Workbooks, TheSeparatorIsFound) {
    for (const char separator : {',', ';', '\t', '|'}) {
        std::string file = "Order#Address#Weight kg\nA#\"Quay 1, \"\"Dock\"\"; rear\"#\"1,5\"\n";
        std::ranges::replace(file, '#', separator);
        const Imported read(file);
        EXPECT_EQ(read.problem.locations.at(0).address, "Quay 1, \"Dock\"; rear");
        EXPECT_EQ(read.kilograms(), 1.5);
    }
}

// Each has a cover sheet, and then a title above two orders with real times and an id padded by its format.
TEST(Workbooks, SpreadsheetFilesGiveWhatTheyShow) {
    for (const char* name : {"orders.xlsx", "orders.xls", "orders.ods"}) {
        SCOPED_TRACE(name);
        const sheets::Workbook workbook = sheets::readWorkbook(sourceFile("tests/samples") / name);
        ASSERT_EQ(sheetFor(RecordKind::Order, workbook), 1);
        const Problem day = importSheets({}, std::array{SheetJob{&workbook.sheets[1]}}).problem;
        ASSERT_EQ(day.orders.size(), 2);
        EXPECT_EQ(day.orders[0].id, OrderId("007"));
        EXPECT_EQ(day.orders[0].name, "Bäckerei Muster");
        EXPECT_EQ(day.orders[0].load.at("weight_kg"), Quantity(1'234));
        EXPECT_EQ(day.orders[0].delivery[0].windows, (std::vector<TimeWindow>{{minutes(510), hours(12)}}));
        EXPECT_EQ(day.locations[1].lat, 48.8053);
    }
}

TEST(Workbooks, ADamagedFileIsRefusedOrReadButNeverCrashes) {
    for (const char* name : {"orders.xlsx", "orders.xls", "orders.ods"}) {
        const std::string whole = contentOf(sourceFile("tests/samples") / name);
        EXPECT_NE(refusalOf([&] { sheets::parseWorkbook(whole.substr(0, whole.size() / 3), ""); }),
                  "accepted")
            << name;
        for (std::size_t at = 0; at < whole.size(); at += 7) {
            std::string bytes = whole;
            bytes[at] = static_cast<char>(~bytes[at]);
            EXPECT_NO_THROW(refusalOf([&] { sheets::parseWorkbook(bytes, ""); })) << name << ' ' << at;
        }
    }
}

TEST(Workbooks, WhatIsNoTableIsRefusedWithARemedy) {
    const ScratchFolder folder;
    const auto refusal = [&](std::string_view bytes) {
        return refusalOf([&] { sheets::readWorkbook(folder.write("in.xls", bytes)); });
    };
    EXPECT_THAT(refusal(""), mentions({"in.xls", "nothing in it"}));
    EXPECT_THAT(refusal("<html><table>"), mentions({"in.xls", "web page", "save it"}));
    EXPECT_THAT(refusal("{\"orders\": []}"), mentions({"in.xls", "JSON"}));
    EXPECT_THAT(refusal(repeated("a,b\n", sheets::mostRows + 1)), mentions({"in.xls", "rows"}));
    EXPECT_THAT(refusal(repeated("a,", sheets::mostColumns) + "b\n"), mentions({"in.xls", "columns"}));
    std::filesystem::resize_file(folder / "in.xls", sheets::mostFileBytes + 1);
    EXPECT_THAT(refusalOf([&] { sheets::readWorkbook(folder / "in.xls"); }), mentions({"in.xls", "100 MB"}));
}

} // namespace
} // namespace tourwright::importing
