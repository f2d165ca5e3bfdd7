#include "formats/files.h"

#include "disk/file_errors.h"
#include "formats/benchmark/benchmark.h"
#include "formats/encoding.h"
#include "formats/json/document.h"
#include "formats/json/header.h"
#include "formats/json/reading.h"
#include "formats/sol.h"
#include "formats/vroom/vroom.h"
#include "model/validation.h"

namespace tourwright {
namespace {

constexpr std::size_t megabyte = 1'000'000;
constexpr std::size_t largestFile = 1000 * megabyte;

std::string readText(const std::filesystem::path& path) {
    std::error_code unknown;
    const bool isKnownTooLarge = std::filesystem::file_size(path, unknown) > largestFile && !unknown;
    std::string bytes = isKnownTooLarge ? std::string() : readBytes(path, largestFile + 1);
    if (isKnownTooLarge || bytes.size() > largestFile) {
        throw InputError(Text("The file is larger than %1 MB. Split the day into smaller problems.",
                              largestFile / megabyte));
    }
    return toUtf8(std::move(bytes));
}

/// Broken JSON counts too, so that its reader gets to say what is wrong.
bool looksLikeJson(std::string_view text) {
    const std::size_t first = text.find_first_not_of(" \t\r\n");
    return first == std::string_view::npos ||
           std::string_view("{[/\"").find(text[first]) != std::string_view::npos;
}

struct TextFormat {
    bool (*begins)(std::span<const benchmark::Line> head);
    benchmark::Benchmark (*read)(std::span<const benchmark::Line> lines, Remarks& remarks);
};

constexpr auto textFormats =
    std::to_array<TextFormat>({{benchmark::looksLikeVrplib, benchmark::readVrplib},
                               {benchmark::looksLikeSolomon, benchmark::readSolomon},
                               {benchmark::looksLikeLiAndLim, benchmark::readLiAndLim}});

/// Enough of a file to tell its format by.
std::string_view headOf(std::string_view text) {
    constexpr std::size_t length = 16'000;
    return text.substr(0, length);
}

Problem readBenchmark(std::string text, Remarks& remarks) {
    const auto head = benchmark::linesOf(headOf(text));
    const auto format =
        std::ranges::find_if(textFormats, [&](const TextFormat& each) { return each.begins(head); });
    if (format == textFormats.end()) {
        throw InputError(
            looksLikeSol(headOf(text))
                ? Text("This is a plan, where a problem is wanted. Choose the file with the orders.")
                : Text("This is neither a Tourwright project nor a problem in JSON or in the "
                       "format of VRPLIB, Solomon, Li & Lim or VROOM. If it is a spreadsheet, "
                       "import it; otherwise choose another file."));
    }
    if (!isUtf8(text)) {
        text = fromLatin1(text);
        remarks.add(Text("The file is not in UTF-8, so its names are read as Latin-1."));
    }
    return problemOf(format->read(benchmark::linesOf(text), remarks), remarks);
}

Reading readProblemText(std::string text) {
    Reading reading;
    Remarks remarks;
    if (!looksLikeJson(text)) {
        reading.problem = readBenchmark(std::move(text), remarks);
        validate(reading.problem);
    } else if (const json::Document document(text); vroom::isVroom(document.root())) {
        reading.problem = vroom::readProblem(document.root(), remarks);
        validate(reading.problem);
        reading.plan = vroom::readPlan(document.root(), reading.problem);
    } else {
        reading.problem = json::readProblem(document.root());
        validate(reading.problem);
    }
    reading.remarks = remarks.all();
    return reading;
}

Plan readPlanText(const std::string& text, const Problem& problem) {
    if (!looksLikeJson(text)) {
        if (!looksLikeSol(headOf(text))) {
            throw InputError(
                Text("This is no plan in JSON, and no solution with lines such as \"Route #1: 3 1 "
                     "2\". Choose another file."));
        }
        return planFromSol(text, problem);
    }
    const json::Document document(text);
    if (!vroom::isVroom(document.root())) {
        Plan plan = json::readPlan(document.root(), problem);
        validate(plan, problem);
        return plan;
    }
    const auto plan = vroom::readPlan(document.root(), problem);
    if (!plan) {
        throw InputError(Text("This is a problem, where a plan is wanted. Choose the file with the tours."));
    }
    return *plan;
}

} // namespace

Reading readProblemInFull(const std::filesystem::path& path) {
    return blamingFile(path, [&] { return readProblemText(readText(path)); });
}

Problem readProblemFile(const std::filesystem::path& path) {
    return readProblemInFull(path).problem;
}

Plan readPlanFile(const std::filesystem::path& path, const Problem& problem) {
    return blamingFile(path, [&] { return readPlanText(readText(path), problem); });
}

bool isPlanFile(const std::filesystem::path& path) {
    try {
        const std::string text = readText(path);
        if (!looksLikeJson(text)) {
            return looksLikeSol(headOf(text));
        }
        const json::Document document(text);
        const json::Node root = document.root();
        return root.textUnder("format") == json::planFormat || (vroom::isVroom(root) && root.find("routes"));
    } catch (const Error&) {
        return false;
    }
}

Project projectOf(Reading reading) {
    Project project{std::move(reading.problem)};
    if (reading.plan) {
        project.currentPlan = "VROOM";
        project.plans = {{*project.currentPlan, std::move(*reading.plan)}};
    }
    return project;
}

} // namespace tourwright
