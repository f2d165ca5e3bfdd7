#include "generator/generator.h"
#include "support/locked_plan.h"
#include "support/random_day.h"
#include "support/solver_bench.h"

#include <gtest/gtest.h>

#include <set>

namespace tourwright {
namespace {

SolveOptions briefRunOf(std::string_view key, std::int64_t iterations, std::uint64_t seed = 1) {
    const Method method = methodFromKey(key);
    return {.algorithm = method.algorithm,
            .seconds = 250,
            .iterations = iterations,
            .seed = seed,
            .threads = 1,
            .tspStage = method.tspStage,
            .parameters = {.population = 6, .movesPerStep = 10, .longestExactTour = 6}};
}

class EachAlgorithm : public testing::TestWithParam<std::string> {};

TEST_P(EachAlgorithm, BreaksNoRuleOnAwkwardDays) {
    std::size_t served = 0;
    for (std::uint64_t seed = 0; seed < 80; ++seed) {
        const Problem problem =
            RandomDay(
                seed,
                {.orders = 3 + seed % 16, .vehicles = 1 + seed % 4, .rich = true, .euRules = seed % 5 == 0})
                .make();
        const Evaluation result = Planner(problem).solve({}, briefRunOf(GetParam(), 4, seed));
        ASSERT_EQ(violationsOf(result), "") << "seed " << seed;
        served += problem.orders.size() - result.plan.unassigned.size();
    }
    EXPECT_GT(served, 300U);
}

TEST_P(EachAlgorithm, KeepsLocksInMidDay) {
    for (std::uint64_t seed = 0; seed < 80; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        Problem problem =
            RandomDay(seed, {.orders = 12, .vehicles = 3, .rich = true, .euRules = seed % 5 == 0}).make();
        const Planner wholeDay(problem);
        problem.orders.resize(8);
        const Plan morning = Planner(problem).solve({}, briefRunOf("savings", 0)).plan;
        const Plan start =
            lockedAt(morning, hours(8) + minutes(static_cast<std::int64_t>(random.below(240))), random);

        const Plan result =
            wholeDay.solve(start, briefRunOf(GetParam(), GetParam() == "exact" ? 5000 : 4)).plan;
        EXPECT_LE(result.score, wholeDay.evaluate(start).plan.score);
        for (const Tour& tour : start.tours) {
            expectLocksKept(tour, result);
        }
    }
}

TEST_P(EachAlgorithm, ReloadsForANewDeliveryOnATourThatIsUnderWay) {
    const Planner planner(lineDay(R"("vehicles": [{"id": "van", "starts": ["k0"], "reload_at": ["k0"]}],)" +
                                  deliveriesAt({1, 2, 3})));
    Plan morning = planner.evaluate({.tours = {tourOf("van", "k0 a c k0")}}).plan;
    morning.tours[0].frozen = 1;
    morning.now = minutes(10);
    EXPECT_EQ(sequenceOf(planner.solve(morning, briefRunOf(GetParam(), 100)).plan.tours.at(0)),
              "k0 a c k0 b k0");
}

TEST_P(EachAlgorithm, KeepsAPinnedOrderAgainstTheRulesAndPlansTheRest) {
    Tour pinned = tourOf("small", "k0 a b k0");
    pinned.stops[1].pinned = true;
    const Planner planner(lineDay(
        R"("vehicles": [{"id": "small", "starts": ["k0"], "capacity": {"pieces": 0}}, {"id": "large", "starts": ["k0"]}],)" +
        deliveriesAt({1, 2, 3})));
    const Evaluation result = planner.solve({.tours = {pinned}}, briefRunOf(GetParam(), 4));
    EXPECT_EQ(sequenceOf(result.plan.tours.at(0)), "k0 a k0");
    EXPECT_TRUE(result.plan.unassigned.empty());
}

TEST_P(EachAlgorithm, GivesTheSamePlanForTheSameSeedAndCount) {
    const Planner planner(generateDay({.orders = 40, .rich = true}, 1).problem);
    for (const int threads : {1, 3}) {
        SolveOptions options = briefRunOf(GetParam(), 6);
        options.threads = threads;
        EXPECT_TRUE(planner.solve({}, options).plan == planner.solve({}, options).plan);
    }
}

TEST_P(EachAlgorithm, ReturnsALawfulPlanWheneverItIsStopped) {
    const Planner planner(generateDay({.orders = 40, .rich = true}, 1).problem);
    SolveOptions endless = briefRunOf(GetParam(), 1'000'000'000'000);
    endless.seconds = 1e6;
    endless.threads = 2;
    std::stop_source stop;
    const Evaluation first =
        planner.solve({}, endless, stop.get_token(), [&](const Improvement&) { stop.request_stop(); });
    EXPECT_FALSE(first.plan.tours.empty());
    EXPECT_EQ(violationsOf(first), "");
    EXPECT_TRUE(planner.solve({}, endless, stop.get_token()).plan.tours.empty());
    EXPECT_EQ(planner.solve(first.plan, endless, stop.get_token()).plan.score, first.plan.score);
}

TEST_P(EachAlgorithm, CopesWithNoOrdersAndWithNoVehicles) {
    EXPECT_EQ(Planner(Problem()).solve({}, briefRunOf(GetParam(), 4)).plan.score, Score());
    EXPECT_EQ(Planner(lineDay(deliveriesAt({1}))).solve({}, briefRunOf(GetParam(), 4)).plan.unassigned.size(),
              1U);
}

INSTANTIATE_TEST_SUITE_P(, EachAlgorithm, testing::Values("ga", "aco", "tabu", "savings", "exact"),
                         [](const auto& each) { return each.param; });

TEST(Stages, EveryTspStageRunsUnderEveryVrpStage) {
    const Planner planner(generateDay({.orders = 24, .vehicles = 3, .pauses = true}, 3).problem);
    for (const std::string vrp : {"ga", "aco", "tabu", "savings"}) {
        for (const TspMethod tsp : tspMethods()) {
            const std::string key = vrp + '+' + std::string(keyOf(tsp));
            const Evaluation result = planner.solve({}, briefRunOf(key, 3));
            EXPECT_TRUE(result.violations.empty() && result.plan.unassigned.empty()) << key;
        }
    }
}

TEST(Stages, EachTspStageBettersTheTourOfSavings) {
    const Planner planner(generateDay({.orders = 9, .vehicles = 1, .shipments = true}, 1).problem);
    const Score plain = *planner.solve({}, briefRunOf("savings", 0)).plan.score;
    for (const std::string tsp : {"ga", "aco", "tabu", "exact"}) {
        EXPECT_LT(planner.solve({}, briefRunOf("savings+" + tsp, 0)).plan.score, plain) << tsp;
    }
}

TEST(Stages, TheSearchesServeAllOrdersOnThePapersShapesAndGainOnTheirFirstPlan) {
    for (const NamedShape& named : paperShapes()) {
        const Planner planner(generateDay(named.shape, 1).problem);
        for (const std::string key : {"ga", "aco", "tabu"}) {
            const Score score = *planner.solve({}, briefRunOf(key, 30)).plan.score;
            EXPECT_EQ(score.unassigned, 0) << key << " on " << named.name;
            if (named.shape.vehicles > 1) {
                EXPECT_LT(score, planner.solve({}, briefRunOf(key, 0)).plan.score)
                    << key << " on " << named.name;
            }
        }
    }
}

TEST(Stages, TheSearchesFollowTheSeedAndEndByThemselves) {
    const Planner planner(generateDay({.orders = 40}, 1).problem);
    for (const std::string key : {"ga", "aco", "tabu"}) {
        const auto planWith = [&](std::uint64_t seed) {
            SolveOptions options = briefRunOf(key, 1'000'000'000'000, seed);
            options.seconds = 1e6;
            options.parameters.geneticPatience = options.parameters.antPatience =
                options.parameters.tabuPatience = 12;
            return planner.solve({}, options).plan;
        };
        EXPECT_FALSE(planWith(1) == planWith(2)) << key;
    }
}

TEST(Savings, JoinsTheLargestSavingFirstAndServesFromTheNearestDepot) {
    const auto van = [](const std::string& id, const std::string& depot) {
        return R"({"id": ")" + id + R"(", "capacity": {"pieces": 2}, "starts": [")" + depot + R"("]})";
    };
    const Planner planner(lineDay(R"("vehicles": [)" + van("x", "k0") + ',' + van("y", "k0") + ',' +
                                  van("z", "k40") + "]," + deliveriesAt({2, 8, 9, 37, 38})));
    std::set<std::string> tours;
    const Plan plan = planner.solve({}, briefRunOf("savings", 0)).plan;
    for (const Tour& tour : plan.tours) {
        tours.insert(sequenceOf(tour));
    }
    EXPECT_EQ(tours, (std::set<std::string>{"k0 a k0", "k0 c b k0", "k40 e d k40"}));
}

} // namespace
} // namespace tourwright
