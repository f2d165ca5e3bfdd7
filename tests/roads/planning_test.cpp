#include "planning/planner.h"
#include "roads/bridge_day.h"
#include "roads/loopback_server.h"
#include "services/http.h"
#include "store/project_file.h"
#include "support/read_only.h"
#include "support/refusal.h"
#include "travel/answer_coding.h"
#include "travel/matrix_export.h"
#include "travel/road_vehicles.h"

#include <set>

namespace tourwright {
namespace {

Metres distanceOf(const Planner& planner, const char* vehicle) {
    return planner.evaluate(bridgePlan(vehicle)).tours.at(0).distance;
}

class OnAnExtract : public testing::Test {
protected:
    OnAnExtract() { folder.write("town.osm", bridgeMap().xml()); }

    std::size_t legsKept() const {
        std::size_t count = 0;
        for (const auto& [topic, answers] : surroundings.answers->topics()) {
            for (const auto& [question, answer] : answers) {
                count += topic.starts_with("legs ") ? blockInAnswer(*answer).value().legs.size() : 0;
            }
        }
        return count;
    }

    ScratchFolder folder;
    ScratchFolder cache;
    Problem day = bridgeDay(OsmTravel{"town.osm"});
    Surroundings surroundings{folder.path(), cache.path()};
};

TEST_F(OnAnExtract, EachVehicleTakesItsOwnRoads) {
    const Planner planner(day, surroundings);
    EXPECT_EQ(distanceOf(planner, "van"), Metres(2400));
    EXPECT_EQ(distanceOf(planner, "lorry"), Metres(5600));
    EXPECT_EQ(planner.solve({}, {.iterations = 50, .threads = 1}).plan.tours.at(0).vehicle, VehicleId("van"));

    const std::vector<LegLine> lines = planner.linesOf(bridgePlan("lorry").tours[0]);
    EXPECT_EQ(bridgeMap().nodesOn(lines.at(0).points), "sacdbt");
    EXPECT_EQ(bridgeMap().nodesOn(lines.at(1).points), "tbdcas");
    EXPECT_TRUE(lines[0].followsRoads);
}

TEST_F(OnAnExtract, AVehicleCountsWithItsLargestTrailer) {
    const auto size = [](int height, int length, int weight) {
        return Size{
            Quantity(height * thousand), {}, Quantity(length * thousand), Quantity(weight * thousand)};
    };
    day.trailers = {{TrailerId("tall"), "", {}, size(372, 300, 500)},
                    {TrailerId("long"), "", {}, size(100, 610, 1990)},
                    {TrailerId("other"), "", {}, size(900, 900, 9000)}};
    const Vehicle van{.size = size(260, 600, 3500), .trailers = {TrailerId("tall"), TrailerId("long")}};
    EXPECT_EQ(nameOf(roadVehicleOf(van, day, ValhallaTravel())), "lorry 372x190x1210 cm 5490 kg");
    EXPECT_EQ(nameOf(roadVehicleOf(van, day, OsmTravel())), "lorry 380x190x1250 cm 5500 kg");
    EXPECT_EQ(nameOf(roadVehicleOf({.size = van.size}, day, OsmTravel())), "van 260x190x600 cm 3500 kg");
    EXPECT_EQ(nameOf(roadVehicleOf(van, day, OsrmTravel())), "car");
    EXPECT_EQ(nameOf(roadVehicleOf({}, day, OsmTravel())), "car");
}

TEST_F(OnAnExtract, IsPreparedOnceForAllVehiclesThatMeetTheSameLimits) {
    day.vehicles.push_back(vehicleOfHeight("low van", 210));
    std::set<std::string> activities;
    surroundings.onProgress = [&](const Text& activity, double /*share*/) {
        activities.insert(activity.english());
    };
    const Planner first(day, surroundings);
    EXPECT_EQ(cache.fileNames().size(), 3);
    EXPECT_THAT(activities, testing::Contains("Reading town.osm"));

    activities.clear();
    std::filesystem::rename(folder / "town.osm", folder / "renamed.osm");
    day.travel.standard = OsmTravel{"renamed.osm"};
    surroundings.answers->clear();
    EXPECT_EQ(distanceOf(Planner(day, surroundings), "lorry"), Metres(5600));
    EXPECT_THAT(activities, testing::ElementsAre("Working out the legs"));

    for (const std::string& name : cache.fileNames()) {
        cache.write(name, contentOf(cache / name).substr(0, 60));
    }
    surroundings.answers->clear();
    EXPECT_EQ(distanceOf(Planner(day, surroundings), "lorry"), Metres(5600));
}

TEST_F(OnAnExtract, ANewPlaceCostsOnlyItsRowAndColumn) {
    day.vehicles.resize(1);
    const Planner before(day, surroundings);
    day.locations.insert(day.locations.begin(), locationAt('c'));
    const Planner after(day, before);
    EXPECT_EQ(legsKept(), 9);
    EXPECT_EQ(withMatrices(day, surroundings), withMatrices(day, {folder.path()}));
}

TEST_F(OnAnExtract, ANewVersionOfTheFileReplacesTheLegs) {
    const Planner before(day, surroundings);
    folder.write("town.osm", bridgeMap().way("st").xml());
    EXPECT_EQ(distanceOf(Planner(day, before), "lorry"), Metres(2400));
    EXPECT_EQ(legsKept(), 8);
}

TEST_F(OnAnExtract, TheTimeFactorSlowsEveryLeg) {
    const auto seconds = [&] {
        return std::get<MatrixTravel>(withMatrices(day, surroundings).travel.standard).matrix->seconds;
    };
    EXPECT_THAT(seconds(), testing::ElementsAre(0, 173, 173, 0));
    day.travel.standard = OsmTravel{"town.osm", 1.2};
    EXPECT_THAT(seconds(), testing::ElementsAre(0, 208, 208, 0));
}

TEST_F(OnAnExtract, MatricesKeepEachVehiclesRoads) {
    day.travel.profiles["unused"] = OsmTravel{"town.osm", 2};
    const Planner planner(withMatrices(day, surroundings));
    EXPECT_EQ(distanceOf(planner, "van"), Metres(2400));
    EXPECT_EQ(distanceOf(planner, "lorry"), Metres(5600));
    EXPECT_TRUE(std::holds_alternative<MatrixTravel>(planner.problem().travel.profiles.at("unused")));
}

TEST_F(OnAnExtract, PlacesFarFromARoadAreFlagged) {
    day.vehicles.resize(1);
    day.locations.insert(day.locations.end(),
                         {locationAt('o'), {.id = LocationId("unplaced"), .address = "Somewhere"}});
    day.locations.push_back(locationAt('f'));
    day.orders.push_back({.id = OrderId("lost"), .delivery = {{.location = LocationId("unplaced")}}});
    const Planner planner(day, surroundings);
    ASSERT_EQ(planner.offRoadPlaces().size(), 2);
    EXPECT_THAT(describe(planner.offRoadPlaces()[0]).english(),
                mentions({"\"o\"", "outside the map extract, 1 km"}));
    EXPECT_THAT(describe(planner.offRoadPlaces()[1]).english(),
                mentions({"\"f\" is 400 m from the nearest road"}));
    EXPECT_EQ(planner.solve({}, {.iterations = 20, .threads = 1}).plan.unassigned.at(0).reason, "no_place");
}

TEST_F(OnAnExtract, AProjectOutlivesItsExtract) {
    const Tour tour = bridgePlan("lorry").tours[0];
    {
        ProjectFile file = ProjectFile::create(folder / "day.tourdb", {day});
        surroundings.answers = file.answers();
        Planner(day, surroundings).linesOf(tour);
        file.saveAnswers();
    }
    std::filesystem::remove(folder / "town.osm");
    const Planner planner(day, {folder.path(), {}, ProjectFile::open(folder / "day.tourdb").answers()});
    EXPECT_THAT(planner.missingExtracts(), testing::ElementsAre("town.osm"));
    EXPECT_EQ(distanceOf(planner, "lorry"), Metres(5600));
    EXPECT_EQ(bridgeMap().nodesOn(planner.linesOf(tour).at(0).points), "sacdbt");
    EXPECT_EQ(planner.linesOf(bridgePlan("van").tours[0]).at(0),
              (LegLine{{bridgeMap().place('s'), bridgeMap().place('t')}}));

    day.locations.push_back(locationAt('c'));
    EXPECT_THAT(refusalOf<MissingExtract>([&] { Planner(day, planner); }),
                mentions({"town.osm", "not there"}));
    folder.write("town.osm", bridgeMap().xml());
    EXPECT_TRUE(Planner(day, planner).missingExtracts().empty());
}

TEST_F(OnAnExtract, StopsWhenAskedAndKeepsNothingHalfDone) {
    const std::stop_source source;
    surroundings.onProgress = [&](const Text& /*activity*/, double /*share*/) { source.request_stop(); };
    EXPECT_THROW(Planner(day, surroundings, source.get_token()), Cancelled);
    EXPECT_TRUE(cache.fileNames().empty());
}

TEST_F(OnAnExtract, ItsPathFollowsACopyIntoAnotherFolder) {
    day.travel.profiles = {{"absolute", OsmTravel{(folder / "town.osm").string()}},
                           {"gone", OsmTravel{"gone.osm"}}};
    Travel expected = day.travel;
    expected.standard = OsmTravel{"../town.osm"};
    std::filesystem::create_directory(folder / "copies");
    rebaseExtracts(day.travel, folder.path(), folder / "copies");
    EXPECT_EQ(day.travel, expected);
}

class ThroughAServer : public testing::Test {
protected:
    LoopbackServer server{mockOsrm()};
    Problem day = bridgeDay(OsrmTravel{server.url()});
    Surroundings surroundings{.mayAsk = [this](const std::string& url) { return url == server.url(); }};
};

TEST_F(ThroughAServer, NothingIsSentWithoutConsent) {
    EXPECT_THROW(Planner{day}, ConsentNeeded);
    bool agreed = true;
    surroundings.mayAsk = [&](const std::string& /*url*/) { return agreed; };
    EXPECT_TRUE(server.takeRequests().empty());

    const Planner planner(day, surroundings);
    EXPECT_EQ(server.takeRequests().size(), 1);
    agreed = false;
    EXPECT_THROW(planner.linesOf(bridgePlan("van").tours[0]), ConsentNeeded);
    EXPECT_FALSE(planner.knownLinesOf(bridgePlan("van").tours[0]).at(0).followsRoads);
    EXPECT_TRUE(server.takeRequests().empty());
}

TEST_F(ThroughAServer, AProjectPlansOfflineWithWhatWasAnswered) {
    const ScratchFolder folder;
    const Tour tour = bridgePlan("van").tours[0];
    const std::vector<LegLine> lines = Planner(day, surroundings).linesOf(tour);
    EXPECT_EQ(server.takeRequests().size(), 2);
    ProjectFile::create(folder / "day.tourdb", {day}, *surroundings.answers);

    const Planner offline(day, Surroundings{.answers = ProjectFile::open(folder / "day.tourdb").answers()});
    EXPECT_EQ(distanceOf(offline, "van"), Metres(2400));
    EXPECT_EQ(offline.linesOf(tour), lines);
    EXPECT_TRUE(lines.at(0).followsRoads);
}

TEST_F(ThroughAServer, AFailureIsNoEstimateAndCostsNoEarlierBlock) {
    int allowed = 4;
    LoopbackServer flaky([&](const LoopbackServer::Request& request) {
        return allowed-- > 0 ? mockOsrm(2)(request) : LoopbackServer::Reply{500};
    });
    day.travel.standard = OsrmTravel{flaky.url()};
    day.locations.insert(day.locations.end(), {locationAt('c'), locationAt('d')});
    surroundings.mayAsk = [](const std::string& /*url*/) { return true; };
    EXPECT_THAT(refusalOf<ServiceError>([&] { Planner(day, surroundings); }), mentions({flaky.url(), "500"}));
    allowed = 1;
    EXPECT_EQ(distanceOf(Planner(day, surroundings), "van"), Metres(2400));
}

TEST_F(ThroughAServer, DamagedAnswersAreAskedForAgain) {
    const Planner first(day, surroundings);
    const auto [topic, answers] = *surroundings.answers->topics().begin();
    const auto& [question, answer] = *answers.begin();
    for (std::size_t size = 0; size < answer->size(); ++size) {
        EXPECT_FALSE(blockInAnswer(answer->substr(0, size)));
    }
    surroundings.answers->keep(topic, question, std::string(40, '\xFF'));
    EXPECT_EQ(distanceOf(Planner(day, surroundings), "van"), Metres(2400));
    EXPECT_EQ(server.takeRequests().size(), 2);
}

TEST(SavedAnswers, AreNoChangeToTheProjectAndWaitIfItIsReadOnly) {
    const ScratchFolder folder;
    ProjectFile one = ProjectFile::create(folder / "day.tourdb", {});
    ProjectFile other = ProjectFile::open(one.path());
    other.answers()->keep("topic", "kept", std::string("\0\xFF", 2));
    other.answers()->keep("topic", "dropped", "");
    other.saveAnswers();
    other.answers()->forget("topic", "dropped");
    other.saveAnswers();
    one.answers()->keep("topic", "own", "answer");
    one.save({.problem = {.name = "Renamed"}});

    const ReadOnly readOnly(one.path());
    ProjectFile reopened = ProjectFile::open(one.path());
    EXPECT_EQ(reopened.answers()->count("topic"), 2);
    EXPECT_EQ(*reopened.answers()->find("topic", "kept"), std::string("\0\xFF", 2));
    reopened.answers()->clear();
    EXPECT_NO_THROW(reopened.saveAnswers());
}

} // namespace
} // namespace tourwright
