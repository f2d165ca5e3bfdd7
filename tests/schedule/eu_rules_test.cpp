#include "schedule/duty_log.h"
#include "support/line_day.h"
#include "support/random_day.h"

#include <gtest/gtest.h>

namespace tourwright {
namespace {

/// A lorry that leaves k0 at 6:00, with the drivers x and y under the EU rules.
Evaluation underEuRules(const std::string& orders, const std::string& sequence,
                        const std::vector<std::string>& crew = {"x"}, const std::string& pauses = "") {
    return evaluated(
        R"("vehicles": [{"id": "lorry", "starts": ["k0"], "start_window": ["6:00", "6:00"], "pauses": [)" +
            pauses +
            R"(]}], "drivers": [{"id": "x", "rules": "eu"}, {"id": "y", "rules": "eu"}], "orders": [)" +
            orders + "]",
        {tourOf("lorry", sequence, crew)});
}

TEST(EuRules, NeedNoBreakForExactlyFourAndAHalfHours) {
    const Evaluation result = underEuRules(R"({"id": "a", "delivery": [{"location": "k9"}]})", "k0 a k0");
    EXPECT_EQ(pausesOf(result.plan.tours[0]), "");
    EXPECT_EQ(result.tours[0].stops[1].drivingUntilBreak, minutes(135));
    EXPECT_EQ(result.tours[0].drivingLeft, minutes(270));
}

TEST(EuRules, BreakOnTheRoadIsPaid) {
    const Evaluation result = underEuRules(R"({"id": "a", "delivery": [{"location": "k10"}]})", "k0 a k0");
    EXPECT_EQ(pausesOf(result.plan.tours[0]), "(10:30-11:15)");
    EXPECT_DOUBLE_EQ(result.plan.score->cost, 18 + 5.75 * 30);
}

TEST(EuRules, TwoWaitsServeAsFifteenAndThirtyMinutes) {
    const Evaluation result = underEuRules(
        R"({"id": "a", "delivery": [{"location": "k4", "service": "0:15", "windows": [["7:15", "7:15"]]}]},
                                              {"id": "b", "delivery": [{"location": "k12", "service": "0:15", "windows": [["10:00", "10:00"]]}]})",
        "k0 a b k0");
    EXPECT_EQ(pausesOf(result.plan.tours[0]), "(7:00-7:15) (9:30-10:00)");
    EXPECT_EQ(startsOf(result.plan.tours[0]), "6:00 7:15 10:00 13:15");
}

TEST(EuRules, ThirtyAndThenFifteenMinutesAreNotEnough) {
    const Evaluation result = underEuRules(
        R"({"id": "a", "delivery": [{"location": "k4", "service": "0:15", "windows": [["7:30", "7:30"]]}]},
                                              {"id": "b", "delivery": [{"location": "k12", "service": "0:15", "windows": [["10:00", "10:00"]]}]})",
        "k0 a b k0");
    EXPECT_EQ(startsOf(result.plan.tours[0]), "6:00 7:30 10:00 13:45");
}

TEST(EuRules, LengthenAListedPause) {
    const Evaluation result =
        underEuRules(R"({"id": "a", "delivery": [{"location": "k12", "service": "0:15"}]})", "k0 a k0", {"x"},
                     R"({"start": "8:30", "duration": "0:30"})");
    EXPECT_EQ(pausesOf(result.plan.tours[0]), "8:30-9:00 (9:00-9:15)");
}

TEST(EuRules, BreakBeforeWorkThatWouldPassSixHours) {
    const Evaluation result =
        underEuRules(R"({"id": "a", "delivery": [{"location": "k2", "service": "5:45"}]})", "k0 a k0");
    EXPECT_EQ(violationsOf(result), "");
    EXPECT_EQ(pausesOf(result.plan.tours[0]).substr(0, 12), "(6:30-6:45) ");
    EXPECT_EQ(result.plan.tours[0].stops.back().times->arrival, minutes(13 * 60 + 15));
}

TEST(EuRules, WorkOfMoreThanSixHoursMustBeSplit) {
    EXPECT_EQ(violationsOf(underEuRules(R"({"id": "a", "delivery": [{"location": "k2", "service": "6:30"}]})",
                                        "k0 a k0")),
              "eu_breaks@1");
    EXPECT_EQ(
        violationsOf(underEuRules(
            R"({"id": "a", "delivery": [{"location": "k2", "service": "6:30", "split": true}]})", "k0 a k0")),
        "");
}

TEST(EuRules, TwoDriversDriveOnAndLonger) {
    const std::string farOrder = R"({"id": "a", "delivery": [{"location": "k26"}]})";
    EXPECT_EQ(violationsOf(underEuRules(farOrder, "k0 a k0")), "max_driving@2 eu_duty@2");
    const Evaluation result = underEuRules(farOrder, "k0 a k0", {"x", "y"});
    EXPECT_EQ(violationsOf(result), "");
    EXPECT_EQ(pausesOf(result.plan.tours[0]), "");
}

TEST(EuRules, NoBreakSpansAStopThatTakesNoTime) {
    const Planner planner(lineDay(
        R"("vehicles": [{"id": "lorry", "starts": ["k0"], "start_window": ["6:00", "6:00"]}], "drivers": [{"id": "x", "rules": "eu"}],
        "orders": [{"id": "a", "delivery": [{"location": "k1", "windows": [["7:00", "7:00"]]}]},
                   {"id": "b", "delivery": [{"location": "k1", "windows": [["8:00", "8:00"]]}]}])"));
    Plan plan = planner.evaluate({.tours = {tourOf("lorry", "k0 a b k0", {"x"})}}).plan;
    EXPECT_EQ(pausesOf(plan.tours[0]), "(6:15-7:00) (7:00-8:00)");
    plan.tours[0].frozen = 1;
    plan.now = hours(7);
    EXPECT_EQ(pausesOf(planner.evaluate(plan).plan.tours[0]), "(6:15-7:00) (7:00-8:00)");
}

TEST(DutyLog, CountsNoFirstPartBeforeAnyDriving) {
    DutyLog log;
    log.work(minutes(10));
    log.pause(minutes(15));
    log.drive(hours(4));
    log.pause(minutes(30));
    log.drive(hours(1));
    EXPECT_EQ(log.overrun(), minutes(30));
}

TEST(DutyLog, JoinsAdjoiningPausesAndIgnoresTheLast) {
    DutyLog log;
    log.drive(hours(4));
    log.pause(minutes(10));
    log.pause(minutes(10));
    log.work(hours(3));
    log.pause(hours(1));
    EXPECT_EQ(log.totalBreaks(), minutes(20));
    EXPECT_FALSE(log.lawful());
}

TEST(EuRules, EverySolvedTourPassesTheLog) {
    int toursWithBreaks = 0;
    for (std::uint64_t seed = 0; seed < 60; ++seed) {
        const Problem problem =
            RandomDay(seed, {.orders = 5, .vehicles = 2, .rich = seed % 2 == 0, .euRules = true}).make();
        for (const Tour& tour :
             Planner(problem).solve({}, {.seconds = 250, .iterations = 200, .threads = 1}).plan.tours) {
            std::vector<StopTimes> times(tour.stops.size());
            std::ranges::transform(tour.stops, times.begin(),
                                   [](const Stop& stop) { return stop.times.value(); });
            EXPECT_TRUE(tour.drivers.size() == 2 || dutyLogOf(times, tour.pauses).lawful())
                << "seed " << seed;
            toursWithBreaks += std::ranges::count(tour.pauses, PauseKind::Legal, &Pause::kind) > 0 ? 1 : 0;
        }
    }
    EXPECT_GT(toursWithBreaks, 30);
}

} // namespace
} // namespace tourwright
