#include "formats/json.h"
#include "support/refusal.h"
#include "support/samples.h"

namespace tourwright {
namespace {

class PlanJson : public testing::Test {
protected:
    /// A tour of the lorry, with one stop between open ends.
    Tour tourWith(const std::string& stop, const std::string& tourMembers = "",
                  const std::string& planMembers = "") const {
        return planFromJson(R"({"format": "tourwright-plan", )" + planMembers +
                                R"("tours": [{"vehicle": "lorry", )" + tourMembers +
                                R"("stops": [{"kind": "start"}, {)" + stop + R"(}, {"kind": "end"}]}]})",
                            problem)
            .tours.at(0);
    }

    const Problem problem = everyFieldProblem();
    const std::string delivery = R"("kind": "delivery", "order": "B")";
};

TEST_F(PlanJson, EveryFieldIsWrittenAsItWasRead) {
    EXPECT_EQ(toJson(everyFieldPlan()), contentOf(sourceFile("tests/samples/every_field_plan.json")));
}

TEST_F(PlanJson, TheLevelsOfTheScoreAreInRankOrder) {
    EXPECT_EQ(everyFieldPlan().score, (Score{Quantity(100'250), 2, Seconds(3), 4, Seconds(5), 1234.567, 7}));
}

TEST_F(PlanJson, AStopNeedsOnlyItsKindAndOrder) {
    EXPECT_EQ(tourWith(delivery).stops.at(1), (Stop{.kind = StopKind::Delivery, .order = OrderId("B")}));
}

TEST_F(PlanJson, OnlyATourThatSaysNothingOfDriversLeavesItsCrewOpen) {
    EXPECT_TRUE(tourWith(delivery).crewLeftOpen);
    EXPECT_TRUE(tourWith(delivery, R"("drivers": null, )").crewLeftOpen);
    EXPECT_FALSE(tourWith(delivery, R"("drivers": [], )").crewLeftOpen);
}

TEST_F(PlanJson, ALocationAloneChoosesTheOption) {
    EXPECT_EQ(tourWith(delivery + R"(, "location": "mill")").stops.at(1).option, 1);
}

TEST_F(PlanJson, ALocationMustAgreeWithTheOption) {
    EXPECT_THAT(refusalOf([&] { tourWith(delivery + R"(, "location": "mill", "option": 0)"); }),
                mentions({"tour of \"lorry\", stops no. 2", "is at \"007\", not at \"mill\""}));
    EXPECT_THAT(refusalOf([&] { tourWith(delivery + R"(, "location": "yard")"); }),
                mentions({"not at \"yard\""}));
}

TEST_F(PlanJson, SomeOfTheTimesCountAsNoneUnlessTheyAreToBeKept) {
    const std::string stop = delivery + R"(, "start": "9:00")";
    const std::string now = R"("now": "10:00", )";
    EXPECT_EQ(tourWith(stop, R"("frozen": 0, )", now).stops.at(1).times, std::nullopt);
    EXPECT_THAT(refusalOf([&] { tourWith(stop, R"("frozen": 1, )", now); }),
                mentions({"stops no. 2", "Give all"}));
}

TEST_F(PlanJson, FaultsNameTheTourAndTheStop) {
    EXPECT_THAT(refusalOf([&] { tourWith(delivery + R"(, "pined": true)"); }),
                mentions({"tour of \"lorry\", stops no. 2", "is \"pinned\""}));
    EXPECT_THAT(refusalOf([&] { tourWith(R"("kind": "drop")"); }), mentions({"kind:", "\"delivery\""}));
    EXPECT_THAT(refusalOf([&] { tourWith(R"("kind": "delivery", "order": "b", "location": "mill")"); }),
                mentions({"no order \"b\"", "is \"B\""}));
    EXPECT_THAT(refusalOf([&] { tourWith(delivery + R"(, "option": 2, "location": "mill")"); }),
                mentions({"no option 2"}));
}

TEST_F(PlanJson, AScoreIsWholeOrAbsent) {
    EXPECT_THAT(refusalOf([&] { tourWith(delivery, "", R"("score": {"hard": [0], "soft": []}, )"); }),
                mentions({"score:", "three numbers"}));
}

TEST_F(PlanJson, AProblemIsNoPlan) {
    EXPECT_THAT(refusalOf([&] { planFromJson(toJson(problem), problem); }), mentions({"This is a problem"}));
}

} // namespace
} // namespace tourwright
