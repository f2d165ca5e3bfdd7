#include "formats/json.h"
#include "formats/json/document.h"
#include "formats/json/header.h"
#include "formats/json/reading.h"
#include "model/validation.h"

namespace tourwright::json {
namespace {

std::vector<std::int32_t> readTable(const Node& rows, std::size_t locations) {
    if (rows.size() != locations) {
        rows.refuse(Text("The matrix has %1 rows, but there are %2 locations. Give each location a row.",
                         rows.size(), locations));
    }
    std::vector<std::int32_t> entries;
    for (std::size_t from = 0; from < locations; ++from) {
        const Node row = rows.item(from);
        row.appendRowTo(entries);
        if (const std::size_t length = entries.size() - from * locations; length != locations) {
            row.refuse(
                Text("The row has %1 entries, but there are %2 locations. Give each location an entry.",
                     length, locations));
        }
    }
    entries.shrink_to_fit();
    return entries;
}

TravelSource readSource(const Node& node, std::size_t locations, std::vector<std::string_view> known) {
    TravelSource source = travelOfKind(node.get("kind").choice(Keys<TravelSource>::all));
    known.emplace_back("kind");
    std::visit(
        [&]<class Kind>(Kind& settings) {
            if constexpr (Described<Kind>) {
                readFields(node, settings, known);
            } else {
                known.insert(known.end(), {"metres", "seconds"});
                node.refuseKeysBut(known);
                settings.matrix = std::make_shared<const TravelMatrix>(
                    TravelMatrix{locations, readTable(node.get("metres"), locations),
                                 readTable(node.get("seconds"), locations)});
            }
        },
        source);
    return source;
}

Travel readTravel(const Node& node, std::size_t locations) {
    Travel travel{.standard = readSource(node, locations, {"profiles"})};
    if (const auto profiles = node.find("profiles")) {
        for (const std::string_view name : profiles->keys()) {
            travel.profiles.emplace(name, readSource(profiles->get(name), locations, {}));
        }
    }
    return travel;
}

} // namespace

Problem readProblem(const Node& root) {
    checkHeader(root, problemFormat);
    root.refuseKeysBut(
        std::to_array<std::string_view>({"format", "version", "name", "date", "settings", "travel",
                                         "locations", "vehicles", "trailers", "drivers", "orders"}));
    Problem problem;
    readMember(root, "name", problem.name);
    readMember(root, "date", problem.date);
    readMember(root, "settings", problem.settings);
    readMember(root, "locations", problem.locations);
    readMember(root, "vehicles", problem.vehicles);
    readMember(root, "trailers", problem.trailers);
    readMember(root, "drivers", problem.drivers);
    readMember(root, "orders", problem.orders);
    if (const auto travel = root.find("travel")) {
        problem.travel = readTravel(*travel, problem.locations.size());
    }
    return problem;
}

} // namespace tourwright::json

namespace tourwright {

Problem problemFromJson(std::string_view json) {
    Problem problem = json::readProblem(json::Document(json).root());
    validate(problem);
    return problem;
}

} // namespace tourwright
