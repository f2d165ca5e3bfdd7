#include "roads/loopback_server.h"
#include "roads/made_up_map.h"
#include "services/routing_servers.h"
#include "support/refusal.h"

#include <nlohmann/json.hpp>

namespace tourwright {
namespace {

/// 0.01° apart, from the south to the north.
std::vector<GeoPoint> placesInRow(std::size_t count, double firstLat = 48) {
    std::vector<GeoPoint> places(count);
    for (std::size_t index = 0; index < count; ++index) {
        places[index] = {firstLat + static_cast<double>(index) / 100, -179.123456};
    }
    return places;
}

void expectStraightLegs(const LegBlock& table, const std::vector<GeoPoint>& places) {
    for (std::size_t cell = 0; cell < table.legs.size(); ++cell) {
        const double metres = metresBetween(places[cell / places.size()], places[cell % places.size()]);
        ASSERT_NEAR(table.legs[cell].distance().real(), metres, 0.6) << cell;
        ASSERT_NEAR(table.legs[cell].duration().real(), metres / 10, 0.6) << cell;
    }
}

LoopbackServer::Handler answering(int status, const std::string& body) {
    return [=](const LoopbackServer::Request& /*request*/) { return LoopbackServer::Reply{status, body}; };
}

class EitherServer : public testing::TestWithParam<std::string> {
protected:
    static bool isOsrm() { return GetParam() == "OSRM"; }
    static LoopbackServer::Handler mock(std::size_t side = 100) {
        return isOsrm() ? mockOsrm(side) : mockValhalla(side * side);
    }
    static std::unique_ptr<Router> routerFor(const LoopbackServer& server) {
        return isOsrm() ? osrmRouter(server.url()) : valhallaRouter(server.url(), {});
    }
};

TEST_P(EitherServer, IsAskedInBlocksWithinItsUsualLimits) {
    LoopbackServer server(mock(isOsrm() ? 100 : 50));
    const std::vector<GeoPoint> places = placesInRow(isOsrm() ? 103 : 53);
    expectStraightLegs(tableOf(*routerFor(server), places), places);
    const std::vector<LoopbackServer::Request> requests = server.takeRequests();
    EXPECT_EQ(requests.size(), 4);
    EXPECT_LT(requests.at(0).target.size(), 8000);
}

TEST_P(EitherServer, IsAskedForLessIfItsLimitIsLower) {
    const LoopbackServer server(mock(4));
    expectStraightLegs(tableOf(*routerFor(server), placesInRow(11)), placesInRow(11));
    expectStraightLegs(tableOf(*routerFor(server), placesInRow(1)), placesInRow(1));

    const LoopbackServer useless(mock(0));
    EXPECT_THAT(refusalOf<ServiceError>([&] { tableOf(*routerFor(useless), placesInRow(3)); }),
                mentions({"even a single leg"}));
}

TEST_P(EitherServer, MayKnowNoWay) {
    const LoopbackServer server(mock());
    const LegBlock table = tableOf(*routerFor(server), placesInRow(3, 59.985));
    EXPECT_EQ(table.legs[1], Leg(1112, 111));
    EXPECT_EQ(table.legs[2], Leg::noRoad());
    EXPECT_EQ(table.legs[6], Leg::noRoad());
}

TEST_P(EitherServer, LosesOnlyThePlaceThatHasNoRoadNearIt) {
    const LoopbackServer server(mock());
    const LegBlock table = tableOf(*routerFor(server), placesInRow(6, -60.005));
    for (std::size_t cell = 0; cell < table.legs.size(); ++cell) {
        EXPECT_EQ(table.legs[cell] == Leg::noRoad(), cell < 6 || cell % 6 == 0) << cell;
    }
    EXPECT_FALSE(table.from[0].road);
    EXPECT_TRUE(table.from[1].road);
    EXPECT_EQ(table.legs[8], Leg(1112, 111));
}

TEST_P(EitherServer, GivesALineForEachLegThatHasAWay) {
    const LoopbackServer server(mock());
    std::vector<GeoPoint> places = placesInRow(230, 57.5);
    places[3] = places[1];
    places[6].lat = 61;
    const std::vector<Polyline> lines = routerFor(server)->findLines(places, {});
    ASSERT_EQ(lines.size(), 229);
    for (std::size_t leg = 0; leg < lines.size(); ++leg) {
        ASSERT_EQ(lines[leg].size(), leg == 5 || leg == 6 ? 0 : 3) << leg;
        EXPECT_TRUE(lines[leg].empty() || metresBetween(lines[leg].front(), places[leg]) +
                                                  metresBetween(lines[leg].back(), places[leg + 1]) <
                                              0.2)
            << leg;
    }
}

TEST_P(EitherServer, FailsOnWhatIsNoAnswer) {
    for (
        const auto& [status, body] : std::vector<std::pair<int, const char*>>{
            {200, "<html>"},
            {200, "[]"},
            {200, "{}"},
            {200, R"({"code": "Ok"})"},
            {200, R"({"code": 7, "error_code": "x"})"},
            {200,
             R"({"sources_to_targets": [[{"time": 1, "distance": 1}]], "trip": {"legs": [{"shape": "!"}]}})"},
            {200, R"({"sources_to_targets": [[{"time": 1e30, "distance": 1}, {}], [{}, {}]]})"},
            {404, "Not found"},
            {500, ""},
            {401, R"({"message": "No key", "error": "No key"})"}}) {
        const LoopbackServer server(answering(status, body));
        EXPECT_THAT(refusalOf<ServiceError>([&] { tableOf(*routerFor(server), placesInRow(2)); }),
                    mentions({server.url(), GetParam()}))
            << body;
        EXPECT_THAT(refusalOf<ServiceError>([&] { routerFor(server)->findLines(placesInRow(2), {}); }),
                    mentions({server.url()}))
            << body;
    }
}

INSTANTIATE_TEST_SUITE_P(Roads, EitherServer, testing::Values("OSRM", "Valhalla"),
                         [](const auto& each) { return each.param; });

TEST(Osrm, SaysHowFarAPlaceIsFromItsRoad) {
    const LoopbackServer server(answering(200, R"({"code": "Ok", "distances": [[-0.1]], "durations": [[0.5]],
        "sources": [{"distance": 6238.5, "name": "", "location": [9.1, 49.3]}],
        "destinations": [{"distance": 6238.5, "name": "", "location": [9.1, 49.3]}]})"));
    const LegBlock table = tableOf(*osrmRouter(server.url()), {{49.25, 9.1}});
    EXPECT_EQ(table.from[0].road, (GeoPoint{49.3, 9.1}));
    EXPECT_EQ(table.from[0].metres, 6238.5);
    EXPECT_EQ(table.legs[0], Leg(0, 1));
}

TEST(Valhalla, IsToldTheLorrysRealSize) {
    LoopbackServer server(mockValhalla());
    RoadVehicle tanker = madeUpLorry;
    tanker.hazmat = true;
    tableOf(*valhallaRouter(server.url(), tanker), placesInRow(2));
    valhallaRouter(server.url(), tanker)->findLines(placesInRow(2), {});
    tableOf(*valhallaRouter(server.url(), {}), placesInRow(2));

    const std::vector<LoopbackServer::Request> requests = server.takeRequests();
    for (const std::size_t index : {0, 1}) {
        const auto body = nlohmann::json::parse(requests.at(index).body);
        EXPECT_EQ(body.at("costing"), "truck");
        EXPECT_EQ(
            body.at("costing_options").at("truck").dump(),
            R"({"axle_load":10.0,"hazmat":true,"height":4.0,"length":10.0,"top_speed":80,"weight":18.0,"width":2.55})");
    }
    EXPECT_EQ(nlohmann::json::parse(requests.at(2).body).at("costing"), "auto");
}

TEST(Valhalla, IsAskedForARouteWhereALegIsTooLongForItsTable) {
    const LoopbackServer server(mockValhalla());
    std::vector<GeoPoint> places = placesInRow(4);
    places[2].lat = 55;
    expectStraightLegs(tableOf(*valhallaRouter(server.url(), {}), places), places);
}

} // namespace
} // namespace tourwright
