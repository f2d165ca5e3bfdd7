#include "formats/foreign_files.h"

namespace tourwright {
namespace {

using testing::ElementsAre;

class Vroom : public ForeignFiles {
protected:
    /// With more keys for the vehicle, for the first job, and for the matrices.
    static std::string onMatrix(const std::string& vehicle = {}, const std::string& job = {},
                                const std::string& matrices = {}) {
        return R"({"vehicles": [{)" + vehicle + R"("id": 7, "start_index": 0, "end_index": 0}],
            "jobs": [{)" +
               job + R"("id": 1, "location_index": 1, "service": 60}, {"id": 2, "location_index": 2}],
            "matrices": {"car": {)" +
               matrices + R"("durations": [[0, 100, 200], [110, 0, 300], [210, 310, 0]]}}})";
    }

    const std::string answer = R"({"code": 0, "routes": [{"vehicle": 7, "steps": [{"type": "start"},
        {"type": "job", "id": 1}, {"type": "break", "id": 1}, {"type": "job", "job": 2}, {"type": "end"}]}]})";
    const std::string onEarth = R"({
        "vehicles": [{"id": 18446744073709551615, "description": "Van", "start": [9.1, 48.7], "capacity": [4, 0],
                      "skills": [3], "time_window": [1700028000, 1700064000], "max_tasks": 9, "max_distance": 90000,
                      "costs": {"fixed": 50, "per_km": 2, "per_hour": 30},
                      "breaks": [{"id": 1, "service": 1800, "time_windows": [[1700042400, 1700046000]]}]},
                     {"id": 2, "end": [9.1, 48.7]}],
        "jobs": [{"id": 1, "description": "Inn", "location": [9.2, 48.8], "pickup": [1, 2], "setup": 30,
                  "priority": 5, "skills": [3], "time_windows": [[0, 1700031600], [1700049600, 4294967295]]}],
        "shipments": [{"amount": [2, 0], "pickup": {"id": 1, "location": [9.2, 48.8], "description": "Inn"},
                       "delivery": {"id": 5, "location": [9.3, 48.9], "description": "Mill"}}]})";
};

TEST_F(Vroom, VehiclesKeepTheirRules) {
    const Problem problem = problemIn(onEarth);
    EXPECT_EQ(problem.date, "2023-11-15");
    EXPECT_EQ(problem.vehicles[0], (Vehicle{.id = VehicleId("18446744073709551615"),
                                            .name = "Van",
                                            .capacity = {{"load_1", Quantity(4000)}, {"load_2", Quantity()}},
                                            .cost = CostRates{Money(50'000), Money(2000), Money(30'000)},
                                            .starts = {LocationId("0")},
                                            .ends = std::vector<LocationId>(),
                                            .startWindow = {hours(6)},
                                            .latestEnd = hours(16),
                                            .maxDistance = Metres(90'000),
                                            .maxStops = 9,
                                            .tags = {"3"},
                                            .pauses = {{{hours(10), hours(11)}, minutes(30)}}}));
    EXPECT_TRUE(problem.vehicles[1].starts.empty());
    EXPECT_EQ(problem.vehicles[1].capacity.at("load_1"), Quantity());
}

TEST_F(Vroom, JobsAndShipmentsBecomeOrders) {
    const Problem problem = problemIn(onEarth);
    EXPECT_EQ(problem.locations.at(1),
              (Location{.id = LocationId("1"), .name = "Inn", .lat = 48.8, .lon = 9.2}));
    EXPECT_EQ(problem.orders[0], (Order{.id = OrderId("1"),
                                        .name = "Inn",
                                        .priority = 50,
                                        .load = {{"load_1", Quantity(1000)}, {"load_2", Quantity(2000)}},
                                        .pickup = {{.location = LocationId("1"),
                                                    .setup = Seconds(30),
                                                    .windows = {{Seconds(), hours(7)}, {hours(12)}}}},
                                        .vehicleTags = {"3"}}));
    EXPECT_EQ(problem.orders[1].id, OrderId("1-5"));
    EXPECT_EQ(problem.orders[1].name, "Inn → Mill");
    EXPECT_THAT(remarksOn(onEarth), mentions({"estimated", "UTC", "whole tour", "skips that break"}));
}

TEST_F(Vroom, TheCostIsThatOfTheDrivingAlone) {
    EXPECT_EQ(scoreOf(onMatrix(), answer).cost, 610);
    EXPECT_EQ(scoreOf(onMatrix(R"("costs": {"fixed": 5, "per_hour": 7200},)"), answer).cost, 1225);
    EXPECT_EQ(scoreOf(onMatrix(R"("speed_factor": 2,)"), answer).cost, 305);
    EXPECT_EQ(scoreOf(onMatrix({}, {}, R"("costs": [[0, 1, 9], [9, 0, 2], [4, 9, 0]],)"), answer).cost, 7);
    EXPECT_EQ(scoreOf(onMatrix(R"("costs": {"per_hour": 0, "per_km": 2000},)", {},
                               R"("distances": [[0, 1, 9], [9, 0, 2], [4, 9, 0]],)"),
                      answer)
                  .cost,
              14);
}

TEST_F(Vroom, TheLimitOnTravelTimeLeavesServiceOut) {
    EXPECT_FALSE(scoreOf(onMatrix(R"("max_travel_time": 610,)"), answer).breaksRules());
    EXPECT_TRUE(scoreOf(onMatrix(R"("max_travel_time": 609,)"), answer).breaksRules());
}

TEST_F(Vroom, EachProfileHasItsOwnMatrix) {
    const Problem problem = problemIn(R"({"jobs": [], "vehicles": [{"id": 1, "start_index": 0},
        {"id": 2, "start_index": 0, "profile": "bike"}],
        "matrices": {"car": {"durations": [[0, 1], [2, 0]]}, "bike": {"durations": [[0, 5], [6, 0]]}}})");
    EXPECT_THAT(
        std::get<MatrixTravel>(problem.travel.profiles.at(problem.vehicles[1].profile)).matrix->seconds,
        ElementsAre(0, 5, 6, 0));
    EXPECT_THAT(std::get<MatrixTravel>(problem.travel.standard).matrix->seconds, ElementsAre(0, 1, 2, 0));
}

TEST_F(Vroom, OldKeysAreRead) {
    const Problem problem = problemIn(R"({"vehicles": [{"id": 1, "start_index": 0, "capacity": [3]}],
        "jobs": [{"id": 1, "location_index": 1, "amount": [2]}], "matrix": [[0, 1], [2, 0]]})");
    EXPECT_EQ(problem.orders[0].load.at("pieces"), Quantity(2000));
    EXPECT_EQ(problem.orders[0].delivery.size(), 1);
}

TEST_F(Vroom, AJobThatDeliversAndCollectsIsOneVisit) {
    const std::string text = onMatrix(R"("capacity": [3],)", R"("delivery": [3], "pickup": [2],)");
    const Problem problem = problemIn(text);
    EXPECT_THAT(problem.orders[1].sameTourAs, ElementsAre(OrderId("1")));
    EXPECT_FALSE(problem.vehicles[0].mayReturn);
    EXPECT_EQ(scoreOf(text, answer).unassigned, 0);
    EXPECT_THAT(remarksOn(replaced(text, "\"location_index\": 2", "\"location_index\": 1")),
                mentions({"separate visits"}));
}

TEST_F(Vroom, StepsBecomeAPlan) {
    const std::string text = onMatrix(R"("steps": [{"type": "job", "id": 2, "service_at": 5}],)");
    EXPECT_EQ(projectOf(read(text)).plans.at(0).plan.tours.at(0).stops.at(1).order, OrderId("2"));
    EXPECT_EQ(scoreOf(text, text).cost, 410);
    EXPECT_THAT(remarksOn(text), mentions({"service_at"}));
    EXPECT_FALSE(read(onMatrix()).plan);
}

TEST_F(Vroom, WhatIsNotHonouredIsNamedOnce) {
    const std::string text = onMatrix(
        R"("type": "slow", "max_distance": 5, "costs": {"per_km": 1, "per_task_hour": 2}, "colour": 1,
                    "breaks": [{"id": 1, "service": 9, "max_load": [0], "time_windows": [[1, 2], [5, 6]]},
                               {"id": 2, "service": 9}],)",
        R"("colour": 2, "service_per_type": {"slow": 90, "absent": 500},)");
    const std::string remarks = remarksOn(text);
    EXPECT_THAT(remarks, mentions({"max_distance", "per_km", "per_task_hour", "colour", "max_load",
                                   "Only the first", "never owed"}));
    EXPECT_EQ(remarks.find("colour"), remarks.rfind("colour"));
    EXPECT_EQ(problemIn(text).orders[0].delivery[0].service, Seconds(90));
}

TEST_F(Vroom, FaultsNameTheRecord) {
    EXPECT_THAT(faultIn(replaced(onMatrix(), "\"location_index\": 2", "\"location_index\": 3")),
                mentions({"order \"2\", location_index", "from 0 to 2"}));
    EXPECT_THAT(faultIn(onMatrix(R"("profile": "bike",)")), mentions({"vehicle \"7\"", "\"bike\""}));
    EXPECT_THAT(faultIn(onMatrix(R"("capacity": [1],)", R"("delivery": [1, 2],)")),
                mentions({"order \"1\", delivery", "2 numbers"}));
    EXPECT_THAT(faultIn(onMatrix({}, R"("time_windows": [[9, 8]],)")), mentions({"jobs no. 1", "Swap"}));
    EXPECT_THAT(faultIn(replaced(onEarth, "[9.3, 48.9]", "[48.9, 120]")),
                mentions({"[longitude, latitude]"}));
    EXPECT_THAT(faultIn(replaced(onEarth, "[0, 1700031600]", "[0, 3600]")), mentions({"timestamps"}));
    EXPECT_THAT(faultIn(answer), mentions({"This is a plan"}));
    EXPECT_THAT(refusalOf([&] { scoreOf(onMatrix(), replaced(answer, "\"job\": 2", "\"job\": 3")); }),
                mentions({"answer: routes no. 1, steps no. 4", "id 3"}));
}

} // namespace
} // namespace tourwright
