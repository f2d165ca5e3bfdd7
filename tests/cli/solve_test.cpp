#include "cli/program.h"
#include "formats/json.h"
#include "store/project_file.h"
#include "support/read_only.h"

#include <fcntl.h>

#include <csignal>

namespace tourwright {
namespace {

class Solve : public CommandLine {
protected:
    Outcome solve(std::vector<std::string> arguments) const {
        arguments.insert(arguments.begin(), {"solve", "--iterations", "50", "--time", "200"});
        return run(std::move(arguments));
    }

    /// The demo day as a project, with a plan that a planner made.
    void writeDemoProject() {
        day = readProblemFile(demo);
        ProjectFile::create(project, {day, {{"By hand", {}}}, "By hand"});
    }

    std::vector<std::string> storedPlanNames() const {
        const ProjectFile file = ProjectFile::open(project);
        std::vector<std::string> names;
        std::ranges::transform(file.project().plans, std::back_inserter(names), &NamedPlan::name);
        return names;
    }

    /// Changes the project in the middle of a search that would not end by itself.
    Outcome solveDuring(const std::function<void(Project&)>& change) {
        writeDemoProject();
        Program program(folder.path(), {"solve", "day.tourdb", "--time", "9999", "--threads", "1"});
        program.awaitProgress();
        ProjectFile file = ProjectFile::open(project);
        Project changed = file.project();
        change(changed);
        file.save(changed);
        program.send(SIGINT);
        return program.finish();
    }

    const std::string demo = sourceFile("resources/demo/stuttgart.json").string();
    const std::filesystem::path project = folder / "day.tourdb";
};

TEST_F(Solve, WritesThePlanToAFileAndWordsToStandardError) {
    const Outcome outcome = solve({"day.json", "-o", "plan.json"});
    EXPECT_EQ(outcome.status, 0);
    EXPECT_EQ(outcome.out, "");
    EXPECT_THAT(outcome.err, testing::EndsWith("2 of 2 orders on 1 tour, 6 km, cost 12, no rule broken.\n"));
    EXPECT_EQ(planIn("plan.json").score.value().cost, 12);
    EXPECT_THAT(folder.fileNames(), testing::ElementsAre("day.json", "plan.json"));
}

TEST_F(Solve, ThePlanOfAProblemGoesToStandardOutputByDefault) {
    const std::string plan = solve({"day.json"}).out;
    EXPECT_EQ(planFromJson(plan, day).tours.size(), 1);
    EXPECT_EQ(solve({"day.json", "-o", "-"}).out, plan);
}

TEST_F(Solve, AnUnassignedOrderIsExplainedAndNoFailure) {
    day.orders[1].vehicleTags = {"crane"};
    writeDay();
    const Outcome outcome = solve({"day.json"});
    EXPECT_EQ(outcome.status, 0);
    EXPECT_THAT(outcome.err, mentions({"Order \"far\" is unassigned: ", "crane"}));
}

TEST_F(Solve, NoTimeAtAllStillGivesAPlan) {
    const Outcome outcome = run({"solve", "day.json", "--time", "0"});
    EXPECT_EQ(outcome.status, 0);
    EXPECT_FALSE(planFromJson(outcome.out, day).score.value().breaksRules());
}

TEST_F(Solve, TheSeedDecidesThePlan) {
    const std::string plan = solve({demo, "--seed", "7", "--threads", "2"}).out;
    EXPECT_TRUE(solve({demo, "--seed", "7", "--threads", "2"}).out == plan);
    EXPECT_FALSE(solve({demo, "--seed", "8", "--threads", "2"}).out == plan);
}

TEST_F(Solve, TheDemoIsServedOnTimeButForItsTwoImpossibleOrders) {
    day = readProblemFile(demo);
    const Plan plan = planFromJson(
        run({"solve", demo, "--iterations", "4000", "--threads", "1", "--time", "200"}).out, day);
    std::vector<std::string> left;
    left.reserve(plan.unassigned.size());
    for (const UnassignedOrder& entry : plan.unassigned) {
        left.push_back(std::ranges::find(day.orders, entry.order, &Order::id)->name);
    }
    EXPECT_THAT(left, testing::UnorderedElementsAre("Chilled reagents", "Flour, before the ovens start"));
    EXPECT_EQ(plan.score.value().missed, Seconds());
    EXPECT_TRUE(std::ranges::any_of(plan.tours, [](const Tour& tour) { return tour.trailer.has_value(); }));
}

TEST_F(Solve, TheTraceEndsWithTheScoreOfThePlan) {
    solve({"day.json", "-o", "plan.json", "--trace", "trace.csv"});
    const std::string trace = contentOf(folder / "trace.csv");
    EXPECT_THAT(trace, testing::StartsWith("seconds,H1,H2,H3,U,S1,S2,S3\n"));
    EXPECT_THAT(trace, testing::EndsWith(",0,0,0,0,0,12,5\n"));
}

TEST_F(Solve, GoesOnFromAPlanWithinItsLocks) {
    day.vehicles.push_back({.id = VehicleId("taxi"), .cost = CostRates{.perTour = Money(99 * thousand)}});
    writeDay();
    folder.write("plan.json", R"({"format": "tourwright-plan", "tours": [{"vehicle": "taxi", "frozen": 2,
        "stops": [{"kind": "start"}, {"kind": "delivery", "order": "far"}, {"kind": "end"}]}]})");
    EXPECT_EQ(solve({"day.json", "--from", "plan.json", "-o", "plan.json"}).status, 0);
    EXPECT_EQ(planIn("plan.json").score.value().cost, 99 + 4);
}

TEST_F(Solve, ASignalEndsTheSearchWithTheBestPlanSoFar) {
    day = readProblemFile(demo);
    for (const int signal : {SIGINT, SIGTERM}) {
        Program program(folder.path(), {"solve", demo, "--time", "9999", "--threads", "1"});
        program.awaitProgress();
        program.send(signal);
        const Outcome outcome = program.finish();
        EXPECT_EQ(outcome.status, 0);
        EXPECT_FALSE(planFromJson(outcome.out, day).score.value().breaksRules());
    }
}

TEST_F(Solve, AnOutputThatCannotBeWrittenIsNoticedBeforeTheSearch) {
    expectFailure({"solve", demo, "--time", "9999", "-o", "gone/plan.json"}, 3, {"gone/plan.json:"});
    expectFailure({"solve", demo, "--time", "9999", "--trace", "gone/trace.csv"}, 3, {"gone/trace.csv:"});
}

TEST_F(Solve, NoOutputOverwritesAnotherFileOfTheRun) {
    create_symlink("day.json", folder / "link.json");
    for (const std::string output : {"day.json", "./day.json", "link.json"}) {
        expectFailure({"solve", "day.json", "-o", output}, 2, {output, "overwritten"});
    }
    expectFailure({"solve", "day.json", "--trace", "day.json"}, 2, {"overwritten"});
    expectFailure({"solve", "day.json", "-o", "both", "--trace", "both"}, 2, {"overwritten"});
    writeDemoProject();
    expectFailure({"solve", "day.json", "-o", "day.tourdb"}, 2, {"day.tourdb:", "project"});
}

TEST_F(Solve, AProjectKeepsEachPlanBesideItsOthers) {
    writeDemoProject();
    const Outcome first = solve({"day.tourdb"});
    EXPECT_EQ(first.out, "");
    EXPECT_THAT(first.err, mentions({"\"Command line 1\""}));
    solve({"day.tourdb", "-o", "plan.json", "--seed", "2"});

    EXPECT_THAT(storedPlanNames(), testing::ElementsAre("By hand", "Command line 1", "Command line 2"));
    const Project stored = ProjectFile::open(project).project();
    EXPECT_EQ(stored.currentPlan, "Command line 2");
    EXPECT_EQ(stored.plans.back().plan, planIn("plan.json"));
}

TEST_F(Solve, AReadOnlyProjectNeedsAnOutput) {
    ProjectFile::create(project, {day});
    const ReadOnly readOnly(project);
    if (!readOnly.holds() || faccessat(AT_FDCWD, TOURWRIGHT_CLI, X_OK, AT_EACCESS) != 0) {
        GTEST_SKIP() << "There is no user who may run the program but not write the project.";
    }
    expectFailure({"solve", "day.tourdb"}, 3, {"day.tourdb:", "read-only", "-o"});
    EXPECT_THAT(solve({"day.tourdb", "-o", "plan.json"}).err, mentions({"will not be stored"}));
    EXPECT_EQ(planIn("plan.json").tours.size(), 1);
}

TEST_F(Solve, APlanAddedDuringTheSearchIsKept) {
    EXPECT_EQ(solveDuring([](Project& theirs) { theirs.plans.push_back({"Meanwhile", {}}); }).status, 0);
    EXPECT_THAT(storedPlanNames(), testing::ElementsAre("By hand", "Meanwhile", "Command line 1"));
}

TEST_F(Solve, AfterAChangeToTheDayThePlanIsPrintedAndNotStored) {
    const Outcome outcome = solveDuring([](Project& theirs) { theirs.problem.orders[0].priority = 77; });
    EXPECT_EQ(outcome.status, 3);
    EXPECT_THAT(outcome.err, mentions({"changed the day"}));
    EXPECT_TRUE(planFromJson(outcome.out, day).score);
    EXPECT_THAT(storedPlanNames(), testing::ElementsAre("By hand"));
}

} // namespace
} // namespace tourwright
