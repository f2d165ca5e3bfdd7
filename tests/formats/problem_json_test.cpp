#include "formats/json.h"
#include "support/refusal.h"
#include "support/samples.h"

namespace tourwright {
namespace {

std::string problemWith(const std::string& members) {
    return R"({"format": "tourwright-problem", "version": 1,
               "locations": [{"id": "a", "lat": 48, "lon": 9}, {"id": "b", "lat": 49, "lon": 9}], )" +
           members + '}';
}

std::string vehicleWith(const std::string& members) {
    return problemWith(R"("vehicles": [{"id": "van", )" + members + "}]");
}

std::string deliveryWith(const std::string& members) {
    return problemWith(R"("orders": [{"id": "A7", "delivery": [{"location": "a", )" + members + "}]}]");
}

std::string matrixWith(const std::string& metres) {
    return problemWith(R"("travel": {"kind": "matrix", "seconds": [[0, 5], [6, 0]], "metres": )" + metres +
                       '}');
}

std::string faultOf(const std::string& json) {
    return refusalOf([&] { problemFromJson(json); });
}

TEST(ProblemJson, EveryFieldIsWrittenAsItWasRead) {
    EXPECT_EQ(toJson(everyFieldProblem()), contentOf(sourceFile("tests/samples/every_field.json")));
}

TEST(ProblemJson, ConvertsToTheUnitsOfTheModel) {
    const Vehicle van = problemFromJson(vehicleWith(R"("capacity": {"volume_m3": 1.001}, "max_km": 12.5,
        "cost": {"per_km": 0.29}, "start_window": ["6:30", null], "latest_end": "25:00:01",
        "load_time": 6e2, "max_stops": 3.0, "pauses": [{"start": "12:00", "duration": "0:30"}])"))
                            .vehicles.at(0);
    EXPECT_EQ(van.capacity, (Load{{"volume_m3", Quantity(1001)}}));
    EXPECT_EQ(van.maxDistance, Metres(12'500));
    EXPECT_EQ(van.cost, CostRates{.perKm = Money(290)});
    EXPECT_EQ(van.startWindow, TimeWindow{Seconds(23'400)});
    EXPECT_EQ(van.latestEnd, Seconds(90'001));
    EXPECT_EQ(van.loadTime, minutes(10));
    EXPECT_EQ(van.maxStops, 3);
    EXPECT_EQ(van.pauses.at(0), (PauseRule{{hours(12), hours(12)}, minutes(30)}));
}

TEST(ProblemJson, NullIsAbsentAndAnEmptyListIsNot) {
    const Problem nulls =
        problemFromJson(vehicleWith(R"("ends": null, "may_wait": null, "capacity": {"pieces": null})"));
    EXPECT_EQ(nulls.vehicles.at(0), Vehicle{.id = VehicleId("van")});
    EXPECT_EQ(problemFromJson(vehicleWith(R"("ends": [])")).vehicles.at(0).ends, std::vector<LocationId>());
}

TEST(ProblemJson, AMatrixIsReadRowByRowHoweverItsNumbersAreSpelled) {
    const TravelMatrix expected{2, {0, 1000, TravelMatrix::noRoad, 0}, {0, 5, 6, 0}};
    for (const char* metres : {"[[0, 1000], [null, 0]]", "[[0.0, 1e3], [null, -0]]"}) {
        EXPECT_EQ(*std::get<MatrixTravel>(problemFromJson(matrixWith(metres)).travel.standard).matrix,
                  expected);
    }
}

TEST(ProblemJson, AMatrixOfNoLocationsSurvives) {
    const Problem problem{.travel = {.standard = MatrixTravel()}};
    EXPECT_EQ(problemFromJson(toJson(problem)), problem);
}

TEST(ProblemJson, AFaultInAMatrixNamesItsRowAndColumn) {
    EXPECT_THAT(faultOf(matrixWith("[[0, 1]]")), mentions({"travel, metres:", "1 rows", "2 locations"}));
    EXPECT_THAT(faultOf(matrixWith("[[0, 1], [1]]")), mentions({"metres no. 2:", "1 entries"}));
    EXPECT_THAT(faultOf(matrixWith("[[0, 1, 2], [1]]")), mentions({"metres no. 1:", "3 entries"}));
    EXPECT_THAT(faultOf(matrixWith("[0, 1]")), mentions({"metres no. 1:", "a list"}));
    for (const std::string entry : {"-1", "2147483648", "1.5", "\"7\"", "[]"}) {
        EXPECT_THAT(faultOf(matrixWith("[[0, 1], [" + entry + ", 0]]")), mentions({"metres no. 2 no. 1:"}));
    }
}

TEST(ProblemJson, AnUnknownKeyNamesTheNearestKnownOne) {
    EXPECT_EQ(
        faultOf(deliveryWith(R"("window": null)")),
        "order \"A7\", delivery no. 1: The key \"window\" is unknown. Correct or remove it; the nearest "
        "known key is \"windows\".");
    EXPECT_THAT(faultOf(problemWith(R"("vehicels": [])")), mentions({"\"vehicels\"", "is \"vehicles\""}));
    EXPECT_THAT(faultOf(problemWith(R"("travel": {"kind": "estimate", "speed": 1})")),
                mentions({"travel:", "is \"speed_kmh\""}));
}

TEST(ProblemJson, ProfilesDoNotNest) {
    EXPECT_THAT(faultOf(problemWith(R"("travel": {"kind": "estimate",
                                        "profiles": {"slow": {"kind": "estimate", "profiles": {}}}})")),
                mentions({"travel, profiles, slow:", "\"profiles\" is unknown"}));
}

TEST(ProblemJson, ARecordWithNoIdGoesByItsNumber) {
    EXPECT_EQ(faultOf(problemWith(R"("trailers": [{"id": "t"}, {}])")),
              "trailers no. 2: \"id\" is missing. Add it.");
    EXPECT_THAT(faultOf(problemWith(R"("trailers": [{"id": 17}])")),
                mentions({"trailers no. 1, id", "quotes"}));
    EXPECT_THAT(faultOf(problemWith(R"("trailers": [null])")), mentions({"trailers no. 1", "an object"}));
}

TEST(ProblemJson, AWrongTypeSaysWhatWasFoundAndWhatIsWanted) {
    EXPECT_EQ(faultOf(vehicleWith(R"("hazmat": "yes")")),
              "vehicle \"van\", hazmat: Found the text \"yes\". Write true or false, without quotes.");
    EXPECT_THAT(faultOf(vehicleWith(R"("starts": "a")")), mentions({"starts:", "a list"}));
    EXPECT_THAT(faultOf(vehicleWith(R"("capacity": 100)")), mentions({"capacity:", "an object"}));
    EXPECT_THAT(faultOf(vehicleWith(R"("capacity": {"pieces": "1,5"})")), mentions({"pieces:", "a number"}));
    EXPECT_THAT(faultOf(vehicleWith(R"("max_stops": 2.5)")), mentions({"max_stops:", "whole number"}));
    EXPECT_THAT(faultOf(problemWith(R"("travel": {"kind": "air"})")),
                mentions({"kind:", "one of \"estimate\""}));
}

TEST(ProblemJson, NumbersAreNeverRoundedOrWrappedSilently) {
    EXPECT_THAT(faultOf(vehicleWith(R"("capacity": {"pieces": 0.0005})")), mentions({"three decimals"}));
    EXPECT_THAT(faultOf(vehicleWith(R"("capacity": {"pieces": 1e300})")), mentions({"smaller number"}));
    EXPECT_THAT(faultOf(vehicleWith(R"("max_stops": 4294967297)")), mentions({"smaller number"}));
    EXPECT_THAT(faultOf(vehicleWith(R"("load_time": 18446744073709551615)")), mentions({"smaller number"}));
    EXPECT_THAT(faultOf(vehicleWith(R"("load_time": 2147483648)")), mentions({"out of range"}));
    EXPECT_THAT(faultOf(vehicleWith(R"("load_time": 1e999)")), mentions({"line 2", "overflow"}));
}

TEST(ProblemJson, AnAmbiguousTimeIsRefused) {
    for (const std::string time : {"8.5", "\"8.30\"", "\"600\"", "\"8:75\"", "true"}) {
        EXPECT_THAT(faultOf(deliveryWith("\"service\": " + time)), mentions({"service:", "\"H:MM\""}));
    }
}

TEST(ProblemJson, TwoBareTimesAreNotTakenForTwoWindows) {
    EXPECT_THAT(faultOf(deliveryWith(R"("windows": ["8:00", "12:00"])")),
                mentions({"windows no. 1:", "pair"}));
    EXPECT_THAT(faultOf(deliveryWith(R"("windows": [[1, 2, 3]])")), mentions({"windows no. 1:", "pair"}));
}

TEST(ProblemJson, WhatIsReadIsValidated) {
    EXPECT_THAT(faultOf(deliveryWith(R"("service": -60)")), mentions({"order \"A7\"", "negative"}));
}

TEST(ProblemJson, BrokenJsonGivesLineAndColumnInCharacters) {
    EXPECT_THAT(faultOf("{\n  \"name\": \"Süd\",,\n}"), mentions({"line 2, column 17:", "unexpected ','"}));
    EXPECT_THAT(faultOf("{\"name\": \"x\""), mentions({"line 1, column 13:", "ends too early"}));
    EXPECT_THAT(faultOf("{} {}"), mentions({"line 1, column 4:"}));
    EXPECT_THAT(faultOf(" \n"), mentions({"empty"}));
}

TEST(ProblemJson, TheHabitsOfOtherLanguagesAreNamed) {
    for (const char* json : {"// Tuesday\n{}", "{\"x\": NaN}", "{\"x\": True}", "{'x': 1}"}) {
        EXPECT_THAT(faultOf(json), mentions({"line 1", "no comments", "double quotes"}));
    }
}

TEST(ProblemJson, ARepeatedKeyIsRefusedWhereItStands) {
    EXPECT_THAT(faultOf(vehicleWith("\n\"name\": null,\n\"name\": \"x\"")),
                mentions({"line 4", "\"name\" appears twice"}));
}

TEST(ProblemJson, AbsurdNestingIsRefused) {
    EXPECT_THAT(faultOf(std::string(1'000'000, '[')), mentions({"column 33", "nested"}));
}

TEST(ProblemJson, TheHeaderIsCheckedBeforeAnythingElse) {
    EXPECT_THAT(faultOf(R"({"format": "tourwright-problem", "version": 2, "drones": []})"),
                mentions({"version 2", "newer", "Update"}));
    EXPECT_THAT(faultOf(R"({"format": "tourwright-problem", "version": 0})"), mentions({"version:"}));
    EXPECT_THAT(faultOf(toJson(Plan())), mentions({"This is a plan"}));
    for (const char* json : {"{}", "[]", "null", R"({"jobs": []})"}) {
        EXPECT_THAT(faultOf(json), mentions({"\"format\": \"tourwright-problem\""}));
    }
}

} // namespace
} // namespace tourwright
