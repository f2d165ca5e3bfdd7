#include "support/refusal.h"
#include "travel/matrix_export.h"
#include "travel/tables.h"

namespace tourwright {
namespace {

Leg legBetween(const TravelSource& source, const Location& from, const Location& to) {
    return travelTable(source, {from, to}).leg(LocationIndex(0), LocationIndex(1));
}

TEST(TravelTable, EstimatesFromTheGreatCircle) {
    // One degree of a meridian is 111,194.9 m on this sphere.
    EXPECT_EQ(legBetween(EstimatedTravel{.detour = 1, .speedKmh = 36}, {.lat = 48, .lon = 9},
                         {.lat = 49, .lon = 9}),
              Leg(111'195, 11'120));
    EXPECT_EQ(legBetween(EstimatedTravel{}, {.lat = 0, .lon = 179.5}, {.lat = 0, .lon = -179.5}),
              Leg(144'553, 10'408));
}

TEST(TravelTable, RoundsPlanarLegsAsAsked) {
    const Location origin{.x = 0, .y = 0};
    EXPECT_EQ(legBetween(PlanarTravel{.scale = 10}, origin, {.x = 2, .y = 1.1}), Leg(23, 23));
    EXPECT_EQ(legBetween(PlanarTravel{.scale = 10, .rounding = Rounding::Down}, origin, {.x = 2, .y = 1.1}),
              Leg(22, 22));
    EXPECT_EQ(legBetween(PlanarTravel{.scale = 100, .rounding = Rounding::Down}, origin, {.x = 0.29, .y = 0}),
              Leg(29, 29));
}

TEST(TravelTable, KeepsAMatrixAsGivenButForItsDiagonal) {
    const TravelMatrix matrix{
        .size = 2, .metres = {7, 100, TravelMatrix::noRoad, 7}, .seconds = {7, 10, 20, 7}};
    const TravelTable table =
        travelTable(MatrixTravel{std::make_shared<const TravelMatrix>(matrix)}, {{}, {}});
    EXPECT_EQ(table.leg(LocationIndex(0), LocationIndex(1)), Leg(100, 10));
    EXPECT_EQ(table.legInto(LocationIndex(1), LocationIndex(0)), Leg(100, 10));
    EXPECT_FALSE(table.leg(LocationIndex(1), LocationIndex(0)).hasRoad());
    EXPECT_EQ(table.leg(LocationIndex(1), LocationIndex(1)), Leg());
}

TEST(TravelTable, SmallAndLargeProblemsGetTheSameLegs) {
    std::vector<Location> places;
    places.reserve(5000);
    for (int index = 0; index < 5000; ++index) {
        places.push_back({.x = index * 37 % 101, .y = index * 11 % 53});
    }
    const TravelTable large = travelTable(PlanarTravel{}, places);
    places.resize(70);
    const TravelTable small = travelTable(PlanarTravel{}, places);
    for (const LocationIndex from : IndexRange<LocationIndex>(0, 70)) {
        for (const LocationIndex to : IndexRange<LocationIndex>(0, 70)) {
            ASSERT_EQ(small.leg(from, to), large.leg(from, to));
        }
        EXPECT_EQ(small.leg(from, LocationIndex(70)), Leg());
        EXPECT_EQ(large.leg(LocationIndex(5000), from), Leg());
    }
}

TEST(TravelTable, RefusesWhatItCannotWorkOut) {
    EXPECT_THAT(
        refusalOf([] { legBetween(PlanarTravel{.scale = 1e6}, {.x = 0, .y = 0}, {.x = 1e6, .y = 0}); }),
        mentions({"\"scale\""}));
}

TEST(TravelTable, StopsWhenAsked) {
    const std::stop_source source;
    source.request_stop();
    EXPECT_THROW(travelTable(PlanarTravel{}, {{.x = 0, .y = 0}}, source.get_token()), Cancelled);
}

TEST(MatrixExport, WritesEveryProfile) {
    const Problem problem{.travel = {PlanarTravel{}, {{"slow", PlanarTravel{.scale = 2}}}},
                          .locations = {{.x = 0, .y = 0}, {.x = 3, .y = 4}}};
    const Travel travel = asMatrices(problem);
    EXPECT_THAT(std::get<MatrixTravel>(travel.standard).matrix->metres, testing::ElementsAre(0, 5, 5, 0));
    EXPECT_THAT(std::get<MatrixTravel>(travel.profiles.at("slow")).matrix->seconds,
                testing::ElementsAre(0, 10, 10, 0));
}

} // namespace
} // namespace tourwright
