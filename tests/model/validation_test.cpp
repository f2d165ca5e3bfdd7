#include "model/small_day.h"
#include "model/validation.h"
#include "support/refusal.h"

#include <cmath>

namespace tourwright {
namespace {

class Validation : public testing::Test {
protected:
    std::string verdict() const {
        return refusalOf([&] { validate(problem); });
    }

    void useMatrix(TravelMatrix matrix) {
        problem.travel.standard = MatrixTravel{std::make_shared<const TravelMatrix>(std::move(matrix))};
    }

    Problem problem = smallDay();
    Vehicle& van = problem.vehicles[0];
    Order& order = problem.orders[0];
};

TEST_F(Validation, AcceptsASmallDayAndAnEmptyOne) {
    EXPECT_EQ(verdict(), "accepted");
    EXPECT_NO_THROW(validate(Problem()));
}

TEST_F(Validation, NamesTheRecordTheWayToTheValueAndTheRemedy) {
    order.products = {{}, {.load = {{"weight_kg", Quantity(-2500)}}}};
    EXPECT_EQ(verdict(), "order \"A\", products no. 2, load, weight_kg: -2.5 is negative. Use 0 or more.");
}

TEST_F(Validation, RangesIncludeTheirEnds) {
    order.priority = 1000;
    EXPECT_EQ(verdict(), "accepted");
    order.priority = 1001;
    EXPECT_THAT(verdict(), mentions({"order \"A\", priority", "from 1 to 1000"}));
    order.priority = 0;
    EXPECT_THAT(verdict(), mentions({"order \"A\", priority", "from 1 to 1000"}));
}

TEST_F(Validation, NotANumberIsInNoRange) {
    problem.settings.weights.time = std::nan("");
    EXPECT_THAT(verdict(), mentions({"settings, weights, time", "out of range"}));
}

TEST_F(Validation, AWindowMayBeAnInstantButNotRunBackwards) {
    order.delivery[0].windows = {{hours(22), hours(22)}};
    EXPECT_EQ(verdict(), "accepted");
    order.delivery[0].windows[0].close = hours(2);
    EXPECT_THAT(verdict(),
                mentions({"order \"A\", delivery no. 1, windows no. 1", "closes at 2:00", "26:00"}));
}

TEST_F(Validation, IdsAreFilledInAndDistinctWithinTheirKind) {
    problem.trailers[0].id = TrailerId("van");
    EXPECT_EQ(verdict(), "accepted");
    problem.drivers[2].id = DriverId("wren");
    EXPECT_THAT(verdict(), mentions({"No. 1 and no. 3", "driver \"wren\""}));
    problem.drivers[2].id = DriverId();
    EXPECT_THAT(verdict(), mentions({"drivers no. 3", "empty"}));
}

TEST_F(Validation, AnUnknownIdNamesTheNearestOfItsKind) {
    van.ends = {{LocationId("shop"), LocationId("depto")}};
    EXPECT_THAT(verdict(),
                mentions({"vehicle \"van\", ends no. 2", "no location \"depto\"", "is \"depot\""}));
}

TEST_F(Validation, AnUnknownIdWithNoneOfItsKindSuggestsNothing) {
    problem.drivers.clear();
    order.driver = DriverId("wren");
    EXPECT_EQ(verdict(),
              "order \"A\", driver: There is no driver \"wren\". Add it, or remove this reference.");
}

TEST_F(Validation, NamesOfTagsAndLoadsAreFilledIn) {
    van.tags = {""};
    EXPECT_THAT(verdict(), mentions({"tags no. 1", "empty"}));
    van.capacity[""] = Quantity(1);
    EXPECT_THAT(verdict(), mentions({"capacity", "no name"}));
}

TEST_F(Validation, AStraySpaceCannotHideALimitOrATag) {
    van.tags = {"tail lift", " crane"};
    EXPECT_THAT(verdict(), mentions({"tags no. 2", "space"}));
    van.capacity["weight_kg "] = Quantity(1);
    EXPECT_THAT(verdict(), mentions({"capacity", "\"weight_kg \"", "space"}));
}

TEST_F(Validation, AnOrderNeedsASide) {
    order.delivery.clear();
    EXPECT_THAT(verdict(), mentions({"order \"A\"", "no stop"}));
}

TEST_F(Validation, AShipmentHasNeitherDepotsNorAReadyTime) {
    order.pickup = order.delivery;
    order.readyAt = hours(9);
    EXPECT_THAT(verdict(), mentions({"order \"A\", ready_at", "window"}));
    order.depots.emplace();
    EXPECT_THAT(verdict(), mentions({"order \"A\", depots"}));
}

TEST_F(Validation, AnOrderIsNotRelatedToItself) {
    order.notWith = {order.id};
    EXPECT_THAT(verdict(), mentions({"not_with", "itself"}));
    order.sameTourAs = {order.id};
    EXPECT_THAT(verdict(), mentions({"same_tour_as", "itself"}));
}

TEST_F(Validation, PausesAreLimitedInNumber) {
    const PauseRule pause{{hours(9), hours(10)}, minutes(5)};
    van.pauses.assign(mostPausesEach, pause);
    EXPECT_EQ(verdict(), "accepted");
    problem.drivers[1].pauses.assign(mostPausesEach + 1, pause);
    EXPECT_THAT(verdict(), mentions({"driver \"lark\", pauses", "at most 16"}));
}

TEST_F(Validation, APauseHasALengthAndALatestStart) {
    van.pauses = {{{hours(9), hours(9)}, Seconds()}};
    EXPECT_THAT(verdict(), mentions({"pauses no. 1, duration"}));
    van.pauses = {{{hours(9), std::nullopt}, minutes(5)}};
    EXPECT_THAT(verdict(), mentions({"pauses no. 1", "no latest start"}));
}

TEST_F(Validation, CoordinatesComeInPairs) {
    problem.locations[1].y = 4;
    EXPECT_THAT(verdict(), mentions({"location \"shop\"", "\"x\" and \"y\""}));
    problem.locations[1].lon.reset();
    EXPECT_THAT(verdict(), mentions({"location \"shop\"", "\"lat\" and \"lon\""}));
}

TEST_F(Validation, EachKindOfTravelFindsItsCoordinates) {
    problem.locations[1] = {.id = LocationId("shop")};
    EXPECT_THAT(verdict(), mentions({"location \"shop\"", "\"estimate\"", "\"lat\""}));
    useMatrix({2, {0, 1, 1, 0}, {0, 1, TravelMatrix::noRoad, 0}});
    EXPECT_EQ(verdict(), "accepted");
    problem.travel.profiles["grid"] = PlanarTravel();
    EXPECT_THAT(verdict(), mentions({"location \"depot\"", "\"planar\"", "\"x\""}));
}

TEST_F(Validation, AnAddressCanWaitForItsCoordinates) {
    problem.locations[1] = {.id = LocationId("shop"), .address = "Musterweg 1"};
    EXPECT_EQ(verdict(), "accepted");
    problem.locations[1].x = problem.locations[1].y = 3;
    EXPECT_THAT(verdict(), mentions({"location \"shop\"", "\"lat\""}));
}

TEST_F(Validation, AMatrixFitsTheLocations) {
    useMatrix({1, {0}, {0}});
    EXPECT_THAT(verdict(), mentions({"travel", "1 rows", "2 locations"}));
    useMatrix({2, {0, 1, 1, 0}, {0, 1, 1}});
    EXPECT_THAT(verdict(), mentions({"not square"}));
    useMatrix({2, {0, 1, -2, 0}, {0, 1, 1, 0}});
    EXPECT_THAT(verdict(), mentions({"negative"}));
}

TEST_F(Validation, ProfilesExistAndAreCheckedToo) {
    problem.travel.profiles["heavy"] = EstimatedTravel();
    van.profile = "haevy";
    EXPECT_THAT(verdict(), mentions({"vehicle \"van\", profile", "\"haevy\"", "is \"heavy\""}));
    problem.travel.profiles["heavy"] = EstimatedTravel{.speedKmh = 0};
    EXPECT_THAT(verdict(), mentions({"travel, profiles, heavy, speed_kmh"}));
    problem.travel.profiles["heavy"] = OsrmTravel();
    EXPECT_THAT(verdict(), mentions({"travel, profiles, heavy, url", "empty"}));
}

} // namespace
} // namespace tourwright
