#include "cli/program.h"
#include "formats/json.h"
#include "store/project_file.h"

namespace tourwright {
namespace {

/// day.tourdb has the plans "Both", which is the current one, and "-Near". Neither has times.
class Export : public CommandLine {
protected:
    Export() {
        const auto planOf = [this](const char* solution) {
            return readPlanFile(folder.write("in.sol", solution), day);
        };
        ProjectFile::create(
            folder / "day.tourdb",
            {day, {{"Both", planOf("Route #1: 1 2")}, {"-Near", planOf("Route #1: 1")}}, "Both"});
    }
};

TEST_F(Export, TheNameSaysTheFormat) {
    for (const char* name : {"out.CSV", "out.xlsx", "out.json", "out.sol"}) {
        const Outcome outcome = run({"export", "day.tourdb", "-o", name});
        EXPECT_EQ(outcome.status, 0);
        EXPECT_EQ(outcome.out + outcome.err, "");
    }
    EXPECT_THAT(contentOf(folder / "out.CSV"), mentions({"delivery,far,,mill,,,,,0:50,0:50,0:50"}));
    EXPECT_THAT(contentOf(folder / "out.xlsx"), testing::StartsWith("PK"));
    EXPECT_EQ(planIn("out.json").score->cost, 12);
    EXPECT_EQ(contentOf(folder / "out.sol"), "Route #1: 1 2\nCost 12\n");
}

TEST_F(Export, AnotherPlanIsChosenByNameAndItsGapsAreMentioned) {
    const Outcome outcome = run({"export", "day.tourdb", "--plan=-Near", "-o", "-"});
    EXPECT_EQ(planFromJson(outcome.out, day).score->cost, 4);
    EXPECT_THAT(outcome.err, mentions({"1 order unassigned"}));
}

#ifdef TOURWRIGHT_WINDOW
TEST_F(Export, TheProgramBesideItWritesPdf) {
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME"}) {
        setenv(variable, (folder / "home").c_str(), 1);
    }
    const Outcome outcome = run({"export", "day.tourdb", "--plan=-Near", "-o", "Süd 1.pdf"});
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    EXPECT_THAT(contentOf(folder / "Süd 1.pdf"),
                testing::AllOf(testing::StartsWith("%PDF"), mentions({"/Count 3"})));
}
#endif

TEST_F(Export, WhatCannotBeDoneWritesNothing) {
    expectFailure({"export", "day.tourdb"}, 2, {"--output"});
    expectFailure({"export", "day.tourdb", "-o", "out.docx"}, 2, {"out.docx:", ".pdf", ".sol"});
    expectFailure({"export", "day.tourdb", "--plan", "X", "-o", "out.pdf"}, 2,
                  {"day.tourdb:", "\"Both\", \"-Near\""});
    expectFailure({"export", "day.tourdb", "-o", "out.gpx"}, 2, {"latitudes"});
    expectFailure({"export", "day.json", "-o", "out.csv"}, 2, {"day.json:", "no project"});
    expectFailure({"export", "day.tourdb", "-o", "gone/out.pdf"}, 3, {"gone/out.pdf:", "folder"});
}

} // namespace
} // namespace tourwright
