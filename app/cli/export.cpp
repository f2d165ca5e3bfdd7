#include "cli/commands.h"
#include "cli/export_pdf.h"
#include "cli/input_output.h"
#include "cli/report.h"
#include "cli/surroundings.h"
#include "disk/file_errors.h"
#include "exporting/exports.h"
#include "model/keys.h"

#include <iostream>

namespace tourwright::cli {
namespace {

/// Nothing for PDF, which only the window's program can write.
std::optional<ExportFormat> formatOf(const std::filesystem::path& output) {
    const std::string extension = isStandardOutput(output) ? ".json" : extensionOf(output);
    if (const auto index = indexOfKey(exportExtensions, extension)) {
        return static_cast<ExportFormat>(*index);
    }
    if (extension != ".pdf") {
        throw InputError(
            aboutFile(output, Text("The name does not say which format to write. End it in .pdf, "
                                   ".xlsx, .csv, .gpx, .geojson, .json or .sol.")));
    }
    return std::nullopt;
}

} // namespace

ExitStatus run(const ExportCommand& command) {
    const std::optional<ExportFormat> format = formatOf(command.output);
    Input input(command.project);
    if (!input.file) {
        throw InputError(
            aboutFile(command.project, Text("This is no project, so it keeps no plans. Convert it "
                                            "to a .tourdb file, and solve that.")));
    }
    const NamedPlan plan =
        blamingFile(command.project, [&] { return chosenPlan(input.project, command.plan); });
    checkTextOutput(command.output, {command.project});

    const Dispatch dispatch(input.takePlanner(), plan, format ? linesFor(*format) : LineSource::None);
    if (const std::size_t broken = dispatch.evaluation().violations.size(); broken > 0) {
        std::cerr << "The plan breaks " << counted(broken, "rule") << ".\n";
    }
    if (!dispatch.leftOvers().empty()) {
        std::cerr << "The plan leaves " << counted(dispatch.leftOvers().size(), "order") << " unassigned.\n";
    }
    if (!format) {
        // The other program asks no server, so it needs what they have just answered.
        input.file->saveAnswers();
        return exportPdf(command.project, plan.name, command.output);
    }
    writeText(command.output, blamingFile(command.project, [&] { return exported(dispatch, *format); }));
    return ExitStatus::Done;
}

} // namespace tourwright::cli
