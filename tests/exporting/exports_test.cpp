#include "exporting/exports.h"
#include "exporting/two_trips.h"
#include "exporting/writers.h"
#include "support/refusal.h"
#include "support/scratch_folder.h"

#include <nlohmann/json.hpp>

namespace tourwright {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

class Exports : public testing::Test {
protected:
    Dispatch dispatch(LineSource lines = LineSource::None) const {
        return {Planner(project.problem, Surroundings{.folder = folder.path()}), project.plans[0], lines};
    }

    std::string fileOf(ExportFormat format) const { return exported(dispatch(linesFor(format)), format); }

    std::vector<sheets::Value> column(const std::string& key) const {
        const sheets::Table table = stopTable(dispatch(), &Text::english);
        const auto at = std::ranges::find(table.header, key) - table.header.begin();
        std::vector<sheets::Value> values;
        values.reserve(table.rows.size());
        for (const auto& row : table.rows) {
            values.push_back(row.at(at));
        }
        return values;
    }

    void useRoads() {
        folder.write("roads.osm", bendingRoad);
        project.problem.travel.standard = OsmTravel{"roads.osm"};
    }

    static std::vector<std::string> ordersOf(const std::vector<const DispatchStop*>& visits) {
        std::vector<std::string> ids(visits.size());
        std::ranges::transform(visits, ids.begin(),
                               [](const DispatchStop* visit) { return visit->order->id.text(); });
        return ids;
    }

    ScratchFolder folder;
    Project project = twoTrips();
};

TEST_F(Exports, EachTripHasItsOwnGoods) {
    const Dispatch day = dispatch();
    const Itinerary& tour = day.itineraries().at(0);
    EXPECT_THAT(ordersOf(tour.loadedAt(tour.visits[0])), ElementsAre("flour", "sugar"));
    EXPECT_THAT(ordersOf(tour.unloadedAt(tour.visits[0])), ElementsAre());
    EXPECT_THAT(ordersOf(tour.loadedAt(tour.visits[4])), ElementsAre("acid"));
    EXPECT_THAT(ordersOf(tour.unloadedAt(tour.visits[4])), ElementsAre("crates"));
    EXPECT_THAT(ordersOf(tour.loadedAt(tour.visits[6])), ElementsAre());
    EXPECT_THAT(ordersOf(tour.unloadedAt(tour.visits[6])), ElementsAre());
}

TEST_F(Exports, APlanWithNoTimesIsScheduledAndItsPausesStandInTurn) {
    using Values = std::vector<sheets::Value>;
    const sheets::Value none;
    const auto at = [](int minute) { return hours(8) + minutes(minute); };
    EXPECT_EQ(column("kind"), (Values{"start", "delivery", "pause", "delivery", "pickup", "reload",
                                      "delivery", "end", "unassigned"}));
    EXPECT_EQ(column("start"), (Values{at(0), at(15), at(25), at(45), at(50), at(65), at(80), at(95), none}));
    EXPECT_EQ(column("stop"), (Values{none, 1.0, none, 2.0, 3.0, none, 4.0, none, none}));
    EXPECT_EQ(column("aboard weight_kg"), (Values{90.5, 30.5, none, 0.0, 9.0, 5.0, 0.0, 0.0, none}));
    EXPECT_EQ(column("late")[1], sheets::Value(minutes(5)));
    EXPECT_NE(column("remark").back(), sheets::Value(""));
}

TEST_F(Exports, TextStaysTextInCsv) {
    EXPECT_THAT(fileOf(ExportFormat::Csv), mentions({"van,'=1+1,,007,", markupName, "\"O'Neil; \"\"x\"\"\"",
                                                     "\"Ring twice\nAsk for the key\nBack door\""}));
}

TEST_F(Exports, OnlyTheWorkbookIsTranslated) {
    const Translation shout = [](const Text& text) { return text.english() + '!'; };
    EXPECT_EQ(exported(dispatch(), ExportFormat::Csv, shout), fileOf(ExportFormat::Csv));
    EXPECT_EQ(tourTable(dispatch(), shout).header[0], "vehicle!");
    EXPECT_THAT(fileOf(ExportFormat::Xlsx), testing::StartsWith("PK"));
}

TEST_F(Exports, GpxHasARouteForEachTourAndEscapesItsText) {
    project.problem.locations[0].name = "Ya\x01rd\xEF\xBF\xBF";
    const std::string gpx = fileOf(ExportFormat::Gpx);
    EXPECT_THAT(
        gpx,
        mentions({"<rte><name>=1+1</name><desc>Driver Heron</desc>",
                  "<rtept lat=\"48.71\" lon=\"9.12\"><name>1. &lt;b&gt;A&amp;B&lt;/b&gt; -&gt; %1</name>",
                  "8:15 delivery: flour", "<name>Ya\uFFFDrd\uFFFD</name>"}));
    EXPECT_THAT(gpx, Not(testing::AnyOf(HasSubstr("<trk>"), HasSubstr("OpenStreetMap"))));
}

TEST_F(Exports, GeoJsonPutsLongitudeFirst) {
    const auto features = nlohmann::json::parse(fileOf(ExportFormat::GeoJson)).at("features");
    ASSERT_EQ(features.size(), 9);
    EXPECT_EQ(features[0]["geometry"]["coordinates"].dump(),
              "[[9.1,48.7],[9.12,48.71],[9.09,48.72],[9.1,48.7],[9.12,48.71],[9.1,48.7]]");
    EXPECT_EQ(features[0]["properties"]["km"], 10);
    EXPECT_EQ(features[2]["properties"]["name"], markupName);
    EXPECT_EQ(features[3]["properties"]["name"], quotedName);
    EXPECT_EQ(features[8]["properties"]["kind"], "unassigned");
}

TEST_F(Exports, LinesFollowTheRoadsAndCreditThem) {
    useRoads();
    EXPECT_THAT(fileOf(ExportFormat::Gpx), mentions({"<trkpt lat=\"48.7\" lon=\"9.12\"/>", "OpenStreetMap"}));
    EXPECT_THAT(fileOf(ExportFormat::GeoJson),
                mentions({"[9.12, 48.7]", "\"follows_roads\": true", "OpenStreetMap"}));
}

TEST_F(Exports, WhatIsNotOnEarthIsLeftOutOrRefused) {
    project.problem.vehicles[0].ends.emplace();
    project.plans[0].plan.tours[0].stops.back().location.reset();
    project.problem.locations[2].lat = project.problem.locations[2].lon = std::nullopt;
    EXPECT_THAT(fileOf(ExportFormat::Gpx), Not(HasSubstr("O'Neil")));
    EXPECT_TRUE(nlohmann::json::parse(fileOf(ExportFormat::GeoJson))["features"][3]["geometry"].is_null());
    for (Location& location : project.problem.locations) {
        location.lat = location.lon = std::nullopt;
    }
    EXPECT_THAT(refusalOf([&] { fileOf(ExportFormat::Gpx); }), mentions({"latitudes and longitudes"}));
}

TEST_F(Exports, AnUnknownPlanIsRefusedWithThoseThatAreThere) {
    EXPECT_EQ(chosenPlan(project, {}).name, "Tuesday");
    EXPECT_THAT(refusalOf([&] { chosenPlan(project, "Monday"); }), mentions({"\"Monday\"", "\"Tuesday\""}));
    EXPECT_THAT(refusalOf([&] { chosenPlan({}, {}); }), mentions({"no plan yet"}));
}

} // namespace
} // namespace tourwright
