#include "cli/program.h"
#include "places/made_up_region.h"
#include "store/project_file.h"

namespace tourwright {
namespace {

class Import : public CommandLine {
protected:
    Problem stored() const { return ProjectFile::open(folder / "new.tourdb").project().problem; }
};

TEST_F(Import, MakesTheProjectAndPrintsTheMapping) {
    folder.write("orders.csv", "Auftrag;Breite;Länge;Stay;Telefon\nA;48,7758;9,1829;90;123\n");
    const Outcome outcome =
        run({"import", "new.tourdb", "--orders", "orders.csv", "--map", "stay=service:s"});
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    EXPECT_THAT(outcome.out,
                mentions({"-> lat", "-> service:s", "not used", "Telefon", "1 order: 1 new", "no vehicles"}));
    EXPECT_EQ(stored().orders.at(0).delivery.at(0).service, Seconds(90));
}

TEST_F(Import, TakesTheGoodRowsOnlyWhenTold) {
    folder.write("orders.csv", "Order,Address,Weight kg\nA,Quay 1,5\nB,Quay 2,heavy\n");
    expectFailure({"import", "new.tourdb", "orders.csv", "--map", "Colour=notes"}, 2, {"Colour"});
    const Outcome refused = run({"import", "new.tourdb", "orders.csv"});
    EXPECT_EQ(refused.status, 2);
    EXPECT_THAT(refused.err, mentions({"orders.csv", "row 3, column C", "heavy", "--skip-bad-rows"}));
    EXPECT_EQ(run({"import", "new.tourdb", "orders.csv", "--skip-bad-rows", "--dry-run"}).status, 0);
    EXPECT_FALSE(std::filesystem::exists(folder / "new.tourdb"));
    EXPECT_EQ(run({"import", "new.tourdb", "orders.csv", "--skip-bad-rows"}).status, 0);
    EXPECT_EQ(stored().orders.size(), 1);
}

TEST_F(Import, AnOrderWithOnlyAnAddressStaysUnassignedForThat) {
    folder.write("orders.csv", "Order,Address,Lat,Lon\nA,Quay 1,48.7,9.1\nB,Quay 2,,\n");
    folder.write("fleet.csv", "Vehicle,Start lat,Start lon\nVan,48.8,9.2\n");
    ASSERT_EQ(run({"import", "new.tourdb", "--orders", "orders.csv", "--vehicles", "fleet.csv"}).status, 0);
    EXPECT_THAT(run({"solve", "new.tourdb", "--iterations", "20", "-o", "-"}).out, mentions({"no_place"}));
}

TEST_F(Import, FindsAddressesInAnExtract) {
    setenv("TOURWRIGHT_CACHE", "", 1);
    folder.write("towns.osm", twoTowns().xml());
    folder.write("orders.csv", "Order;Address\nA;Bergweg 3, Altdorf\nB;Hauptstr. 5\n");
    expectFailure({"import", "new.tourdb", "orders.csv", "--roads", "orders.csv"}, 2,
                  {"orders.csv", "no OpenStreetMap extract"});
    const Outcome outcome = run({"import", "new.tourdb", "orders.csv", "--roads", "towns.osm"});
    EXPECT_THAT(outcome.out, mentions({"1 placed at the house", "Not placed: location Hauptstr. 5"}));
    const Problem found = stored();
    EXPECT_EQ(std::get<OsmTravel>(found.travel.standard).file, "towns.osm");
    EXPECT_LT((MadeUpRegion::At{60, 610}.metresTo(
                  {found.locations.at(0).lat.value(), found.locations[0].lon.value()})),
              1);
    EXPECT_FALSE(found.locations.at(1).lat);
}

TEST_F(Import, ReadsTheTablesThatExportWrites) {
    ASSERT_EQ(run({"export", "day.json", "--table", "all", "-o", "tables.xlsx"}).status, 0);
    ASSERT_EQ(run({"import", "new.tourdb", "tables.xlsx"}).status, 0);
    EXPECT_EQ(stored().orders, day.orders);
    EXPECT_EQ(stored().vehicles, day.vehicles);
    EXPECT_EQ(stored().locations, day.locations);
}

} // namespace
} // namespace tourwright
