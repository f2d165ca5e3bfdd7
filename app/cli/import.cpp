#include "cli/commands.h"
#include "cli/import_places.h"
#include "cli/import_report.h"
#include "cli/input_output.h"
#include "cli/report.h"
#include "disk/file_errors.h"
#include "disk/whole_file.h"
#include "importing/plan_repair.h"
#include "importing/reading/words.h"
#include "importing/tables.h"
#include "store/project_file.h"

#include <algorithm>
#include <deque>
#include <iostream>

namespace tourwright::cli {
namespace {

using importing::SheetJob;

/// The sheets to import, and the files that hold them.
class ImportSources {
public:
    explicit ImportSources(const ImportCommand& command) : command_(command) {
        for (const auto& [kind, path] : command.files) {
            addFile(kind, path);
        }
        for (const std::string& correction : command.corrections) {
            correct(correction);
        }
    }

    const std::vector<SheetJob>& jobs() const { return jobs_; }
    const std::filesystem::path& fileOf(std::size_t job) const { return origins_[job].first; }
    const sheets::Workbook& workbookOf(std::size_t job) const { return *origins_[job].second; }

    /// Names the sheets that might have been meant, and were not taken.
    std::string otherSheets() const {
        std::string names;
        for (const sheets::Workbook& workbook : workbooks_) {
            for (const sheets::Sheet& sheet : workbook.sheets) {
                const auto isTaken = [&](const SheetJob& job) { return job.sheet->name == sheet.name; };
                if (!sheet.hidden && sheet.rows.size() > 1 && std::ranges::none_of(jobs_, isTaken)) {
                    importing::appendPart(names, ", ", sheet.name);
                }
            }
        }
        return names.empty() ? "" : "Note: These sheets were not read; --sheet chooses one: " + names + ".\n";
    }

private:
    void addFile(std::optional<RecordKind> kind, const std::filesystem::path& path) {
        sheets::Workbook& workbook = workbooks_.emplace_back(sheets::readWorkbook(path, command_.format));
        if (!command_.sheet.empty()) {
            keepChosenSheet(workbook, path);
        }
        std::vector<std::optional<RecordKind>> kinds(workbook.sheets.size());
        if (kind) {
            kinds[importing::sheetFor(*kind, workbook)] = kind;
        } else {
            kinds = importing::kindsOfSheets(workbook);
        }
        for (std::size_t at = 0; at < kinds.size(); ++at) {
            if (kinds[at]) {
                jobs_.push_back({&workbook.sheets[at], *kinds[at], command_.choices});
                origins_.emplace_back(path, &workbook);
            }
        }
    }

    void keepChosenSheet(sheets::Workbook& workbook, const std::filesystem::path& path) const {
        std::string names;
        std::erase_if(workbook.sheets, [&](const sheets::Sheet& sheet) {
            importing::appendPart(names, ", ", sheet.name);
            return importing::folded(sheet.name) != importing::folded(command_.sheet);
        });
        if (workbook.sheets.empty()) {
            throw InputError(
                aboutFile(path, Text("There is no sheet \"%1\". Choose one of: %2.", command_.sheet, names)));
        }
    }

    /// By its heading, or else by its letters.
    static std::optional<std::size_t> columnNamed(const std::string& name, const SheetJob& job) {
        const auto headings = importing::headingsOf(*job.sheet, job.choices.headerRow);
        const auto found = std::ranges::find(headings, importing::folded(name), importing::folded);
        for (std::size_t column = 0; column < headings.size(); ++column) {
            if (found == headings.end() ? sheets::columnLetters(column) == name
                                        : &*found == &headings[column]) {
                return column;
            }
        }
        return std::nullopt;
    }

    /// It holds for each sheet that has both the column and the field.
    void correct(const std::string& correction) {
        const std::size_t equals = correction.rfind('=');
        if (equals == std::string::npos) {
            throw InputError(
                Text("--map: \"%1\" has no \"=\". Write such as \"Stay=service:min\".", correction));
        }
        const std::string name = correction.substr(0, equals);
        std::optional<Text> failure =
            Text("There is no column \"%1\". Name its heading or its letter.", name);
        for (SheetJob& job : jobs_) {
            if (const auto column = columnNamed(name, job)) {
                try {
                    job.choices.columns[*column] =
                        importing::parseColumnUse(correction.substr(equals + 1), job.kind);
                    failure.reset();
                } catch (const InputError& error) {
                    failure = failure ? std::optional(error.message()) : std::nullopt;
                }
            }
        }
        if (failure) {
            throw InputError(Text("--map: %1", *failure));
        }
    }

    const ImportCommand& command_;
    std::deque<sheets::Workbook> workbooks_;
    std::vector<SheetJob> jobs_;
    std::vector<std::pair<std::filesystem::path, const sheets::Workbook*>> origins_;
};

std::optional<ProjectFile> openIfThere(const std::filesystem::path& path) {
    if (std::error_code unknown; std::filesystem::exists(path, unknown)) {
        return ProjectFile::open(path);
    }
    if (extensionOf(path) != ".tourdb") {
        throw InputError(aboutFile(path, Text("This is no name for a project. End it in .tourdb.")));
    }
    checkWritable(path);
    return std::nullopt;
}

/// Throws unless the import may go ahead.
void reportRows(const ImportCommand& command, const ImportSources& sources,
                const std::vector<importing::Report>& reports) {
    std::size_t bad = 0;
    for (std::size_t job = 0; job < reports.size(); ++job) {
        std::cout << mappingText(sources.fileOf(job), sources.workbookOf(job), reports[job]) << std::flush;
        std::cerr << badRowsText(sources.fileOf(job), reports[job]);
        bad += reports[job].badRows.size();
    }
    std::cout << sources.otherSheets() << std::flush;
    if (std::ranges::none_of(reports, &importing::Report::bringsAnything)) {
        throw InputError(
            bad > 0 ? Text("Nothing was imported, since no row is good. Mend them, or correct the mapping "
                           "with --map.")
                    : aboutFile(sources.fileOf(0),
                                Text("Nothing was imported, since there are no rows below the header.")));
    }
    if (bad > 0 && !command.skipsBadRows) {
        throw InputError(
            Text("Nothing was imported because of %1. Mend the file, correct the mapping with --map, or "
                 "take the good rows with --skip-bad-rows.",
                 counted(bad, "bad row")));
    }
}

std::string whatIsMissing(const Problem& problem) {
    std::string text;
    const auto unplaced = std::ranges::count_if(problem.locations, [&](const Location& location) {
        return needsPlace(location, problem.travel.standard);
    });
    if (unplaced > 0) {
        text += counted(unplaced, "location") + " with no coordinates. Orders there stay unassigned until "
                                                "--roads finds the address, or you place it in the window.\n";
    }
    if (problem.vehicles.empty() && !problem.orders.empty()) {
        text += "The project has no vehicles yet. Import some with --vehicles, or add a quick fleet in "
                "the window.\n";
    }
    return text;
}

} // namespace

ExitStatus run(const ImportCommand& command) {
    std::optional<ProjectFile> file = openIfThere(command.project);
    const ImportSources sources(command);
    Project project = file ? file->project() : Project();

    takeExtract(command, project.problem);
    auto [problem, reports] = importing::importSheets(std::move(project.problem), sources.jobs());
    reportRows(command, sources, reports);
    project.problem = std::move(problem);
    findAddresses(command, project.problem);
    if (file && project.problem != file->project().problem) {
        for (NamedPlan& named : project.plans) {
            repairPlan(named.plan, project.problem);
        }
    }
    const std::string missing = whatIsMissing(project.problem);
    if (!command.isDryRun && file) {
        file->save(std::move(project));
    } else if (!command.isDryRun) {
        ProjectFile::create(command.project, std::move(project));
    }
    for (const importing::Report& report : reports) {
        std::cout << (command.isDryRun ? "Would import " : "Imported ") << countsText(report);
    }
    std::cout << missing;
    return ExitStatus::Done;
}

ExitStatus run(const ExportTablesCommand& command) {
    const bool isWorkbook = extensionOf(command.output) == ".xlsx";
    if (!isWorkbook && extensionOf(command.output) != ".csv" && !isStandardOutput(command.output)) {
        throw InputError(
            aboutFile(command.output, Text("A table is written as .csv or .xlsx. End the name so.")));
    }
    if (!isWorkbook && command.kinds.size() > 1) {
        throw InputError(aboutFile(command.output, Text("CSV holds one table. Name one, or write .xlsx.")));
    }
    checkTextOutput(command.output, {command.project});
    const Problem problem = readInput(command.project).problem;
    std::vector<sheets::Table> tables;
    tables.reserve(command.kinds.size());
    for (const RecordKind kind : command.kinds) {
        tables.push_back(importing::exportedTable(problem, kind));
    }
    writeText(command.output, isWorkbook ? sheets::toXlsx(tables) : sheets::toCsv(tables.front()));
    return ExitStatus::Done;
}

} // namespace tourwright::cli
