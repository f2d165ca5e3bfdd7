#include "generator/generator.h"
#include "planning/planner.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace tourwright {
namespace {

void expectWitnessServesAllOnTime(const DayShape& shape, std::uint64_t seed) {
    SCOPED_TRACE(std::to_string(shape.orders) + " orders, seed " + std::to_string(seed));
    const GeneratedDay day = generateDay(shape, seed);
    const Evaluation evaluation = Planner(day.problem).evaluate(day.witness);
    EXPECT_EQ(std::ssize(day.problem.orders), shape.orders);
    EXPECT_TRUE(evaluation.violations.empty()) << evaluation.violations.front().message.english();
    EXPECT_TRUE(evaluation.plan.unassigned.empty());
    EXPECT_EQ(evaluation.plan.score->missed.count(), 0);
}

TEST(Generator, ThePapersShapesCanBeServedOnTime) {
    ASSERT_EQ(paperShapes().size(), 8U);
    for (const NamedShape& named : paperShapes()) {
        for (std::uint64_t seed = 1; seed <= 10; ++seed) {
            expectWitnessServesAllOnTime(named.shape, seed);
        }
        const Problem problem = generateDay(named.shape, 1).problem;
        EXPECT_EQ(std::ssize(problem.vehicles), named.shape.vehicles);
        EXPECT_EQ(problem.vehicles.front().pauses.size(), named.name.ends_with("-p") ? 3U : 0U);
        EXPECT_EQ(problem.orders.front().pickup.empty(), named.name.find("-pd") == std::string_view::npos);
        EXPECT_FALSE(problem.settings.maxLateness);
    }
}

TEST(Generator, RichDaysOfAnySizeCanBeServedOnTime) {
    for (const int orders : {1, 2, 13, 40, 300}) {
        for (std::uint64_t seed = 1; seed <= 20; ++seed) {
            expectWitnessServesAllOnTime({.orders = orders, .pauses = seed % 2 == 0, .rich = true}, seed);
        }
    }
    expectWitnessServesAllOnTime({.orders = 3, .vehicles = 9, .rich = true}, 1);
    expectWitnessServesAllOnTime({.orders = 200, .vehicles = 1, .shipments = true, .rich = true}, 1);
}

TEST(Generator, CostIsMetresPlusSeconds) {
    const GeneratedDay day = generateDay({.orders = 10, .vehicles = 1}, 1);
    const Evaluation evaluation = Planner(day.problem).evaluate(day.witness);
    const std::vector<Stop>& stops = evaluation.plan.tours.front().stops;
    const Seconds duration = stops.back().times->arrival - stops.front().times->start;
    EXPECT_EQ(evaluation.plan.score->cost, evaluation.tours.front().distance.real() + duration.real());
}

TEST(Generator, TheSeedDecides) {
    const DayShape shape{.orders = 30, .rich = true};
    EXPECT_TRUE(generateDay(shape, 4).problem == generateDay(shape, 4).problem);
    EXPECT_FALSE(generateDay(shape, 4).problem.locations == generateDay(shape, 5).problem.locations);
}

TEST(Generator, ARichDayUsesTheRulesOfTheModel) {
    const Problem problem = generateDay({.orders = 400, .rich = true}, 1).problem;
    const auto someOrder = [&](auto has) { return std::ranges::any_of(problem.orders, has); };
    const auto someVehicle = [&](auto has) { return std::ranges::any_of(problem.vehicles, has); };
    EXPECT_TRUE(someOrder(&Order::coDriver) && someOrder(&Order::lorryOnly) && someOrder(isHazardous));
    EXPECT_TRUE(someOrder([](const Order& order) { return order.pickup.size() > 1; }));
    EXPECT_TRUE(someOrder([](const Order& order) { return order.delivery.empty(); }));
    EXPECT_TRUE(someOrder([](const Order& order) { return order.driver.has_value(); }));
    EXPECT_TRUE(someOrder([](const Order& order) { return order.depots.has_value(); }));
    EXPECT_TRUE(someOrder([](const Order& order) { return !order.certificates.empty(); }));
    EXPECT_TRUE(someOrder([](const Order& order) { return !order.sameTourAs.empty(); }));
    EXPECT_TRUE(someOrder([](const Order& order) { return !order.notWith.empty(); }));
    EXPECT_TRUE(someVehicle([](const Vehicle& vehicle) { return !vehicle.trailers.empty(); }));
    EXPECT_TRUE(someVehicle([](const Vehicle& vehicle) { return !vehicle.reloadAt.empty(); }));
    EXPECT_TRUE(someVehicle([](const Vehicle& vehicle) { return !vehicle.mayWait; }));
    EXPECT_TRUE(someVehicle([](const Vehicle& vehicle) { return endsOf(vehicle).empty(); }));
}

} // namespace
} // namespace tourwright
