#include "gantt/gantt_tips.h"
#include "workbench/bench.h"

namespace tourwright::ui {
namespace {

constexpr SolveOptions aShortRun{.seconds = 250, .iterations = 1000, .threads = 1};

TEST_F(Bench, ALockedTourRefusesDropsAndOutlastsARun) {
    drag(inList("a"), inList("b", 6));
    key(Qt::Key_L, Qt::ControlModifier);
    EXPECT_EQ(lastStep(), "Lock v");
    shown();
    carry(inList("n"), inList("b"));
    EXPECT_THAT(card(), HasSubstr("The tour of v is locked"));
    letGo(inList("b"));
    EXPECT_THAT(notice(), HasSubstr("The tour of v is locked"));
    window->optimiser().start(aShortRun);
    EXPECT_THAT(tours(), ::testing::StartsWith("v: k0 b a c k0"));

    click(inList(RecordKind::Vehicle, "v"));
    key(Qt::Key_L, Qt::ControlModifier);
    EXPECT_FALSE(shown().isLocked(VehicleId("v")));
}

TEST_F(Bench, APinAndTheLockOfAnUnusedVehicleOutlastRunsEditsAndReopening) {
    drag(inList("a"), inList("d", 6));
    key(Qt::Key_K, Qt::ControlModifier);
    shown();
    click(inList(RecordKind::Vehicle, "x"));
    key(Qt::Key_L, Qt::ControlModifier);
    window->document().edit(
        {}, [](Project& project) { project.problem.orders[3].load["pieces"] = Quantity(2000); });
    window->optimiser().start(aShortRun);
    shown();
    reopen();
    const StopRef at = shown().stopsOf(OrderId("a")).front();
    EXPECT_EQ(shown().tour(at.tour).vehicle, VehicleId("w"));
    EXPECT_TRUE(shown().stop(at).pinned);
    EXPECT_TRUE(shown().isLocked(VehicleId("x")));
}

TEST_F(Bench, AFrozenPastKeepsItsTimesThroughEditsAndReopening) {
    key(Qt::Key_T, Qt::ControlModifier);
    answer(u"10"_s);
    EXPECT_EQ(lastStep(), "Freeze at 10:00");
    const Tour before = shown().tour(0);
    EXPECT_EQ(before.frozen, 2);
    drag(inList("b"), inList("c", 6));
    EXPECT_THAT(notice(), HasSubstr("are frozen"));

    window->document().edit(
        {}, [](Project& project) { project.problem.orders[0].delivery[0].service = hours(3); });
    reopen();
    EXPECT_EQ(startsOf(shown().tour(0)), startsOf(before));
    key(Qt::Key_F6);
    EXPECT_EQ(tours(), planned + std::string(" | x: k0 n k0"));
    EXPECT_EQ(shown().tour(2).stops.front().times->start, hours(10));
    EXPECT_EQ(lastStep(), "Insert new orders");
    EXPECT_THAT(notice(), HasSubstr("Orders moved: 1"));
}

TEST_F(Bench, ABreakdownHandsTheRestOnAndFlagsTheGoods) {
    click(inList("a"));
    key(Qt::Key_B, Qt::ControlModifier);
    answer(u"10:00"_s);
    EXPECT_THAT(tours(),
                ::testing::MatchesRegex(R"(v: k0 a k0 . w: k0 \+s s d k0 . x: k0 [bcn] [bcn] [bcn] k0)"));
    reopen();
    const auto& problems = static_cast<QTreeWidget&>(raiseDock(u"problems"_s));
    EXPECT_THAT(rowText(problems, 0), ::testing::StartsWith("Goods stranded|x|b|Aboard v"));
    EXPECT_EQ(problems.topLevelItemCount(), 2);
    openMenu(Qt::Key_P, "g");
    EXPECT_TRUE(shown().plan().stranded.empty());
}

TEST_F(Bench, TheGanttTellsStatutoryBreaksAndTheDrivingThatIsLeft) {
    window->document().edit({}, [](Project& project) {
        project.problem.drivers = {{.id = DriverId("p"), .rules = DrivingRules::Eu}};
        project.plans[0].plan.tours = {tourOf("w", "k0 d k0", {"p"})};
        project.problem.locations[6] = {.id = LocationId("k6"), .x = 0, .y = 12};
    });
    const std::vector<GanttBlock> blocks = blocksOf(shown().tour(0), shown().figures(0));
    EXPECT_EQ(std::ranges::count(blocks, Activity::Pause, &GanttBlock::activity), 0);
    EXPECT_GT(std::ranges::count(blocks, Activity::Break, &GanttBlock::activity), 0);
    const Facts firstDrive = GanttTips::block(shown(), 0, blocks.front());
    EXPECT_EQ(firstDrive.rows[2].value, u"after 4 h 30 min more driving, on setting off"_s);
    EXPECT_EQ(firstDrive.rows[3].value, u"3 h at the end of the tour"_s);
}

} // namespace
} // namespace tourwright::ui
