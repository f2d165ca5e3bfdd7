#include "cli/program.h"
#include "formats/json.h"
#include "store/project_file.h"
#include "support/samples.h"

namespace tourwright {
namespace {

using Convert = CommandLine;

TEST_F(Convert, ThroughAProjectAndBackLosesNothing) {
    const std::filesystem::path sample = sourceFile("tests/samples/every_field.json");
    EXPECT_EQ(run({"convert", sample.string(), "-o", "Süd 1.TOURDB"}).status, 0);
    const Outcome back = run({"convert", "Süd 1.TOURDB", "-o", "-"});
    EXPECT_EQ(back.out, contentOf(sample));
    EXPECT_EQ(back.err, "");
    EXPECT_THAT(folder.fileNames(), testing::ElementsAre("Süd 1.TOURDB", "day.json"));
}

TEST_F(Convert, PlansGoToAnotherProjectButNotToJson) {
    const Project project{everyFieldProblem(), {{"Tuesday", everyFieldPlan()}}, "Tuesday"};
    ProjectFile::create(folder / "day.tourdb", project);
    EXPECT_EQ(run({"convert", "day.tourdb", "-o", "copy.tourdb"}).status, 0);
    EXPECT_EQ(ProjectFile::open(folder / "copy.tourdb").project(), project);
    EXPECT_THAT(run({"convert", "day.tourdb", "-o", "copy.json"}).err,
                mentions({"day.tourdb keeps its 1 plan."}));
    EXPECT_EQ(readProblemFile(folder / "copy.json"), project.problem);
}

TEST_F(Convert, WithMatrixWritesOutTheTravel) {
    const Problem converted = problemFromJson(run({"convert", "day.json", "-o", "-", "--with-matrix"}).out);
    EXPECT_THAT(std::get<MatrixTravel>(converted.travel.standard).matrix->metres,
                testing::ElementsAre(0, 1000, 3000, 1000, 0, 2000, 3000, 2000, 0));
    EXPECT_EQ(converted.orders, day.orders);
}

TEST_F(Convert, AnotherSolversFileIsReadWithItsRemarks) {
    folder.write("input", R"({"vehicles": [{"id": 1, "start": [9, 48], "steps": [{"type": "job", "id": 5}]}],
                              "jobs": [{"id": 5, "location": [9.1, 48], "colour": "red"}]})");
    EXPECT_THAT(run({"convert", "input", "-o", "day.tourdb"}).err,
                mentions({"input: \"colour\" cannot be honoured"}));
    EXPECT_EQ(ProjectFile::open(folder / "day.tourdb").project().plans.size(), 1);
    EXPECT_THAT(run({"solve", "input", "--iterations", "10", "-o", "best.sol"}).err, mentions({"colour"}));
    EXPECT_THAT(run({"evaluate", "input", "best.sol"}).out, mentions({"1 of 1 order"}));
}

TEST_F(Convert, AnExtractIsStillFoundFromAnotherFolder) {
    folder.write("roads.json",
                 R"({"format": "tourwright-problem", "travel": {"kind": "osm", "file": "a.osm"}})");
    folder.write("a.osm", "");
    std::filesystem::create_directory(folder / "other");
    EXPECT_EQ(run({"convert", "roads.json", "-o", "other/day.json"}).status, 0);
    EXPECT_EQ(std::get<OsmTravel>(readProblemFile(folder / "other/day.json").travel.standard).file,
              "../a.osm");
}

TEST_F(Convert, TheOutputsNameMustGiveItsFormat) {
    expectFailure({"convert", "day.json", "-o", "day.xlsx"}, 2, {"day.xlsx:", ".json or .tourdb"});
}

TEST_F(Convert, AnOutputThatCannotBeWrittenIsStatusThree) {
    expectFailure({"convert", "day.json", "-o", "gone/day.tourdb"}, 3, {"gone/day.tourdb:", "folder"});
}

} // namespace
} // namespace tourwright
