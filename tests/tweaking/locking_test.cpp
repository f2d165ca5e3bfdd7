#include "tweaking/morning.h"

namespace tourwright {
namespace {

using ::testing::HasSubstr;

// v is at a from 8:30 to 8:40, at b from 9:10 to 9:20 and at c from 9:50. w picks s up at 8:15.

TEST_F(Morning, FreezingTakesInTheStopThatEachVehicleIsHeadingFor) {
    freezeAt(plan, hours(8) + minutes(35));
    EXPECT_EQ(plan.tours[0].frozen, 1);
    freezeAt(plan, hours(8) + minutes(40));
    EXPECT_EQ(plan.tours[0].frozen, 2);
    freezeAt(plan, hours(20));
    EXPECT_TRUE(isLocked(plan.tours[0]));
    freezeAt(plan, hours(8));
    EXPECT_EQ(plan.tours[0].frozen, std::nullopt);
}

TEST_F(Morning, ALockOutlastsFreezingAndLeavesThePastFrozen) {
    setLocked(plan, planner.problem().vehicles[0], true);
    freezeAt(plan, hours(9));
    EXPECT_TRUE(isLocked(plan.tours[0]));
    EXPECT_EQ(after(move("c", "x")), "the tour of v is locked");
    EXPECT_EQ(after(tweaker().reverse(std::array{v})), "the tour of v is locked");
    setLocked(plan, planner.problem().vehicles[0], false);
    EXPECT_EQ(plan.tours[0].frozen, 2);
}

TEST_F(Morning, NoHandChangesThePastOrWhatHasLeftTheDepot) {
    freezeAt(plan, hours(8) + minutes(20));
    EXPECT_THAT(after(move("a", "v", 3)), HasSubstr("are frozen"));
    EXPECT_THAT(after(move("a", "v")), HasSubstr("are frozen"));
    EXPECT_THAT(after(move("s", "v", 1)), HasSubstr("are frozen"));
    EXPECT_THAT(after(move("c", "x")), HasSubstr("already aboard"));
    EXPECT_THAT(after(move("n", "v", 3)), HasSubstr("has left the depot"));
    EXPECT_THAT(after(tweaker().changeVehicle(v, w)), HasSubstr("are frozen"));
    EXPECT_EQ(after(move("c", "v", 2)), "v: k0 a c b k0 | w: k0 +s s d k0");
    EXPECT_EQ(startsOf(move("n", "x").tours.at(0)), "8:20 9:05 9:50");
}

TEST_F(Morning, APinMovesWithItsOrder) {
    setPinned(plan, std::array{OrderId("a")}, true);
    apply(move("a", "x"), plan);
    EXPECT_TRUE(plan.tours.at(2).stops.at(1).pinned);
    const Plan solved = solvedBriefly(planner.problem(), plan).plan;
    EXPECT_THAT(sequenceOf(*std::ranges::find(solved.tours, VehicleId("x"), &Tour::vehicle)), HasSubstr("a"));
}

TEST_F(Morning, ALockWithNoOrdersSurvivesASearchAndAFile) {
    apply(tweaker().empty(std::array{v}), plan);
    setLocked(plan, planner.problem().vehicles[0], true);
    for (int round = 0; round < 2; ++round) {
        const Evaluation solved = solvedBriefly(planner.problem(), plan);
        EXPECT_EQ(std::ranges::count(solved.plan.tours, v, &Tour::vehicle), 0);
        const std::string json = toJson(solved.wholePlan());
        EXPECT_THAT(json, HasSubstr("idle_tours"));
        plan = planFromJson(json, planner.problem());
        EXPECT_EQ(plan.tours.back().vehicle, v);
        EXPECT_TRUE(isLocked(plan.tours.back()));
    }
}

TEST_F(Morning, ABreakdownKeepsFinishedStopsAndFlagsTheGoodsAboard) {
    breakDown(plan, planner, v, hours(9));
    const Evaluation solved = solvedBriefly(planner.problem(), plan);
    EXPECT_EQ(sequenceOf(solved.plan.tours.at(0)), "k0 a k0");
    EXPECT_EQ(startsOf(solved.plan.tours.at(0)), "8:00 8:30 9:10");
    EXPECT_EQ(solved.plan.stranded, (std::vector<StrandedGoods>{{OrderId("b"), v}, {OrderId("c"), v}}));
    EXPECT_TRUE(solved.plan.unassigned.empty());
    EXPECT_GE(solved.plan.tours.back().stops.front().times->start, hours(9));
}

TEST_F(Morning, AShipmentUnderWayIsStrandedAndAVehicleAtHomeHasNoGoods) {
    Plan early = plan;
    breakDown(early, planner, w, hours(7));
    EXPECT_TRUE(early.stranded.empty());
    EXPECT_EQ(toursOf(early), "v: k0 a b c k0 | w: k0 k0");

    breakDown(plan, planner, w, hours(9));
    EXPECT_EQ(plan.stranded, (std::vector<StrandedGoods>{{OrderId("d"), w}, {OrderId("s"), w}}));
    freezeAt(plan, std::nullopt);
    EXPECT_EQ(solvedBriefly(planner.problem(), plan).idleTours.at(0).vehicle, w);
}

} // namespace
} // namespace tourwright
