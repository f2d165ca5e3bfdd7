#include "support/line_day.h"

#include <gtest/gtest.h>

namespace tourwright {
namespace {

struct BrokenRule {
    std::string name;
    std::string van;
    /// Further members of the order a, which is delivered at k2.
    std::string order;
    std::string sequence;
    std::string violations;
    Score hard;
};

void PrintTo(const BrokenRule& rule, std::ostream* stream) {
    *stream << rule.name;
}

constexpr Score restriction{.goodsFaults = Quantity(100 * thousand)};
constexpr Score oneRouteFault{.routeFaults = 1};

class ScoreOfOneFault : public testing::TestWithParam<BrokenRule> {};

TEST_P(ScoreOfOneFault, NamesItsRuleAndStopAndCountsOnItsLevel) {
    const BrokenRule& rule = GetParam();
    const Evaluation result = evaluated(R"("vehicles": [{"id": "van", "starts": ["k0"])" + rule.van +
                                            R"(}, {"id": "other"}], "orders": [
           {"id": "a", "delivery": [{"location": "k2"}])" +
                                            rule.order + R"(}, {"id": "b", "delivery": [{"location": "k3"}]},
           {"id": "s", "pickup": [{"location": "k2"}], "delivery": [{"location": "k4", "windows": [[0, "0:50"]], "max_lateness": "0:04"}]}])",
                                        {tourOf("van", rule.sequence)});
    EXPECT_EQ(violationsOf(result), rule.violations);
    EXPECT_EQ(result.plan.score->hard(), rule.hard);
    EXPECT_EQ(result.violations.at(0).tour, VehicleId("van"));
    EXPECT_NE(result.violations.at(0).message.english(), "");
}

INSTANTIATE_TEST_SUITE_P(
    Rules, ScoreOfOneFault,
    testing::ValuesIn(std::vector<BrokenRule>{
        {"overload",
         R"(, "capacity": {"pieces": 2, "kg": 1})",
         R"(, "load": {"pieces": 3, "kg": 1.25})",
         "k0 a k0",
         "capacity@0 capacity@0",
         {Quantity(1250)}},
        {"tags", "", R"(, "vehicle_tags": ["cool"])", "k0 a k0", "vehicle_tags@1", restriction},
        {"size", R"(, "size": {"height_cm": 301})", R"(, "max_size": {"height_cm": 300})", "k0 a k0",
         "max_size@1", restriction},
        {"hazmat", "", R"(, "products": [{"hazardous": true}])", "k0 a k0", "hazmat@1", restriction},
        {"certificates", "", R"(, "certificates": ["crane"])", "k0 a k0", "certificates@1", restriction},
        {"coDriver", "", R"(, "co_driver": true)", "k0 a k0", "co_driver@1", restriction},
        {"sameTour", "", R"(, "same_tour_as": ["b"])", "k0 b k0", "same_tour_as@1", restriction},
        {"notWith", "", R"(, "not_with": ["b"])", "k0 a b k0", "not_with@2", restriction},
        {"undelivered", "", "", "k0 +s k0", "pickup_before_delivery@1", {.routeFaults = 100}},
        {"start", R"(, "ends": ["k0"])", "", "k1 a k0", "starts@0", oneRouteFault},
        {"end", "", "", "k0 a -", "ends@2", oneRouteFault},
        {"reload", "", "", "k0 a k0 b k0", "reload_at@2", oneRouteFault},
        {"reloads", R"(, "reload_at": ["k0"], "max_reloads": 0)", "", "k0 a k0 b k0", "max_reloads@2",
         oneRouteFault},
        {"depot", "", R"(, "depots": ["k1"])", "k0 a k0", "depots@1", oneRouteFault},
        {"vehicle", "", R"(, "vehicles": ["other"])", "k0 a k0", "vehicles@1", oneRouteFault},
        {"comingBack", R"(, "may_return": false, "reload_at": ["k0"])", "", "k0 a k0 b k0", "may_return@2",
         oneRouteFault},
        {"stops", R"(, "max_stops": 1)", "", "k0 a b k0", "max_stops@3", oneRouteFault},
        {"startedKilometres", R"(, "max_km": 2.5)", "", "k0 a k0", "max_km@2", {.routeFaults = 2}},
        {"goodsTooLate",
         R"(, "start_window": [0, "1:00"])",
         R"(, "ready_at": "1:10")",
         "k0 a k0",
         "start_window@0",
         {.timeFaults = minutes(10)}},
        {"latestEnd", R"(, "latest_end": "0:55")", "", "k0 a k0", "latest_end@2", {.timeFaults = minutes(5)}},
        {"duration",
         R"(, "max_duration": "0:40")",
         "",
         "k0 a k0",
         "max_duration@2",
         {.timeFaults = minutes(20)}},
        {"lateness", "", "", "k0 +s s k0", "max_lateness@2", {.timeFaults = minutes(6)}},
    }),
    [](const auto& test) { return test.param.name; });

TEST(ScoreOfAPlan, AddsTheWeightedRatesOfVehicleTrailerAndDrivers) {
    Tour tour = tourOf("van", "k0 a k0", {"x", "y"});
    tour.trailer = TrailerId("box");
    const Evaluation result = evaluated(R"("settings": {"weights": {"fixed": 2, "distance": 3, "time": 0.5}},
        "vehicles": [{"id": "van", "starts": ["k0"], "trailers": ["box"], "cost": {"per_tour": 10, "per_km": 1, "per_stop": 0.25}}],
        "trailers": [{"id": "box", "cost": {"per_tour": 5, "per_km": 0.5}}],
        "drivers": [{"id": "x", "cost": {"per_hour": 20}}, {"id": "y", "cost": {"per_hour": 12}}],
        "orders": [{"id": "a", "delivery": [{"location": "k2"}]}, {"id": "b", "priority": 7, "delivery": [{"location": "k2"}]}])",
                                        {tour});
    EXPECT_EQ(result.plan.score, (Score{.unassigned = 7, .cost = 62.7, .tieBreaker = 3}));
}

TEST(ScoreOfAPlan, FollowsTheLoadThroughShipmentsAndReloads) {
    const Evaluation result = evaluated(
        R"("vehicles": [{"id": "van", "starts": ["k0"], "reload_at": ["k0"], "capacity": {"pieces": 8}}], "orders": [
        {"id": "a", "load": {"pieces": 3}, "delivery": [{"location": "k1"}]}, {"id": "b", "load": {"pieces": 6}, "delivery": [{"location": "k1"}]},
        {"id": "c", "load": {"pieces": 2}, "pickup": [{"location": "k1"}]},
        {"id": "s", "load": {"pieces": 4}, "pickup": [{"location": "k1"}], "delivery": [{"location": "k2"}]}])",
        {tourOf("van", "k0 a +c +s k0 s b k0")});
    std::vector<double> aboard;
    for (const StopFigures& stop : result.tours[0].stops) {
        aboard.push_back(inUnits(stop.aboard.at("pieces")));
    }
    EXPECT_EQ(aboard, (std::vector<double>{3, 0, 2, 6, 10, 6, 0, 0}));
    EXPECT_EQ(violationsOf(result), "capacity@4");
    EXPECT_EQ(result.tours[0].fill, 1.25);
}

constexpr const char* twoVansTwoDrivers =
    R"("vehicles": [{"id": "one", "starts": ["k0"]}, {"id": "two", "starts": ["k0"]}],
    "drivers": [{"id": "x", "available": [0, "0:45"]}, {"id": "y", "certificates": ["crane"]}],
    "orders": [{"id": "a", "certificates": ["crane"], "delivery": [{"location": "k2"}]}, {"id": "b", "delivery": [{"location": "k1"}]}])";

TEST(ScoreOfAPlan, FindsMisusedDrivers) {
    EXPECT_EQ(violationsOf(evaluated(twoVansTwoDrivers,
                                     {tourOf("one", "k0 a k0", {"y"}), tourOf("two", "k0 b k0", {"y"})})),
              "driver_use@0");
    EXPECT_EQ(violationsOf(evaluated(twoVansTwoDrivers, {tourOf("two", "k0 b k0")})), "driver_use@0");
    EXPECT_EQ(violationsOf(evaluated(twoVansTwoDrivers, {tourOf("one", "k0 a k0", {"y", "x"})})),
              "available@2");
}

TEST(OffDuty, BreaksAHandPlanAndIsLeftByTheSolver) {
    const Problem problem = lineDay(R"(
        "vehicles": [{"id": "near", "starts": ["k0"], "off_duty": true}, {"id": "far", "starts": ["k9"]}],
        "drivers": [{"id": "cheap", "off_duty": true}, {"id": "dear", "cost": {"per_hour": 90}}],
        "orders": [{"id": "a", "delivery": [{"location": "k1"}]}])");
    const Plan byHand{.tours = {tourOf("near", "k0 a k0", {"cheap"})}};
    EXPECT_EQ(violationsOf(Planner(problem).evaluate(byHand)), "off_duty@0 off_duty@0");
    for (const Plan& start : {Plan(), byHand}) {
        const Plan plan = solvedBriefly(problem, start).plan;
        ASSERT_EQ(plan.tours.size(), 1U);
        EXPECT_EQ(plan.tours[0].vehicle, VehicleId("far"));
        EXPECT_EQ(plan.tours[0].drivers, std::vector{DriverId("dear")});
    }
}

TEST(ScoreOfAPlan, SeatsASuitableDriverWhereThePlanNamesNone) {
    Tour tour = tourOf("one", "k0 a k0");
    tour.crewLeftOpen = true;
    EXPECT_EQ(evaluated(twoVansTwoDrivers, {tour}).plan.tours[0].drivers, std::vector{DriverId("y")});
}

} // namespace
} // namespace tourwright
