#include "cli/commands.h"
#include "cli/input_output.h"
#include "cli/report.h"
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
    Project project = readInput(command.input);
    if (toProject) {
        checkWritable(command.output);
    } else {
        checkTextOutput(command.output, {});
    }
    if (command.withMatrix) {
        project.problem.travel = blamingFile(command.input, [&] { return asMatrices(project.problem); });
    }

    if (toProject) {
        ProjectFile::create(command.output, std::move(project));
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
