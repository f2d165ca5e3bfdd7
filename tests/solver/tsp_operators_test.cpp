#include "solver/genetic/genetic.h"
#include "solver/genetic/population.h"
#include "solver/genetic/tsp_operators.h"
#include "support/solver_bench.h"

#include <gmock/gmock.h>

#include <set>

namespace tourwright::genetic {
namespace {

using Texts = std::set<std::string>;

/// All that the mutator makes of the given sequence.
Texts mutantsOf(PuzzleBench bench, TspMutator mutator) {
    Texts mutants;
    for (int trial = 0; trial < 2000; ++trial) {
        if (Sequence sequence = bench.puzzle.given();
            mutator(sequence, bench.puzzle, bench.workshop.random)) {
            mutants.insert(bench.textOf(sequence));
        }
    }
    return mutants;
}

/// All children of abcd and of the father with these positions of it.
Texts childrenOf(TspCrossover crossover, const std::array<int, 4>& positions) {
    PuzzleBench bench(deliveriesAt({1, 2, 3, 4}), "a b c d");
    Sequence father;
    std::ranges::transform(positions, std::back_inserter(father),
                           [&](int position) { return bench.puzzle.given()[position]; });
    Texts children;
    for (int trial = 0; trial < 500; ++trial) {
        Sequence child;
        crossover(bench.puzzle.given(), father, child, bench.workshop.random);
        children.insert(bench.textOf(child));
    }
    return children;
}

TEST(TspCrossover, RandomTakesEitherParentsNextStop) {
    EXPECT_EQ(childrenOf(randomCrossover, {1, 0, 3, 2}), (Texts{"abcd", "abdc", "bacd", "badc"}));
}

TEST(TspCrossover, OrderedKeepsAStretchAndTheFathersOrder) {
    EXPECT_EQ(childrenOf(orderedCrossover, {3, 2, 1, 0}),
              (Texts{"abcd", "adcb", "abdc", "dbca", "bacd", "cbad"}));
}

TEST(TspCrossover, PartiallyMappedKeepsAStretchAndTheFathersPlaces) {
    EXPECT_EQ(childrenOf(partiallyMappedCrossover, {3, 2, 1, 0}), (Texts{"abcd", "acbd", "dbca"}));
}

TEST(TspMutator, ReverseTurnsAStretchButNoPair) {
    EXPECT_EQ(mutantsOf({deliveriesAt({1, 2, 3}), "a b c"}, reverseMutator), (Texts{"bac", "cba", "acb"}));
    EXPECT_EQ(mutantsOf({shipmentAndOptions, "+a a b"}, reverseMutator), (Texts{"b+aa", "+aba"}));
}

TEST(TspMutator, SimpleMoveKeepsThePickupFirst) {
    EXPECT_EQ(mutantsOf({deliveriesAt({1, 2, 3}), "a b c"}, simpleMoveMutator),
              (Texts{"bac", "bca", "acb", "cab"}));
    EXPECT_EQ(mutantsOf({shipmentAndOptions, "+a a b"}, simpleMoveMutator), (Texts{"b+aa", "+aba"}));
}

TEST(TspMutator, SimpleSwapExchangesTwoStops) {
    EXPECT_EQ(mutantsOf({deliveriesAt({1, 2, 3}), "a b c"}, simpleSwapMutator), (Texts{"bac", "cba", "acb"}));
}

TEST(TspMutator, MultiOptGoesFurtherThanOneMoveOrSwap) {
    EXPECT_THAT(mutantsOf({deliveriesAt({1, 2, 3, 4}), "a b c d"}, multiOptMutator),
                testing::IsSupersetOf({"bacd", "badc", "dcba"}));
}

TEST(TspMutator, NeighborhoodSwapMakesEachStopsBestSwap) {
    // 1 9 2 8 is 30 long. Swapping the inner or the outer two makes it 18, and no swap does better.
    const Texts mutants = mutantsOf({deliveriesAt({1, 9, 2, 8}), "a b c d"}, neighborhoodSwapMutator);
    EXPECT_EQ(mutants, (Texts{"acbd", "dbca"}));
}

TEST(TspMutator, SavingsTspMakesTheBestMoveAndNoneThatSavesNothing) {
    EXPECT_EQ(mutantsOf({deliveriesAt({2, 3, 1, 4, 5}), "a b c d e"}, savingsTspMutator), Texts{"cabde"});
    EXPECT_EQ(mutantsOf({deliveriesAt({1, 2, 3}), "a b c"}, savingsTspMutator), Texts());
}

TEST(TspMutator, OptionsChangesOneStop) {
    EXPECT_EQ(mutantsOf({shipmentAndOptions, "+a a b c"}, optionsMutator),
              (Texts{"+aab'c", "+aab''c", "+aabc'"}));
    EXPECT_EQ(mutantsOf({shipmentAndOptions, "+a a"}, optionsMutator), Texts());
}

TEST(TspMutator, OptionsChainRotatesAll) {
    EXPECT_EQ(mutantsOf({shipmentAndOptions, "+a a b c"}, optionsChainMutator), Texts{"+aab'c'"});
}

TEST(TspOperators, NoneLosesOrDoublesAStop) {
    PuzzleBench bench(shipmentAndOptions, "+a b k0 a k0 c");
    TourPuzzle& puzzle = bench.puzzle;
    Random& random = bench.workshop.random;
    const auto expectWhole = [&](const Sequence& sequence) {
        ASSERT_TRUE(std::ranges::is_permutation(sequence, puzzle.given(), {}, &stages::Gene::stop,
                                                &stages::Gene::stop));
        for (const stages::Gene& gene : sequence) {
            ASSERT_EQ(std::ranges::count(puzzle.options(gene.stop), gene.task), 1);
        }
    };
    std::array parents{puzzle.given(), nearestNeighbourSequence(puzzle, random)};
    for (int round = 0; round < 300; ++round) {
        for (const TspMutator mutator : tspMutators) {
            Sequence& parent = parents[random.below(2)];
            mutator(parent, puzzle, random);
            expectWhole(parent);
        }
        for (const TspCrossover crossover : tspCrossovers) {
            Sequence child;
            crossover(parents[0], parents[1], child, random);
            puzzle.mendPairs(child);
            expectWhole(child);
            ASSERT_TRUE(puzzle.keepsPairs(child));
        }
    }
}

TEST(Population, StartsFromARandomStopAndGoesToTheNearest) {
    const TspMutator restart = [](Sequence& sequence, TourPuzzle& puzzle, Random& random) {
        sequence = nearestNeighbourSequence(puzzle, random);
        return true;
    };
    EXPECT_EQ(mutantsOf({deliveriesAt({1, 3, 9}), "a b c"}, restart), (Texts{"abc", "bac", "cba"}));
}

TEST(Population, FollowsThePapersFormulaAboveAFloor) {
    EXPECT_EQ(populationSize({.orders = 100, .vehicles = 16, .shipments = 5, .stopsWithOptions = 3}, {}),
              10U + 32 + 5 + 6);
    EXPECT_EQ(populationSize({.orders = 10}, {.leastPopulation = 2}), 2U);
    EXPECT_EQ(populationSize({.orders = 10}, {}), 24U);
    EXPECT_EQ(populationSize({.orders = 10}, {.population = 7}), 7U);
}

TEST(Population, SelectionsFavourTheBestByTheirOwnMeasure) {
    auto shareOfBest = [random = Random(1)](Selection selection) mutable {
        double hits = 0;
        for (int draw = 0; draw < 20'000; ++draw) {
            hits += select(selection, 10, 10, random) == 0 ? 1 : 0;
        }
        return hits / 20'000;
    };
    EXPECT_NEAR(shareOfBest(Selection::Uniform), 0.1, 0.01);
    EXPECT_NEAR(shareOfBest(Selection::Ranked), 10.0 / 55, 0.01);
    EXPECT_NEAR(shareOfBest(Selection::Tournament), 0.651, 0.01);
}

TEST(Population, AnotherMutatorIsTriedWhenOneFails) {
    Random random(1);
    std::multiset<int> tried;
    EXPECT_FALSE(mutateUntilValid(std::array{1, 2, 3}, random,
                                  [&](int mutator) { return *tried.insert(mutator) == 0; }));
    EXPECT_EQ(tried, (std::multiset{1, 2, 3}));
    EXPECT_TRUE(mutateUntilValid(std::array{1, 2, 3}, random, [](int mutator) { return mutator == 2; }));
}

} // namespace
} // namespace tourwright::genetic
