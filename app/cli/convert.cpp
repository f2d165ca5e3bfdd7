#include "cli/commands.h"
#include "cli/input_output.h"
#include "cli/report.h"
#include "cli/surroundings.h"
#include "disk/file_errors.h"
#include "disk/whole_file.h"
#include "formats/json.h"
#include "store/project_file.h"
#include "travel/matrix_export.h"

#include <iostream>

namespace tourwright::cli {

ExitStatus run(const ConvertCommand& command) {
    const bool toProject = extensionOf(command.output) == ".tourdb";
    if (!toProject && extensionOf(command.output) != ".json" && !isStandardOutput(command.output)) {
        throw InputError(aboutFile(command.output, Text("The name does not say which format to write. End it "
                                                        "in .json or .tourdb.")));
    }
    Input input(command.input);
    Project& project = input.project;
    if (toProject) {
        checkWritable(command.output);
    } else {
        checkTextOutput(command.output, {});
    }
    if (command.withMatrix) {
        // The planner is made for its warnings. The legs that it finds on roads are not sought twice.
        const Planner planner = input.takePlanner();
        project.problem =
            blamingFile(command.input, [&] { return withMatrices(planner.problem(), input.surroundings); });
    }
    const bool toFile = !isStandardOutput(command.output);
    rebaseExtracts(project.problem.travel, command.input.parent_path(),
                   toFile ? command.output.parent_path() : "");

    if (toProject) {
        const AnswerCache none;
        ProjectFile::create(command.output, std::move(project),
                            command.withMatrix ? none : *input.surroundings.answers);
        return ExitStatus::Done;
    }
    writeText(command.output, toJson(project.problem));
    if (!project.plans.empty()) {
        std::cerr << "Only the problem was written; " << displayName(command.input) << " keeps its "
                  << counted(project.plans.size(), "plan") << ".\n";
    }
    return ExitStatus::Done;
}

} // namespace tourwright::cli
