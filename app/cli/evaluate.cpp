#include "cli/commands.h"
#include "cli/input_output.h"
#include "cli/report.h"
#include "cli/surroundings.h"
#include "disk/file_errors.h"
#include "formats/files.h"
#include "planning/planner.h"

#include <iostream>

namespace tourwright::cli {

ExitStatus run(const EvaluateCommand& command) {
    Input input(command.input);
    const Plan plan = readPlanFile(command.plan, input.project.problem);
    checkTextOutput(command.output, {command.input});

    const Planner planner = input.takePlanner();
    const Evaluation evaluation = blamingFile(command.plan, [&] { return planner.evaluate(plan); });

    if (!command.output.empty()) {
        writeText(command.output, planText(evaluation.wholePlan(), planner.problem(), command.output));
    }
    if (isStandardOutput(command.output)) {
        std::cerr << report(evaluation, planner.problem());
    } else {
        writeText("-", report(evaluation, planner.problem()));
    }
    return evaluation.plan.score->breaksRules() ? ExitStatus::RulesBroken : ExitStatus::Done;
}

} // namespace tourwright::cli
