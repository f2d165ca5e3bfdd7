#include "generator/generator.h"
#include "schedule/solution_score.h"
#include "solver/genetic/vrp_operators.h"
#include "support/solver_bench.h"

#include <gmock/gmock.h>

#include <set>

namespace tourwright::genetic {
namespace {

using Assignments = std::set<std::string>;

/// A van at each end of the road.
Problem westAndEast(std::initializer_list<int> places) {
    return lineDay(R"("vehicles": [{"id": "west", "starts": ["k0"]}, {"id": "east", "starts": ["k40"]}],)" +
                   deliveriesAt(places));
}

Draft split(Bench& bench, const std::string& west, const std::string& east) {
    return bench.draftOf({tourOf("west", "k0 " + west + " k0"), tourOf("east", "k40 " + east + " k40")});
}

Assignments outcomesOf(Bench& bench, const Draft& draft, VrpMutator mutator) {
    Assignments outcomes;
    for (int trial = 0; trial < 300; ++trial) {
        if (Draft mutant = draft; mutator(mutant, bench.workshop)) {
            outcomes.insert(bench.assignmentOf(mutant));
        }
    }
    return outcomes;
}

TEST(VrpCrossover, OverlapKeepsWhatTheParentsShareAndGivesTheRestToTheNearest) {
    Bench bench(westAndEast({1, 2, 39, 38}));
    // Both parents have d on the wrong van, and there it stays.
    const Draft child =
        overlapCrossover(split(bench, "a d", "b c"), split(bench, "b d", "a c"), bench.workshop);
    EXPECT_EQ(bench.assignmentOf(child), "abd|c");
}

TEST(VrpCrossover, ScoreBasedTakesEachVehiclesCheaperChain) {
    Bench bench(westAndEast({1, 2, 39, 38}));
    const Draft good = split(bench, "b a", "c d");
    const Draft bad = split(bench, "a c", "b d");
    EXPECT_TRUE(scoreBasedCrossover(good, bad, bench.workshop).hasSameChains(good));
    EXPECT_TRUE(scoreBasedCrossover(bad, good, bench.workshop).hasSameChains(good));
}

TEST(VrpCrossover, SelectionTakesEachChainFromEitherParent) {
    Bench bench(westAndEast({1, 2, 39, 38}));
    Assignments children;
    for (int trial = 0; trial < 100; ++trial) {
        children.insert(bench.assignmentOf(
            selectionCrossover(split(bench, "a c", "b d"), split(bench, "b c", "a d"), bench.workshop)));
    }
    // The two parents, and the father's western chain with a, which the mother's east lacks, at the nearest
    // van.
    EXPECT_EQ(children, (Assignments{"ac|bd", "bc|ad", "abc|d"}));
}

TEST(VrpMutator, ClearVehicleEmptiesOne) {
    Bench bench(westAndEast({1, 2, 39}));
    EXPECT_EQ(outcomesOf(bench, split(bench, "a b", "c"), clearVehicleMutator),
              (Assignments{"abc|", "|abc"}));
}

TEST(VrpMutator, SwapVehicleExchangesStopsButNotDepots) {
    Bench bench(westAndEast({1, 2, 39}));
    Draft draft = split(bench, "b a", "c");
    while (!swapVehicleMutator(draft, bench.workshop)) {
    }
    EXPECT_TRUE(draft.hasSameChains(split(bench, "c", "b a")));
}

TEST(VrpMutator, OutlierMovesEachVehiclesCostliestOrder) {
    Bench bench(westAndEast({1, 30, 39, 10}));
    EXPECT_EQ(outcomesOf(bench, split(bench, "a b", "c d"), outlierMutator), Assignments{"ad|bc"});
}

TEST(VrpMutator, MoveOrderMovesRunsOfUpToThree) {
    Bench bench(westAndEast({1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14}));
    const Assignments outcomes =
        outcomesOf(bench, split(bench, "a b c d e f g h i j l m n o", ""), moveOrderMutator);
    std::set<std::size_t> counts;
    for (const std::string& outcome : outcomes) {
        counts.insert(outcome.size() - outcome.find('|') - 1);
    }
    EXPECT_THAT(counts, testing::IsSupersetOf({1U, 3U, 7U}));
    EXPECT_THAT(counts, testing::Each(testing::AllOf(testing::Ge(1U), testing::Le(12U))));
}

TEST(VrpMutator, CloseToOtherVehicleChainMovesTheOrderAtTheBorder) {
    Bench bench(westAndEast({1, 19, 22, 39}));
    EXPECT_EQ(outcomesOf(bench, split(bench, "a b", "d c"), closeToOtherVehicleChainMutator),
              (Assignments{"a|bcd", "abc|d"}));
}

TEST(VrpMutator, SavingsMovesTheBestOrderAndItsNeighboursWhileThatPays) {
    Bench bench(westAndEast({1, 30, 38, 39}));
    EXPECT_EQ(outcomesOf(bench, split(bench, "a b c", "d"), savingsMutator), Assignments{"a|bcd"});
}

/// Each stop of each order that the draft claims is on that vehicle once, and no other is anywhere.
void expectNoOrderLostOrDoubled(const Bench& bench, const Draft& draft) {
    std::multiset<std::tuple<VehicleIndex, OrderIndex, bool>> found;
    std::multiset<std::tuple<VehicleIndex, OrderIndex, bool>> claimed;
    for (const stages::Chain& chain : draft.chains()) {
        for (const TaskIndex index : chain.route.tasks) {
            if (const Task& task = bench.instance[index]; task.order) {
                found.emplace(chain.vehicle(), task.order, task.picksUp());
            }
        }
    }
    for (const OrderIndex order : bench.instance.orders().indices()) {
        const VehicleIndex vehicle = draft.vehicleOf(bench.setting.jobs.of(order));
        for (const bool pickup : {true, false}) {
            if (vehicle &&
                !(pickup ? bench.instance[order].pickups : bench.instance[order].deliveries).empty()) {
                claimed.emplace(vehicle, order, pickup);
            }
        }
    }
    ASSERT_TRUE(found == claimed);
    ASSERT_TRUE(faultsBetweenTours(bench.instance, draft.solution()).empty());
}

/// Applies every operator many times, and calls `check` on each result.
void breedAtRandom(Bench& bench, const std::function<void(const Draft&)>& check) {
    Draft first(bench.setting);
    bench.workshop.placeAll(first, first.leftOut());
    std::array parents{first, first};
    for (int round = 0; round < 15; ++round) {
        for (const VrpMutator mutator : vrpMutators) {
            Draft& parent = parents[bench.workshop.random.below(2)];
            mutator(parent, bench.workshop);
            check(parent);
        }
        for (const VrpCrossover crossover : vrpCrossovers) {
            check(crossover(parents[0], parents[1], bench.workshop));
        }
    }
}

TEST(VrpOperators, NoneLosesOrDoublesAnOrder) {
    Problem roomy = generateDay({.orders = 16, .vehicles = 4, .shipments = true}, 1).problem;
    for (Vehicle& vehicle : roomy.vehicles) {
        vehicle.capacity.clear();
        vehicle.latestEnd.reset();
    }
    Bench bench(roomy);
    breedAtRandom(bench, [&](const Draft& draft) {
        expectNoOrderLostOrDoubled(bench, draft);
        EXPECT_EQ(draft.score().unassigned, 0);
    });
}

TEST(VrpOperators, NoneSharesAnOrderATrailerOrADriverOnRichDays) {
    for (std::uint64_t seed = 1; seed <= 4; ++seed) {
        Bench bench(generateDay({.orders = 45, .rich = true}, seed).problem);
        breedAtRandom(bench, [&](const Draft& draft) { expectNoOrderLostOrDoubled(bench, draft); });
    }
}

TEST(Workshop, NoTourIsSolvedTwice) {
    struct Counter : stages::TspStage {
        int calls = 0;
        stages::Sequence solve(stages::TourPuzzle& puzzle, stages::Effort /*effort*/,
                               Random& /*random*/) override {
            ++calls;
            return puzzle.given();
        }
    };
    Bench bench(westAndEast({1, 2, 39, 38}));
    auto stage = std::make_unique<Counter>();
    const Counter& counter = *stage;
    Workshop workshop(bench.setting, std::move(stage), bench.memory, 1);
    for (Draft draft : {split(bench, "a b", "c d"), split(bench, "a b", "d c")}) {
        workshop.complete(draft);
        workshop.complete(draft);
    }
    EXPECT_EQ(counter.calls, 3);
}

} // namespace
} // namespace tourwright::genetic
