#include "formats/files.h"
#include "formats/json.h"
#include "model/limits.h"
#include "model/validation.h"
#include "planning/planner.h"
#include "support/refusal.h"
#include "support/repeated.h"
#include "support/scratch_folder.h"

namespace tourwright {
namespace {

std::string faultInFile(const std::string& text) {
    const ScratchFolder folder;
    return refusalOf([&] { readProblemFile(folder.write("day", text)); });
}

Problem dayWithOrders(std::size_t count, const Load& load) {
    const LocationId yard("yard");
    Problem problem{.locations = {{.id = yard, .lat = 50, .lon = 8}}};
    for (std::size_t at = 0; at < count; ++at) {
        problem.orders.push_back(
            {.id = OrderId(std::to_string(at)), .load = load, .delivery = {{.location = yard}}});
    }
    return problem;
}

// The texts break off, so a reader that went on to their end would find another fault.
TEST(Limits, AListIsRefusedAtItsFirstRecordTooMany) {
    EXPECT_THAT(faultInFile("{\"orders\": [" + repeated("{},", mostOrders + 1)),
                mentions({"day:", "100000 orders"}));
    EXPECT_THAT(faultInFile("{\"jobs\": [" + repeated("{},", mostOrders + 1)), mentions({"100000 orders"}));
    EXPECT_THAT(faultInFile("{\"drivers\": [" + repeated("{},", mostInFleet + 1)),
                mentions({"10000", "drivers"}));
    EXPECT_THAT(faultInFile("{\"drivers\": [" + repeated("{},", mostInFleet)), mentions({"ends too early"}));
    EXPECT_THAT(faultInFile("[" + repeated("0,", 500'001)), mentions({"500000 in one list"}));
}

TEST(Limits, TextFilesHaveThemToo) {
    EXPECT_THAT(faultInFile("DIMENSION: 100002\n"), mentions({"line 1", "100002 nodes"}));
    EXPECT_THAT(faultInFile("NODE_COORD_SECTION\n" + repeated("1 0 0\n", 100'002)),
                mentions({"100002 nodes"}));
    EXPECT_THAT(faultInFile("NODE_COORD_SECTION\n" + repeated("1\n", 2'000'000)),
                mentions({"2000000 lines"}));
}

TEST(Limits, RoadsServeFewerLocationsThanEstimates) {
    Problem problem;
    for (std::size_t at = 0; at <= mostLocationsInTable; ++at) {
        problem.locations.push_back({.id = LocationId(std::to_string(at)), .lat = 50, .lon = 8});
    }
    EXPECT_NO_THROW(validate(problem));
    problem.travel.profiles["lorry"] = OsmTravel{.file = "town.osm.pbf"};
    EXPECT_THAT(refusalOf([&] { validate(problem); }), mentions({"at most 10000 locations", "10001"}));
}

TEST(Limits, LoadsCannotAddUpToAnOverflow) {
    const Load heaviest{{"kg", Quantity(1'000'000'000'000)}};
    EXPECT_NO_THROW(validate(dayWithOrders(10'000, heaviest)));
    EXPECT_THAT(refusalOf([&] { validate(dayWithOrders(10'001, heaviest)); }),
                mentions({"\"kg\"", "larger unit"}));

    Load varied;
    for (std::size_t at = 0; at <= mostLoadNames; ++at) {
        varied["article " + std::to_string(at)] = Quantity(1);
    }
    EXPECT_THAT(refusalOf([&] { validate(dayWithOrders(1, varied)); }), mentions({"100 names"}));
}

TEST(Limits, TheLargestValuesArePlannedExactly) {
    const Problem problem = problemFromJson(R"({"format": "tourwright-problem", "version": 1,
        "settings": {"weights": {"distance": 1e6, "time": 1e6, "fixed": 1e6}},
        "travel": {"kind": "matrix", "metres": [[0, 2000000000], [2000000000, 0]], "seconds": [[0, 1], [1, 0]]},
        "locations": [{"id": "a"}, {"id": "b"}],
        "vehicles": [{"id": "v", "starts": ["a"], "capacity": {"kg": 1e9}, "cost": {"per_km": 1e12}}],
        "orders": [{"id": "o", "load": {"kg": 1e9}, "delivery": [{"location": "b", "service": 2000000000}]}]})");
    const Evaluation result = Planner(problem).solve({}, {.iterations = 20, .threads = 1});
    ASSERT_EQ(result.plan.tours.size(), 1);
    EXPECT_DOUBLE_EQ(result.plan.score.value_or(Score()).cost, 4e6 * 1e12 * 1e6);
}

} // namespace
} // namespace tourwright
