#include "solver/search/insertion_finder.h"
#include "support/random_day.h"
#include "travel/matrix_export.h"
#include "travel/tables.h"

#include <gtest/gtest.h>

// The search's constant-time verdicts against the Timeline's.

namespace tourwright::search {
namespace {

/// A tour of one vehicle that grows by an order at a time.
class GrowingTour {
public:
    explicit GrowingTour(const Problem& problem)
        : instance(problem, travelTables(problem)),
          space(instance, std::make_shared<const Locks>(instance)),
          tour(space),
          scorer_(instance) {
        outfit.assign(space, {VehicleIndex(0)});
        tour.assign(outfit, std::array{instance.depotTask(outfit.vehicle->starts.front()),
                                       instance.depotTask(outfit.vehicle->ends.front())});
        tour.refresh();
    }

    Score exactScore(std::span<const TaskIndex> tasks) {
        return tasks.size() == 2 ? Score() : scorer_.score(outfit, tasks);
    }

    Insertion quickest(OrderIndex order) {
        // Some places are overlooked at random, but not in each of three scans.
        Insertion best;
        for (int scan = 0; scan < 3; ++scan) {
            InsertionFinder finder(space, random_);
            finder.begin({.order = order});
            finder.scan(tour);
            best = finder.best().price < best.price ? finder.best() : best;
        }
        return best;
    }

    /// The cheapest lawful and punctual tour with the order in it, by trying every place.
    std::optional<std::vector<TaskIndex>> slowest(OrderIndex index) {
        const OrderData& order = instance[index];
        std::optional<std::vector<TaskIndex>> best;
        const auto consider = [&](const std::vector<TaskIndex>& tasks) {
            const Score score = exactScore(tasks);
            if (!score.breaksRules() && score.missed == Seconds() &&
                (!best || score.cost < exactScore(*best).cost)) {
                best = tasks;
            }
        };
        for (const TaskIndex first : order.firstStops()) {
            for (std::ptrdiff_t stop = 1; stop < std::ssize(tour.tasks()); ++stop) {
                std::vector<TaskIndex> tasks(tour.tasks().begin(), tour.tasks().end());
                tasks.insert(tasks.begin() + stop, first);
                consider(tasks);
                for (std::ptrdiff_t later = stop + 1; order.isShipment() && later < std::ssize(tasks);
                     ++later) {
                    std::vector<TaskIndex> both = tasks;
                    both.insert(both.begin() + later, order.deliveries[0]);
                    consider(both);
                }
            }
        }
        return best;
    }

    Instance instance;
    SearchSpace space;
    Outfit outfit;
    TourState tour;

private:
    TourScorer scorer_;
    Random random_{1};
};

/// A rich day less what the quick checks leave to the Timeline, or to other parts of the search.
Problem quickDay(std::uint64_t seed, bool withPauses) {
    Problem problem = RandomDay(seed, {.orders = 10, .rich = true, .pauses = withPauses}).make();
    problem.travel = {PlanarTravel{.scale = RandomDay::quarter.real()}};
    problem.drivers.clear();
    Vehicle& vehicle = problem.vehicles[0];
    vehicle.mayWait = vehicle.mayReturn = true;
    vehicle.reloadAt.clear();
    vehicle.pauses.resize(std::min<std::size_t>(1, vehicle.pauses.size()));
    for (Order& order : problem.orders) {
        order.driver.reset();
        for (auto* side : {&order.pickup, &order.delivery}) {
            for (StopOption& option : *side) {
                // The sums overlook that a short setup before a long one could let the tour start later.
                option.setup = option.location < LocationId("k2") ? RandomDay::quarter : Seconds();
                option.windows.resize(withPauses ? option.windows.size()
                                                 : std::min<std::size_t>(1, option.windows.size()));
            }
        }
    }
    // Without coordinates, the gaps are sifted by their legs.
    if (seed % 2 == 1) {
        problem.travel = asMatrices(problem);
    }
    return problem;
}

/// Calls `compare(day, quick insertion, best tour)` for each order that suits the vehicle.
void growTours(bool withPauses, const auto& compare) {
    for (std::uint64_t seed = 0; seed < 600; ++seed) {
        SCOPED_TRACE(seed);
        GrowingTour day(quickDay(seed, withPauses));
        for (const OrderIndex order : day.instance.orders().indices()) {
            if (!suits(day.instance, day.instance[order], day.outfit.resources)) {
                continue;
            }
            const std::optional<std::vector<TaskIndex>> best = day.slowest(order);
            compare(day, day.quickest(order), best);
            if (best) {
                day.tour.assign(day.outfit, *best);
                day.tour.refresh();
            }
        }
    }
}

TEST(QuickChecks, FindTheTimelinesBestPlaceAndPriceWhereThereAreNoPauses) {
    int places = 0;
    growTours(false, [&](GrowingTour& day, const Insertion& quick, const auto& best) {
        EXPECT_NEAR(day.tour.score().cost, day.exactScore(day.tour.tasks()).cost, 1e-6);
        ASSERT_EQ(static_cast<bool>(quick.vehicle), best.has_value());
        if (best) {
            ++places;
            EXPECT_NEAR(day.tour.score().cost + quick.price, day.exactScore(*best).cost, 1e-6);
        }
    });
    EXPECT_GT(places, 1000);
}

TEST(QuickChecks, MissNoPlaceAndOverstateNoCostWhereThereArePauses) {
    int places = 0;
    growTours(true, [&](GrowingTour& day, const Insertion& quick, const auto& best) {
        EXPECT_LE(day.tour.score().cost, day.exactScore(day.tour.tasks()).cost + 1e-6);
        EXPECT_TRUE(quick.vehicle || !best);
        places += best ? 1 : 0;
    });
    EXPECT_GT(places, 1000);
}

} // namespace
} // namespace tourwright::search
