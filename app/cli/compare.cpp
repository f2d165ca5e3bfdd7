#include "cli/commands.h"
#include "cli/input_output.h"
#include "cli/interruption.h"
#include "cli/report.h"
#include "disk/file_errors.h"
#include "disk/whole_file.h"
#include "lab/summary.h"
#include "lab/tables.h"

#include <algorithm>
#include <cmath>
#include <format>
#include <iostream>

namespace tourwright::cli {
namespace {

std::vector<lab::Case> readCases(const CompareCommand& command, const std::stop_token& stop) {
    std::vector<lab::Case> cases = command.inputs.empty() ? lab::paperCases() : std::vector<lab::Case>();
    for (const std::filesystem::path& input : command.inputs) {
        Problem problem = readInput(input).problem;
        const bool nameIsShared =
            std::ranges::count(command.inputs, input.stem(), &std::filesystem::path::stem) > 1;
        cases.push_back({displayName(nameIsShared ? input : input.stem()),
                         blamingFile(input, [&] { return Planner(std::move(problem), stop); })});
    }
    return cases;
}

void prepareFolder(const std::filesystem::path& folder) {
    std::error_code error;
    if (std::filesystem::create_directories(folder, error); error) {
        throw cannotWrite(folder, error);
    }
    for (const lab::NamedTable& each : lab::allTables({}, 0)) {
        checkWritable(folder / each.fileName);
    }
}

lab::Table summaryRows(std::span<const lab::CaseResults> results) {
    lab::Table table{{"Case", "Algorithm", "All windows met", "Mean S2", "Deviation", "Seconds to result"}};
    for (const lab::CaseResults& day : results) {
        for (const lab::Series& series : day.series) {
            if (const lab::Summary summary = lab::summarise(series); summary.runs > 0) {
                table.push_back({day.name, keyOf(series.method),
                                 std::format("{}/{}", summary.meetingAllWindows, summary.runs),
                                 std::format("{:.1f}", summary.cost.mean),
                                 std::format("{:.1f}", summary.cost.deviation),
                                 std::format("{:.2f}", summary.secondsToResult.mean)});
            }
        }
    }
    return table;
}

lab::Table testRows(std::span<const lab::CaseResults> results, double alpha) {
    lab::Table table{{"Case", "Wilcoxon test", "Differing pairs", "p", std::format("Better at {}", alpha)}};
    for (const lab::CaseResults& day : results) {
        const auto nameOf = [&](std::size_t position) { return keyOf(day.series[position].method); };
        for (const auto& [first, second, test, better] : lab::compareAll(day, alpha)) {
            table.push_back({day.name, nameOf(first) + " against " + nameOf(second),
                             std::to_string(test.pairs), std::format("{:.3g}", test.p),
                             better ? nameOf(*better) : "neither"});
        }
    }
    return table;
}

} // namespace

ExitStatus run(const CompareCommand& command) {
    const Interruption interruption;
    const std::vector<lab::Case> cases = readCases(command, interruption.token());
    if (!command.folder.empty()) {
        prepareFolder(command.folder);
    }
    const lab::Protocol& protocol = command.protocol;
    std::size_t finished = 0;
    const auto results =
        lab::runExperiment(cases, protocol, interruption.token(), [&](std::size_t done, std::size_t total) {
            finished = done;
            if (done * 20 / total != (done - 1) * 20 / total) {
                std::cerr << done << " of " << counted(total, "run") << '\n';
            }
        });
    if (finished == 0) {
        throw Cancelled();
    }
    if (interruption.token().stop_requested()) {
        std::cerr << "Interrupted. The results are those of the " << counted(finished, "finished run")
                  << ".\n";
    }
    writeText("-", aligned(summaryRows(results), 2));
    if (protocol.methods.size() > 1) {
        writeText("-", '\n' + aligned(testRows(results, protocol.alpha), 2));
    }
    if (!command.folder.empty()) {
        for (const auto& [name, table] : lab::allTables(results, protocol.alpha)) {
            writeWholeFile(command.folder / name, lab::toCsv(table));
        }
    }
    return ExitStatus::Done;
}

ExitStatus run(ParametersCommand /*command*/) {
    lab::Table table{{"Parameter", "Default", "Source", "Meaning"}};
    for (const Parameter& parameter : parameterList()) {
        table.push_back({std::string(parameter.key), exactText(parameter.valueIn({})),
                         parameter.fromPaper ? "paper" : "ours", parameter.help.english()});
    }
    writeText("-", aligned(table, table.front().size()));
    return ExitStatus::Done;
}

} // namespace tourwright::cli
