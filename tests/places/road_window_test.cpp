#include "details/problem_list.h"
#include "map/map_site.h"
#include "map/map_view.h"
#include "places/geocoding.h"
#include "places/towns_window.h"
#include "roads/extract_choice.h"

#include <QFileDialog>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLineEdit>
#include <QUrlQuery>

namespace tourwright::ui {
namespace {

QPointF screenOf(const MapView& map, MadeUpRegion::At at) {
    return map.viewport().toScreen(worldOf({at.degrees().lat, at.degrees().lon}));
}

/// Every leg is 1,234 m and straight.
QByteArray answerAsOsrm(const QUrl& request) {
    const QStringList points = request.path().section(u'/', -1).split(u';');
    const auto tableOf = [&](const QString& side, const QJsonValue& each) {
        const QString listed = QUrlQuery(request).queryItemValue(side, QUrl::FullyDecoded);
        QJsonArray values;
        std::fill_n(std::back_inserter(values), listed.isEmpty() ? points.size() : listed.count(u';') + 1,
                    each);
        return values;
    };
    const QJsonObject waypoint{{u"distance"_s, 1}, {u"location"_s, QJsonArray{8, 50}}};
    const QJsonArray cells = tableOf(u"sources"_s, tableOf(u"destinations"_s, 1234));
    const QJsonObject table{{u"code"_s, u"Ok"_s},
                            {u"durations"_s, cells},
                            {u"distances"_s, cells},
                            {u"sources"_s, tableOf(u"sources"_s, waypoint)},
                            {u"destinations"_s, tableOf(u"destinations"_s, waypoint)}};
    return request.path().startsWith(u"/table") ? QJsonDocument(table).toJson() : R"({"code": "NoRoute"})";
}

TEST_F(TownsWindow, ToursFollowTheRoadsAndArePickedThere) {
    startOn(OsmTravel{"towns.osm"}, {placed("shop", {900, 900})});
    plan();
    auto* map = window->findChild<MapView*>();
    const MapSite site(*map);
    EXPECT_TRUE(site.destinationsAt(screenOf(*map, {900, 450}).toPoint()).empty());
    // The van keeps to the right of the road in the west: northwards to the shop, and southwards home.
    const QPoint road = screenOf(*map, {0, 450}).toPoint();
    EXPECT_EQ(map->scene().hitAt(map->viewport(), road + QPoint(3, 0)).legEnd, 1);
    EXPECT_EQ(map->scene().hitAt(map->viewport(), road - QPoint(3, 0)).legEnd, 2);
    EXPECT_EQ(site.destinationsAt(road).size(), 1U);
}

TEST(MapLegs, ArrowsPointAlongTheRoad) {
    const QList<QLineF> arrows = arrowsAlong({{0, 0}, {0, 300}, {200, 300}}, {-10, -10, 500, 500});
    ASSERT_EQ(arrows.size(), 2);
    EXPECT_EQ(arrows[0].angle(), 270);
    EXPECT_EQ(arrows[1].angle(), 0);
    EXPECT_TRUE(arrowsAlong({{0, 0}, {0, 0}}, {-10, -10, 500, 500}).isEmpty());
}

TEST_F(TownsWindow, TheMapIsDrawnFromTheExtractWithItsCredit) {
    startOn(OsmTravel{"towns.osm"}, {placed("shop", {100, 900})});
    auto* map = window->findChild<MapView*>();
    const auto colourAt = [&](MadeUpRegion::At at) {
        return map->grab().toImage().pixelColor(screenOf(*map, at).toPoint());
    };
    EXPECT_TRUE(eventually([&] { return colourAt({800, 600}) == Qt::white; }));
    EXPECT_EQ(colourAt({800, 700}), colours().land);
    EXPECT_THAT(map->findChild<QLabel*>(u"mapCredit"_s)->text().toStdString(), testing::HasSubstr("ODbL"));
}

TEST_F(TownsWindow, APlaceFarFromTheRoadsIsFlaggedWithItsDistance) {
    startOn(OsmTravel{"towns.osm"}, {placed("farm", {600, 3000}), placed("abroad", {-5000, 3000})});
    const auto* problems = window->findChild<ProblemList*>();
    ASSERT_EQ(problems->topLevelItemCount(), 2);
    EXPECT_EQ(problems->topLevelItem(0)->text(0), u"Far from a road"_s);
    EXPECT_THAT(problems->topLevelItem(0)->text(3).toStdString(),
                testing::ContainsRegex("^(59[0-9]|60[0-9]) m"));
    EXPECT_EQ(problems->topLevelItem(1)->text(0), u"Outside the extract"_s);
    EXPECT_EQ(window->findChild<MapView*>()->scene().gaps.size(), 2U);
}

TEST_F(TownsWindow, ChoosingAnExtractIsOneStepAndNamesItFromTheProjectsFolder) {
    startOn(EstimatedTravel(), {placed("shop", {900, 900})});
    plan();
    const Metres estimated = document().shown()->figures(0).distance;
    ExtractChoice::take(document(), pathTo("towns.osm"), useExtract);
    settle();
    EXPECT_EQ(document().project().problem.travel.standard, TravelSource(OsmTravel{"towns.osm"}));
    EXPECT_NEAR(document().shown()->figures(0).distance.real(), 2 * 2700, 20);
    document().undo();
    settle();
    EXPECT_EQ(document().shown()->figures(0).distance, estimated);
}

TEST_F(TownsWindow, WithItsExtractGoneAProjectShowsItsPlanAndAsksForTheFile) {
    startOn(OsmTravel{"towns.osm"}, {placed("shop", {900, 900})});
    plan();
    const Plan before = document().shown()->plan();
    window.reset();
    QFile::rename(pathTo("towns.osm"), pathTo("moved.osm"));
    reopen();
    EXPECT_EQ(document().shown()->plan(), before);
    EXPECT_THAT(banner(u"roadBanner"_s), testing::HasSubstr("“towns.osm” is missing"));

    click(u"Find the File…"_s);
    auto* dialog = window->findChild<QFileDialog*>();
    dialog->findChild<QLineEdit*>(u"fileNameEdit"_s)->setText(pathTo("moved.osm"));
    static_cast<QDialog*>(dialog)->accept();
    settle();
    EXPECT_EQ(banner(u"roadBanner"_s), "");
    EXPECT_NE(document().atlas().baseMap(), nullptr);
}

TEST_F(TownsWindow, AServerIsNotAskedUntilTheUserAgreesAndItsAnswersAreKept) {
    AnsweringServer server;
    server.answer = answerAsOsrm;
    startOn(OsrmTravel{server.url().toStdString()}, {placed("shop", {900, 900})});
    EXPECT_THAT(banner(u"roadBanner"_s), testing::HasSubstr(server.url().toStdString()));
    EXPECT_TRUE(server.requests.isEmpty());
    click(u"Allow This Server"_s);
    settle();
    plan();
    EXPECT_EQ(banner(u"roadBanner"_s), "");

    Preferences().withdrawConsent(server.url().toStdString());
    server.requests.clear();
    reopen();
    EXPECT_EQ(document().shown()->figures(0).distance, Metres(1234) * 2);
    EXPECT_TRUE(server.requests.isEmpty());
}

TEST_F(TownsWindow, AServerThatIsSlowCanBeCancelledAndOneThatFailsIsNamed) {
    AnsweringServer server;
    startOn(EstimatedTravel(), {placed("shop", {900, 900})});
    plan();
    Preferences().allowServer(server.url().toStdString());
    document().edit(
        {}, [&](Project& project) { project.problem.travel = {OsrmTravel{server.url().toStdString()}}; });
    ASSERT_TRUE(eventually([this] { return document().shown()->isWaiting(); }));
    click(u"Cancel"_s);
    EXPECT_FALSE(document().isScheduling());

    server.answer = [](const QUrl&) { return "<html>"; };
    click(u"Start Again"_s);
    settle();
    EXPECT_THAT(banner(u"roadBanner"_s), testing::HasSubstr(server.url().toStdString()));
    EXPECT_FALSE(document().shown()->hasPlan());

    server.answer = answerAsOsrm;
    click(u"Try Again"_s);
    settle();
    EXPECT_EQ(document().shown()->tourCount(), 1);
}

} // namespace
} // namespace tourwright::ui
