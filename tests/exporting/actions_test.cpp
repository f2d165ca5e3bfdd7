#include "exporting/export_actions.h"
#include "exporting/exports.h"
#include "exporting/page_view.h"
#include "exporting/print_dialog.h"
#include "exporting/printed_text.h"
#include "exporting/two_trips.h"
#include "support/refusal.h"
#include "support/scratch_folder.h"
#include "ui/window_fixture.h"

#include <QDir>
#include <QMessageBox>

namespace tourwright::ui {
namespace {

class FileMenu : public WindowTest {
protected:
    void startOn(const Project& project) {
        ProjectFile::create(pathOf(pathTo("day.tourdb")), project);
        start(pathTo("day.tourdb"));
    }

    QAction& print() const { return *window->findChild<QAction*>(u"print"_s); }

    PrintDialog& preview() const {
        print().trigger();
        auto* dialog = window->findChild<PrintDialog*>();
        EXPECT_TRUE(
            eventually([&] { return dialog->printout() && dialog->findChild<PageView*>()->isComplete(); }));
        return *dialog;
    }

    std::string message() const {
        EXPECT_TRUE(eventually([this] { return window->findChild<QMessageBox*>() != nullptr; }));
        return window->findChild<QMessageBox*>()->text().toStdString();
    }

    QString write(const char* name, std::string_view content) const {
        writeWholeFile(pathOf(pathTo(name)), content);
        return pathTo(name);
    }
};

TEST_F(FileMenu, ThereIsNothingToPrintWithNoPlan) {
    startOnSmallDay();
    EXPECT_FALSE(print().isEnabled());
}

TEST_F(FileMenu, ThePreviewPrintsAllToursOrTheSelectedOnes) {
    const Plan plan = Planner(smallDay()).solve({}, {.iterations = 200, .threads = 1}).plan;
    startOn({smallDay(), {{"Monday", plan}}, "Monday"});
    clickCell(RecordKind::Vehicle, 1, "name");
    PrintDialog& dialog = preview();
    EXPECT_EQ(dialog.printout()->pageCount(), 5);
    QTest::mouseClick(dialog.findChild<QToolButton*>(u"selectedTours"_s), Qt::LeftButton);
    ASSERT_TRUE(eventually([&] { return dialog.printout() != nullptr; }));
    EXPECT_EQ(dialog.printout()->pageCount(), 3);
    EXPECT_THAT(PrintedText(*dialog.printout(), 1).text(), mentions({"Van 2"}));

    dialog.savePdf(pathTo("sheets.pdf"));
    ASSERT_TRUE(eventually([this] { return window->findChild<PrintDialog*>() == nullptr; }));
    EXPECT_THAT(contentOf(pathOf(pathTo("sheets.pdf"))), testing::StartsWith("%PDF"));
}

TEST_F(FileMenu, AnExportHasTheTimesOfTheDayAsItIsNow) {
    startOn(twoTrips());
    document().edit(u"Later"_s,
                    [](Project& project) { project.problem.vehicles[0].startWindow = {hours(14)}; });
    window->findChild<ExportActions*>()->exportTo(pathTo("plan.csv"), ExportFormat::Csv);
    ASSERT_TRUE(eventually([this] { return print().isEnabled(); }));
    EXPECT_THAT(contentOf(pathOf(pathTo("plan.csv"))), mentions({",14:15,14:20,"}));
}

TEST_F(FileMenu, AnExportNeverReplacesAProject) {
    startOn(twoTrips());
    window->findChild<ExportActions*>()->exportTo(pathTo("day.tourdb"), ExportFormat::Csv);
    EXPECT_THAT(message(), mentions({"could not be exported", "never replaces"}));
    EXPECT_EQ(queryFile(pathTo("day.tourdb"), "PRAGMA integrity_check"), "ok");
}

TEST_F(FileMenu, AnotherSolversFileOpensWithItsRemarksAndTakesItsSolution) {
    start(write("three.vrp", "RISK_THRESHOLD: 1\nNODE_COORD_SECTION\n1 0 0\n2 3 4\n3 6 8\n"));
    EXPECT_THAT(message(), mentions({"another solver", "RISK_THRESHOLD"}));
    window->findChild<QMessageBox*>()->accept();
    window->files().open(write("best.sol", "Route #1: 2 1\n"));
    ASSERT_TRUE(eventually([this] { return document().shown()->hasPlan(); }));
    EXPECT_EQ(document().project().currentPlan, "best");
    EXPECT_EQ(document().shown()->plan().score->cost, 20);
    document().undo();
    EXPECT_TRUE(document().project().plans.empty());
}

TEST_F(FileMenu, ACopyOrANewDayInAnotherFolderFindsTheExtract) {
    Project project = twoTrips();
    project.problem.travel.standard = OsmTravel{"roads.osm"};
    write("roads.osm", bendingRoad);
    startOn(project);
    QDir().mkdir(pathTo("other"));
    window->files().saveCopy(pathTo("other/copy.tourdb"));
    window->files().finishWriting();
    window->files().startNewDay(pathTo("other/next.tourdb"));
    ASSERT_TRUE(eventually([this] { return document().path().endsWith(u"next.tourdb"); }));
    const TravelSource moved = OsmTravel{"../roads.osm"};
    EXPECT_EQ(document().project().problem.travel.standard, moved);
    EXPECT_EQ(ProjectFile::open(pathOf(pathTo("other/copy.tourdb"))).project().problem.travel.standard,
              moved);
}

} // namespace
} // namespace tourwright::ui
