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

TEST_F(Convert, TheOutputsNameMustGiveItsFormat) {
    expectFailure({"convert", "day.json", "-o", "day.xlsx"}, 2, {"day.xlsx:", ".json or .tourdb"});
}

TEST_F(Convert, AnOutputThatCannotBeWrittenIsStatusThree) {
    expectFailure({"convert", "day.json", "-o", "gone/day.tourdb"}, 3, {"gone/day.tourdb:", "folder"});
}

} // namespace
} // namespace tourwright
