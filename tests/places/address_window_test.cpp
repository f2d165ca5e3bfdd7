#include "map/map_view.h"
#include "places/towns_window.h"
#include "roads/address_picker.h"

#include <QCompleter>
#include <QLineEdit>
#include <QUrlQuery>

namespace tourwright::ui {
namespace {

using testing::HasSubstr;

Location unplaced(const char* id, const char* address) {
    return {.id = LocationId(id), .address = address};
}

TEST_F(TownsWindow, SureAddressesArePlacedInOneStepAndTheOthersAreReviewed) {
    startOn(OsmTravel{"towns.osm"},
            {unplaced("a", "Bergweg 2"), unplaced("twice", "Hauptstr. 4"),
             unplaced("b", "Muehlenbachstr. 5, Altdorf"), unplaced("lost", "Nirgendgasse 1")});
    EXPECT_THAT(banner(u"addressBanner"_s), HasSubstr("4 location"));
    click(u"Find Addresses"_s);
    auto* map = window->findChild<MapView*>();
    ASSERT_TRUE(eventually([&] { return map->pins().points.size() == 2; }));
    EXPECT_EQ(document().history().count(), 1);
    EXPECT_LT(metresOff("a", {40, 610}), 5);
    EXPECT_LT(metresOff("b", {100, 310}), 5);
    EXPECT_FALSE(location("twice").lat);

    const QPointF northern = std::ranges::min(map->pins().points, {}, &QPointF::y);
    QTest::mouseClick(map, Qt::LeftButton, {}, map->viewport().toScreen(northern).toPoint() - QPoint(0, 18));
    click(u"Use This Place"_s);
    EXPECT_LT(metresOff("twice", {80, 6010}), 5);
    EXPECT_EQ(location("twice").address, "Hauptstr. 4");

    window->findChild<QWidget*>(u"addresses"_s)->findChild<AddressPicker*>()->setFocus();
    enter(u"bergweg 9"_s);
    EXPECT_LT(metresOff("lost", {180, 610}), 5);
    EXPECT_EQ(location("lost").address, "Bergweg 9, 11111 Altdorf");
    EXPECT_EQ(banner(u"addressBanner"_s), "");
    EXPECT_TRUE(map->pins().points.isEmpty());

    for (int step = 0; step < 3; ++step) {
        document().undo();
    }
    EXPECT_THAT(banner(u"addressBanner"_s), HasSubstr("4 location"));
}

TEST_F(TownsWindow, ALocationIsAddedByItsAddress) {
    startOn(OsmTravel{"towns.osm"}, {});
    window->findChild<QAction*>(u"addOnMap"_s)->trigger();
    enter(u"hauptstr 7 neu"_s);
    const Location& added = document().project().problem.locations.back();
    EXPECT_EQ(added.address, "Hauptstraße 7, 22222 Neustadt am See");
    EXPECT_LT(metresOff(added.id.text().c_str(), {140, 6010}), 5);
}

TEST_F(TownsWindow, AnAddressThatIsPickedInTheFormMovesTheLocation) {
    startOn(OsmTravel{"towns.osm"}, {});
    window->selection().click(LocationId("depot"));
    auto* line = window->findChild<QWidget*>(u"address"_s)->findChild<QLineEdit*>();
    line->setFocus();
    QAbstractItemView* popup = line->findChild<QCompleter*>()->popup();
    QTest::keyClicks(line, u"bergweg 3"_s);
    ASSERT_TRUE(eventually([&] { return popup->isVisible(); }));
    QTest::keyClick(popup, Qt::Key_Down);
    QTest::keyClick(popup, Qt::Key_Return);
    EXPECT_EQ(location("depot").address, "Bergweg 3, 11111 Altdorf");
    EXPECT_LT(metresOff("depot", {60, 610}), 5);
    EXPECT_EQ(document().history().count(), 1);
}

TEST_F(TownsWindow, TheAddressServerGetsOnlyWhatTheExtractLacksAndNeverWhatIsBeingTyped) {
    AnsweringServer server;
    server.answer = [](const QUrl&) {
        return R"([{"lat": "50.002", "lon": "8.003", "place_rank": 30, "display_name": "1, Neubauweg"}])";
    };
    EXPECT_EQ(Preferences().addressServer(), QString());
    Preferences().setAddressServer(server.url());
    startOn(OsmTravel{"towns.osm"}, {unplaced("a", "Bergweg 2"), unplaced("new", "Neubauweg 1")});
    click(u"Find Addresses"_s);
    ASSERT_TRUE(eventually([this] { return location("new").lat == 50.002; }));

    reopen();
    window->findChild<QAction*>(u"addOnMap"_s)->trigger();
    enter(u"Neubauweg 1"_s);
    ASSERT_TRUE(eventually([this] { return !window->findChild<MapView*>()->pins().points.isEmpty(); }));
    ASSERT_EQ(server.requests.size(), 1);
    EXPECT_EQ(QUrlQuery(server.requests[0]).queryItemValue(u"q"_s), u"Neubauweg 1"_s);
}

} // namespace
} // namespace tourwright::ui
