#include "model/problem.h"
#include "model/score.h"

#include <gtest/gtest.h>

namespace tourwright {
namespace {

TEST(Problem, OnlyAVehicleWithNoCostAtAllGetsTheDefaultRates) {
    EXPECT_EQ(ratesOf(Vehicle()), (CostRates{.perKm = Money(1000), .perHour = Money(30'000)}));
    EXPECT_EQ(ratesOf(Vehicle{.cost = CostRates()}), CostRates());
}

TEST(Problem, AbsentEndsAreTheStartsAndEmptyEndsAreOpen) {
    Vehicle vehicle{.starts = {LocationId("yard")}};
    EXPECT_EQ(endsOf(vehicle), vehicle.starts);
    vehicle.ends.emplace();
    EXPECT_TRUE(endsOf(vehicle).empty());
}

TEST(Problem, AnOrdersLoadAddsToThatOfItsProducts) {
    const Order order{.load = {{"pieces", Quantity(1)}},
                      .products = {{.load = {{"pieces", Quantity(2)}}},
                                   {.load = {{"pallets", Quantity(4)}}, .hazardous = true}}};
    EXPECT_EQ(totalLoad(order), (Load{{"pallets", Quantity(4)}, {"pieces", Quantity(3)}}));
    EXPECT_TRUE(isHazardous(order));
    EXPECT_FALSE(isHazardous(Order()));
}

TEST(Score, TheFirstLevelThatDiffersDecides) {
    const std::vector<Score> rising{
        {.tieBreaker = 900},          {.cost = 800},        {.missed = Seconds(700)},    {.unassigned = 600},
        {.timeFaults = Seconds(500)}, {.routeFaults = 400}, {.goodsFaults = Quantity(1)}};
    for (std::size_t at = 1; at < rising.size(); ++at) {
        EXPECT_TRUE(rising[at - 1] < rising[at]) << at;
        EXPECT_EQ(rising[at].breaksRules(), at >= 4) << at;
    }
}

} // namespace
} // namespace tourwright
