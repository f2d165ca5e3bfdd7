#include "places/address_index.h"
#include "places/geocoding.h"
#include "places/made_up_region.h"
#include "roads/disk_cache.h"
#include "support/refusal.h"
#include "support/scratch_folder.h"

namespace tourwright {
namespace {

class Addresses : public testing::Test {
protected:
    AddressIndex index() const { return AddressIndex::of(folder.write("map.osm", map.xml()), DiskCache({})); }

    void expectFirst(std::initializer_list<const char*> addresses, MadeUpRegion::At at,
                     Doubt doubt = Doubt::None, MatchQuality quality = MatchQuality::House) const {
        const AddressIndex made = index();
        for (const char* address : addresses) {
            const AddressMatches matches = made.find(address);
            ASSERT_FALSE(matches.empty()) << address;
            EXPECT_LT(at.metresTo(matches.front().point), 15) << address << " -> " << matches.front().label;
            EXPECT_EQ(describe(matches.front().doubt).english(), describe(doubt).english()) << address;
            EXPECT_EQ(matches.front().quality, quality) << address;
        }
    }

    ScratchFolder folder;
    MadeUpRegion map = twoTowns();
};

TEST_F(Addresses, AreFoundHoweverTheyAreWritten) {
    expectFirst({"Mühlenbachstraße 5, 11111 Altdorf", "MUEHLENBACHSTR. 5 ALTDORF", "muhlenbach str.5",
                 "Altdorf, Mühlenbachstraße 5", "11111 Altdorf Mühlenbachstr 5",
                 "5 Mühlenbachstraße, Altdorf 11111", "Mühlenbachstraße Nr. 5, D-11111 Altdorf, Deutschland",
                 "Mühlenbachstraße, 5, Altdorf", "Bäckerei Lang GmbH, Mühlenbachstraße 5, Altdorf",
                 "Mühlenbachstraße 5a", "Mühlenbachstraße 5-7", "Mühlenbahcstraße 5, Altdorf",
                 "Mühlenbachstraße 5, Altdrof", "Mühlenbachstraße 5, 11112 Altdorf"},
                {100, 310});
    expectFirst({"Straße des 17. Juni 3", "Str. des 17 Juni 3, Neustadt"}, {60, 6310});
    EXPECT_EQ(index().find("muehlenbachstr 5").front().label, "Mühlenbachstraße 5, 11111 Altdorf");
}

TEST_F(Addresses, AStreetOfTwoTownsNeedsItsTown) {
    expectFirst({"Hauptstr. 4, Altdorf", "Hauptstr. 4, 11111"}, {80, 10});
    expectFirst({"Hauptstr. 4, Neustadt am See", "Hauptstr. 4, Neustadt", "Hauptstr. 4 22222",
                 "Hauptstr. 4, Fischerviertel"},
                {80, 6010});
    // Not even a number that only one of them has settles it.
    map.node({900, 10}, {{"addr:street", "Hauptstraße"}, {"addr:housenumber", "99"}});
    expectFirst({"Hauptstraße 99"}, {900, 10}, Doubt::Several);
    const AddressMatches both = index().find("Hauptstraße 4");
    ASSERT_EQ(both.size(), 2U);
    EXPECT_FALSE(isSure(both));
    EXPECT_NE(both[0].label, both[1].label);
}

TEST_F(Addresses, OneNameTwiceInATownIsDoubtful) {
    map.street("Bergweg", {4000, 600}, "11119", "Altdorf");
    EXPECT_EQ(index().find("Bergweg 2, Altdorf").front().doubt, Doubt::Several);
    expectFirst({"Bergweg 2, 11119 Altdorf"}, {4040, 610});
}

TEST_F(Addresses, OfAnotherTownAreNeverSure) {
    expectFirst({"Bergweg 2, Köln", "Bergweg 2, 50667 Köln", "Bergweg 2, 50667", "Bergweg 2, Neustadt am See",
                 "Bergweg 2, 90518 Altdorf", "Bergweg 2, Altdorf bei Nürnberg",
                 "Bergweg 2, 11111 Neustadt am See"},
                {40, 610}, Doubt::Elsewhere);
}

TEST_F(Addresses, ASimilarNameIsDoubtful) {
    expectFirst({"Burgweg 2, Altdorf", "Alter Bergweg 2, Altdorf"}, {40, 610}, Doubt::Spelling);
    expectFirst({"Adenauerallee 2, Altdorf"}, {40, 910}, Doubt::Spelling);
}

TEST_F(Addresses, FallBackToTheStreetAndThenTheTown) {
    expectFirst({"Bergweg 32, Altdorf"}, {600, 610}, Doubt::None, MatchQuality::Street);
    expectFirst({"Bergweg 80, Altdorf"}, {600, 610}, Doubt::NoHouse, MatchQuality::Street);
    expectFirst({"Bergweg, Altdorf"}, {500, 600}, Doubt::NoHouse, MatchQuality::Street);
    expectFirst({"Nirgendgasse 3, Altdorf", "Altdorf"}, {500, 450}, Doubt::NoStreet, MatchQuality::Town);
    for (const char* nothing : {"", " ,; ", "Nirgendgasse 3, Köln", "7"}) {
        EXPECT_TRUE(index().find(nothing).empty()) << nothing;
    }
}

TEST_F(Addresses, ComeFromBuildingsListsAndSites) {
    map.way({{700, 620}, {720, 620}, {720, 640}, {700, 640}, {700, 620}},
            {{"building", "yes"}, {"addr:street", "Bergweg"}, {"addr:housenumber", "40; 42"}});
    const int outline = map.way({{900, 620}, {920, 620}, {920, 640}, {900, 640}, {900, 620}});
    map.multipolygon(
        {{outline, "outer"}},
        {{"name", "Kreiskrankenhaus"}, {"addr:street", "Bergweg"}, {"addr:housenumber", "60-64"}});
    expectFirst({"Bergweg 40, 11111 Altdorf", "Bergweg 42"}, {710, 630});
    expectFirst({"Bergweg 62", "Kreiskrankenhaus Altdorf"}, {910, 630});
}

TEST_F(Addresses, AreSuggestedFromTheirFirstLetters) {
    const AddressIndex made = index();
    EXPECT_EQ(made.suggest("mü").at(0).label, "Mühlenbachstraße, 11111 Altdorf");
    EXPECT_EQ(made.suggest("adena").at(0).label, "Konrad-Adenauer-Allee, 11112 Altdorf");
    EXPECT_EQ(made.suggest("muhlneba").at(0).label, "Mühlenbachstraße, 11111 Altdorf");
    EXPECT_EQ(made.suggest("hauptstr 7 neu").at(0).label, "Hauptstraße 7, 22222 Neustadt am See");
    EXPECT_EQ(made.suggest("haup 7").at(0).quality, MatchQuality::House);
    EXPECT_TRUE(made.find("mü").empty());
}

TEST_F(Addresses, AreCachedByTheExtractsContent) {
    const DiskCache cache(folder / "cache");
    const AddressMatches first = AddressIndex::of(folder.write("a.osm", map.xml()), cache).find("Bergweg 2");
    double furthest = 0;
    const Watch watch{.onProgress = [&](const Text&, double share) { furthest = std::max(furthest, share); }};
    EXPECT_EQ(AddressIndex::of(folder.write("b.osm", map.xml()), cache, watch).find("Bergweg 2"), first);
    EXPECT_EQ(furthest, 0);
    map.street("Neubauweg", {0, 1200}, "11112", "Altdorf");
    EXPECT_TRUE(isSure(AddressIndex::of(folder.write("a.osm", map.xml()), cache, watch).find("Neubauweg 2")));
    EXPECT_GT(furthest, 0);
}

TEST_F(Addresses, OfABadFileAreRefusedByName) {
    EXPECT_THAT(
        refusalOf<Error>([&] { AddressIndex::of(folder.write("bad.osm.pbf", "no map"), DiskCache({})); }),
        mentions({"bad.osm.pbf"}));
    map = {};
    EXPECT_TRUE(index().find("Bergweg 2").empty());
}

TEST_F(Addresses, OnlySureOnesArePlacedInOneGo) {
    Problem problem{.locations = {{.id = LocationId("house"), .address = "Bergweg 2"},
                                  {.id = LocationId("street"), .address = "Bergweg 32"},
                                  {.id = LocationId("two"), .address = "Hauptstr. 2"},
                                  {.id = LocationId("none"), .address = "Nirgendgasse 1"},
                                  {.id = LocationId("placed"), .address = "Bergweg 4", .lat = 1, .lon = 2}}};
    const Geocoding result = placeLocations(problem, index());
    EXPECT_EQ(std::pair(result.atHouse, result.atStreet), std::pair(1, 1));
    ASSERT_EQ(result.leftOver.size(), 2U);
    EXPECT_THAT(result.leftOver[0].english(), mentions({"location two", "several places fit"}));
    EXPECT_THAT(result.leftOver[1].english(), mentions({"location none", "not in the extract"}));
    EXPECT_EQ(locationsToPlace(problem).size(), 2U);
    EXPECT_EQ(problem.locations.back().lat, 1);
}

} // namespace
} // namespace tourwright
