#include "formats/foreign_files.h"

namespace tourwright {
namespace {

class ColumnFormats : public ForeignFiles {
protected:
    const std::string fleet = "VEHICLE\nNUMBER     CAPACITY\n  3         20\n\n";
    const std::string solomon =
        "T101\n\n" + fleet +
        "CUSTOMER\nCUST NO.  XCOORD.  YCOORD.  DEMAND  READY TIME  DUE DATE  SERVICE TIME\n \n"
        "  0  0  0  0   0  90  0\n  1  3  4  7  10  20  5\n  2  1  1  8   0  60  5\n";
    const std::string liAndLim = "2\t20\t1\r\n0\t0\t0\t0\t0\t90\t0\t0\t0\r\n"
                                 "1\t3\t4\t-7\t0\t60\t5\t2\t0\r\n2\t1\t1\t7\t10\t20\t5\t0\t1\r\n";
};

TEST_F(ColumnFormats, SolomonsLegsAreCutToTenths) {
    const Problem problem = problemIn(solomon);
    EXPECT_EQ(problem.name, "T101");
    EXPECT_EQ(problem.vehicles.size(), 3);
    EXPECT_EQ(problem.vehicles[2].capacity.at("pieces"), Quantity(20'000));
    EXPECT_EQ(problem.orders[0].delivery[0],
              (StopOption{LocationId("1"), Seconds(50), {}, 1, {{Seconds(100), Seconds(200)}}}));
    EXPECT_DOUBLE_EQ(scoreOf(solomon, "Route #1: 1 2").cost, 5 + 3.6 + 1.4);
}

TEST_F(ColumnFormats, SolomonsFleetMayStandOnOneLineOrBeMissing) {
    EXPECT_EQ(problemIn(replaced(solomon, fleet, "VEHICLE NUMBER 3\nCAPACITY 20\n")), problemIn(solomon));
    EXPECT_THAT(remarksOn(replaced(solomon, fleet, "")), mentions({"no fleet", "2 vehicles"}));
    EXPECT_THAT(faultIn(replaced(solomon, "3         20", "3")), mentions({"fleet is not complete"}));
}

TEST_F(ColumnFormats, LiAndLimsPairsAreShipments) {
    const Problem problem = problemIn(liAndLim);
    ASSERT_EQ(problem.orders.size(), 1);
    EXPECT_EQ(problem.orders[0].load.at("pieces"), Quantity(7000));
    EXPECT_EQ(problem.orders[0].pickup[0].windows[0].open, Seconds(10'000));
    EXPECT_DOUBLE_EQ(scoreOf(liAndLim, "Route 1 : 2 1").cost, 1.414 + 3.605 + 5);
    EXPECT_TRUE(scoreOf(liAndLim, "Route 1 : 1 2").breaksRules());
}

TEST_F(ColumnFormats, BrokenRowsAreRefused) {
    EXPECT_THAT(faultIn(replaced(solomon, "60  5", "60")), mentions({"line 12:", "6 numbers. Give it 7"}));
    EXPECT_THAT(faultIn(replaced(solomon, "  2  1", "  1  1")), mentions({"line 12:", "twice"}));
    EXPECT_THAT(faultIn("T101\n" + fleet), mentions({"no nodes"}));
    EXPECT_THAT(faultIn(replaced(liAndLim, "\t2\t0", "\t9\t0")), mentions({"line 3:", "no node 9"}));
    EXPECT_THAT(faultIn(replaced(liAndLim, "\t2\t0", "\t0\t0")), mentions({"do not name each other"}));
    EXPECT_THAT(faultIn(replaced(liAndLim, "-7", "-6")), mentions({"Node 1 is not given what node 2"}));
}

} // namespace
} // namespace tourwright
