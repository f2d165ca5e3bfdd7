#include "formats/foreign_files.h"
#include "formats/sol.h"

namespace tourwright {
namespace {

class Sol : public ForeignFiles {
protected:
    const std::string alike =
        "VEHICLES: 3\nVEHICLES_RELOAD_DEPOT: 1\nNODE_COORD_SECTION\n1 0 0\n2 1 0\n3 2 0\n4 3 0\n";
    const Problem problem = problemIn(alike);

    std::string rewritten(std::string_view solution, const Problem& of) const {
        return toSol(Planner(of).evaluate(planIn(solution, of)).plan, of);
    }
};

TEST_F(Sol, ADepotInMidRouteIsAReload) {
    const std::string text = "Route #1: 1 0 3\nRoute #2: 2\nCost 12\n";
    EXPECT_EQ(planIn(text, problem).tours[0].stops[2].kind, StopKind::Reload);
    EXPECT_EQ(rewritten(text, problem), text);
}

TEST_F(Sol, OtherSolversSpellingsAreRead) {
    for (const char* text : {"Instance name : x\r\nSolution\r\nRoute  1 : 1 2 3\r\n", "route #0: 0 1 2 3 0",
                             "Route #1:\nRoute #2:\t1 2 3 \nCost: 6000\nOptimal: True"}) {
        EXPECT_EQ(rewritten(text, problem), "Route #1: 1 2 3\nCost 6\n") << text;
    }
}

TEST_F(Sol, UnusedVehiclesKeepTheirPlacesInAMixedFleet) {
    EXPECT_EQ(rewritten("Route #2: 1 2 3", problemIn(alike + "CAPACITY_SECTION\n1 1\n2 2\n3 3")),
              "Route #1:\nRoute #2: 1 2 3\nRoute #3:\nCost 6\n");
}

TEST_F(Sol, StopsThatShareALocationComeBackAsTheyWere) {
    Problem shared = problem;
    shared.orders[2].delivery[0].location = LocationId("1");
    shared.orders[1].pickup = {{.location = LocationId("0")}};
    const Plan plan = planIn("Route #1: 5 4 2 1", shared);
    std::vector<std::string> orders;
    for (const Stop& stop : plan.tours[0].stops) {
        orders.push_back(stop.order.value_or(OrderId()).text());
    }
    EXPECT_THAT(orders, testing::ElementsAre("", "3", "2", "2", "1", ""));
    EXPECT_EQ(toSol(plan, shared), "Route #1: 5 4 2 1\n");
}

TEST_F(Sol, ASolutionOfAnotherProblemIsRefused) {
    const auto faultOf = [&](const char* text) { return refusalOf([&] { planIn(text, problem); }); };
    EXPECT_THAT(faultOf("Route #1: 1\nRoute #2: 4"),
                mentions({"answer: line 2:", "no stop with the number 4"}));
    EXPECT_THAT(faultOf("Route #4: 1"), mentions({"no vehicle for route 4"}));
    EXPECT_THAT(faultOf("Route #1: 1\nRoute #2: 1"), mentions({"already on the tour"}));
    EXPECT_THAT(faultOf("Route #1: 1\n2 3"), mentions({"line 2:", "no route"}));
    EXPECT_THAT(faultIn("Route #1: 1"), mentions({"This is a plan"}));
}

} // namespace
} // namespace tourwright
