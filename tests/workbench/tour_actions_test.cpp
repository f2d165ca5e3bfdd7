#include "tweaks/fit_dialog.h"
#include "workbench/bench.h"

#include <QAbstractItemModelTester>

namespace tourwright::ui {
namespace {

TEST_F(Bench, KeysMoveReverseUnassignAndEmpty) {
    const QAbstractItemModelTester tester(view<TourList>().model(),
                                          QAbstractItemModelTester::FailureReportingMode::Fatal);
    click(inList("a"));
    key(Qt::Key_Down, Qt::AltModifier);
    key(Qt::Key_Down, Qt::AltModifier);
    EXPECT_EQ(tours(), "v: k0 b c a k0 | w: k0 +s s d k0");
    key(Qt::Key_Up, Qt::AltModifier);
    key(Qt::Key_R, Qt::ControlModifier);
    EXPECT_EQ(tours(), "v: k0 c a b k0 | w: k0 +s s d k0");
    key(Qt::Key_U, Qt::ControlModifier);
    EXPECT_EQ(tours(), "v: k0 c b k0 | w: k0 +s s d k0");
    click(inList("d"));
    key(Qt::Key_U, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_EQ(tours(), "v: k0 c b k0");
    EXPECT_EQ(lastStep(), "Empty w");
}

TEST_F(Bench, MenusMoveOrdersAndChangeVehiclesAndOptions) {
    click(inList("d"));
    openMenu(Qt::Key_T, "m");
    EXPECT_THAT(choose(u"v"_s), HasSubstr("breaks a rule"));
    EXPECT_EQ(lastStep(), "Move d to v");
    key(Qt::Key_Z, Qt::ControlModifier);
    openMenu(Qt::Key_T, "v");
    choose(u"x"_s);
    EXPECT_EQ(tours(), "v: k0 a b c k0 | x: k0 +s s d k0");
    click(inList("c"));
    openMenu(Qt::Key_T, "a");
    choose(u"Delivery · k7"_s);
    EXPECT_EQ(shown().tour(0).stops[3].location, LocationId("k7"));
}

TEST_F(Bench, WhereDoesThisFitListsPlacesAndReasons) {
    drag(inList("b"), inList("d", 6));
    shown();
    click(inList("n"));
    key(Qt::Key_F4);
    auto& table = *view<FitDialog>().findChild<QTreeWidget*>();
    ASSERT_TRUE(eventually([&] { return table.topLevelItemCount() == 3; }));
    EXPECT_THAT(rowText(table, 0), ::testing::AllOf(::testing::StartsWith("v|+"), HasSubstr("after k1")));
    EXPECT_THAT(rowText(table, 1), ::testing::StartsWith("x (unused)|+"));
    EXPECT_THAT(rowText(table, 2), HasSubstr("The load is above capacity by 1"));
    QTest::keyClick(&table, Qt::Key_Return);
    EXPECT_EQ(tours(), "v: k0 a n c k0 | w: k0 +s s d b k0");
}

TEST_F(Bench, ReoptimisingATourLeavesTheOthers) {
    drag(inList("d"), inList("s", -6));
    shown();
    drag(inList("a"), inList("b", 6));
    const Tour other = shown().tour(1);
    key(Qt::Key_F5, Qt::ControlModifier);
    EXPECT_THAT(tours(), ::testing::ContainsRegex("v: k0 (a .*b|.*b.* a) k0|v: k0 a"));
    EXPECT_EQ(shown().tour(1), other);
    EXPECT_TRUE(shown().plan().unassigned.empty());
    EXPECT_EQ(lastStep(), "Re-optimise v");
}

} // namespace
} // namespace tourwright::ui
