#include "cli/program.h"
#include "formats/json.h"
#include "roads/bridge_day.h"
#include "roads/loopback_server.h"

namespace tourwright {
namespace {

class RoadsOnTheCommandLine : public CommandLine {
protected:
    RoadsOnTheCommandLine() { setenv("TOURWRIGHT_CACHE", cache.path().c_str(), 1); }

    Outcome solve(const char* input) const {
        return run({"solve", input, "--iterations", "20", "-o", "plan.json"});
    }

    ScratchFolder cache;
};

TEST_F(RoadsOnTheCommandLine, FindsTheExtractBesideTheProblemAndDoesWithoutItLater) {
    std::filesystem::create_directory(folder / "days");
    folder.write("days/town.osm", bridgeMap().xml());
    day = bridgeDay(OsmTravel{"town.osm"});
    day.locations.push_back(locationAt('o'));
    folder.write("days/day.json", toJson(day));
    ASSERT_EQ(run({"convert", "days/day.json", "-o", "day.tourdb"}).status, 0);
    EXPECT_THAT(solve("day.tourdb").err, mentions({"Location \"o\" lies outside the map extract", "2.4 km"}));
    EXPECT_EQ(cache.fileNames().size(), 3);

    std::filesystem::remove(folder / "days/town.osm");
    EXPECT_THAT(solve("day.tourdb").err, mentions({"days/town.osm is not there", "2.4 km"}));
    EXPECT_EQ(run({"evaluate", "day.tourdb", "plan.json"}).status, 0);
    expectFailure({"solve", "days/day.json"}, 3, {"days/town.osm", "not there"});
}

TEST_F(RoadsOnTheCommandLine, NamesTheServerThatItAsksAndAsksOnlyOnce) {
    LoopbackServer server(mockValhalla());
    day = bridgeDay(ValhallaTravel{server.url() + "?key=secret"});
    writeDay();
    ASSERT_EQ(run({"convert", "day.json", "-o", "day.tourdb"}).status, 0);
    EXPECT_TRUE(server.takeRequests().empty());
    EXPECT_THAT(solve("day.tourdb").err, testing::StartsWith("Asking the server " + server.url() + " for"));
    EXPECT_EQ(server.takeRequests().size(), 2);
    EXPECT_EQ(solve("day.tourdb").status, 0);
    EXPECT_TRUE(server.takeRequests().empty());
}

TEST_F(RoadsOnTheCommandLine, WritesNoPlanIfTheServerFails) {
    const LoopbackServer server([](const auto& /*request*/) { return LoopbackServer::Reply{500}; });
    day = bridgeDay(OsrmTravel{server.url()});
    writeDay();
    const Outcome outcome = solve("day.json");
    EXPECT_EQ(outcome.status, 3);
    EXPECT_THAT(outcome.err, mentions({server.url(), "status 500"}));
    EXPECT_THAT(folder.fileNames(), testing::ElementsAre("day.json"));
}

} // namespace
} // namespace tourwright
