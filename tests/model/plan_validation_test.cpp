#include "model/small_day.h"
#include "model/validation.h"
#include "support/refusal.h"

namespace tourwright {
namespace {

class PlanValidation : public testing::Test {
protected:
    std::string verdict() const {
        return refusalOf([&] { validate(plan, smallDay()); });
    }

    Tour& addTour(const char* vehicle) {
        return plan.tours.emplace_back(Tour{.vehicle = VehicleId(vehicle), .stops = {start, end}});
    }

    Tour& tour() { return plan.tours[0]; }

    const Stop start{.kind = StopKind::Start};
    const Stop delivery{.kind = StopKind::Delivery, .order = OrderId("A")};
    const Stop end{.kind = StopKind::End};
    Plan plan{.tours = {{.vehicle = VehicleId("van"), .stops = {start, delivery, end}}}};
};

TEST_F(PlanValidation, AcceptsAPlanThatLeavesOrdersOut) {
    EXPECT_EQ(verdict(), "accepted");
    plan.tours.clear();
    EXPECT_EQ(verdict(), "accepted");
}

TEST_F(PlanValidation, LeavesBrokenRulesToTheScore) {
    addTour("lorry");
    for (Tour& each : plan.tours) {
        each.trailer = TrailerId("box");
        each.drivers = {DriverId("wren")};
    }
    EXPECT_EQ(verdict(), "accepted");
}

TEST_F(PlanValidation, RefusesUnknownRecords) {
    plan.unassigned = {{.order = OrderId("Z")}};
    EXPECT_THAT(verdict(), mentions({"unassigned no. 1", "no order \"Z\""}));
    tour().stops[2].location = LocationId("shed");
    EXPECT_THAT(verdict(), mentions({"tour of \"van\", stops no. 3", "no location \"shed\""}));
    tour().vehicle = VehicleId("vna");
    EXPECT_THAT(verdict(), mentions({"no vehicle \"vna\"", "is \"van\""}));
}

TEST_F(PlanValidation, RefusesAStopThatTheOrderDoesNotHave) {
    tour().stops[1].option = 1;
    EXPECT_THAT(verdict(), mentions({"stops no. 2", "no option 1"}));
    tour().stops[1].option = -1;
    EXPECT_THAT(verdict(), mentions({"stops no. 2, option", "negative"}));
    tour().stops[1] = {.kind = StopKind::Pickup, .order = OrderId("A")};
    EXPECT_THAT(verdict(), mentions({"has no \"pickup\""}));
}

TEST_F(PlanValidation, RefusesAVehicleTwice) {
    addTour("van");
    EXPECT_THAT(verdict(), mentions({"tour of \"van\"", "two tours"}));
}

TEST_F(PlanValidation, RefusesAStopTwice) {
    addTour("lorry").stops = {start, delivery, end};
    EXPECT_THAT(verdict(), mentions({"tour of \"lorry\"", "already on the tour of \"van\""}));
}

TEST_F(PlanValidation, ACrewIsAtMostTwoDifferentDrivers) {
    tour().drivers = {DriverId("wren"), DriverId("lark"), DriverId("jay")};
    EXPECT_THAT(verdict(), mentions({"3 drivers"}));
    tour().drivers = {DriverId("wren"), DriverId("wren")};
    EXPECT_THAT(verdict(), mentions({"\"wren\" is named twice"}));
}

TEST_F(PlanValidation, ATourRunsFromOneStartToOneEnd) {
    for (const auto& stops :
         std::vector<std::vector<Stop>>{{}, {start}, {delivery, end}, {start, delivery}}) {
        tour().stops = stops;
        EXPECT_THAT(verdict(), mentions({"Begin with a stop of kind \"start\""}));
    }
    tour().stops = {start, end, delivery, end};
    EXPECT_THAT(verdict(), mentions({"stops no. 2", "mid-tour"}));
}

TEST_F(PlanValidation, EachKindOfStopHasWhatItNeeds) {
    tour().stops[1] = {.kind = StopKind::Delivery};
    EXPECT_THAT(verdict(), mentions({"Give it an \"order\""}));
    tour().stops[1] = {.kind = StopKind::Reload};
    EXPECT_THAT(verdict(), mentions({"Give it a \"location\""}));
    tour().stops[1].order = OrderId("A");
    EXPECT_THAT(verdict(), mentions({"serves no order"}));
}

TEST_F(PlanValidation, TheEndIsTheLastStopThatCanBeFrozen) {
    tour().frozen = 2;
    EXPECT_EQ(verdict(), "accepted");
    tour().frozen = 3;
    EXPECT_THAT(verdict(), mentions({"frozen", "Only 2 stops"}));
}

TEST_F(PlanValidation, PausesRunForwards) {
    tour().pauses = {{hours(12), hours(11)}};
    EXPECT_THAT(verdict(), mentions({"pauses no. 1", "finishes before it starts"}));
}

} // namespace
} // namespace tourwright
