#include "cli/commands.h"
#include "cli/input_output.h"
#include "cli/interruption.h"
#include "cli/plan_delivery.h"
#include "cli/report.h"
#include "cli/surroundings.h"
#include "disk/file_errors.h"
#include "formats/files.h"
#include "planning/planner.h"
#include "store/project_file.h"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <iostream>

namespace tourwright::cli {
namespace {

class Stopwatch {
public:
    double seconds() const { return std::chrono::duration<double>(Clock::now() - began_).count(); }

private:
    using Clock = std::chrono::steady_clock;
    Clock::time_point began_ = Clock::now();
};

/// Traces every new best plan, and tells of at most one a second.
class Progress {
public:
    explicit Progress(const Stopwatch& stopwatch) : stopwatch_(stopwatch) {}

    void note(const Score& score) {
        const double now = stopwatch_.seconds();
        trace_ += Text("%1,%2,%3,%4,%5,%6,%7,%8\n", now, inUnits(score.goodsFaults), score.routeFaults,
                       score.timeFaults.count(), score.unassigned, score.missed.count(), score.cost,
                       score.tieBreaker)
                      .english();
        if (now >= nextLineAt_) {
            std::cerr << Text("%1 s: %2\n", std::round(now * 10) / 10, scoreText(score)).english();
            nextLineAt_ = now + 1;
        }
    }

    const std::string& trace() const { return trace_; }

private:
    const Stopwatch& stopwatch_;
    std::string trace_ = "seconds,H1,H2,H3,U,S1,S2,S3\n";
    double nextLineAt_ = 0;
};

/// An estimate, on the safe side, of the time that the process needs to start, to write and to end.
double secondsBesideSearch(const Problem& problem, bool storesPlan) {
    const double once = 0.02 + 1e-5 * static_cast<double>(problem.orders.size());
    return storesPlan ? 4 * once : once;
}

/// A read-only project can still be solved, as long as the plan has somewhere else to go.
bool canStorePlan(const SolveCommand& command) {
    try {
        checkWritable(command.input);
        return true;
    } catch (const FileError& error) {
        if (command.output.empty()) {
            throw FileError(Text("%1 With -o, the plan goes to a file of its own.", error.message()));
        }
        std::cerr << "The plan will not be stored in the project. " << error.what() << '\n';
        return false;
    }
}

} // namespace

ExitStatus run(const SolveCommand& command) {
    const Stopwatch stopwatch;
    Input input(command.input);
    const Plan start = command.from.empty() ? Plan() : readPlanFile(command.from, input.project.problem);

    const std::filesystem::path output = command.output.empty() && !input.file ? "-" : command.output;
    checkTextOutput(output, {command.input});
    checkTextOutput(command.trace, {command.input, command.from, output});
    ProjectFile* project = input.file && canStorePlan(command) ? &*input.file : nullptr;

    const Interruption interruption;
    const Planner planner = input.takePlanner(interruption.token());
    if (stopwatch.seconds() > std::max(command.options.seconds / 2, 1.0)) {
        std::cerr << "Working out the travel took most of the time. For a better plan, solve again or allow "
                     "more.\n";
    }
    SolveOptions options = command.options;
    options.seconds -= stopwatch.seconds() + secondsBesideSearch(planner.problem(), project != nullptr);
    options.seconds = std::max(options.seconds, 0.0);
    Progress progress(stopwatch);
    PlanDelivery delivery(planner.problem(), output, project);
    const Evaluation best =
        planner.solve(start, options, interruption.token(), [&](const Improvement& better) {
            progress.note(better.score());
            delivery.note(better);
        });

    delivery.finish(best.wholePlan());
    if (!command.trace.empty()) {
        writeText(command.trace, progress.trace());
    }
    std::cerr << report(best, planner.problem());
    return ExitStatus::Done;
}

} // namespace tourwright::cli
