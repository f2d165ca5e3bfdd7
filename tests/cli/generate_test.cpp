#include "cli/program.h"

namespace tourwright {
namespace {

using Generate = CommandLine;

TEST_F(Generate, WritesADayAndAPlanThatServesIt) {
    EXPECT_EQ(run({"generate", "--orders", "25", "--rich", "-o", "rich.json", "--plan", "loose.json"}).status,
              0);
    const Outcome outcome = run({"evaluate", "rich.json", "loose.json"});
    EXPECT_EQ(outcome.status, 0);
    EXPECT_THAT(outcome.out, mentions({"25 of 25 orders", "no rule broken"}));
}

TEST_F(Generate, KnowsThePapersShapesByName) {
    folder.write("shape.json", run({"generate", "--shape", "vrp-i"}).out);
    const Problem problem = readProblemFile(folder / "shape.json");
    EXPECT_EQ(problem.orders.size(), 53U);
    EXPECT_EQ(problem.vehicles.size(), 5U);
    expectFailure({"generate", "--shape", "vrp-iii"}, 2, {"\"vrp-iii\"", "vrp-pd-p"});
    expectFailure({"generate", "--shape", "vrp-i", "--orders", "5"}, 2, {"--shape", "--orders"});
    expectFailure({"generate", "--orders", "0"}, 2, {"--orders", "from 1"});
}

} // namespace
} // namespace tourwright
