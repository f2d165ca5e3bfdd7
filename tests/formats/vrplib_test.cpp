#include "formats/foreign_files.h"

namespace tourwright {
namespace {

using testing::ElementsAre;

class Vrplib : public ForeignFiles {
protected:
    std::vector<std::int32_t> legsOf(const std::string& text) const {
        return std::get<MatrixTravel>(problemIn(text).travel.standard).matrix->metres;
    }

    /// The legs are 5, 1.41 and 3.61 long.
    const std::string places = "NAME : Three\nDIMENSION : 3\nEDGE_WEIGHT_TYPE : EUC_2D\nCAPACITY : 10\n"
                               "NODE_COORD_SECTION\n1 0 0\n2 3 4\n3 1 1\n";
    const std::string plain = places + "DEMAND_SECTION\n1 0\n2 4\n3 5\nDEPOT_SECTION\n1\n-1\n";
    const std::string windows = "TIME_WINDOW_SECTION\n1 2 100\n2 10 20\n3 0 50\n";
    const std::string tour = "Route #1: 1 2\n";
};

TEST_F(Vrplib, NodesBecomeOrdersCountedFromZero) {
    const Problem problem = problemIn(plain);
    EXPECT_EQ(problem.name, "Three");
    EXPECT_EQ(problem.settings.maxLateness, Seconds());
    ASSERT_EQ(problem.orders.size(), 2);
    EXPECT_EQ(problem.orders[0], (Order{.id = OrderId("1"),
                                        .load = {{"pieces", Quantity(4000)}},
                                        .delivery = {{.location = LocationId("1")}}}));
    EXPECT_EQ(problem.vehicles[0].capacity, (Load{{"pieces", Quantity(10'000)}}));
    EXPECT_THAT(remarksOn(plain), mentions({"no number of vehicles, so there are 2"}));
}

TEST_F(Vrplib, SpellingAndLayoutChangeNothing) {
    const Problem problem = problemIn(plain);
    for (const auto& [from, to] : std::vector<std::pair<std::string, std::string>>{
             {"\n", "\r\n"},
             {"\n", "\r"},
             {"\n", " \t\n\n"},
             {" ", "\t"},
             {" : ", ":"},
             {" : ", " = "},
             {"_SECTION", "_section :"},
             {"NAME", "\xEF\xBB\xBF# A comment\nCOMMENT : 1\nCOMMENT : 2\nNAME"},
             {"2 3 4\n3 1 1", "3 1 1\n2 3 4"},
             {"2 4\n", "2 4.0e0\n"},
             {"-1\n", "EOF\nanything"},
             {"DIMENSION : 3\n", ""},
             {"EDGE_WEIGHT_TYPE : EUC_2D\n", ""},
             {"DEPOT_SECTION\n1\n-1\n", ""}}) {
        EXPECT_EQ(problemIn(replaced(plain, from, to)), problem) << from << " to " << to;
    }
}

TEST_F(Vrplib, EachFamilyHasItsOwnRounding) {
    EXPECT_EQ(scoreOf(plain, tour).cost, 5 + 4 + 1);
    EXPECT_DOUBLE_EQ(scoreOf(plain + windows, tour).cost, 5 + 3.6 + 1.4);
    EXPECT_DOUBLE_EQ(scoreOf(replaced(plain, "1 0 0", "1 0.0 0.0"), tour).cost, 10.02);
    EXPECT_DOUBLE_EQ(scoreOf(replaced(plain, "EUC_2D", "EXACT_2D"), tour).cost, 10.02);
    EXPECT_EQ(scoreOf(replaced(plain, "EUC_2D", "FLOOR_2D"), tour).cost, 5 + 3 + 1);
    EXPECT_DOUBLE_EQ(scoreOf(replaced(plain, "EUC_2D", "FLOOR_2D\nSCALE : 100"), tour).cost, 10.01);
    EXPECT_THAT(remarksOn(plain + windows), mentions({"rounded down to multiples of 0.1"}));
}

TEST_F(Vrplib, TimesAreScaledWithTheLegs) {
    const Problem problem = problemIn("SERVICE_TIME : 3\nRELEASE_TIME : 4\n" + plain + windows);
    EXPECT_EQ(problem.vehicles[0].startWindow.open, Seconds(20));
    EXPECT_EQ(problem.vehicles[0].latestEnd, Seconds(1000));
    EXPECT_EQ(problem.vehicles[0].loadTime, Seconds());
    EXPECT_EQ(problem.orders[0].readyAt, Seconds(40));
    EXPECT_EQ(problem.orders[0].delivery[0].service, Seconds(30));
    EXPECT_THAT(problem.orders[0].delivery[0].windows, ElementsAre(TimeWindow{Seconds(100), Seconds(200)}));
}

TEST_F(Vrplib, HugeNumbersLowerThePrecisionOrMeanNoLimit) {
    EXPECT_FALSE(problemIn(plain + replaced(windows, "100", "1e12")).vehicles[0].latestEnd);
    const Problem far = problemIn(replaced(plain, "3 4", "30000000.5 4"));
    EXPECT_EQ(std::get<PlanarTravel>(far.travel.standard).scale, 10);
}

TEST_F(Vrplib, OtherMetricsBecomeMatrices) {
    const auto firstLegs = [&](const char* metric) {
        const auto legs = legsOf(replaced(plain, "EUC_2D", metric));
        return std::vector{legs[1], legs[2], legs[5]};
    };
    EXPECT_THAT(firstLegs("CEIL_2D"), ElementsAre(5, 2, 4));
    EXPECT_THAT(firstLegs("MAN_2D"), ElementsAre(7, 2, 5));
    EXPECT_THAT(firstLegs("MAX_2D"), ElementsAre(4, 1, 3));
    EXPECT_THAT(firstLegs("ATT"), ElementsAre(2, 1, 2));
    EXPECT_THAT(legsOf("EDGE_WEIGHT_TYPE: EUC_3D\nNODE_COORD_SECTION\n1 0 0 0\n2 2 3 6"),
                ElementsAre(0, 7, 7, 0));
}

TEST_F(Vrplib, GeoHasDegreesAndMinutes) {
    const std::string text = "TYPE: TSP\nEDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 0.00 0.00\n2 0.00 1.30";
    EXPECT_THAT(legsOf(text), ElementsAre(0, 167, 167, 0));
    EXPECT_DOUBLE_EQ(*problemIn(text).locations[1].lon, 1.5);
    EXPECT_EQ(problemIn(text).vehicles.size(), 1);
}

TEST_F(Vrplib, EveryLayoutOfAMatrixGivesTheSameLegs) {
    for (const auto& [layout, numbers] :
         std::map<std::string, std::string>{{"FULL_MATRIX", "99 1 2 3\n1 99 4 5 2 4\n99 6 3 5 6 99"},
                                            {"UPPER_ROW", "1 2 3 4 5 6"},
                                            {"LOWER_COL", "1 2 3 4 5 6"},
                                            {"LOWER_ROW", "1\n2 4\n3 5 6"},
                                            {"UPPER_COL", "1 2 4 3 5 6"},
                                            {"UPPER_DIAG_ROW", "0 1 2 3 0 4 5 0 6 0"},
                                            {"LOWER_DIAG_COL", "0 1 2 3 0 4 5 0 6 0"},
                                            {"LOWER_DIAG_ROW", "0 1 0 2 4 0 3 5 6 0"},
                                            {"UPPER_DIAG_COL", "0 1 0 2 4 0 3 5 6 0"}}) {
        std::string text = "DIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: ";
        text.append(layout).append("\nEDGE_WEIGHT_SECTION\n").append(numbers);
        EXPECT_THAT(legsOf(text), ElementsAre(0, 1, 2, 3, 1, 0, 4, 5, 2, 4, 0, 6, 3, 5, 6, 0)) << layout;
    }
}

TEST_F(Vrplib, RoadInstancesKeepTheirNamesPlacesAndWindows) {
    const std::string text =
        "TYPE: CVRPTW\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT\nCAPACITY: 9\n"
        "EDGE_WEIGHT_UNIT_OF_MEASUREMENT: sec\nNODE_COORD_SECTION\n"
        "70 50.5 4.5 NORD\n5 50.1 4.2 S\xDC"
        "D OST\n31 50.2 4.3 WEST\n"
        "EDGE_WEIGHT_SECTION\n0 10.6 20\n11.2 0 30\n21 31 0\n"
        "DEMAND_SECTION\n70 0 100 900 0\n5 2 200 300 60\n31 0 100 800 0\nDEPOT_SECTION\n70\n31\n-1";
    const Problem problem = problemIn(text);
    EXPECT_EQ(problem.locations[1],
              (Location{.id = LocationId("5"), .name = "SÜD OST", .lat = 50.1, .lon = 4.2}));
    EXPECT_EQ(problem.orders[0].delivery[0],
              (StopOption{LocationId("5"), Seconds(60), {}, 1, {{Seconds(200), Seconds(300)}}}));
    EXPECT_EQ(problem.vehicles[1].starts[0], LocationId("31"));
    EXPECT_EQ(scoreOf(text, "Route #1: 1").cost, 22);
    EXPECT_THAT(remarksOn(text), mentions({"Latin-1", "to the depots in turn"}));
}

TEST_F(Vrplib, VehiclesMayDiffer) {
    const std::string text =
        replaced(plain, "CAPACITY : 10", "VEHICLES_MAX_DURATION : 30") +
        "CAPACITY_SECTION\n1 5\n2 9\nVEHICLES_FIXED_COST_SECTION\n1 0\n2 100\n"
        "VEHICLES_UNIT_DISTANCE_COST_SECTION\n1 1\n2 2\nVEHICLES_RELOAD_DEPOT_SECTION\n1 1\n2\n"
        "VEHICLES_ALLOWED_CLIENTS_SECTION\n1 2\n2 2 3\n";
    const Problem problem = problemIn(text);
    EXPECT_EQ(problem.vehicles[1].maxDuration, Seconds(30'000));
    EXPECT_THAT(problem.vehicles[0].reloadAt, ElementsAre(LocationId("0")));
    EXPECT_FALSE(problem.orders[0].vehicles);
    EXPECT_EQ(problem.orders[1].vehicles, std::vector{VehicleId("v2")});
    EXPECT_DOUBLE_EQ(scoreOf(text, "Route #1:\nRoute #2: 1 2").cost, 120.04);
    EXPECT_TRUE(scoreOf(text, tour).breaksRules());
}

TEST_F(Vrplib, TheLimitOnLengthCountsServiceTimes) {
    EXPECT_FALSE(scoreOf("DISTANCE : 10\n" + plain, tour).breaksRules());
    EXPECT_TRUE(scoreOf("DISTANCE : 9\n" + plain, tour).breaksRules());
    EXPECT_TRUE(scoreOf("DISTANCE : 11\nSERVICE_TIME : 1\n" + plain, tour).breaksRules());
}

TEST_F(Vrplib, TheTypeCanOpenToursOrPutBackhaulsLast) {
    EXPECT_EQ(scoreOf("TYPE : OVRP\n" + plain, tour).cost, 9);
    const std::string backhauls = "TYPE : VRPB\n" + plain + "BACKHAUL_SECTION\n3 -1\n";
    EXPECT_EQ(problemIn(backhauls).orders[1].pickup.size(), 1);
    EXPECT_FALSE(scoreOf(backhauls, tour).breaksRules());
    EXPECT_TRUE(scoreOf(backhauls, "Route #1: 2 1").breaksRules());
}

TEST_F(Vrplib, APlaceThatGetsAndGivesIsVisitedOnce) {
    const std::string text = plain + "BACKHAUL_SECTION\n1 0\n2 6\n3 0\n";
    EXPECT_EQ(problemIn(text).orders.size(), 3);
    EXPECT_EQ(scoreOf(text, tour).goodsFaults, Quantity(1000));
    EXPECT_FALSE(scoreOf(text, "Route #1: 2 1").breaksRules());
    EXPECT_GT(scoreOf(text, "Route #1: 1 2 1").routeFaults, 0);
}

TEST_F(Vrplib, ShipmentsAndGroupsAreOneOrderEach) {
    const Problem shipped =
        problemIn(places + "PICKUP_AND_DELIVERY_SECTION\n1 0 0 99 0 0 0\n2 -4 0 50 1 3 0\n3 4 0 50 1 0 2\n");
    ASSERT_EQ(shipped.orders.size(), 1);
    EXPECT_EQ(shipped.orders[0].pickup[0].location, LocationId("2"));
    EXPECT_EQ(shipped.orders[0].delivery[0].location, LocationId("1"));
    const std::string grouped = plain + "MUTUALLY_EXCLUSIVE_GROUP_SECTION\n1 2 3\n";
    EXPECT_EQ(problemIn(grouped).orders.at(0).delivery.size(), 2);
    EXPECT_THAT(remarksOn(grouped), mentions({"differ in their loads"}));
}

TEST_F(Vrplib, WhatIsNotHonouredIsNamed) {
    EXPECT_THAT(remarksOn("TYPE : RCTVRP\nRISK_THRESHOLD : 5\n" + plain +
                          "PRIZE_SECTION\n1 0\n2 1\n3 1\nFIXED_EDGES_SECTION\n1 2\n-1\n"),
                mentions({"RCTVRP is unknown", "RISK_THRESHOLD", "PRIZE_SECTION", "FIXED_EDGES_SECTION"}));
    EXPECT_THAT(remarksOn(places), mentions({"no DEMAND_SECTION", "names no depot"}));
}

TEST_F(Vrplib, FaultsNameTheLineAndTheRemedy) {
    const auto faultWith = [&](const char* from, const char* to) {
        return faultIn(replaced(plain, from, to));
    };
    EXPECT_THAT(faultWith("3 4", "3,5 4"), mentions({"input: line 7:", "\"3,5\" is no number"}));
    EXPECT_THAT(faultWith("3 4", "nan 4"), mentions({"line 7:", "is no number"}));
    EXPECT_THAT(faultWith("3 5\n", ""), mentions({"line 9:", "DEMAND_SECTION has 2 rows", "3 nodes"}));
    EXPECT_THAT(faultWith("3 5\n", "2 5\n"), mentions({"line 12:", "two rows"}));
    EXPECT_THAT(faultWith("3 5\n", "3 5 6\n"), mentions({"line 12:", "3 numbers"}));
    EXPECT_THAT(faultWith("3 5\n", "3 -5\n"), mentions({"order \"2\"", "negative"}));
    EXPECT_THAT(faultWith("3 1 1", "2 1 1"), mentions({"line 8:", "Node 2 appears twice"}));
    EXPECT_THAT(faultWith(": 3", ": 4000000000"), mentions({"line 2:", "4000000000 nodes"}));
    EXPECT_THAT(faultWith("\n1\n", "\n9\n"), mentions({"line 14:", "no node 9"}));
    EXPECT_THAT(faultWith("EUC_2D", "XRAY1"), mentions({"line 3:", "XRAY1 is not supported", "EUC_2D"}));
    EXPECT_THAT(faultWith("EUC_2D", "EXPLICIT\nEDGE_WEIGHT_SECTION\n1 2 3"),
                mentions({"3 numbers", "has 9"}));
    EXPECT_THAT(faultWith("NAME", "TYPE : TOUR\nNAME"), mentions({"line 1:", "TOUR"}));
    EXPECT_THAT(faultWith("NAME", "CAPACITY : 1\nNAME"), mentions({"line 5:", "twice"}));
    EXPECT_THAT(faultIn(plain + replaced(windows, "10 20", "20 10")), mentions({"node 2 closes at 10"}));
}

} // namespace
} // namespace tourwright
