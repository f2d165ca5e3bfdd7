#include "cli/import_report.h"

#include "cli/report.h"
#include "disk/file_errors.h"
#include "importing/remarks.h"

#include <algorithm>
#include <ranges>

namespace tourwright::cli {
namespace {

constexpr std::size_t badRowsShown = 100;

std::string sourceText(const sheets::Workbook& workbook, const importing::Report& report) {
    const char separator = workbook.sheets.front().separator;
    if (separator == 0) {
        return Text("sheet \"%1\"", report.sheet).english();
    }
    const std::string parted = separator == '\t' ? "tabs" : std::string{'"', separator, '"'};
    return Text("%1 text with %2 between cells", workbook.encoding, parted).english();
}

} // namespace

std::string mappingText(const std::filesystem::path& file, const sheets::Workbook& workbook,
                        const importing::Report& report) {
    const Text header = report.headerRow > 0
                            ? Text::verbatim("header in row " + std::to_string(report.headerRow))
                            : Text::verbatim("no header");
    std::vector<std::vector<std::string>> rows;
    rows.reserve(report.columns.size());
    for (const auto& [heading, example, use] : report.columns) {
        rows.push_back({"  " + sheets::columnLetters(rows.size()), importing::excerptOf(heading),
                        "-> " + use.spelling(), example});
    }
    std::string text = Text("%1: %2 from %3, %4\n", displayName(file), importing::tableName(report.kind),
                            sourceText(workbook, report), header)
                           .english() +
                       aligned(rows, 4);
    for (const auto* remarks : {&workbook.remarks, &report.remarks}) {
        for (const Text& remark : *remarks) {
            text += "Note: " + remark.english() + '\n';
        }
    }
    return text;
}

std::string badRowsText(const std::filesystem::path& file, const importing::Report& report) {
    std::string text;
    for (const importing::BadRow& bad : report.badRows | std::views::take(badRowsShown)) {
        text += aboutFile(file, report.describe(bad)).english() + '\n';
    }
    if (report.badRows.size() > badRowsShown) {
        text += "And " + counted(report.badRows.size() - badRowsShown, "more bad row") + ".\n";
    }
    return text;
}

std::string countsText(const importing::Report& report) {
    std::string noun = importing::tableName(report.kind).english();
    noun.pop_back();
    std::string text = Text("%1: %2 new, %3 updated.", counted(report.ids.size(), noun),
                            report.ids.size() - report.updated, report.updated)
                           .english();
    if (!report.depots.empty()) {
        text += ' ' + counted(report.depots.size(), "depot") + '.';
    }
    if (!report.badRows.empty()) {
        text += ' ' + counted(report.badRows.size(), "bad row") + " left out.";
    }
    return text + '\n';
}

} // namespace tourwright::cli
