#include "support/line_day.h"

#include <gmock/gmock.h>

namespace tourwright {
namespace {

/// The code and the sentence for the first unassigned order, after a search.
std::string reasonFor(const std::string& order, const std::string& van = "",
                      const std::string& otherOrders = "") {
    const Problem problem = lineDay(R"("settings": {"max_lateness": 0}, "drivers": [{"id": "x"}],
        "vehicles": [{"id": "van", "starts": ["k0"], "start_window": ["8:00", "9:00"], "capacity": {"pieces": 5})" +
                                    van + R"(}], "orders": [{"id": "a", )" + order + "}" + otherOrders + "]");
    const UnassignedOrder entry = solvedBriefly(problem).plan.unassigned.at(0);
    return entry.reason + ": " + entry.detail.english();
}

const std::string nearby = R"("delivery": [{"location": "k4"}])";

TEST(Reasons, AnAddressWithNoPlaceKeepsOnlyItsOwnOrdersAtHome) {
    for (const std::string starts : {R"(["k0"])", "[]"}) {
        Problem problem = lineDay(R"("vehicles": [{"id": "van", "starts": )" + starts + R"(}], "orders": [
            {"id": "a", "delivery": [{"location": "k4"}]}, {"id": "b", "delivery": [{"location": "k5"}]},
            {"id": "c", "delivery": [{"location": "k4"}, {"location": "k6"}]}])");
        problem.locations[4] = {.id = LocationId("k4"), .address = "Musterweg 1"};
        const Plan plan = solvedBriefly(problem).plan;
        ASSERT_EQ(plan.unassigned.size(), 1U);
        EXPECT_EQ(plan.unassigned[0].reason, "no_place");
        EXPECT_EQ(plan.unassigned[0].detail.english(), "its address, Musterweg 1, needs a place on the map");
    }
}

TEST(Reasons, NameADepotWithNoPlace) {
    Problem problem =
        lineDay(R"("vehicles": [{"id": "van", "starts": ["k0"]}], "orders": [{"id": "a", )" + nearby + "}]");
    problem.locations[0] = {.id = LocationId("k0"), .name = "Yard", .address = "Musterweg 1"};
    EXPECT_EQ(solvedBriefly(problem).plan.unassigned.at(0).detail.english(), "Yard needs a place on the map");
}

TEST(Reasons, NameWhatNoVehicleOrDriverHas) {
    EXPECT_EQ(reasonFor(nearby + R"(, "products": [{"hazardous": true}])"),
              "hazmat: needs hazmat; no such vehicle");
    EXPECT_EQ(reasonFor(nearby + R"(, "vehicle_tags": ["cool"])"),
              "vehicle_tags: needs cool; no such vehicle");
    EXPECT_EQ(reasonFor(nearby + R"(, "certificates": ["crane"])"),
              "certificates: needs crane; no such driver");
    EXPECT_THAT(reasonFor(nearby + R"(, "co_driver": true)"), testing::StartsWith("co_driver:"));
    EXPECT_THAT(reasonFor(nearby + R"(, "depots": ["k9"])"), testing::StartsWith("depot:"));
    EXPECT_THAT(reasonFor(nearby + R"(, "max_size": {"height_cm": 200})", R"(, "size": {"height_cm": 260})"),
                testing::StartsWith("max_size:"));
}

TEST(Reasons, GiveTheFigures) {
    EXPECT_EQ(
        reasonFor(nearby + R"(, "load": {"pieces": 6})"),
        "capacity: its load is 6 pieces, and no suitable vehicle takes more than 5 pieces; split the order");
    EXPECT_EQ(
        reasonFor(R"("delivery": [{"location": "k4", "windows": [["7:00", "8:30"]]}])"),
        "window: its window closes at 8:30, before any vehicle can arrive; van could start there at 9:00");
    EXPECT_EQ(reasonFor(nearby, R"(, "max_duration": "1:30")"),
              "tour_limit: even alone on van, the tour takes 30 min longer than it may");
    EXPECT_THAT(reasonFor(nearby + R"(, "ready_at": "10:00")"),
                testing::StartsWith("ready_at: its goods are ready at 10:00"));
}

TEST(Reasons, NameWhoIsOffDuty) {
    EXPECT_EQ(reasonFor(nearby, R"(, "off_duty": true)"),
              "off_duty: every suitable vehicle is off duty, such as van");
    const Plan plan =
        solvedBriefly(lineDay(R"("vehicles": [{"id": "van", "starts": ["k0"]}],
        "drivers": [{"id": "x", "off_duty": true, "certificates": ["crane"]}, {"id": "y"}],
        "orders": [{"id": "a", "driver": "x", )" +
                              nearby + R"(}, {"id": "b", "certificates": ["crane"], )" + nearby + "}]"))
            .plan;
    EXPECT_EQ(plan.unassigned.at(0).detail.english(), "needs x, who is off duty");
    EXPECT_EQ(plan.unassigned.at(1).detail.english(), "every suitable driver is off duty");
}

TEST(Reasons, PointToAPartnerThatCannotBeServed) {
    EXPECT_EQ(reasonFor(nearby + R"(, "same_tour_as": ["b"])", "",
                        R"(, {"id": "b", "vehicle_tags": ["cool"], )" + nearby + "}"),
              "same_tour_as: must go with b, which cannot be served: needs cool; no such vehicle");
}

TEST(Reasons, SayNoRoomOnlyOnceASolverHasTried) {
    const std::string orders = R"("vehicles": [{"id": "van", "starts": ["k0"], "max_stops": 1}],
        "orders": [{"id": "a", )" +
                               nearby + R"(}, {"id": "b", "priority": 2, )" + nearby + "}]";
    const Planner planner(lineDay(orders));
    EXPECT_EQ(planner.evaluate({}).plan.unassigned[0].reason, "not_planned");
    const Plan plan = solvedBriefly(planner.problem()).plan;
    EXPECT_EQ(plan.unassigned.at(0).reason, "no_room");
    EXPECT_EQ(planner.evaluate(plan).plan, plan);
}

} // namespace
} // namespace tourwright
