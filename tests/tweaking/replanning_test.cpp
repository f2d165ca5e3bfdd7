#include "tweaking/difference.h"
#include "tweaking/morning.h"
#include "tweaking/replanning.h"

namespace tourwright {
namespace {

const SolveOptions briefly{.seconds = 250, .iterations = 1000, .threads = 1};

TEST_F(Morning, InsertingNewOrdersKeepsEvenAPoorSequence) {
    plan.tours = {tourOf("v", "k0 c a b k0")};
    const Evaluation result = insertNewOrders(planner, plan);
    EXPECT_TRUE(result.plan.unassigned.empty());
    EXPECT_TRUE(result.violations.empty());
    EXPECT_THAT(sequenceOf(result.plan.tours.at(0)), ::testing::ContainsRegex("c.* a.* b"));
}

TEST_F(Morning, InsertedOrdersKeepTheirRelations) {
    Problem problem = day();
    problem.orders[5].notWith = {OrderId("a"), OrderId("d")};
    EXPECT_EQ(sequenceOf(insertNewOrders(Planner(problem), plan).plan.tours.at(2)), "k0 n k0");
    problem.orders[5].notWith.clear();
    problem.orders[5].sameTourAs = {OrderId("d")};
    EXPECT_THAT(sequenceOf(insertNewOrders(Planner(problem), plan).plan.tours.at(1)),
                ::testing::HasSubstr("n"));
}

TEST_F(Morning, ANewOrderNeverJoinsGoodsThatHaveLeft) {
    freezeAt(plan, hours(9));
    const Plan result = insertNewOrders(planner, plan).plan;
    EXPECT_EQ(toursOf(result), "v: k0 a b c k0 | w: k0 +s s d k0 | x: k0 n k0");
    EXPECT_EQ(startsOf(result.tours[0]), startsOf(plan.tours[0]));
    EXPECT_EQ(startsOf(result.tours[2]), "9:00 9:45 10:30");
}

TEST_F(Morning, GoodsThatNoVehicleCanFetchSaySo) {
    Problem problem = day();
    problem.vehicles.pop_back();
    for (Vehicle& vehicle : problem.vehicles) {
        vehicle.reloadAt.clear();
    }
    freezeAt(plan, hours(9));
    EXPECT_THAT(Planner(problem).solve(plan, briefly).plan.unassigned.at(0).detail.english(),
                ::testing::HasSubstr("let one reload there"));
}

TEST_F(Morning, ReoptimisingOneTourLeavesTheOthersAndNoLocks) {
    plan = planner.evaluate({.tours = {tourOf("v", "k0 b a c n k0"), tourOf("w", "k0 d +s s k0")}}).plan;
    const Evaluation result = solveTours(planner, plan, std::array{v}, briefly);
    EXPECT_EQ(result.tours.at(0).distance, Metres(9000));
    EXPECT_EQ(result.plan.tours.at(1), plan.tours[1]);
    EXPECT_TRUE(result.idleTours.empty());
}

TEST_F(Morning, TheDifferenceNamesMovedOrdersAndChangedTours) {
    Plan changed = plan;
    apply(tweaker().move(std::array{OrderId("a"), OrderId("n")}, {VehicleId("x")}), changed);
    const PlanDifference difference = differenceOf(plan, changed);
    EXPECT_EQ(difference.moved, (std::vector<MovedOrder>{{OrderId("a"), v, VehicleId("x")},
                                                         {OrderId("n"), std::nullopt, VehicleId("x")}}));
    EXPECT_EQ(difference.changedTours, (std::vector{v, VehicleId("x")}));
    EXPECT_EQ(totalsOf(planner.evaluate(plan)).distance, Metres(900) * (12 + 16));
}

TEST(Weightings, OtherWeightsGiveAnotherPlanAtTheProjectsOwnCosts) {
    const Planner planner(lineDay(R"("vehicles": [
        {"id": "hired", "starts": ["k0"], "cost": {"per_tour": 10}},
        {"id": "own", "starts": ["k0"], "cost": {"per_km": 1}}],
        "orders": [{"id": "a", "delivery": [{"location": "k5"}]}])"));
    std::set<Cost> costs;
    for (const Weights& weights : weightingsAround({})) {
        costs.insert(solveWeighted(planner, {}, weights, briefly).plan.score->cost);
    }
    EXPECT_EQ(costs, (std::set<Cost>{9, 10}));
}

} // namespace
} // namespace tourwright
