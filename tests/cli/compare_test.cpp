#include "cli/program.h"
#include "disk/whole_file.h"

#include <csignal>

namespace tourwright {
namespace {

using Compare = CommandLine;
using Algorithms = CommandLine;

TEST_F(Compare, PrintsASummaryAndTestsAndWritesCsv) {
    const Outcome outcome = run({"compare", "day.json", "--algorithms", "savings,ga+exact", "--runs", "2",
                                 "--iterations", "1", "--csv", "out"});
    EXPECT_EQ(outcome.status, 0);
    EXPECT_THAT(outcome.out, mentions({"2/2", "savings against ga+exact", "neither"}));
    EXPECT_THAT(outcome.err, mentions({"4 of 4 runs"}));
    EXPECT_THAT(readBytes(folder / "out/runs.csv", 999),
                mentions({"case,algorithm,seed", "day,ga+exact,2,0,0,0,0,0,"}));
}

TEST_F(Compare, OtherOptionsChangeThePapersProtocolWhereverTheyStand) {
    EXPECT_THAT(run({"compare", "--runs", "1", "--paper", "--algorithms", "savings"}).out,
                mentions({"tsp-i ", "vrp-pd-p", "/1 "}));
}

TEST_F(Compare, ASignalLeavesTheFinishedRuns) {
    Program program(folder.path(), {"compare", "--paper", "--algorithms", "savings,auto", "--runs", "1",
                                    "--time", "9999", "--threads", "1"});
    program.awaitProgress();
    program.send(SIGINT);
    const Outcome outcome = program.finish();
    EXPECT_EQ(outcome.status, 0);
    EXPECT_THAT(outcome.err, mentions({"Interrupted", "1 finished run"}));
}

TEST_F(Compare, WrongArgumentsAreNamed) {
    expectFailure({"compare"}, 2, {"INPUT", "--paper"});
    expectFailure({"compare", "day.json", "--algorithms", "ga,ga"}, 2, {"twice"});
    expectFailure({"compare", "day.json", "--algorithms", "auto+ga"}, 2, {"--algorithms", "no TSP stage"});
    expectFailure({"compare", "day.json", "--csv", "day.json/out"}, 3, {"day.json/out"});
}

TEST_F(Algorithms, ExactSaysWhatItHasProved) {
    EXPECT_THAT(run({"solve", "day.json", "--algorithm", "exact"}).err, mentions({"is proved optimal"}));
    EXPECT_THAT(run({"solve", "day.json", "--algorithm", "exact", "--iterations", "1"}).err,
                mentions({"ran out of time"}));
}

TEST_F(Algorithms, ParametersAreListedSetAndChecked) {
    EXPECT_THAT(run({"parameters"}).out, testing::ContainsRegex("aco.evaporation +0.05 +paper"));
    run({"generate", "--shape", "vrp-i", "-o", "big.json"});
    const auto planWith = [&](const std::string& setting) {
        return run({"solve", "--set", setting, "big.json", "--set", "ga.tournament=3", "--algorithm", "ga",
                    "--iterations", "3"})
            .out;
    };
    EXPECT_TRUE(planWith("ga.population=9") == planWith("ga.population=9"));
    EXPECT_FALSE(planWith("ga.population=9") == planWith("ga.population=30"));
    expectFailure({"solve", "day.json", "--set", "ga.populaton=9"}, 2, {"--set", "\"ga.population\""});
    expectFailure({"solve", "day.json", "--set", "aco.evaporation=2"}, 2, {"from 0 to 1"});
    expectFailure({"solve", "day.json", "--set", "tabu.tenure=1.5"}, 2, {"whole"});
    expectFailure({"solve", "day.json", "--set", "tabu.tenure"}, 2, {"tabu.tenure=7"});
}

} // namespace
} // namespace tourwright
