#include "roads/made_up_map.h"

#include <gtest/gtest.h>

namespace tourwright {
namespace {

TEST(Snapping, MeetsTheRoadBetweenItsNodes) {
    const MadeUpMap map = MadeUpMap({"   p   q", "a         b"}).way("ab");
    EXPECT_NEAR(map.approach('p').metres, 100, 0.1);
    EXPECT_EQ(map.leg('p', 'q').distance(), Metres(400));
    EXPECT_EQ(map.leg('q', 'p').distance(), Metres(400));
}

TEST(Snapping, APlaceBehindOnAOneWayStreetIsReachedRoundTheBlock) {
    const MadeUpMap map = MadeUpMap({"a p q b", "", "d     c"}).way("apqbcda", "oneway=yes");
    EXPECT_EQ(map.route('p', 'q'), "pq");
    EXPECT_EQ(map.route('q', 'p'), "qbcdap");
}

TEST(Snapping, AvoidsIslandsAndRoadsWithNoWayBack) {
    const MadeUpMap map = MadeUpMap({"f     g", "a b c d", "", "", "i j   e"})
                              .way("afgd")
                              .way("ab")
                              .way("bc")
                              .way("cd")
                              .way("ij")
                              .way("de", "oneway=yes");
    EXPECT_NEAR(map.approach('j').metres, 300, 0.1);
    EXPECT_NEAR(map.approach('e').metres, 300, 0.1);
    EXPECT_EQ(map.route('e', 'i'), "dcba");
}

TEST(Snapping, PrefersAStreetToANearerMotorway) {
    const MadeUpMap map =
        MadeUpMap({"a   m   b", "    p", "", "", "d       c"}).way("amb", "highway=motorway").way("bcda");
    EXPECT_NEAR(map.approach('p').metres, 300, 0.1);
    EXPECT_NEAR(map.approach('m').metres, 0, 0.1);
}

TEST(Snapping, TellsWhatLiesOutsideTheExtract) {
    const MadeUpMap map = MadeUpMap({"a       b     o", "", "", "    i", "", "", "d       c"}).way("abcda");
    EXPECT_FALSE(map.approach('i').outsideExtract);
    EXPECT_TRUE(map.approach('o').outsideExtract);
    EXPECT_NEAR(map.approach('o').metres, 600, 0.1);
}

TEST(Snapping, FindsNoRoadWhereAllAreClosed) {
    const MadeUpMap map = MadeUpMap({"a b"}).way("ab", "hgv=no");
    EXPECT_FALSE(map.approach('a', madeUpLorry).road);
    EXPECT_EQ(map.route('a', 'b', madeUpLorry), "");
}

TEST(Snapping, FindsTheNearestOfManyRoads) {
    roads::RoadMap map{.rules = {{.directions = {{{.carKmh = 30}, {.carKmh = 30}}}}}, .barrierAt = {0}};
    std::mt19937 random(3);
    const auto anywhere = [&] {
        return osm::Position{static_cast<int>(random() % 500'000), static_cast<int>(random() % 500'000)};
    };
    // Loops of next to no length at one junction, so that each is a point and all are connected.
    for (std::uint32_t index = 0; index < 150; ++index) {
        map.segments.push_back({.firstPoint = 2 * index, .pointCount = 2, .metres = 10});
        map.points.insert(map.points.end(), 2, anywhere());
    }
    const roads::TurnGraph turns(map, {});
    const roads::Snapper snapper(map, turns);
    for (int trial = 0; trial < 100; ++trial) {
        const GeoPoint place = anywhere().degrees();
        const auto distance = [&](osm::Position point) { return metresBetween(place, point.degrees()); };
        EXPECT_NEAR(snapper.snap(place).approach.metres, distance(std::ranges::min(map.points, {}, distance)),
                    0.01);
    }
}

} // namespace
} // namespace tourwright
