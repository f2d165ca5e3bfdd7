#include "exporting/printed_text.h"
#include "exporting/two_trips.h"
#include "support/refusal.h"
#include "ui/fixtures.h"

#include <QBuffer>
#include <QPdfWriter>

namespace tourwright::ui {
namespace {

using namespace Qt::StringLiterals;

class Sheets : public UiTest {
protected:
    /// The dispatch is gone before the pages are painted.
    Printout printout(const PrintOptions& options = {}) const {
        return {Dispatch(Planner(project.problem), project.plans[0], LineSource::Offline), nullptr, options};
    }

    std::string textOn(int page) const { return PrintedText(printout(), page).text(); }

    /// Adds orders for the mill to the first trip, or each on a van of its own.
    void addOrders(int count, bool onOwnTours) {
        std::vector<Tour>& tours = project.plans[0].plan.tours;
        project.problem.drivers.clear();
        tours[0].drivers.clear();
        for (int number = 1; number <= count; ++number) {
            const std::string id = "extra-" + std::to_string(number) + '.';
            project.problem.orders.push_back({.id = OrderId(id), .delivery = {{LocationId("mill")}}});
            const Stop stop{.kind = StopKind::Delivery, .order = OrderId(id)};
            if (onOwnTours) {
                project.problem.vehicles.push_back({.id = VehicleId(id), .starts = {LocationId("yard")}});
                tours.push_back({.vehicle = VehicleId(id),
                                 .stops = {tours[0].stops.front(), stop, tours[0].stops.back()}});
            } else {
                tours[0].stops.insert(tours[0].stops.begin() + 2 + number, stop);
            }
        }
    }

    /// All pages' text, which must keep off the edges that printers cannot reach.
    static QString checkedTextOf(const Printout& pages) {
        QString all;
        for (int page = 0; page < pages.pageCount(); ++page) {
            const PrintedText printed(pages, page);
            EXPECT_TRUE(QRectF({}, pages.size()).adjusted(25, 25, -25, -25).contains(printed.covered))
                << page;
            all += printed.pieces.join(u'\n') + u'\n';
        }
        return all;
    }

    static int pagesIn(const QByteArray& pdf) { return static_cast<int>(pdf.count("/Type /Page\n")); }

    Project project = twoTrips();
};

TEST_F(Sheets, ATourSheetHasAllThatTheDriverNeeds) {
    ASSERT_EQ(printout().pageCount(), 3);
    EXPECT_THAT(textOn(1), mentions({"TOUR SHEET", "2 March 2027", "Driver Heron", "8:15–8:20", "[8:00–8:10]",
                                     "5 min late", "Ring 1, 01067 Altstadt", "Note: Back door",
                                     "Note: Ring twice\nAsk for the key", "Key in the office",
                                     "8:25–8:40\nPause · 15 min · on the way", "Load 2 orders\n90.5 kg",
                                     "Start of trip 2\nUnload 1 order\n9 kg", "Canister · HAZARDOUS",
                                     "Hazardous goods for stop 4", "Signature", "Page 1 of 1"}));
}

TEST_F(Sheets, UsersTextIsPrintedAsItIs) {
    EXPECT_THAT(textOn(1), mentions({formulaName, markupName, quotedName}));
}

TEST_F(Sheets, TheLoadingListRunsBackwardsThroughEachTrip) {
    EXPECT_THAT(textOn(2), testing::ContainsRegex("Trip 1.*sugar.*flour.*2 orders in all.*Trip 2.*acid"));
    EXPECT_THAT(textOn(2), testing::Not(testing::HasSubstr("crates")));
}

TEST_F(Sheets, TheOverviewNamesWhatIsLeftOrBroken) {
    project.problem.vehicles[0].hazmat = false;
    EXPECT_THAT(textOn(0), mentions({"Market day", "4 / 5", "1 order unassigned", "salt", "1 rule broken"}));
    EXPECT_THAT(textOn(1), mentions({"Stop 4 breaks a rule"}));
}

TEST_F(Sheets, ALongTourBreaksAcrossPagesWithItsHeadings) {
    addOrders(120, false);
    for (const auto paper : {QPageSize::A4, QPageSize::Letter}) {
        const Printout pages = printout({.paper = paper, .overview = false, .loadingLists = false});
        ASSERT_GT(pages.pageCount(), 5);
        const QString text = checkedTextOf(pages);
        EXPECT_EQ(text.count(u"Time [window]"), pages.pageCount());
        EXPECT_EQ(text.count(u"Tour sheet · =1+1\ncontinued"), pages.pageCount() - 1);
        EXPECT_TRUE(text.contains(u"Page %1 of %1"_s.arg(pages.pageCount())));
        for (int number = 1; number <= 120; ++number) {
            EXPECT_EQ(text.count(u"extra-%1."_s.arg(number)), 1);
        }
    }
}

TEST_F(Sheets, TextThatIsLongerThanAPageIsAllThere) {
    project.problem.orders[0].notes = u"Qq "_s.repeated(3000).toStdString();
    project.problem.locations[2].name = std::string(300, 'Z');
    project.problem.vehicles[0].name = std::string(900, 'W');
    const QString text = checkedTextOf(printout({.loadingLists = false}));
    EXPECT_EQ(text.count(u"Qq"), 3000);
    EXPECT_EQ(text.count(u'Z'), qsizetype{2} * 300 + text.count(u"HAZARDOUS"));
}

TEST_F(Sheets, TheOverviewKeepsToOnePage) {
    for (const int tours : {20, 40, 90, 140}) {
        project = twoTrips();
        addOrders(tours, true);
        const Printout pages =
            printout({.paper = QPageSize::Letter, .tourSheets = false, .loadingLists = false});
        EXPECT_EQ(pages.pageCount(), 1) << tours;
        EXPECT_EQ(checkedTextOf(pages).count(u"extra-"), tours);
    }
}

TEST_F(Sheets, OnBothSidesEachSheetBeginsOnNewPaper) {
    const auto printed = [&](bool onBothSides, const QString& range) {
        QBuffer buffer;
        buffer.open(QIODevice::WriteOnly);
        QPdfWriter writer(&buffer);
        writer.setPageRanges(QPageRanges::fromString(range));
        printout().print(writer, onBothSides);
        return pagesIn(buffer.data());
    };
    EXPECT_EQ(printed(false, {}), 3);
    EXPECT_EQ(printed(true, {}), 5);
    EXPECT_EQ(printed(false, u"2-3"_s), 2);
}

TEST_F(Sheets, ThePaperIsThatOfTheCountryUntilOneIsChosen) {
    EXPECT_EQ(PrintOptions::remembered().paper, QPageSize::A4);
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedStates));
    EXPECT_THAT(printout(PrintOptions::remembered()).toPdf(), testing::HasSubstr("/MediaBox [0 0 612"));
    PrintOptions().remember();
    EXPECT_EQ(PrintOptions::remembered().paper, QPageSize::A4);
}

} // namespace
} // namespace tourwright::ui
