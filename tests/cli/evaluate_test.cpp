#include "cli/program.h"
#include "formats/json.h"

namespace tourwright {
namespace {

class Evaluate : public CommandLine {
protected:
    Evaluate() {
        folder.write("plan.json", R"({"format": "tourwright-plan", "tours": [{"vehicle": "van", "stops": [
            {"kind": "start", "location": "yard"}, {"kind": "delivery", "order": "far"},
            {"kind": "delivery", "order": "near"}, {"kind": "end", "location": "yard"}]}]})");
    }
};

TEST_F(Evaluate, SchedulesTheSequenceAsGivenAndMayReplaceThePlan) {
    const Outcome outcome = run({"evaluate", "day.json", "plan.json", "-o", "plan.json"});
    EXPECT_EQ(outcome.status, 0);
    EXPECT_EQ(outcome.out, "2 of 2 orders on 1 tour, 6 km, cost 12, no rule broken.\n");
    const Stop second = planIn("plan.json").tours.at(0).stops.at(2);
    EXPECT_EQ(second.location, LocationId("inn"));
    EXPECT_EQ(second.times.value().arrival, Seconds(5000));
}

TEST_F(Evaluate, ListsEachBrokenRuleWithItsTourAndStop) {
    day.vehicles[0].maxDistance = Metres(5000);
    day.orders[0].delivery[0].windows = {{Seconds(), Seconds(1000)}};
    day.settings.maxLateness = Seconds();
    writeDay();
    const Outcome outcome = run({"evaluate", "day.json", "plan.json"});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(
        outcome.out,
        mentions({R"(Tour of "van", stop 3 (delivery of order "near" at "inn") breaks rule max_lateness: )",
                  "breaks rule max_km: ", "2 rules broken."}));
}

TEST_F(Evaluate, AnOrderLeftOutBreaksNoRule) {
    day.orders.push_back({.id = OrderId("new"), .delivery = day.orders[0].delivery});
    writeDay();
    const Outcome outcome = run({"evaluate", "day.json", "plan.json"});
    EXPECT_EQ(outcome.status, 0);
    EXPECT_THAT(outcome.out, mentions({"Order \"new\" is unassigned: ", "2 of 3 orders"}));
}

TEST_F(Evaluate, WithThePlanOnStandardOutputTheWordsGoToStandardError) {
    day.vehicles[0].capacity["pieces"] = Quantity(1500);
    writeDay();
    const Outcome outcome = run({"evaluate", "day.json", "plan.json", "-o", "-"});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_EQ(planFromJson(outcome.out, day).score.value().goodsFaults, Quantity(500));
    EXPECT_THAT(outcome.err, mentions({"breaks rule capacity"}));
}

TEST_F(Evaluate, APlanForAnotherProblemIsBadInput) {
    day.orders.pop_back();
    writeDay();
    expectFailure({"evaluate", "day.json", "plan.json"}, 2,
                  {"plan.json: tour of \"van\"", "no order \"far\""});
    expectFailure({"evaluate", "plan.json", "day.json"}, 2, {"plan.json:", "This is a plan"});
}

TEST_F(Evaluate, NeverOverwritesTheProblem) {
    expectFailure({"evaluate", "day.json", "plan.json", "-o", "day.json"}, 2, {"day.json:", "overwritten"});
}

} // namespace
} // namespace tourwright
