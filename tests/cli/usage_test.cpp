#include "cli/program.h"

namespace tourwright {
namespace {

using Usage = CommandLine;

TEST_F(Usage, HelpAndVersionGoToStandardOutput) {
    const Outcome help = run({"--help"});
    EXPECT_EQ(help.status, 0);
    EXPECT_THAT(help.out, mentions({"solve", "evaluate", "convert", "Exit status"}));
    EXPECT_THAT(run({"solve", "--help"}).out, mentions({"--time", "--from", "Ctrl-C"}));
    EXPECT_EQ(run({"--version"}).out, "tourwright-cli " TOURWRIGHT_VERSION "\n");
}

TEST_F(Usage, ACommandIsNeeded) {
    expectFailure({}, 2, {"Name a command"});
    expectFailure({"slove", "day.json"}, 2, {"\"slove\"", "is \"solve\""});
}

TEST_F(Usage, AnUnknownAlgorithmIsRefusedWithTheKnownOnes) {
    expectFailure({"solve", "day.json", "--algorithm", "magic"}, 2, {"\"magic\"", "auto"});
}

TEST_F(Usage, WrongArgumentsAreNamed) {
    expectFailure({"solve"}, 2, {"INPUT", "solve --help"});
    expectFailure({"solve", "day.json", "--fast"}, 2, {"--fast"});
    expectFailure({"solve", "day.json", "-o", ""}, 2, {"empty"});
    expectFailure({"evaluate", "day.json"}, 2, {"PLAN"});
    expectFailure({"convert", "day.json"}, 2, {"--output"});
}

TEST_F(Usage, NumbersAreCheckedWhole) {
    for (const std::string seconds : {"-1", "nan", "inf", "5s", "1,5"}) {
        expectFailure({"solve", "day.json", "--time", seconds}, 2, {"--time", seconds});
    }
    expectFailure({"solve", "day.json", "--threads", "0"}, 2, {"--threads", "from 1"});
    expectFailure({"solve", "day.json", "--iterations", "1.5"}, 2, {"--iterations", "whole"});
    expectFailure({"solve", "day.json", "--seed", "-1"}, 2, {"--seed"});
}

TEST_F(Usage, BadInputIsStatusTwoAndAMissingFileThree) {
    day.orders[1].load["pieces"] = Quantity(-thousand);
    writeDay();
    folder.write("old.json", "an earlier result");
    expectFailure({"solve", "day.json", "-o", "old.json"}, 2, {"day.json: order \"far\"", "negative"});
    expectFailure({"convert", "day.json", "-o", "day.tourdb"}, 2, {"day.json: order \"far\""});
    folder.write("text.tourdb", "Dear colleague");
    expectFailure({"solve", "text.tourdb"}, 2, {"text.tourdb:", "project"});
    expectFailure({"solve", "gone.json"}, 3, {"gone.json:", "no such file"});
}

} // namespace
} // namespace tourwright
