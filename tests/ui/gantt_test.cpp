#include "gantt/gantt_geometry.h"
#include "ui/fixtures.h"

namespace tourwright::ui {
namespace {

Stop stopAt(StopKind kind, int arrival, int start, int finish) {
    return {.kind = kind, .times = StopTimes{minutes(arrival), minutes(start), minutes(finish)}};
}

GanttBlock blockOf(Activity activity, int from, int to, int stop) {
    return {activity, {minutes(from), minutes(to)}, stop};
}

TEST(GanttBlocks, PausesAreDrawnWhereTheyFall) {
    const Tour tour{.stops = {stopAt(StopKind::Start, 0, 0, 10), stopAt(StopKind::Delivery, 50, 60, 100),
                              stopAt(StopKind::End, 120, 120, 120)},
                    .pauses = {{minutes(20), minutes(30)}, {minutes(65), minutes(75)}}};
    const TourFigures figures{.stops = {{}, {.setup = minutes(10)}, {}}};
    EXPECT_EQ(blocksOf(tour, figures),
              (std::vector{blockOf(Activity::Loading, 0, 10, 0), blockOf(Activity::Driving, 10, 20, 1),
                           blockOf(Activity::Pause, 20, 30, 1), blockOf(Activity::Driving, 30, 50, 1),
                           blockOf(Activity::Waiting, 50, 60, 1), blockOf(Activity::Setup, 60, 65, 1),
                           blockOf(Activity::Pause, 65, 75, 1), blockOf(Activity::Setup, 75, 80, 1),
                           blockOf(Activity::Service, 80, 100, 1), blockOf(Activity::Driving, 100, 120, 2)}));
}

TEST(GanttBlocks, AStopThatTakesNoTimeStillHasItsBlock) {
    const Tour tour{.stops = {stopAt(StopKind::Start, 5, 5, 5), stopAt(StopKind::Pickup, 5, 5, 5),
                              stopAt(StopKind::End, 5, 5, 5)}};
    EXPECT_EQ(blocksOf(tour, {.stops = {{}, {}, {}}}), std::vector{blockOf(Activity::Service, 5, 5, 1)});
}

TEST(GanttAxis, ZoomKeepsTheTimeUnderThePointerAndStaysInTheDay) {
    const TimeSpan day{hours(6), hours(18)};
    TimeAxis axis{day.from.real(), day.to.real(), 100, 1200};
    EXPECT_DOUBLE_EQ(axis.xOf(hours(9)), 400);
    axis.zoom(4, 400, day);
    EXPECT_DOUBLE_EQ(axis.xOf(hours(9)), 400);
    EXPECT_DOUBLE_EQ(axis.xOf(hours(10)), 800);
    axis.zoom(0.01, 1000, day);
    EXPECT_DOUBLE_EQ(axis.from, day.from.real());
    EXPECT_DOUBLE_EQ(axis.to, day.to.real());
}

TEST(GanttAxis, TicksAreRoundAndFewForAnyHorizon) {
    EXPECT_EQ((TimeAxis{minutes(370).real(), minutes(490).real(), 0, 300}.ticks(60)),
              (std::vector{minutes(390), minutes(420), minutes(450), minutes(480)}));
    EXPECT_LE((TimeAxis{0, latestTime.real(), 0, 600}.ticks(60).size()), 11U);
}

TEST_F(DocumentTest, WindowsThatOverlapGetLanesOfTheirOwn) {
    document.edit({}, [](Project& project) {
        project.problem.orders[2].pickup[0].windows = {{hours(6), hours(9)}, {hours(11), hours(12)}};
        project.problem.orders[2].delivery[0].windows = {{hours(8), std::nullopt}};
        std::erase_if(project.problem.orders, [](const Order& order) { return order.id != OrderId("o3"); });
    });
    settle();
    const auto brackets = bracketsOf(*document.shown(), 0, {hours(7), hours(13)});
    ASSERT_EQ(brackets.size(), 3U);
    EXPECT_EQ(brackets[0].span, (TimeSpan{hours(7), hours(9)}));
    EXPECT_EQ(brackets[1].span, (TimeSpan{hours(8), hours(13)}));
    EXPECT_EQ((std::array{brackets[0].lane, brackets[1].lane, brackets[2].lane}), (std::array{0, 1, 0}));
}

} // namespace
} // namespace tourwright::ui
