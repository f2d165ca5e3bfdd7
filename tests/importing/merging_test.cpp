#include "importing/imported.h"
#include "importing/quick_fleet.h"
#include "model/validation.h"

namespace tourwright::importing {
namespace {

TEST(Merging, AShipmentIsOneRowOrTwo) {
    for (const char* file :
         {"Order,Pickup address,Delivery address,Weight kg\nS,Mill Lane 1,Quay 2,40\n",
          "Order,Type,Address,Weight kg\nS,delivery,Quay 2,40\nS,pickup,Mill Lane 1,40\n"}) {
        const Imported read(file);
        ASSERT_EQ(read.problem.orders.size(), 1) << file;
        EXPECT_EQ(read.place(read.order().pickup.at(0)).address, "Mill Lane 1");
        EXPECT_EQ(read.place(read.stop()).address, "Quay 2");
        EXPECT_EQ(read.kilograms(), 40);
    }
}

TEST(Merging, AFlaggedRowIsADepotWhichNewVehiclesGet) {
    const Imported read("Name,Lat,Lon,Depot\nYard,48.8,9.2,yes\nBakery,48.7,9.1,no\n");
    EXPECT_EQ(read.report.ids, std::vector<std::string>{"Bakery"});
    EXPECT_EQ(read.report.depots, std::vector{LocationId("Yard")});
    const Imported fleet("Vehicle,Capacity kg\nVan,900\n", RecordKind::Vehicle, {}, read.problem);
    EXPECT_EQ(fleet.problem.vehicles.at(0).starts, read.report.depots);
    EXPECT_THAT(fleet.remarks, mentions({"Yard"}));
}

TEST(Merging, AnAddressWithNoCoordinatesWaitsForItsPlaceAndThenKeepsIt) {
    const char* file = "Order,Address\nA,Mill Lane 1\n";
    Imported read(file);
    EXPECT_EQ(read.report.unplaced, 1);
    read.problem.locations[0].lat = 48.7;
    read.problem.locations[0].lon = 9.1;
    EXPECT_EQ(Imported(file, RecordKind::Order, {}, read.problem).problem, read.problem);
}

TEST(Merging, ABadRowIsNamedAndChangesNothing) {
    const Imported read("Order,Address,Weight kg,From,To\nA,Mill Lane 1,10,8:00,9:00\nB,Quay "
                        "2,heavy,8:00,9:00\nC,Quay 3,5,11:00,9:00\nD,,5,8:00,9:00\nE,Quay 5,1,5,8:00,9:00\n");
    EXPECT_EQ(read.report.ids, std::vector<std::string>{"A"});
    EXPECT_EQ(read.problem.locations.size(), 1);
    EXPECT_THAT(read.faults, mentions({"Sheet \"sample\", row 3, column C (Weight kg), value \"heavy\"",
                                       "row 4, column E", "row 5: The row does not say where", "row 6"}));
}

TEST(Merging, ImportingAgainUpdatesByIdAndKeepsOtherFields) {
    Imported first("Order,Address,Weight kg\nA,Mill Lane 1,10\nB,Quay 2,20\n");
    first.problem.orders[1].priority = 3;
    const Imported second("Order,Address,Weight kg\nB,Quay 2,25\nC,Quay 3,5\n", RecordKind::Order, {},
                          first.problem);
    ASSERT_EQ(second.problem.orders.size(), 3);
    EXPECT_EQ(second.problem.locations.size(), 3);
    EXPECT_EQ(second.report.updated, 1);
    EXPECT_EQ(second.kilograms(1), 25);
    EXPECT_EQ(second.order(1).priority, 3);
}

TEST(Merging, ARepeatedIdIsAlwaysMentioned) {
    const char* file = "Order,Address,Weight kg\nA,Mill Lane 1,10\nA,Mill Lane 1,20\n";
    const Imported kept(file);
    const Imported combined(file, RecordKind::Order, {.repeats = Repeats::Combine});
    const Imported skipped(file, RecordKind::Order, {.repeats = Repeats::Skip});
    EXPECT_EQ(kept.report.ids, (std::vector<std::string>{"A", "A (2)"}));
    EXPECT_EQ(combined.kilograms(), 30);
    EXPECT_EQ(skipped.kilograms(), 10);
    for (const Imported* read : {&kept, &combined, &skipped}) {
        EXPECT_THAT(read->remarks, mentions({"repeats the ID", "3"}));
    }
    EXPECT_EQ(Imported(file, RecordKind::Order, {}, kept.problem).problem, kept.problem);
}

TEST(QuickFleets, HoldTheOrdersAndCoverTheirWindows) {
    Problem day =
        Imported("Order,Lat,Lon,Weight kg,Window\nA,48.7,9.1,700,5:00-6:00\nB,48.9,9.3,800,19:00-20:00\n")
            .problem;
    QuickFleet fleet = suggestFleet(day);
    EXPECT_GE(fleet.capacity.at("weight_kg") * fleet.count, Quantity(1'500'000));
    EXPECT_LT(fleet.hours.open, hours(6));
    EXPECT_GT(fleet.hours.close, hours(19));
    fleet.count = 2;
    fleet.idStem = "Van";
    fleet.depot.id = LocationId("Yard");
    addFleet(day, fleet);
    addFleet(day, fleet);
    EXPECT_NO_THROW(validate(day));
    EXPECT_EQ(day.vehicles.at(3).id, VehicleId("Van 4"));
    EXPECT_EQ(likelyDepots(day), std::vector{LocationId("Yard")});
}

} // namespace
} // namespace tourwright::importing
