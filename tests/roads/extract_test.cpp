#include "roads/made_up_map.h"
#include "support/refusal.h"

namespace tourwright {
namespace {

TEST(Extract, IsKnownByItsContentAlone) {
    const ScratchFolder folder;
    const std::string first = osm::fingerprintOf(folder.write("a", "one"));
    EXPECT_EQ(osm::fingerprintOf(folder.write("b", "one")), first);
    EXPECT_NE(osm::fingerprintOf(folder.write("a", "two")), first);
}

TEST(Extract, RefusalsNameTheFileAndTheRemedy) {
    const ScratchFolder folder;
    const auto refusal = [&](const std::string& content) {
        return refusalOf([&] { roads::readRoadMap(folder.write("town.osm.pbf", content)); });
    };
    const std::string xml = MadeUpMap({"a b"}).way("ab").xml();
    EXPECT_EQ(refusal(xml), "accepted");
    EXPECT_THAT(refusal(""), mentions({"town.osm.pbf", "no OpenStreetMap extract"}));
    EXPECT_THAT(refusal("<html>Not found</html>"), mentions({"town.osm.pbf", "no OpenStreetMap extract"}));
    EXPECT_THAT(refusal(xml.substr(0, xml.size() - 20)), mentions({"town.osm.pbf", "Download it again"}));
    EXPECT_THAT(refusal(std::string("\0\0\0\x0d\x0a\x09OSMHeader\x18\x7f", 17)),
                mentions({"town.osm.pbf", "Download it again"}));
    EXPECT_THAT(refusal(MadeUpMap({"a b"}).way("ab", "highway=footway").xml()),
                mentions({"town.osm.pbf", "no roads"}));
    EXPECT_THAT(refusalOf<FileError>([&] { osm::fingerprintOf(folder.path()); }),
                mentions({"This is a folder"}));
}

TEST(Extract, WaysThatLeaveItAreCutAtTheBorder) {
    const MadeUpMap map =
        MadeUpMap({"a b   c d", "", "  e   f"}).way("abXcd").way("befc").way("Y").way("").way("aab");
    EXPECT_EQ(map.route('a', 'd'), "abefcd");
}

} // namespace
} // namespace tourwright
