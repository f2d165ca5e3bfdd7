#include "support/line_day.h"
#include "support/locked_plan.h"
#include "support/random_day.h"

#include <gtest/gtest.h>

namespace tourwright {
namespace {

Problem twoVans(const std::string& near = "", const std::string& far = "") {
    return lineDay(R"("vehicles": [{"id": "near", "starts": ["k0"], "start_window": ["8:00", null])" + near +
                   R"(}, {"id": "far", "starts": ["k30"], "start_window": ["8:00", null])" + far +
                   R"(}], "orders": [
        {"id": "a", "delivery": [{"location": "k1"}]}, {"id": "b", "delivery": [{"location": "k2"}]},
        {"id": "c", "load": {"pieces": 2}, "delivery": [{"location": "k3"}]}])");
}

TEST(Locks, APinnedOrderStaysOnItsVehicleEvenAgainstTheRules) {
    Tour tour = tourOf("far", "k30 a c k30");
    tour.stops[2].pinned = true;
    const Evaluation result = solvedBriefly(twoVans("", R"(, "capacity": {"pieces": 1})"), {.tours = {tour}});
    const Tour& far = result.plan.tours.back();
    const auto stop = std::ranges::find(far.stops, OrderId("c"), &Stop::order);
    ASSERT_NE(stop, far.stops.end());
    EXPECT_TRUE(stop->pinned);
    EXPECT_EQ(violationsOf(result), "capacity@0");
    EXPECT_TRUE(result.plan.unassigned.empty());
}

TEST(Locks, FrozenStopsKeepTheirPlaces) {
    Tour tour = tourOf("near", "k0 c a k0");
    tour.frozen = 2;
    EXPECT_EQ(sequenceOf(solvedBriefly(twoVans(), {.tours = {tour}}).plan.tours.at(0)), "k0 c a b k0");
    tour.frozen = 3;
    const Plan plan = solvedBriefly(twoVans(), {.tours = {tour}}).plan;
    EXPECT_EQ(sequenceOf(plan.tours.at(0)), "k0 c a k0");
    EXPECT_EQ(plan.tours.at(0).frozen, 3);
    EXPECT_EQ(sequenceOf(plan.tours.at(1)), "k30 b k30");
}

TEST(Locks, ANewDeliveryNeedsAReloadOrAnotherVehicleOnceTheTourIsUnderWay) {
    Plan morning = Planner(twoVans()).evaluate({.tours = {tourOf("near", "k0 a c k0")}}).plan;
    morning.tours[0].frozen = 1;
    morning.now = hours(8) + minutes(10);

    const Plan withReload = solvedBriefly(twoVans(R"(, "reload_at": ["k0"])"), morning).plan;
    EXPECT_EQ(sequenceOf(withReload.tours.at(0)), "k0 a c k0 b k0");

    const Plan without = solvedBriefly(twoVans(), morning).plan;
    EXPECT_EQ(startsOf(without.tours.at(0)), "8:00 8:15 8:45 9:30");
    EXPECT_EQ(startsOf(without.tours.at(1)), "8:10 15:10 22:10");
}

TEST(Locks, AnUnlawfulStartWithNoLocksComesOutLawful) {
    const Evaluation result =
        solvedBriefly(twoVans(R"(, "capacity": {"pieces": 1})"), {.tours = {tourOf("near", "k5 c k1 a -")}});
    EXPECT_EQ(violationsOf(result), "");
    EXPECT_TRUE(result.plan.unassigned.empty());
}

TEST(Locks, HoldOnAwkwardDays) {
    int frozenTours = 0;
    for (std::uint64_t seed = 0; seed < 150; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        Problem problem =
            RandomDay(seed, {.orders = 14, .vehicles = 3, .rich = true, .euRules = seed % 5 == 0}).make();
        const Planner wholeDay(problem);
        problem.orders.resize(9);
        const Plan morning =
            Planner(problem).solve({}, {.seconds = 250, .iterations = 50, .threads = 1}).plan;
        const Plan start =
            lockedAt(morning, hours(8) + minutes(static_cast<std::int64_t>(random.below(240))), random);

        const Evaluation result = wholeDay.solve(start, {.seconds = 250, .iterations = 300, .threads = 1});
        EXPECT_LE(result.plan.score, wholeDay.evaluate(start).plan.score);
        for (const Tour& tour : start.tours) {
            expectLocksKept(tour, result.plan);
            frozenTours += tour.frozen ? 1 : 0;
        }
        for (const Tour& tour : result.plan.tours) {
            for (auto stop = tour.stops.begin() + tour.frozen.value_or(-1) + 1; stop < tour.stops.end() - 1;
                 ++stop) {
                EXPECT_GE(stop->times->start, start.now);
            }
        }
    }
    EXPECT_GT(frozenTours, 100);
}

} // namespace
} // namespace tourwright
