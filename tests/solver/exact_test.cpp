#include "generator/generator.h"
#include "schedule/solution_score.h"
#include "solver/baselines/baselines.h"
#include "support/random_day.h"
#include "support/solver_bench.h"

#include <gtest/gtest.h>

namespace tourwright {
namespace {

const SolveOptions exactly{.algorithm = Algorithm::Exact, .seconds = 250, .threads = 1};

/// The best score of a day with one vehicle, from scoring every route that there is, with no bound.
class BruteForce {
public:
    explicit BruteForce(const Problem& problem)
        : bench_(problem), scorer_(bench_.instance), vehicle_(bench_.instance[VehicleIndex(0)]) {}

    Score best() {
        best_ = scorer_.score({{}, bench_.setting.locks});
        const auto drivers = static_cast<int>(bench_.instance.drivers().size());
        for (int trailer = -1; trailer < std::ssize(vehicle_.trailers); ++trailer) {
            for (int first = -1; first < drivers; ++first) {
                for (int second = -1; second < std::max(first, 0); ++second) {
                    for (const LocationIndex start : vehicle_.starts) {
                        extend({{VehicleIndex(0),
                                 TrailerIndex(trailer),
                                 {DriverIndex(first), DriverIndex(second)}},
                                {bench_.instance.depotTask(start)}},
                               0);
                    }
                }
            }
        }
        return best_;
    }

private:
    void extend(const Route& route, int reloads) {
        const Instance& instance = bench_.instance;
        const auto with = [&](TaskIndex task) {
            Route longer = route;
            longer.tasks.push_back(task);
            return longer;
        };
        if (stages::servesOrders(instance, route)) {
            for (const LocationIndex end : vehicle_.ends) {
                best_ =
                    std::min(best_, scorer_.score({{with(instance.depotTask(end))}, bench_.setting.locks}));
            }
        }
        for (const TaskIndex task : instance.orderTasks()) {
            const auto sameStop = [&](TaskIndex other) {
                return instance[other].order == instance[task].order &&
                       instance[other].flow == instance[task].flow;
            };
            if (std::ranges::none_of(route.tasks, sameStop)) {
                extend(with(task), reloads);
            }
        }
        if (!vehicle_.reloadAt.empty() && reloads < vehicle_.maxReloads) {
            extend(with(instance.depotTask(vehicle_.reloadAt.front())), reloads + 1);
        }
    }

    Bench bench_;
    SolutionScorer scorer_;
    const VehicleData& vehicle_;
    Score best_;
};

TEST(Exact, MatchesBruteForceOnAwkwardDays) {
    for (std::uint64_t seed = 0; seed < 80; ++seed) {
        const Problem problem = RandomDay(seed, {.orders = 3, .rich = true, .euRules = seed % 4 == 0}).make();
        const Evaluation result = Planner(problem).solve({}, exactly);
        ASSERT_EQ(result.proof, Proof::Optimal);
        ASSERT_EQ(result.plan.score, BruteForce(problem).best()) << "seed " << seed;
    }
}

TEST(Exact, NoOtherAlgorithmBeatsItWithSeveralVehicles) {
    int betterThanItsStart = 0;
    for (std::uint64_t seed = 0; seed < 100; ++seed) {
        const Planner planner(
            RandomDay(seed, {.orders = 4, .vehicles = 2 + seed % 2, .rich = true, .euRules = seed % 4 == 0})
                .make());
        const Score optimum = *planner.solve({}, exactly).plan.score;
        ASSERT_LE(optimum, planner.solve({}, {.seconds = 250, .iterations = 300, .threads = 1}).plan.score)
            << "seed " << seed;
        SolveOptions unsearched = exactly;
        unsearched.iterations = 0;
        betterThanItsStart += optimum < planner.solve({}, unsearched).plan.score ? 1 : 0;
    }
    EXPECT_GT(betterThanItsStart, 5);
}

TEST(Exact, ItsBoundIsNeverAboveALawfulToursScore) {
    int lawful = 0;
    for (std::uint64_t seed = 0; seed < 3000; ++seed) {
        Bench bench(RandomDay(seed, {.orders = 3, .rich = seed % 2 == 0, .euRules = seed % 5 == 0}).make());
        stages::Draft draft(bench.setting);
        for (const JobIndex job : draft.leftOut()) {
            bench.workshop.placer.force(draft, job, VehicleIndex(0));
        }
        const auto& [route, score, solved] = draft[VehicleIndex(0)];
        if (!score.breaksRules() && route.tasks.size() > 2) {
            stages::TourBound bound(bench.instance, bench.workshop.judge.rigOf(route.resources),
                                    std::span(route.tasks).first(1));
            ASSERT_TRUE(bound.finishBelow(bench.instance, std::span(route.tasks).subspan(1), score)) << seed;
            ASSERT_LE(bound.score().cost, score.cost) << seed;
            ++lawful;
        }
    }
    EXPECT_GT(lawful, 500);
}

TEST(Exact, SaysWhenItHasNoProof) {
    SolveOptions brief = exactly;
    brief.iterations = 1000;
    const Evaluation unfinished = Planner(generateDay({.orders = 40}, 1).problem).solve({}, brief);
    EXPECT_EQ(unfinished.proof, Proof::Unfinished);
    EXPECT_TRUE(unfinished.plan.unassigned.empty());

    Tour pinned = tourOf("van", "k0 a k0");
    pinned.stops[1].pinned = true;
    const Planner tooSmall(lineDay(
        R"("vehicles": [{"id": "van", "starts": ["k0"], "capacity": {"pieces": 0}}],)" + deliveriesAt({1})));
    EXPECT_EQ(tooSmall.solve({.tours = {pinned}}, exactly).proof, Proof::NoLawfulPlan);
    EXPECT_EQ(solvedBriefly(tooSmall.problem()).proof, std::nullopt);
}

TEST(Exact, AsATspStageFindsTheBestOfAllSequences) {
    for (std::uint64_t seed = 0; seed < 40; ++seed) {
        Bench bench(RandomDay(seed, {.orders = 6}).make());
        Route route = bench.setting.bareRoute(VehicleIndex(0));
        for (const TaskIndex task : bench.instance.orderTasks()) {
            route.tasks.insert(route.tasks.end() - 1, task);
        }
        stages::TourPuzzle puzzle(bench.workshop.judge, route);
        Score best = stages::worstScore;
        stages::Sequence sequence = puzzle.given();
        do {
            best = std::min(best, puzzle.score(sequence));
        } while (std::ranges::next_permutation(sequence, {}, &stages::Gene::stop).found);
        ASSERT_EQ(puzzle.score(baselines::exactTspStage()->solve(puzzle, stages::Effort::Quick,
                                                                 bench.workshop.random)),
                  best)
            << "seed " << seed;
    }
}

} // namespace
} // namespace tourwright
