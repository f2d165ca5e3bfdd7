#include "places/base_map.h"
#include "places/made_up_region.h"
#include "roads/disk_cache.h"
#include "support/scratch_folder.h"

#include <gmock/gmock.h>

namespace tourwright {
namespace {

class BaseMaps : public testing::Test {
protected:
    std::vector<MapShape> shapesOf(MapLayer layer, double zoom, const WorldBox& area = world) {
        made = BaseMap::of(folder.write("map.osm", map.xml()), DiskCache(folder / "cache"));
        std::vector<MapShape> shapes = made->shapesIn(area, zoom);
        EXPECT_TRUE(std::ranges::is_sorted(shapes, {}, &MapShape::layer));
        std::erase_if(shapes, [&](const MapShape& shape) { return shape.layer != layer; });
        return shapes;
    }

    static constexpr WorldBox world{{0, 0}, {UINT32_MAX, UINT32_MAX}};
    ScratchFolder folder;
    MadeUpRegion map = twoTowns();
    std::shared_ptr<const BaseMap> made;
};

TEST_F(BaseMaps, ShowLessFromAfar) {
    map.way({{2000, 0}, {2005, 1000}, {2000, 2000}}, {{"highway", "motorway"}});
    EXPECT_EQ(shapesOf(MapLayer::Street, 15).size(), 6U);
    EXPECT_EQ(shapesOf(MapLayer::Street, 10).size(), 0U);
    EXPECT_EQ(shapesOf(MapLayer::Motorway, 17).at(0).points.size(), 3U);
    EXPECT_EQ(shapesOf(MapLayer::Motorway, 7).at(0).points.size(), 2U);
    EXPECT_EQ(made->namesIn(world, 13).size(), 2U);
    ASSERT_EQ(made->namesIn(world, 9).size(), 1U);
    EXPECT_EQ(made->namesIn(world, 9).front().text, "Altdorf");
}

TEST_F(BaseMaps, GiveOnlyWhatIsInView) {
    WorldBox area;
    area.extend(WorldPoint::of(MadeUpRegion::At{100, 550}.degrees()));
    area.extend(WorldPoint::of(MadeUpRegion::At{200, 650}.degrees()));
    const std::vector<MapShape> streets = shapesOf(MapLayer::Street, 16, area);
    ASSERT_EQ(streets.size(), 1U);
    EXPECT_EQ(streets.front().name, "Bergweg");
}

TEST_F(BaseMaps, JoinALakeFromItsShoresAndLeaveOutOneThatIsCutOpen) {
    const int south = map.way({{2000, 0}, {3000, 0}, {3000, 1000}});
    const int north = map.way({{2000, 0}, {2000, 1000}, {3000, 1000}});
    const int island = map.way({{2400, 400}, {2600, 400}, {2500, 600}, {2400, 400}});
    map.multipolygon({{south, "outer"}, {island, "inner"}, {north, "outer"}}, {{"natural", "water"}});
    map.multipolygon({{south, "outer"}, {island, "inner"}, {99'999, "outer"}}, {{"natural", "water"}});
    const std::vector<MapShape> lakes = shapesOf(MapLayer::Water, 15);
    ASSERT_EQ(lakes.size(), 1U);
    ASSERT_EQ(lakes.front().points.size(), 9U);
    EXPECT_EQ(lakes.front().points[0], lakes.front().points[4]);
}

} // namespace
} // namespace tourwright
