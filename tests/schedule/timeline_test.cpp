#include "support/line_day.h"

#include <gtest/gtest.h>

namespace tourwright {
namespace {

/// One van from k0, and a delivery for each stop option, named a, b, c.
Evaluation timed(const std::string& van, const std::vector<std::string>& options,
                 const std::string& more = "") {
    std::string orders;
    std::string sequence = "k0";
    for (char name = 'a'; const std::string& option : options) {
        orders += Text(R"(%1{"id": "%2", "delivery": [{%3}]})", orders.empty() ? "" : ",",
                       std::string(1, name), option)
                      .english();
        sequence += {' ', name++};
    }
    const std::vector<std::string> crew =
        more.empty() ? std::vector<std::string>() : std::vector<std::string>{"x", "y"};
    return evaluated(R"("vehicles": [{"id": "van", "starts": ["k0"], )" + van + R"(}], "orders": [)" +
                         orders + "]" + more,
                     {tourOf("van", sequence + " k0", crew)});
}

TEST(Timeline, StartsLaterBeforeItWaits) {
    const Evaluation result = timed(R"("start_window": ["5:00", "11:00"])",
                                    {R"("location": "k2", "service": "0:30", "windows": [["6:00", "7:30"]])",
                                     R"("location": "k3", "windows": [["9:00", "10:00"]])"});
    EXPECT_EQ(startsOf(result.plan.tours[0]), "7:00 7:30 9:00 9:45");
}

TEST(Timeline, StartsNoLaterThanItHasTo) {
    const Evaluation result = timed(R"("start_window": ["5:00", "11:00"])",
                                    {R"("location": "k2", "windows": [["7:00", "12:00"]])"});
    EXPECT_EQ(startsOf(result.plan.tours[0]), "6:30 7:00 7:30");
    EXPECT_EQ(result.plan.score->tieBreaker, 5400 + 2 + 1);
}

TEST(Timeline, PausesOnTheRoadAndDoesNotPayForIt) {
    const Evaluation result =
        timed(R"("start_window": ["7:00", "7:00"], "pauses": [{"start": "7:40", "duration": "0:20"}])",
              {R"("location": "k4")"});
    EXPECT_EQ(startsOf(result.plan.tours[0]), "7:00 8:20 9:20");
    EXPECT_EQ(pausesOf(result.plan.tours[0]), "7:40-8:00");
    EXPECT_DOUBLE_EQ(result.plan.score->cost, 7.2 + 2 * 30);
}

TEST(Timeline, MovesWorkBehindAPauseUnlessItMayBeSplit) {
    const std::string van =
        R"("start_window": ["7:00", "7:00"], "pauses": [{"start": "7:30", "duration": "0:20"}])";
    EXPECT_EQ(startsOf(timed(van, {R"("location": "k1", "service": "1:00")"}).plan.tours[0]),
              "7:00 7:50 9:05");
    EXPECT_EQ(startsOf(timed(van, {R"("location": "k1", "service": "1:00", "split": true)"}).plan.tours[0]),
              "7:00 7:15 8:50");
}

TEST(Timeline, ShiftsTheStartSoThatNoTimeIsLostBeforeAPause) {
    const Evaluation result =
        timed(R"("start_window": ["7:00", "7:20"], "pauses": [{"start": "7:30", "duration": "0:20"}])",
              {R"("location": "k1", "service": "1:00")"});
    EXPECT_EQ(startsOf(result.plan.tours[0]), "7:15 7:50 9:05");
}

TEST(Timeline, OwesNoPauseOnATourThatEndsByItsLatestStart) {
    const std::string van =
        R"("start_window": ["7:00", "7:00"], "pauses": [{"start": ["7:00", "8:00"], "duration": "0:20"}])";
    EXPECT_EQ(pausesOf(timed(van, {R"("location": "k2")"}).plan.tours[0]), "");
    EXPECT_NE(pausesOf(timed(van, {R"("location": "k2", "service": 1)"}).plan.tours[0]), "");
}

TEST(Timeline, PutsAFlexiblePauseIntoWaiting) {
    const Evaluation result = timed(
        R"("start_window": ["7:00", "7:00"], "pauses": [{"start": ["7:00", "9:30"], "duration": "0:45"}])",
        {R"("location": "k1", "windows": [["7:15", "7:15"]])",
         R"("location": "k2", "service": "2:00", "windows": [["8:30", "8:30"]])"});
    EXPECT_EQ(startsOf(result.plan.tours[0]), "7:00 7:15 8:30 11:00");
    EXPECT_EQ(pausesOf(result.plan.tours[0]), "7:15-8:00");
}

TEST(Timeline, OnePauseServesBothDrivers) {
    const Evaluation result =
        timed(R"("start_window": ["7:00", "7:00"])", {R"("location": "k12")"},
              R"(, "drivers": [{"id": "x", "pauses": [{"start": ["8:00", "9:00"], "duration": "0:30"}]},
                                                     {"id": "y", "pauses": [{"start": ["8:45", "10:00"], "duration": "0:30"}]}])");
    EXPECT_EQ(pausesOf(result.plan.tours[0]), "8:45-9:15");
}

TEST(Timeline, ReportsPausesThatCannotBothBeKept) {
    const Evaluation result =
        timed(R"("start_window": ["7:00", "7:00"])", {R"("location": "k12")"},
              R"(, "drivers": [{"id": "x", "pauses": [{"start": "8:00", "duration": "0:30"}]},
                                                     {"id": "y", "pauses": [{"start": "8:20", "duration": "0:30"}]}])");
    EXPECT_EQ(violationsOf(result), "pauses@1");
    EXPECT_EQ(result.plan.score->timeFaults, minutes(10));
}

TEST(Timeline, IsALittleLateForOneWindowRatherThanVeryLateAtTheNextStop) {
    const Evaluation result = timed(R"("start_window": ["7:00", "7:00"])",
                                    {R"("location": "k1", "windows": [["6:00", "7:10"], ["12:00", "13:00"]])",
                                     R"("location": "k2", "windows": [["7:00", "8:00"]])"});
    EXPECT_EQ(result.plan.score->missed, minutes(5));
    EXPECT_EQ(result.tours[0].stops[1].late, minutes(5));
}

TEST(Timeline, TradesLatenessForALawfulDuration) {
    const Evaluation result = timed(R"("start_window": ["5:00", "11:00"], "max_duration": "3:00")",
                                    {R"("location": "k1", "windows": [["6:00", "6:15"]])",
                                     R"("location": "k2", "windows": [["9:00", "10:00"]])"});
    EXPECT_EQ(startsOf(result.plan.tours[0]), "6:30 6:45 9:00 9:30");
    EXPECT_EQ(violationsOf(result), "");
}

TEST(Timeline, AVehicleThatMayNotWaitIsEarly) {
    const Evaluation result = timed(R"("start_window": ["7:00", "7:30"], "may_wait": false)",
                                    {R"("location": "k1", "windows": [["8:00", "9:00"]])"});
    EXPECT_EQ(startsOf(result.plan.tours[0]), "7:30 7:45 8:00");
    EXPECT_EQ(result.tours[0].stops[1].early, minutes(15));
}

TEST(Timeline, SkipsSetupAtTheSamePlaceAndRoundsFastWorkUp) {
    const std::string option = R"("location": "k1", "setup": 300, "service": 601, "fast_factor": 0.5)";
    const Evaluation result = timed(R"("fast_loading": true)", {option, option});
    EXPECT_EQ(startsOf(result.plan.tours[0]), "0:00 0:15 0:22:31 0:42:32");
    EXPECT_EQ(result.tours[0].stops[1].setup, Seconds(150));
}

} // namespace
} // namespace tourwright
