#include "solver/ants/colony.h"
#include "solver/ants/fleet_trails.h"
#include "solver/ants/stop_trails.h"
#include "support/solver_bench.h"

#include <gtest/gtest.h>

#include <map>

namespace tourwright::ants {
namespace {

TEST(Pheromone, IsTheCubeOfEachLevelOverItsNumber) {
    PheromoneScale scale({});
    scale.note({.cost = 100});
    scale.note({.missed = Seconds(40), .cost = 200});
    EXPECT_DOUBLE_EQ(scale.amount({.cost = 100}), 1.0 / 5 + 1.0 / 6);
    EXPECT_DOUBLE_EQ(scale.amount({.missed = Seconds(20), .cost = 175}), 1.0 / 8 / 5 + 1.0 / 64 / 6);
    EXPECT_DOUBLE_EQ(scale.amount({.missed = Seconds(60), .cost = 200}), 0.25 / 8 / 5);
}

TEST(Pheromone, IsNoneWhereBestEqualsWorst) {
    PheromoneScale scale({});
    scale.note({.cost = 100});
    EXPECT_EQ(scale.amount({.cost = 100}), 0);
    EXPECT_EQ(scale.amount({.cost = 50}), 0);
}

TEST(Pheromone, EveryChoiceKeepsALeastProbability) {
    Random random(1);
    const auto shareOfNothing = [&](double least) {
        double hits = 0;
        for (int draw = 0; draw < 10'000; ++draw) {
            hits += pickByWeight(std::array{0.0, 5.0}, least, random) == 0 ? 1 : 0;
        }
        return hits / 10'000;
    };
    EXPECT_EQ(shareOfNothing(0), 0);
    EXPECT_NEAR(shareOfNothing(0.25), 0.2, 0.02);
}

TEST(Colony, KeepsTheBestFewAndFavoursTheVeryBest) {
    Colony<char> colony({.bestSolutions = 2});
    std::map<char, double> laid;
    for (const auto& [trail, cost] : {std::pair('a', 30.0), {'b', 10.0}, {'c', 20.0}, {'d', 50.0}}) {
        laid.clear();
        colony.welcome(trail, {.cost = cost}, [&](char each, double amount) { laid[each] += amount; });
    }
    EXPECT_EQ(colony.best(), 'b');
    EXPECT_EQ(colony.unimproved(), 2);
    EXPECT_FALSE(laid.contains('a'));
    EXPECT_DOUBLE_EQ(laid['b'], (0.5 + 1) / 6);
    EXPECT_DOUBLE_EQ(laid['c'], 0.5 * 27 / 64 / 6);
}

TEST(Colony, ConvergesWhenAllAntsAgree) {
    Colony<char> colony({});
    int ants = 0;
    for (; !colony.converged(); ++ants) {
        colony.welcome('a', {.cost = ants == 20 ? 2.0 : 1.0}, [](char, double) {});
    }
    EXPECT_EQ(ants, 21 + 50);
}

TEST(StopTrails, StartFromDistancesWithTheFirstStopOnTheDiagonal) {
    const PuzzleBench bench(deliveriesAt({2, 3, 1}), "a b c");
    const stages::Sequence& stops = bench.puzzle.given();
    StopTrails trails(bench.puzzle);
    EXPECT_EQ(trails.between(stops[2], stops[2]), 1);
    EXPECT_NEAR(trails.between(stops[0], stops[0]), 1.0 / 8, 0.001);
    EXPECT_NEAR(trails.between(stops[1], stops[2]), 1.0 / 8, 0.001);
    trails.lay(stops, 2);
    trails.evaporate(0.05);
    EXPECT_NEAR(trails.between(stops[0], stops[0]), 2.125 * 0.95, 0.001);
    EXPECT_NEAR(trails.between(stops[1], stops[2]), 2.125 * 0.95, 0.001);
    EXPECT_NEAR(trails.between(stops[1], stops[0]), 0.95, 0.001);
}

TEST(StopTrails, AnAntSeesADeliveryOnlyAfterItsPickup) {
    PuzzleBench bench(shipmentAndOptions, "+a a b c");
    StopTrails trails(bench.puzzle);
    for (int ant = 0; ant < 200; ++ant) {
        const stages::Sequence walk = trails.walk(0.5, bench.workshop.random);
        ASSERT_TRUE(std::ranges::is_permutation(walk, bench.puzzle.given(), {}, &stages::Gene::stop,
                                                &stages::Gene::stop));
        ASSERT_TRUE(bench.puzzle.keepsPairs(walk));
    }
}

TEST(FleetTrails, AntsFollowThemButForAShareOfRandomAssignments) {
    const auto followers = [](double randomShare) {
        Bench bench(lineDay(R"("vehicles": [{"id": "x", "starts": ["k0"]}, {"id": "y", "starts": ["k0"]}],)" +
                            deliveriesAt({1, 2, 3})),
                    {.leastProbability = 0, .randomShare = randomShare});
        FleetTrails trails(bench.setting);
        trails.lay(bench.draftOf({tourOf("x", "k0 b k0"), tourOf("y", "k0 a c k0")}), 1e6);
        int count = 0;
        for (int ant = 0; ant < 400; ++ant) {
            stages::Draft draft(bench.setting);
            trails.assign(draft, {}, bench.workshop);
            count += bench.assignmentOf(draft) == "b|ac" ? 1 : 0;
        }
        return count;
    };
    EXPECT_EQ(followers(0), 400);
    EXPECT_NEAR(followers(1), 50, 25);
}

TEST(FleetTrails, FreeRoomAndStopsNearbyDrawAnOrder) {
    Bench bench(lineDay(R"("vehicles": [{"id": "x", "starts": ["k0"]}, {"id": "y", "starts": ["k0"]}],)" +
                        deliveriesAt({1, 2, 30})));
    const FleetTrails trails(bench.setting);
    const auto favoursX = [&](const stages::Draft& draft, double roomOfX) {
        const auto pulls = trails.pulls(draft, JobIndex(0), {roomOfX, 0.5});
        return pulls[VehicleIndex(0)] > pulls[VehicleIndex(1)];
    };
    EXPECT_TRUE(favoursX(bench.draftOf({}), 0.9));
    EXPECT_FALSE(favoursX(bench.draftOf({}), 0.1));
    EXPECT_TRUE(favoursX(bench.draftOf({tourOf("x", "k0 b k0"), tourOf("y", "k0 c k0")}), 0.1));
}

} // namespace
} // namespace tourwright::ants
