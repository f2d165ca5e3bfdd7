#include "details/facts.h"
#include "map/map_scene.h"
#include "ui/fixtures.h"

#include <QTextDocument>

using namespace Qt::StringLiterals;

namespace tourwright::ui {
namespace {

TEST(MapGeometry, ProjectsAsTileServersDo) {
    // Stuttgart's centre lies on tile 12/2152/1410.
    const QPointF world = worldOf({48.7784, 9.18});
    EXPECT_EQ(QPoint(static_cast<int>(world.x() * 4096), static_cast<int>(world.y() * 4096)),
              QPoint(2152, 1410));
    EXPECT_NEAR(latLonOf(world).lat, 48.7784, 1e-9);
}

TEST(MapGeometry, FitsAndZoomsAroundThePointer) {
    Viewport view{.size = {800, 400}};
    const QRectF area(0.5, 0.3, 0.001, 0.001);
    view.fit(area, 20);
    EXPECT_NEAR(view.toScreen(area.topLeft()).y(), 20, 1e-6);
    EXPECT_NEAR(view.toScreen(area.bottomRight()).y(), 380, 1e-6);
    const QPointF under = view.toWorld({100, 100});
    view.zoomAt(3, {100, 100});
    EXPECT_LT((view.toScreen(under) - QPointF(100, 100)).manhattanLength(), 1e-6);
}

TEST(MapGeometry, LabelsKeepApart) {
    Occupancy taken;
    EXPECT_TRUE(taken.claim({0, 0, 60, 14}));
    EXPECT_FALSE(taken.claim({50, 8, 60, 14}));
    EXPECT_TRUE(taken.claim({64, 0, 60, 14}));
}

TEST(MapScenes, TownsComeFromAddresses) {
    EXPECT_EQ(townOf("Marktplatz 1, 73728 Esslingen am Neckar"), u"Esslingen am Neckar"_s);
    EXPECT_EQ(townOf("1200 Main Street, Springfield, USA"), u"Springfield"_s);
    EXPECT_EQ(townOf("Marktplatz 1"), QString());
}

TEST(MapScenes, XAndYAreDrawnUprightAndToScale) {
    const Problem problem{
        .travel = {PlanarTravel{.scale = 10}},
        .locations = {{.id = LocationId("a"), .x = 0, .y = 0}, {.id = LocationId("b"), .x = 0, .y = 300}}};
    const MapScene scene(std::make_shared<const ShownPlan>(std::make_shared<const Records>(problem)));
    ASSERT_EQ(scene.places.size(), 2U);
    EXPECT_FALSE(scene.geographic);
    EXPECT_NEAR((scene.places[0].world.y() - scene.places[1].world.y()) * scene.metresPerWorld({}), 3000,
                1e-6);
}

TEST_F(DocumentTest, EveryMarkerOfOnePlaceCanBeHit) {
    const MapScene scene(document.shown());
    Viewport view{.size = {800, 600}};
    view.fit(scene.bounds, 30);
    ASSERT_EQ(scene.markers.size(), 5U);
    for (const MapMarker& marker : scene.markers) {
        EXPECT_EQ(scene.hitAt(view, marker.screenIn(view)).marker, &marker);
    }
    EXPECT_TRUE(scene.hitAt(view, view.toScreen(scene.places[0].world)).place->depot);
}

TEST_F(DocumentTest, StopsOfSelectedToursDoNotHideEachOther) {
    MapScene scene(document.shown());
    const Viewport farOut{.size = {800, 600}, .centre = scene.bounds.center(), .zoom = Viewport::leastZoom};
    scene.spreadMarkers(farOut, {0});
    std::vector<QPointF> spots;
    for (const MapMarker& marker : scene.markers) {
        if (!marker.stop || marker.stop->tour == 0) {
            for (const QPointF other : spots) {
                EXPECT_GT(QLineF(other, marker.screenIn(farOut)).length(), 16);
            }
            spots.push_back(marker.screenIn(farOut));
        }
    }
    EXPECT_GE(spots.size(), 2U);
}

TEST_F(DocumentTest, MarkupInNamesIsShownAsTyped) {
    const std::string name = "<b>A</b> & <i>B</i> %1";
    document.edit({}, [&](Project& project) { project.problem.orders[0].name = name; });
    settle();
    QTextDocument tip;
    tip.setHtml(Describe::stop(*document.shown(), document.shown()->stopsOf(OrderId("o1")).front()).html());
    EXPECT_THAT(tip.toPlainText().toStdString(), ::testing::HasSubstr(name));
}

} // namespace
} // namespace tourwright::ui
