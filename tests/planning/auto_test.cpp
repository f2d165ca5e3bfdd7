#include "support/line_day.h"
#include "support/random_day.h"

#include <gtest/gtest.h>

namespace tourwright {
namespace {

Tour onlyTourOf(const std::string& members) {
    const Plan plan = solvedBriefly(lineDay(members)).plan;
    EXPECT_EQ(plan.tours.size(), 1);
    EXPECT_TRUE(plan.unassigned.empty());
    return plan.tours.at(0);
}

TEST(Auto, PicksTheStartTheEndAndTheStopOption) {
    const Tour tour =
        onlyTourOf(R"("vehicles": [{"id": "van", "starts": ["k0", "k20"], "ends": ["k0", "k16"]}],
        "orders": [{"id": "a", "delivery": [{"location": "k8"}, {"location": "k18"}]}])");
    EXPECT_EQ(sequenceOf(tour), "k20 a k16");
    EXPECT_EQ(tour.stops[1].option, 1);
}

TEST(Auto, PullsATrailerOnlyWhereItSavesATrip) {
    const auto tourWithLoads = [](const std::string& pieces) {
        return onlyTourOf(
            R"("vehicles": [{"id": "van", "starts": ["k0"], "reload_at": ["k0"], "capacity": {"pieces": 4}, "trailers": ["box"]}],
            "trailers": [{"id": "box", "capacity": {"pieces": 4}, "cost": {"per_tour": 10}}], "orders": [
            {"id": "a", "load": {"pieces": )" +
            pieces + R"(}, "delivery": [{"location": "k5"}]},
            {"id": "b", "load": {"pieces": 2}, "delivery": [{"location": "k6"}]}])");
    };
    EXPECT_EQ(tourWithLoads("2").trailer, std::nullopt);
    EXPECT_EQ(tourWithLoads("3").trailer, TrailerId("box"));
}

TEST(Auto, SeatsTwoDriversWhereOneCannotMeetAllDemands) {
    const Tour tour = onlyTourOf(R"("vehicles": [{"id": "van", "starts": ["k0"]}],
        "drivers": [{"id": "cheap"}, {"id": "x", "cost": {"per_hour": 9}}, {"id": "y", "cost": {"per_hour": 9}, "certificates": ["crane"]}], "orders": [
        {"id": "a", "driver": "x", "delivery": [{"location": "k1"}]}, {"id": "b", "certificates": ["crane"], "delivery": [{"location": "k2"}]}])");
    EXPECT_TRUE(std::ranges::is_permutation(tour.drivers, std::vector{DriverId("x"), DriverId("y")}));
}

TEST(Auto, WeighsASecondDriverAgainstABreak) {
    const auto crewAt = [](const std::string& wage) {
        return onlyTourOf(
                   R"("vehicles": [{"id": "van", "starts": ["k0"]}], "orders": [{"id": "a", "delivery": [{"location": "k10"}]}],
            "drivers": [{"id": "x", "rules": "eu"}, {"id": "y", "rules": "eu", "cost": {"per_hour": )" +
                   wage + "}}]")
            .drivers.size();
    };
    EXPECT_EQ(crewAt("4"), 2);
    EXPECT_EQ(crewAt("5"), 1);
}

TEST(Auto, ReloadsForGoodsThatAreReadyLater) {
    EXPECT_EQ(
        sequenceOf(onlyTourOf(
            R"("vehicles": [{"id": "van", "starts": ["k0"], "reload_at": ["k0"], "start_window": ["6:00", "6:00"]}], "orders": [
        {"id": "a", "ready_at": "7:00", "delivery": [{"location": "k1"}]}, {"id": "b", "delivery": [{"location": "k2"}]}])")),
        "k0 b k0 a k0");
}

TEST(Auto, FindsStopsThatCanOnlyBeReachedTogether) {
    Problem problem = lineDay(R"("vehicles": [{"id": "van", "starts": ["k0"]}],
        "orders": [{"id": "a", "delivery": [{"location": "k2"}]}, {"id": "b", "delivery": [{"location": "k1"}]}])");
    problem.locations.resize(3);
    constexpr std::int32_t none = TravelMatrix::noRoad;
    const std::vector<std::int32_t> ring{0, 5, none, none, 0, 5, 5, none, 0};
    problem.travel.standard = MatrixTravel{std::make_shared<const TravelMatrix>(3, ring, ring)};
    EXPECT_EQ(sequenceOf(solvedBriefly(problem).plan.tours.at(0)), "k0 b a k0");
}

TEST(Auto, ServesPriorityBeforeNumbersAndLateBeforeNotAtAll) {
    const Plan plan =
        solvedBriefly(
            lineDay(R"("vehicles": [{"id": "van", "starts": ["k0"], "capacity": {"pieces": 2}}], "orders": [
        {"id": "a", "load": {"pieces": 1}, "delivery": [{"location": "k1"}]}, {"id": "b", "load": {"pieces": 1}, "delivery": [{"location": "k1"}]},
        {"id": "c", "priority": 3, "load": {"pieces": 2}, "delivery": [{"location": "k9", "windows": [[0, "2:00"]]}]}])"))
            .plan;
    EXPECT_EQ(sequenceOf(plan.tours.at(0)), "k0 c k0");
    EXPECT_EQ(plan.score->missed, minutes(15));
}

TEST(Auto, IsNotLuredByACheapVehicleThatCannotKeepTheWindow) {
    const Planner planner(lineDay(
        R"("settings": {"max_lateness": 0}, "orders": [{"id": "a", "delivery": [{"location": "k4", "windows": [["12:00", "13:00"]]}]}],
        "vehicles": [{"id": "dear", "starts": ["k0"], "start_window": ["7:00", "8:00"]},
                     {"id": "cheap", "starts": ["k0"], "start_window": ["7:00", "8:00"], "may_wait": false, "cost": {"per_hour": 1}}])"));
    for (std::uint64_t seed = 0; seed < 20; ++seed) {
        EXPECT_EQ(planner.solve({}, {.seconds = 250, .iterations = 100, .seed = seed, .threads = 1})
                      .plan.score->unassigned,
                  0);
    }
}

TEST(Auto, MatchesTheProvenOptimumOfTinyDays) {
    for (std::uint64_t seed = 0; seed < 100; ++seed) {
        Problem problem =
            RandomDay(
                seed,
                {.orders = 1 + seed % 4, .vehicles = 1 + seed % 3, .rich = true, .euRules = seed % 5 == 0})
                .make();
        // The optimum may call at a depot only to pass time there, which the search does not look for.
        for (Vehicle& vehicle : problem.vehicles) {
            vehicle.reloadAt.clear();
        }
        const Planner planner(problem);
        const Score optimum =
            planner.solve({}, {.algorithm = Algorithm::Exact, .seconds = 250}).plan.score.value();
        const Score found =
            planner.solve({}, {.seconds = 250, .iterations = 3000, .threads = 1}).plan.score.value();
        EXPECT_EQ(std::tie(found.unassigned, found.missed, found.cost),
                  std::tie(optimum.unassigned, optimum.missed, optimum.cost))
            << "seed " << seed;
    }
}

TEST(Auto, BreaksNoRuleOnAwkwardDays) {
    std::size_t served = 0;
    for (std::uint64_t seed = 0; seed < 120; ++seed) {
        const Problem problem =
            RandomDay(
                seed,
                {.orders = 3 + seed % 20, .vehicles = 1 + seed % 4, .rich = true, .euRules = seed % 5 == 0})
                .make();
        const Evaluation result =
            Planner(problem).solve({}, {.seconds = 250, .iterations = 300, .seed = seed, .threads = 1});
        ASSERT_EQ(violationsOf(result), "") << "seed " << seed;
        served += problem.orders.size() - result.plan.unassigned.size();
    }
    EXPECT_GT(served, 500);
}

} // namespace
} // namespace tourwright
