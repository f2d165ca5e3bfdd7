#include "generator/generator.h"
#include "planning/planner.h"
#include "schedule/plan_reader.h"
#include "solver/search/crossing.h"

#include <gtest/gtest.h>

#include <set>

namespace tourwright::search {
namespace {

TEST(Crossing, MixesTwoPlansAndUsesNoVehicleOrStopTwice) {
    for (const bool shipments : {false, true}) {
        const GeneratedDay day = generateDay({.orders = 80, .vehicles = 16, .shipments = shipments}, 3);
        const Planner planner(day.problem);
        const Solution host = solutionOf(planner.instance(), day.witness);
        const Solution donor =
            solutionOf(planner.instance(), planner.solve({}, {.iterations = 200, .threads = 1}).plan);
        const SearchSpace space(planner.instance(), host.locks);
        ASSERT_GT(unlikeness(host.routes, donor.routes), 0.3);
        EXPECT_EQ(unlikeness(host.routes, host.routes), 0);

        Random random(1);
        int mixed = 0;
        for (int trial = 0; trial < 20; ++trial) {
            const std::vector<Route> child = crossed(space, host.routes, donor.routes, random);
            mixed += unlikeness(child, host.routes) > 0 && unlikeness(child, donor.routes) > 0 ? 1 : 0;
            std::set<VehicleIndex> vehicles;
            std::set<TaskIndex> stops;
            for (const Route& route : child) {
                EXPECT_TRUE(vehicles.insert(route.resources.vehicle).second);
                for (const TaskIndex task : route.tasks) {
                    EXPECT_TRUE(!planner.instance()[task].order || stops.insert(task).second);
                }
            }
        }
        EXPECT_GT(mixed, 10);
    }
}

TEST(Breeding, IsRepeatableAndNoWorseThanAShortRun) {
    Problem problem = generateDay({.orders = 9, .vehicles = 5}, 2).problem;
    for (Vehicle& vehicle : problem.vehicles) {
        vehicle.maxStops = 3;
    }
    const Planner planner(problem);
    const auto planAfter = [&](std::int64_t iterations) {
        return planner.solve({}, {.seconds = 1e6, .iterations = iterations, .threads = 2}).plan;
    };
    const Plan bred = planAfter(45'000);
    EXPECT_GE(bred.tours.size(), 3);
    EXPECT_EQ(bred, planAfter(45'000));
    EXPECT_LE(bred.score, planAfter(500).score);
}

} // namespace
} // namespace tourwright::search
