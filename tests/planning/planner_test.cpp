#include "support/line_day.h"
#include "support/samples.h"

#include <gtest/gtest.h>

namespace tourwright {
namespace {

Problem demoDay() {
    return readProblemFile(sourceFile("resources/demo/stuttgart.json"));
}

TEST(Planner, ReportsEachNewBestAndReturnsTheLast) {
    std::vector<Improvement> improvements;
    const Evaluation result =
        Planner(demoDay()).solve({}, {.seconds = 250, .iterations = 3000, .threads = 2}, {},
                                 [&](const Improvement& better) { improvements.push_back(better); });
    ASSERT_GT(improvements.size(), 2);
    for (std::size_t index = 1; index < improvements.size(); ++index) {
        EXPECT_LT(improvements[index].score(), improvements[index - 1].score());
    }
    EXPECT_EQ(improvements.back().score(), result.plan.score);
    EXPECT_EQ(improvements.back().evaluate().plan, result.plan);
}

TEST(Planner, GivesTheSamePlanForTheSameSeedAndCount) {
    const Planner planner(demoDay());
    for (const int threads : {1, 2, 3}) {
        const auto planWith = [&](std::uint64_t seed) {
            return planner.solve({}, {.seconds = 250, .iterations = 1500, .seed = seed, .threads = threads})
                .plan;
        };
        EXPECT_EQ(planWith(5), planWith(5));
        EXPECT_NE(planWith(5), planWith(6));
    }
}

TEST(Planner, ReturnsItsBestPlanWhenStopped) {
    std::stop_source stop;
    int reports = 0;
    const Evaluation result =
        Planner(demoDay()).solve({}, {.seconds = 1e6}, stop.get_token(), [&](const Improvement&) {
            if (++reports == 2) {
                stop.request_stop();
            }
        });
    EXPECT_FALSE(result.plan.tours.empty());
    EXPECT_EQ(violationsOf(result), "");
}

TEST(Planner, EvaluatesItsOwnPlanToTheSame) {
    const Planner planner(demoDay());
    const Plan plan = solvedBriefly(planner.problem()).plan;
    EXPECT_EQ(planner.evaluate(plan).plan, plan);
}

TEST(Planner, WorksTravelOutAnewWhenAPlaceMoves) {
    Problem problem = lineDay(
        R"("vehicles": [{"id": "van", "starts": ["k0"]}], "orders": [{"id": "a", "delivery": [{"location": "k1"}]}])");
    const Planner before(problem);
    problem.locations[1].x = 2;
    EXPECT_EQ(Planner(problem, before).evaluate({.tours = {tourOf("van", "k0 a k0")}}).tours[0].distance,
              Metres(3600));
}

TEST(Planner, CopesWithNoOrdersAndWithNoVehicles) {
    EXPECT_EQ(solvedBriefly({}).plan.score, Score());
    EXPECT_EQ(solvedBriefly(lineDay(R"("orders": [{"id": "a", "delivery": [{"location": "k1"}]}])"))
                  .plan.unassigned.at(0)
                  .reason,
              "no_vehicle");
}

} // namespace
} // namespace tourwright
