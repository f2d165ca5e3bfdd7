#include "generator/generator.h"
#include "support/line_day.h"

#include <gtest/gtest.h>

namespace tourwright {
namespace {

Seconds spreadOf(const Plan& plan) {
    std::vector<Seconds> times;
    for (const Tour& tour : plan.tours) {
        times.push_back(tour.stops.back().times.value().arrival - tour.stops.front().times.value().start);
        for (const Pause& pause : tour.pauses) {
            times.back() -= pause.finish - pause.start;
        }
    }
    return std::ranges::max(times) - std::ranges::min(times);
}

/// Two vans of three stops each, and four orders of an hour. The cheapest plan leaves one van only the
/// nearest.
Evaluation fourOrders(const std::string& percent) {
    return solvedBriefly(lineDay(R"("settings": {"fairness_percent": )" + percent + R"(}, "vehicles": [
        {"id": "x", "starts": ["k0"], "max_stops": 3, "cost": {"per_km": 10, "per_tour": 100}},
        {"id": "y", "starts": ["k0"], "max_stops": 3, "cost": {"per_km": 10, "per_tour": 100}}], "orders": [
        {"id": "a", "delivery": [{"location": "k1", "service": "1:00"}]},
        {"id": "b", "delivery": [{"location": "k2", "service": "1:00"}]},
        {"id": "c", "delivery": [{"location": "k2", "service": "1:00"}]},
        {"id": "d", "delivery": [{"location": "k2", "service": "1:00"}]}])"));
}

TEST(FairTours, AreOffByDefault) {
    const Evaluation cheapest = fourOrders("0");
    EXPECT_FALSE(cheapest.fairness);
    EXPECT_EQ(spreadOf(cheapest.plan), minutes(150));
    EXPECT_DOUBLE_EQ(cheapest.plan.score->cost, 254);
}

TEST(FairTours, AreBoughtWithinTheAllowanceAndStateTheirPrice) {
    const Evaluation fair = fourOrders("10");
    EXPECT_EQ(spreadOf(fair.plan), Seconds());
    EXPECT_DOUBLE_EQ(fair.plan.score->cost, 272);
    EXPECT_EQ(describe(fair.fairness.value()).english(),
              "Working times differ by 0 s instead of 2 h 30 min. That costs 18 more than the cheapest plan, "
              "or 7.1 %.");
}

TEST(FairTours, AreNotBoughtBeyondTheAllowance) {
    const Evaluation result = fourOrders("7");
    EXPECT_DOUBLE_EQ(result.plan.score->cost, 254);
    EXPECT_EQ(result.fairness.value().spread, minutes(150));
    EXPECT_EQ(result.fairness->price, 0);
}

TEST(FairTours, TakeNoFurtherVehicle) {
    Problem problem = generateDay({.orders = 40, .vehicles = 9, .rich = true}, 5).problem;
    problem.settings.fairnessPercent = 100;
    std::size_t cheapestTours = 0;
    std::optional<Score> cheapest;
    const Evaluation result = Planner(problem).solve(
        {}, {.seconds = 200, .iterations = 8000, .threads = 1}, {}, [&](const Improvement& found) {
            if (!cheapest || found.score() < *cheapest) {
                cheapest = found.score();
                cheapestTours = found.evaluate().plan.tours.size();
            }
        });
    EXPECT_GT(result.fairness.value().price, 0);
    EXPECT_LE(result.plan.tours.size(), cheapestTours);
}

TEST(FairTours, GiveUpNothingButCostOnRichDays) {
    for (std::uint64_t seed = 1; seed <= 3; ++seed) {
        Problem problem = generateDay({.orders = 50, .rich = true}, seed).problem;
        problem.settings.fairnessPercent = 8;
        const Planner planner(problem);
        const SolveOptions options{.seconds = 200, .iterations = 8000, .seed = seed, .threads = 2};
        const Evaluation result = planner.solve({}, options);
        const Score score = result.plan.score.value();
        const Fairness fairness = result.fairness.value();
        EXPECT_EQ(score, (Score{.cost = score.cost, .tieBreaker = score.tieBreaker}));
        EXPECT_EQ(fairness.spread, spreadOf(result.plan));
        EXPECT_LT(fairness.spread, fairness.cheapestSpread);
        EXPECT_NEAR(score.cost, fairness.cheapestCost + fairness.price, 1e-6);
        EXPECT_LE(score.cost, 1.08 * fairness.cheapestCost);
        EXPECT_EQ(planner.solve({}, options).plan, result.plan);
    }
}

} // namespace
} // namespace tourwright
