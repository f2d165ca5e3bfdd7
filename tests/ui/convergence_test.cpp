#include "charts/convergence.h"
#include "ui/fixtures.h"

namespace tourwright::ui {
namespace {

TEST(Convergence, TheCostGoesInStepsToTheEndOfTheRun) {
    const RunTrace trace{{{1, {.cost = 90}}, {2, {.cost = 70}}}, 5};
    EXPECT_EQ(curveOf(trace, Level::Cost), (QList<QPointF>{{1, 90}, {2, 90}, {2, 70}, {5, 70}}));
}

TEST(Convergence, OtherLevelsShowOnlyWhileAboveZero) {
    const RunTrace trace{{{1, {.unassigned = 3, .cost = 50}}, {2, {.cost = 70}}, {3, {.cost = 60}}}, 5};
    EXPECT_EQ(curveOf(trace, Level::Unassigned), (QList<QPointF>{{1, 3}, {2, 3}, {2, 0}}));
    EXPECT_TRUE(curveOf(trace, Level::Lateness).isEmpty());
}

TEST(Convergence, TheFirstPoorPlanDoesNotFlattenTheAxis) {
    const AxisRange range =
        costRangeOf({{{{0, {.cost = 9000}}, {1, {.cost = 1100}}, {2, {.cost = 1000}}}, 3}});
    EXPECT_THAT(range.low, ::testing::AllOf(::testing::Gt(950), ::testing::Lt(1000)));
    EXPECT_THAT(range.high, ::testing::AllOf(::testing::Gt(1100), ::testing::Lt(1150)));
}

} // namespace
} // namespace tourwright::ui
