#include "roads/made_up_map.h"

#include <gtest/gtest.h>

namespace tourwright {
namespace {

const std::string straightOn = "sambt";
const std::string roundAbout = "sacdbt";

/// The way from s to t leads through m, or else the long way round.
MadeUpMap bypassed(const std::string& tags) {
    return MadeUpMap({"s a m b t", "", "", "", "", "", "", "", "  c   d"})
        .way("sa")
        .way("amb", tags)
        .way("bt")
        .way("acdb");
}

/// Which of a car, a van and a lorry go straight on, by their initials.
std::string whoPasses(const MadeUpMap& map) {
    std::string initials;
    for (const auto& [initial, vehicle] :
         {std::pair('c', RoadVehicle()), {'v', madeUpVan}, {'l', madeUpLorry}}) {
        const std::string route = map.route('s', 't', vehicle);
        EXPECT_TRUE(route == straightOn || route == roundAbout) << route;
        initials.append(route == straightOn ? 1 : 0, initial);
    }
    return initials;
}

using Passers = std::vector<std::pair<const char*, const char*>>;

void expectOnWay(const Passers& cases) {
    for (const auto& [tags, passers] : cases) {
        EXPECT_EQ(whoPasses(bypassed(tags)), passers) << tags;
    }
}

TEST(Restrictions, AFourMetreLorryGoesRoundTheBridgeThatAVanPassesUnder) {
    const MadeUpMap map = bypassed("maxheight=3.5");
    EXPECT_EQ(map.route('s', 't', madeUpVan), straightOn);
    EXPECT_EQ(map.route('s', 't', madeUpLorry), roundAbout);
    EXPECT_EQ(map.leg('s', 't', madeUpVan).distance(), Metres(800));
    EXPECT_EQ(map.leg('s', 't', madeUpLorry).distance(), Metres(2400));
}

TEST(Restrictions, Sizes) {
    expectOnWay({{"maxheight=4", "cvl"},
                 {"maxheight=3.99", "cv"},
                 {"maxheight=13'0\"", "cv"},
                 {"maxheight=13'2\"", "cvl"},
                 {"maxheight=default", "cvl"},
                 {"maxheight=4.2|maxheight:physical=2.4", "c"},
                 {"maxheight:backward=3", "cvl"},
                 {"maxwidth=2,3 m", "cv"},
                 {"maxwidth=6'6\"", "c"},
                 {"maxlength=8", "cv"},
                 {"maxlength=33 ft", "cvl"},
                 {"maxweight=3.5", "cv"},
                 {"maxweight=2800 kg", "c"},
                 {"maxweight=19 st", "cv"},
                 {"maxweight=20 st", "cvl"},
                 {"maxweightrating:hgv=12", "cv"},
                 {"maxweight:forward=7.5 t", "cv"}});
}

TEST(Restrictions, Access) {
    expectOnWay({{"access=no", ""},
                 {"access=private", ""},
                 {"access=destination", ""},
                 {"vehicle=delivery", ""},
                 {"motor_vehicle=agricultural;forestry", ""},
                 {"access=no|motor_vehicle=yes", "cvl"},
                 {"motorcar=no", ""},
                 {"motorcar=no|hgv=yes", "l"},
                 {"hgv=no", "cv"},
                 {"hgv=destination", "cv"},
                 {"hgv:backward=no", "cvl"},
                 {"access=permissive", "cvl"},
                 {"access=unknown", "cvl"},
                 {"hazmat=no", "cvl"},
                 {"area=yes", ""},
                 {"highway=footway", ""},
                 {"highway=construction", ""},
                 {"highway=track", ""},
                 {"highway=track|access=yes", ""},
                 {"highway=track|motor_vehicle=yes", "cvl"},
                 {"highway=service|service=emergency_access", ""}});
}

TEST(Restrictions, OneWays) {
    expectOnWay(
        {{"oneway=yes", "cvl"}, {"oneway=-1", ""}, {"oneway=reversible", ""}, {"oneway:hgv=-1", "cv"}});
    for (const char* tags : {"oneway=yes", "oneway=1", "junction=roundabout", "highway=motorway"}) {
        EXPECT_EQ(bypassed(tags).route('t', 's'), "tbdcas") << tags;
    }
    EXPECT_EQ(bypassed("highway=motorway|oneway=no").route('t', 's'), "tbmas");
}

TEST(Restrictions, ARoundaboutIsDrivenRound) {
    const MadeUpMap map = MadeUpMap({"   n", "s w e t", "   u", "", "   x"})
                              .way("wuenw", "junction=roundabout")
                              .way("sw")
                              .way("et")
                              .way("ux");
    EXPECT_EQ(map.route('s', 'x'), "swux");
    EXPECT_EQ(map.route('x', 's'), "xuenws");
}

TEST(Restrictions, RoadsForDeliveriesLeadToTheirOwnPlaces) {
    for (const char* tags :
         {"access=destination", "hgv=delivery", "access=private", "highway=pedestrian|vehicle=delivery",
          "highway=pedestrian|motor_vehicle:conditional=delivery @ (06:00-11:00)",
          "maxweight=7.5|maxweight:conditional=none @ destination"}) {
        EXPECT_EQ(bypassed(tags).route('s', 't', madeUpLorry), roundAbout) << tags;
        EXPECT_EQ(bypassed(tags).route('s', 'm', madeUpLorry), "sam") << tags;
        EXPECT_EQ(bypassed(tags).route('a', 'b', madeUpLorry), "acdb") << tags;
    }
    EXPECT_LT(bypassed("access=destination").leg('s', 'm').duration(), minutes(2));
    EXPECT_NEAR(bypassed("maxweight=7.5").approach('m', madeUpLorry).metres, 200, 1);
}

TEST(Restrictions, DangerousGoods) {
    EXPECT_EQ(bypassed("hazmat=no").route('s', 't', {.hazmat = true}), roundAbout);
    EXPECT_EQ(bypassed("hazmat=destination").route('s', 'm', {.hazmat = true}), "sam");
    EXPECT_EQ(bypassed("hazmat=designated").route('s', 't', {.hazmat = true}), straightOn);
}

TEST(Restrictions, Barriers) {
    for (const auto& [tags, passers] : Passers{{"barrier=bollard", ""},
                                               {"barrier=block|bicycle=yes", ""},
                                               {"barrier=bollard|motor_vehicle=yes", "cvl"},
                                               {"barrier=gate", "cvl"},
                                               {"barrier=gate|access=private", ""},
                                               {"barrier=gate|locked=yes", ""},
                                               {"barrier=lift_gate|hgv=no", "cv"},
                                               {"barrier=toll_booth", "cvl"},
                                               {"barrier=kerb|kerb=flush", "cvl"},
                                               {"barrier=height_restrictor|maxheight=2.1", "c"},
                                               {"maxheight=3.5", "cv"},
                                               {"highway=crossing|access=no", "cvl"}}) {
        EXPECT_EQ(whoPasses(bypassed("").node('m', tags)), passers) << tags;
    }
    EXPECT_EQ(MadeUpMap({"s g y"}).way("sgy").node('g', "barrier=gate|access=private").route('s', 'y'),
              "sgy");
}

TEST(Restrictions, TurnsAtANode) {
    for (const auto& [tags, passers] :
         Passers{{"restriction=no_straight_on", ""},
                 {"restriction=only_straight_on", "cvl"},
                 {"restriction:hgv=no_straight_on", "cv"},
                 {"type=restriction:hgv|restriction=no_straight_on", "cv"},
                 {"restriction:motorcar=no_straight_on", "l"},
                 {"restriction=no_straight_on|except=bicycle; hgv", "l"},
                 {"restriction=no_straight_on|except=psv", ""},
                 {"restriction:bus=no_straight_on", "cvl"},
                 {"restriction=no_right_turn_on_red", "cvl"},
                 {"restriction:conditional=no_straight_on @ (07:00-09:00)", "cvl"}}) {
        EXPECT_EQ(whoPasses(bypassed("").restriction("sa", {"a"}, "amb", tags)), passers) << tags;
    }
    const MadeUpMap map = bypassed("").restriction("sa", {"a"}, "acdb", "restriction=only_right_turn");
    EXPECT_EQ(map.route('s', 't'), roundAbout);
    EXPECT_EQ(map.route('t', 's'), "tbmas");
}

TEST(Restrictions, BrokenRelationsAreLeftOut) {
    EXPECT_EQ(whoPasses(bypassed("").restriction("sa", {"b"}, "amb", "restriction=no_straight_on")), "cvl");
    EXPECT_EQ(whoPasses(bypassed("").restriction("sa", {"a"}, "gone", "restriction=only_left_turn")), "cvl");
    EXPECT_EQ(whoPasses(bypassed("").restriction("sa", {"gone"}, "bt", "restriction=no_straight_on")), "cvl");
}

/// A main street with side streets, which can all be reached over the ring as well.
MadeUpMap ladder() {
    MadeUpMap map({"w     p   q       x", "", "", "", "", "", "s     a b c       t", "", "", "", "", "",
                   "y       u         z"});
    for (const char* nodes : {"sa", "ab", "bc", "ct", "pa", "qc", "bu", "swpqxtzuys"}) {
        map.way(nodes, nodes[2] == '\0' ? "highway=primary" : "");
    }
    return map;
}

TEST(Restrictions, ABanOverWaysHoldsOnlyForTheWholeSequence) {
    const MadeUpMap map = ladder().restriction("sa", {"bc", "ab"}, "ct", "restriction=no_straight_on");
    EXPECT_EQ(ladder().route('s', 't'), "sabct");
    EXPECT_EQ(map.route('s', 't').find("sabct"), std::string::npos);
    EXPECT_EQ(map.route('s', 'c'), "sabc");
    EXPECT_EQ(map.route('s', 'u'), "sabu");
    EXPECT_EQ(map.route('p', 't'), "pabct");
    EXPECT_EQ(map.route('t', 's'), "tcbas");
}

TEST(Restrictions, ADutyOverWaysAllowsNoTurningOff) {
    const MadeUpMap map = ladder().restriction("sa", {"ab", "bc"}, "ct", "restriction=only_straight_on");
    EXPECT_EQ(map.route('s', 't'), "sabct");
    EXPECT_EQ(map.route('s', 'u'), "syu");
    EXPECT_EQ(map.route('p', 'u'), "pabu");
}

TEST(Restrictions, OverlappingRestrictionsAllHold) {
    const MadeUpMap map = ladder()
                              .restriction("sa", {"ab", "bc"}, "qc", "restriction=no_left_turn")
                              .restriction("ab", {"bc"}, "ct", "restriction=no_straight_on")
                              .restriction("ab", {"b"}, "bu", "restriction=no_right_turn");
    EXPECT_EQ(map.route('s', 't').find("abct"), std::string::npos);
    EXPECT_EQ(map.route('s', 'u'), "syu");
    EXPECT_EQ(map.route('s', 'c'), "sabc");
}

TEST(Speeds, FollowTheLimitTheSurfaceAndTheVehicle) {
    const auto secondsPerKm = [](const char* tags, const RoadVehicle& vehicle = {}) {
        return MadeUpMap({"s         t"}).way("st", tags).leg('s', 't', vehicle).duration().count();
    };
    EXPECT_EQ(secondsPerKm("highway=residential"), 144);
    EXPECT_EQ(secondsPerKm("highway=primary|maxspeed=50"), 90);
    EXPECT_EQ(secondsPerKm("highway=primary|maxspeed=50 mph"), 56);
    EXPECT_EQ(secondsPerKm("highway=primary|maxspeed:type=DE:urban"), 90);
    EXPECT_EQ(secondsPerKm("highway=primary|maxspeed=100|maxspeed:forward=30"), 150);
    EXPECT_EQ(secondsPerKm("highway=primary|maxspeed=100|surface=cobblestone"), 120);
    EXPECT_EQ(secondsPerKm("highway=trunk|maxspeed=none"), 32);
    EXPECT_EQ(secondsPerKm("highway=trunk|maxspeed=none", madeUpLorry), 45);
    EXPECT_EQ(secondsPerKm("highway=trunk|maxspeed=100|maxspeed:hgv=60", madeUpLorry), 75);
}

TEST(Speeds, TrafficLightsAndTurnsTakeTime) {
    const MadeUpMap crossing = MadeUpMap({"  n", "", "s m t"}).way("smt").way("mn");
    const MadeUpMap lights =
        MadeUpMap(crossing).node('m', "highway=traffic_signals|traffic_signals:direction=forward");
    EXPECT_EQ(crossing.leg('s', 't'), Leg(400, 58));
    EXPECT_EQ(crossing.leg('s', 'n'), Leg(400, 61));
    EXPECT_EQ(lights.leg('s', 't'), Leg(400, 60));
    EXPECT_EQ(lights.leg('t', 's'), Leg(400, 58));
}

TEST(Ferries, TakeTheirStatedTimeAndOnlyWhomTheyCarry) {
    const MadeUpMap sound =
        MadeUpMap({"s a       b t"}).way("sa").way("bt").way("ab", "route=ferry|duration=00:20");
    EXPECT_EQ(sound.leg('s', 't'), Leg(1200, 58 + 300 + 1200));
    EXPECT_EQ(bypassed("route=ferry|duration=00:20").route('s', 't'), roundAbout);

    const auto crosses = [](const char* tags, const RoadVehicle& vehicle) {
        return MadeUpMap({"s r a       b t"})
                   .way("sr")
                   .way("ra")
                   .way("bt")
                   .way("ab", tags)
                   .route('s', 't', vehicle) == "srabt";
    };
    EXPECT_TRUE(crosses("route=ferry|foot=yes|motor_vehicle=yes", madeUpLorry));
    EXPECT_FALSE(crosses("route=ferry|foot=yes", {}));
    EXPECT_FALSE(crosses("route=ferry|motor_vehicle=yes|maxweight=7.5", madeUpLorry));
}

} // namespace
} // namespace tourwright
