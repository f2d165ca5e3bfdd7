#include "workbench/bench.h"

#include <QToolButton>

namespace tourwright::ui {
namespace {

TEST_F(Bench, AStopIsDraggedWithinAndBetweenToursOfTheList) {
    drag(inList("a"), inList("b", 6));
    EXPECT_EQ(tours(), "v: k0 b a c k0 | w: k0 +s s d k0");
    EXPECT_EQ(lastStep(), "Move a within v");
    drag(inList("c"), inList("d", -6));
    EXPECT_EQ(tours(), "v: k0 b a k0 | w: k0 +s s c d k0");
    EXPECT_EQ(queryFile(window->document().path(),
                        R"(SELECT tours_position FROM plan_tours_stops WHERE "order" = 'c')"),
              "1");
    key(Qt::Key_Z, Qt::ControlModifier);
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(tours(), planned);
}

TEST_F(Bench, TheListTakesOrdersToAndFromUnassignedAndOntoUnusedVehicles) {
    drag(inList("b"), inList("n"));
    EXPECT_EQ(tours(), "v: k0 a c k0 | w: k0 +s s d k0");
    EXPECT_EQ(lastStep(), "Unassign b");
    drag(inList("b"), inList(RecordKind::Vehicle, "v"));
    EXPECT_EQ(tours(), planned);
    drag(inList("s"), inList(RecordKind::Vehicle, "x"));
    EXPECT_EQ(tours(), "v: k0 a b c k0 | w: k0 d k0 | x: k0 +s s k0");
}

TEST_F(Bench, ADragShowsItsEffectAndEscapeAbortsIt) {
    carry(inList("d"), inList("c", 6));
    // v gains 5 + 6.403 - 5.099 units of 900 m, and w loses 3.606 + 6.403 - 7.616.
    EXPECT_THAT(card(), ::testing::AllOf(HasSubstr("Move d to v"), HasSubstr("+3.5 km"),
                                         HasSubstr("±0 min late"), HasSubstr("above capacity by 2")));
    key(Qt::Key_Escape);
    EXPECT_EQ(card(), "");
    QTest::mouseMove(window->windowHandle(), inList("a"));
    letGo(inList("a"));
    EXPECT_EQ(tours(), planned);
    EXPECT_EQ(window->document().history().count(), 0);
}

TEST_F(Bench, ARuleMayBeBrokenAndItsProblemLeadsToTheCause) {
    drag(inList("d"), inList("c", 6));
    shown();
    auto& problems = static_cast<QTreeWidget&>(raiseDock(u"problems"_s));
    EXPECT_THAT(rowText(problems, 0), HasSubstr("The load is above capacity by 2"));
    click(
        problems.viewport()->mapTo(window.get(), problems.visualItemRect(problems.topLevelItem(0)).center()));
    EXPECT_TRUE(window->selection().contains(VehicleId("v")));
}

TEST_F(Bench, TheGanttTakesDragsFromItselfAndFromTheList) {
    auto& gantt = view<GanttView>();
    drag(inGantt("a"), inGantt("b", 12));
    EXPECT_EQ(tours(), "v: k0 b a c k0 | w: k0 +s s d k0");
    drag(inGantt("c"), inGantt("d", -12));
    EXPECT_EQ(tours(), "v: k0 b a k0 | w: k0 +s s c d k0");
    drag(inGantt("s"), gantt.viewport()->mapTo(window.get(), gantt.barOf(VehicleId("x")).center().toPoint()));
    EXPECT_EQ(tours(), "v: k0 b a k0 | w: k0 c d k0 | x: k0 +s s k0");
    drag(inList("n"), inGantt("b", -12));
    EXPECT_EQ(tours(), "v: k0 n b a k0 | w: k0 c d k0 | x: k0 +s s k0");
    drag(inGantt("a"), gantt.viewport()->mapTo(window.get(), QPoint(300, gantt.viewport()->height() - 10)));
    EXPECT_EQ(lastStep(), "Unassign a");
}

TEST_F(Bench, TheMapTakesDropsOnLegsStopsDepotsAndItsTray) {
    drag(onMap("k7"), (onMap("k1") + onMap("k2")) / 2);
    EXPECT_EQ(tours(), "v: k0 a n b c k0 | w: k0 +s s d k0");
    drag(onMap("k3"), onMap("k6"));
    EXPECT_EQ(tours(), "v: k0 a n b k0 | w: k0 +s s d c k0");
    drag(onMap("k1"), onMap("k0"));
    EXPECT_EQ(tours(), "v: k0 n b k0 | w: k0 +s s d c k0 | x: k0 a k0");
    drag(onMap("k5"), view<MapView>().mapTo(window.get(), QPoint(60, view<MapView>().height() - 10)));
    EXPECT_EQ(tours(), "v: k0 n b k0 | w: k0 d c k0 | x: k0 a k0");
}

TEST_F(Bench, TheLassoSelectsStopsThatThenMoveTogether) {
    const QRect loop = QRect(onMap("k2"), onMap("k3")).adjusted(-16, -16, 16, 16);
    const auto draw = [&](Qt::KeyboardModifiers modifiers) {
        QTest::mousePress(window->windowHandle(), Qt::LeftButton, modifiers, loop.topLeft());
        QTest::mouseMove(window->windowHandle(), loop.topRight());
        QTest::mouseMove(window->windowHandle(), loop.bottomRight());
        letGo(loop.bottomLeft());
    };
    draw(Qt::ShiftModifier);
    EXPECT_EQ(window->selection().ids(), (Selection::Ids{"b", "c"}));
    key(Qt::Key_Escape);
    EXPECT_TRUE(window->selection().ids().empty());
    QTest::mouseClick(&view<QToolButton>(u"lasso"_s), Qt::LeftButton);
    draw({});
    drag(onMap("k2"), inList(RecordKind::Vehicle, "x"));
    EXPECT_THAT(tours(), ::testing::MatchesRegex(R"(v: k0 a k0 .* x: k0 (b c|c b) k0)"));
    EXPECT_EQ(lastStep(), "Move 2 orders to x");
}

TEST_F(Bench, TakingUpAStopEndsARunWhichThenOverwritesNothing) {
    window->optimiser().start({.seconds = 900, .threads = 1});
    ASSERT_TRUE(eventually([this] { return window->document().shown()->plan().unassigned.empty(); }));
    drag(onMap("k1"), view<MapView>().mapTo(window.get(), QPoint(60, view<MapView>().height() - 10)));
    EXPECT_FALSE(window->optimiser().isRunning());
    EXPECT_TRUE(shown().unassignedRow(OrderId("a")));
    EXPECT_FALSE(shown().unassignedRow(OrderId("n")));
}

} // namespace
} // namespace tourwright::ui
