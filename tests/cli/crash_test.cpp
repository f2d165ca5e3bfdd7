#include "cli/program.h"
#include "store/project_file.h"

#include <csignal>
#include <thread>

namespace tourwright {
namespace {

using LongRun = CommandLine;

TEST_F(LongRun, ThatIsKilledLeavesItsPlanAndOneThatEndsLeavesOnlyOne) {
    ASSERT_EQ(run({"generate", "--orders", "300", "-o", "large.json"}).status, 0);
    ASSERT_EQ(run({"convert", "large.json", "-o", "large.tourdb"}).status, 0);
    Program toFile(folder.path(),
                   {"solve", "large.json", "--time", "1000", "--threads", "1", "-o", "plan.json"});
    Program toProject(folder.path(), {"solve", "large.tourdb", "--time", "1000", "--threads", "1"});
    const auto plans = [this] { return ProjectFile::open(folder / "large.tourdb").project().plans; };
    while (!std::filesystem::exists(folder / "plan.json") || plans().empty()) {
        std::this_thread::sleep_for(std::chrono::milliseconds(200));
    }
    toFile.send(SIGKILL);
    EXPECT_EQ(toFile.finish().status, -SIGKILL);
    EXPECT_THAT(run({"evaluate", "large.json", "plan.json"}).out, mentions({"300 of 300", "no rule broken"}));

    toProject.send(SIGINT);
    EXPECT_EQ(toProject.finish().status, 0);
    EXPECT_EQ(plans().size(), 1);
}

} // namespace
} // namespace tourwright
