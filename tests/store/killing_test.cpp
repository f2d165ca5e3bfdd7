#include "generator/generator.h"
#include "importing/import.h"
#include "importing/plan_repair.h"
#include "planning/planner.h"
#include "store/backups.h"
#include "store/project_file.h"
#include "support/refusal.h"
#include "support/scratch_folder.h"

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <thread>

namespace tourwright {
namespace {

constexpr int stepsOfMorning = 12;

/// In turn an edit, an import, a run, and writing the whole file anew.
void takeStep(int step, ProjectFile& file) {
    Project project = file.project();
    const std::string name = "step " + std::to_string(step);
    project.problem.name = name;
    if (step % 4 == 0) {
        project.problem.orders.erase(project.problem.orders.begin());
    } else if (step % 4 == 1) {
        std::string rows = "Order,Lat,Lon\n";
        for (int row = 10; row < 40; ++row) {
            rows += Text("%1 %2,48.7%2,9.1%2\n", name, row).english();
        }
        const sheets::Workbook workbook = sheets::parseWorkbook(rows, "orders");
        project.problem =
            importing::importSheets(project.problem, std::array{importing::SheetJob{workbook.sheets.data()}})
                .problem;
    } else if (step % 4 == 2) {
        project.plans.push_back(
            {name,
             Planner(project.problem).solve({}, {.seconds = 600, .iterations = 20, .threads = 1}).plan});
        project.currentPlan = name;
    } else {
        file = ProjectFile::create(std::filesystem::path(file.path()), project);
        return;
    }
    for (NamedPlan& named : project.plans) {
        repairPlan(named.plan, project.problem);
    }
    file.save(std::move(project));
}

/// Takes the steps in a child process, kills it some time after `spared` of them, and says how many it had
/// finished.
int stepsBeforeKill(const std::filesystem::path& path, int spared, std::chrono::microseconds delay) {
    std::array<int, 2> news{};
    EXPECT_EQ(pipe(news.data()), 0);
    const pid_t child = fork();
    if (child == 0) {
        ProjectFile file = ProjectFile::open(path);
        for (int step = 0; step < stepsOfMorning; ++step) {
            takeStep(step, file);
            std::ignore = write(news[1], ".", 1);
        }
        _exit(0);
    }
    close(news[1]);
    int finished = 0;
    char mark = 0;
    while (finished < spared && read(news[0], &mark, 1) == 1) {
        ++finished;
    }
    std::this_thread::sleep_for(delay);
    kill(child, SIGKILL);
    waitpid(child, nullptr, 0);
    while (read(news[0], &mark, 1) == 1) {
        ++finished;
    }
    close(news[0]);
    return finished;
}

// Opening runs integrity_check and foreign_key_check. TOURWRIGHT_KILLS asks for a longer test.
TEST(Killing, AtAnyMomentLosesNoFinishedStep) {
    const ScratchFolder folder;
    setenv("TOURWRIGHT_BACKUPS", (folder / "backups").c_str(), 1);
    std::vector states{Project{generateDay({.orders = 40}, 1).problem}};
    std::vector<std::chrono::microseconds> lengths;
    ProjectFile undisturbed = ProjectFile::create(folder / "undisturbed.tourdb", states.front());
    for (int step = 0; step < stepsOfMorning; ++step) {
        const auto began = std::chrono::steady_clock::now();
        takeStep(step, undisturbed);
        lengths.push_back(
            std::chrono::ceil<std::chrono::microseconds>(std::chrono::steady_clock::now() - began));
        states.push_back(undisturbed.project());
    }
    const char* asked = std::getenv("TOURWRIGHT_KILLS");
    std::mt19937 random(1);
    for (int round = 0; round < (asked != nullptr ? std::stoi(asked) : stepsOfMorning); ++round) {
        const std::filesystem::path path = folder / (std::to_string(round) + ".tourdb");
        ProjectFile::create(path, states.front());
        const int spared = round % stepsOfMorning;
        const int finished =
            stepsBeforeKill(path, spared, lengths[spared] * static_cast<int>(random() % 1000) / 1000);
        ASSERT_GE(finished, spared);
        const Project found = ProjectFile::open(path).project();
        EXPECT_TRUE(found == states[finished] || found == states.at(finished + 1)) << "round " << round;
        for (const std::filesystem::path& backup : backupsOf(path)) {
            EXPECT_EQ(std::ranges::count(states, ProjectFile::open(backup).project()), 1) << backup;
        }
    }
    setenv("TOURWRIGHT_BACKUPS", "", 1);
}

TEST(AFileThatCannotGrow, RefusesTheChangeAndTakesItOnceThereIsRoom) {
    const ScratchFolder folder;
    const Project large{generateDay({.orders = 300}, 1).problem};
    ProjectFile file = ProjectFile::create(folder / "day.tourdb", {});
    rlimit usual{};
    getrlimit(RLIMIT_FSIZE, &usual);
    const rlimit tight{std::filesystem::file_size(file.path()), usual.rlim_max};
    std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &tight);
    const std::string refusal = refusalOf<FileError>([&] { file.save(large); });
    setrlimit(RLIMIT_FSIZE, &usual);
    EXPECT_THAT(refusal, mentions({"day.tourdb", "drive"}));
    EXPECT_TRUE(ProjectFile::open(file.path()).project() == Project());
    file.save(large);
    EXPECT_TRUE(ProjectFile::open(file.path()).project() == large);
}

} // namespace
} // namespace tourwright
