#include "fuzz/readers.h"

#include "formats/files.h"
#include "formats/json.h"
#include "importing/import.h"
#include "model/travel_sources.h"
#include "places/house_number.h"
#include "places/spelling.h"
#include "planning/planner.h"
#include "roads/tag_values.h"
#include "services/polyline.h"
#include "store/project_file.h"
#include "support/samples.h"
#include "travel/answer_coding.h"

#include <zip.h>

#include <cmath>

namespace tourwright::fuzz {
namespace {

void require(bool holds, const char* what) {
    if (!holds) {
        throw std::logic_error(what);
    }
}

const ScratchFolder& scratch() {
    static const ScratchFolder folder;
    return folder;
}

/// Names of files and servers in the input must lead nowhere.
Problem withoutRoads(Problem problem) {
    forEachSource(problem.travel, [](TravelSource& source) {
        if (!std::holds_alternative<MatrixTravel>(source) && !std::holds_alternative<PlanarTravel>(source)) {
            source = EstimatedTravel();
        }
    });
    return problem;
}

void use(const Problem& problem) {
    constexpr std::size_t mostPlanned = 30;
    if (problem.locations.size() + problem.vehicles.size() + problem.orders.size() > mostPlanned) {
        return;
    }
    const std::string json = toJson(problem);
    require(toJson(problemFromJson(json)) == json, "the problem does not read back");
    const Evaluation result = Planner(withoutRoads(problem)).solve({}, {.iterations = 10, .threads = 1});
    require(std::isfinite(result.plan.score.value_or(Score()).cost) &&
                result.plan.score.value_or(Score()).cost >= 0,
            "the cost is no amount");
}

void readProblem(std::string_view bytes) {
    use(readProblemFile(scratch().write("problem", bytes)));
}

void readPlan(std::string_view bytes) {
    static const Planner planner(withoutRoads(everyFieldProblem()));
    const Plan plan = readPlanFile(scratch().write("plan", bytes), planner.problem());
    planner.evaluate(plan);
    planner.solve(plan, {.iterations = 10, .threads = 1});
}

void readProject(std::string_view bytes) {
    use(ProjectFile::open(scratch().write("project", bytes)).project().problem);
}

void readTable(std::string_view bytes) {
    const sheets::Workbook workbook = sheets::parseWorkbook(bytes, "sheet");
    const auto kinds = importing::kindsOfSheets(workbook);
    std::vector<importing::SheetJob> jobs;
    for (std::size_t at = 0; at < kinds.size(); ++at) {
        if (kinds[at]) {
            jobs.push_back({&workbook.sheets[at], *kinds[at]});
        }
    }
    use(importing::importSheets({}, jobs).problem);
}

/// Random changes to a zip archive only break its checksums. So its members come unpacked, with form feeds
/// between them, and each with its name in its first line.
void readMembers(std::string_view bytes) {
    const std::filesystem::path path = scratch() / "workbook";
    zipFile archive = zipOpen(path.string().c_str(), APPEND_STATUS_CREATE);
    for (const std::string_view member : roads::partsOf(bytes, "\f")) {
        const std::size_t nameEnd = std::min(member.find('\n'), member.size());
        const std::string_view content = member.substr(std::min(nameEnd + 1, member.size()));
        zipOpenNewFileInZip(archive, std::string(member.substr(0, nameEnd)).c_str(), nullptr, nullptr, 0,
                            nullptr, 0, nullptr, 0, 0);
        zipWriteInFileInZip(archive, content.data(), static_cast<unsigned>(content.size()));
        zipCloseFileInZip(archive);
    }
    zipClose(archive, nullptr);
    sheets::readWorkbook(path);
}

/// The short texts of maps, addresses and servers.
void readValue(std::string_view bytes) {
    for (const auto numberIn : {roads::metresIn, roads::tonnesIn, roads::kmhIn, roads::secondsIn}) {
        const double number = numberIn(bytes).value_or(0);
        require(std::isfinite(number) && number >= 0, "a tag's value is no amount");
    }
    const std::vector<places::Word> words = places::wordsOf(bytes);
    places::stemOf(places::keyOf(words));
    for (const places::Word& word : words) {
        require(!word.isNumber() || places::HouseNumber(word.text).gapTo(places::HouseNumber("12")) >= 0,
                "a gap is negative");
    }
    parseClock(bytes);
    decodePolyline(bytes);
    blockInAnswer(bytes);
    lineInAnswer(bytes);
}

} // namespace

bool Reader::accepts(std::string_view bytes) const {
    try {
        read(bytes);
        return true;
    } catch (const Error&) {
        return false;
    }
}

std::span<const Reader> readers() {
    static constexpr auto all = std::to_array<Reader>({{"problem", readProblem},
                                                       {"plan", readPlan},
                                                       {"project", readProject},
                                                       {"table", readTable},
                                                       {"members", readMembers},
                                                       {"value", readValue}});
    return all;
}

} // namespace tourwright::fuzz
