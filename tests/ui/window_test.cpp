#include "gantt/gantt_view.h"
#include "map/map_view.h"
#include "tours/tour_list.h"
#include "ui/window_fixture.h"

#include <QDockWidget>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>

using namespace Qt::StringLiterals;
using ::testing::HasSubstr;

namespace tourwright::ui {
namespace {

TEST_F(WindowTest, OpenTheDemoOptimiseStopReopenAndFindThePlan) {
    start();
    EXPECT_TRUE(std::holds_alternative<OsmTravel>(document().project().problem.travel.standard));
    optimise();
    stop();
    const Plan plan = document().shown()->plan();
    EXPECT_FALSE(plan.score->breaksRules());
    EXPECT_EQ(plan.score, window->optimiser().traces().back().samples.back().score);
    EXPECT_EQ(document().history().undoText(), u"Optimise"_s);
    ASSERT_TRUE(window->close());

    start();
    EXPECT_TRUE(document().shown()->plan().tours == plan.tours);
    EXPECT_GE(window->findChild<TourList*>()->model()->rowCount(), std::ssize(plan.tours));
}

TEST_F(WindowTest, ClosingDuringARunKeepsTheBestPlan) {
    start();
    optimise();
    ASSERT_TRUE(window->optimiser().isRunning());
    const Score seen = *document().shown()->plan().score;
    ASSERT_TRUE(window->close());
    start();
    ASSERT_NE(document().currentPlan(), nullptr);
    EXPECT_LE(*document().currentPlan()->score, seen);
}

TEST_F(WindowTest, ACellEditReachesSqliteAndIsUndone) {
    startOnSmallDay();
    const auto storedName = [this] {
        return queryFile(document().path(), "SELECT name FROM orders WHERE id = 'o2'");
    };
    type(RecordKind::Order, 1, "name", u"Salt"_s);
    EXPECT_EQ(storedName(), "Salt");
    QTest::keyClick(window.get(), Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(storedName(), "Sugar");
    QTest::keyClick(window.get(), Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_EQ(storedName(), "Salt");
}

TEST_F(WindowTest, AWrongValueIsRefusedWithTheReason) {
    startOnSmallDay();
    type(RecordKind::Order, 0, "stop.windows", u"12-8"_s);
    const auto* refusal = page(RecordKind::Order).findChild<QLabel*>(u"refusal"_s);
    EXPECT_TRUE(refusal->isVisible());
    EXPECT_THAT(refusal->text().toStdString(), HasSubstr("closes before it opens"));
    EXPECT_EQ(document().history().count(), 0);
    EXPECT_EQ(QApplication::focusWidget()->property("text"), u"12-8"_s);
    enter(u":00"_s);
    EXPECT_TRUE(refusal->isVisible());
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_A, Qt::ControlModifier);
    enter(u"8-12"_s);
    EXPECT_FALSE(refusal->isVisible());
    EXPECT_EQ(document().project().problem.orders[0].delivery[0].windows[0].close, hours(12));
}

TEST_F(WindowTest, EditsDuringARunAreKeptAndPlannedFor) {
    startOnStuttgart();
    optimise();
    const OrderId heavy = document().project().problem.orders[0].id;
    const OrderId removed = document().project().problem.orders[1].id;
    type(RecordKind::Order, 0, "load", u"900000 kg, 900 pallets, 900 pcs, 900 m3"_s);
    QTest::keyClick(&clickCell(RecordKind::Order, 1, "name"), Qt::Key_Delete);
    // Another order names this one.
    QTest::mouseClick(window->findChild<QPushButton*>(u"remove"_s), Qt::LeftButton);
    EXPECT_TRUE(window->optimiser().isRunning());
    ASSERT_TRUE(eventually([&] { return document().shown()->unassignedRow(heavy).has_value(); }));
    stop();

    const Project stored = ProjectFile::open(pathOf(document().path())).project();
    EXPECT_EQ(totalLoad(stored.problem.orders[0]).at("weight_kg"), Quantity(900'000'000));
    EXPECT_EQ(std::ranges::count(stored.problem.orders, removed, &Order::id), 0);
    EXPECT_FALSE(Planner(stored.problem).evaluate(stored.plans.at(0).plan).plan.score->breaksRules());
}

TEST_F(WindowTest, ANewProjectCanBeFilledAndPlanned) {
    startOnSmallDay();
    window->files().create(pathTo("new.tourdb"));
    ASSERT_TRUE(eventually([this] { return document().project().problem.orders.empty(); }));
    for (const RecordKind kind :
         {RecordKind::Location, RecordKind::Location, RecordKind::Vehicle, RecordKind::Order}) {
        QTest::mouseClick(page(kind).findChild<QToolButton*>(u"add"_s), Qt::LeftButton);
        enter(u"Named"_s);
    }
    type(RecordKind::Location, 1, "lat", u"0.1"_s);
    optimise();
    EXPECT_EQ(document().project().problem.orders.at(0).name, "Named");
    // A tenth of a degree is 11,119 m, and the detour makes it 14,455 m.
    EXPECT_EQ(document().shown()->figures(0).distance, Metres(14'455) * 2);
}

TEST_F(WindowTest, TheSearchBoxAndTheHeadersArrangeTheRows) {
    startOnSmallDay();
    const QTableView& view = clickCell(RecordKind::Order, 0, "load");
    const int load = view.currentIndex().column();
    QTest::mouseClick(view.horizontalHeader()->viewport(), Qt::LeftButton, {},
                      {view.columnViewportPosition(load) + 20, 8});
    EXPECT_EQ(view.model()->index(1, load).data().toString(), u"90 kg"_s);
    QTest::keyClicks(page(RecordKind::Order).findChild<QLineEdit*>(), u"east"_s);
    EXPECT_EQ(view.model()->rowCount(), 2);
}

TEST_F(WindowTest, AStopPickedAnywhereIsShownEverywhere) {
    startOnSmallDay();
    optimise();
    stop();
    const auto* list = window->findChild<TourList*>();
    auto* map = window->findChild<MapView*>();
    const auto marker = std::ranges::find(map->scene().markers, "o2",
                                          [](const MapMarker& each) { return each.order->id.text(); });
    QTest::mouseClick(map, Qt::LeftButton, {}, marker->screenIn(map->viewport()).toPoint());
    EXPECT_EQ(list->currentIndex().data().toString(), u"Sugar"_s);

    auto* gantt = window->findChild<GanttView*>();
    const StopRef flour = document().shown()->stopsOf(OrderId("o1")).front();
    QTest::mouseClick(gantt->viewport(), Qt::LeftButton, {}, gantt->rectOf(flour).center().toPoint());
    EXPECT_EQ(list->currentIndex().data().toString(), u"Flour"_s);
    EXPECT_EQ(
        page(RecordKind::Order).findChild<QTableView*>()->selectionModel()->selectedRows().value(0).row(), 0);

    clickCell(RecordKind::Order, 3, "name");
    EXPECT_EQ(list->currentIndex().data().toString(), u"Acid"_s);
}

TEST_F(WindowTest, ABrokenFileIsExplainedAndTheDemoOpensInstead) {
    writeWholeFile(pathOf(pathTo("broken.json")),
                   R"({"format": "tourwright-problem", "version": 1, "ordres": []})");
    start(pathTo("broken.json"));
    const auto* box = window->findChild<QMessageBox*>();
    ASSERT_NE(box, nullptr);
    EXPECT_THAT(box->text().toStdString(), ::testing::AllOf(HasSubstr("broken.json"), HasSubstr("ordres")));
    EXPECT_TRUE(document().path().endsWith(u"demo.tourdb"));
}

TEST_F(WindowTest, ACopyHoldsWhatIsShown) {
    startOnStuttgart();
    optimise();
    const Project shown = document().projectAsShown();
    window->files().saveCopy(pathTo("copy.tourdb"));
    window->files().finishWriting();
    EXPECT_EQ(shown.plans.size(), 1U);
    EXPECT_TRUE(ProjectFile::open(pathOf(pathTo("copy.tourdb"))).project() == shown);
}

TEST_F(WindowTest, ARunThatIsSecuredOnTheWayIsStillOneStep) {
    startOnStuttgart();
    optimise();
    document().securePreview();
    EXPECT_EQ(queryFile(document().path(), "SELECT count(*) FROM plans"), "1");
    EXPECT_EQ(document().history().count(), 0);
    stop();
    EXPECT_EQ(document().history().count(), 1);
    document().undo();
    EXPECT_EQ(queryFile(document().path(), "SELECT count(*) FROM plans"), "0");
}

TEST_F(WindowTest, ABackupIsRestoredBesideAProjectThatIsDamaged) {
    qputenv("TOURWRIGHT_BACKUPS", pathTo("backups").toLocal8Bit());
    startOnSmallDay();
    type(RecordKind::Order, 1, "name", u"Salt"_s);
    const QString path = document().path();
    window.reset();
    writeWholeFile(pathOf(path), "rubble");
    start(path);
    auto* banner = window->findChild<QWidget*>(u"backupBanner"_s);
    ASSERT_TRUE(banner->isVisible());
    banner->findChild<QPushButton*>()->click();
    ASSERT_TRUE(eventually([this] { return document().path() == pathTo("small restored.tourdb"); }));
    EXPECT_EQ(document().project().problem, smallDay());
    EXPECT_EQ(readBytes(pathOf(path), 100), "rubble");
    qputenv("TOURWRIGHT_BACKUPS", "");
}

TEST_F(WindowTest, DocksAreRememberedAndReset) {
    startOnSmallDay();
    const auto details = [this] { return window->findChild<QDockWidget*>(u"details"_s); };
    details()->close();
    window->close();
    start();
    EXPECT_FALSE(details()->isVisible());
    window->findChild<QAction*>(u"resetLayout"_s)->trigger();
    EXPECT_TRUE(details()->isVisible());
}

} // namespace
} // namespace tourwright::ui
