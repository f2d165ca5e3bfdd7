#include "formats/json.h"
#include "formats/json/header.h"
#include "formats/json/writing.h"

namespace tourwright::json {
namespace {

Entries rowsOf(std::span<const std::int32_t> table, std::size_t size) {
    Entries rows = Entries::list();
    for (std::size_t from = 0; from < size; ++from) {
        std::string row = "[";
        for (const std::int32_t entry : table.subspan(from * size, size)) {
            row.append(entry == TravelMatrix::noRoad ? "null" : std::to_string(entry)).push_back(',');
        }
        row.back() = ']';
        rows.add(std::move(row));
    }
    return rows;
}

std::string writtenSource(const TravelSource& source, const Entries& profiles, std::size_t depth) {
    Entries object = Entries::object().add("kind", written(spelling(source)));
    std::visit(
        [&]<class Kind>(const Kind& settings) {
            if constexpr (Described<Kind>) {
                addFields(object, settings);
            } else {
                const TravelMatrix& matrix = *settings.matrix;
                object.add("metres", rowsOf(matrix.metres, matrix.size).onLines(depth + 1));
                object.add("seconds", rowsOf(matrix.seconds, matrix.size).onLines(depth + 1));
            }
        },
        source);
    if (!profiles.empty()) {
        object.add("profiles", profiles.onLines(depth + 1));
    }
    const bool isShort = profiles.empty() && !std::holds_alternative<MatrixTravel>(source);
    return isShort ? object.onOneLine() : object.onLines(depth);
}

std::string writtenTravel(const Travel& travel) {
    Entries profiles = Entries::object();
    for (const auto& [name, source] : travel.profiles) {
        profiles.add(name, writtenSource(source, Entries::object(), 3));
    }
    return writtenSource(travel.standard, profiles, 1);
}

std::string writtenProblem(const Problem& problem) {
    Entries root = Entries::document(problemFormat);
    if (!problem.name.empty()) {
        root.add("name", written(problem.name));
    }
    if (!problem.date.empty()) {
        root.add("date", written(problem.date));
    }
    if (problem.settings != Settings()) {
        root.add("settings", written(problem.settings));
    }
    root.add("travel", writtenTravel(problem.travel));
    root.add("locations", listOf(problem.locations).onLines(1));
    root.add("vehicles", listOf(problem.vehicles).onLines(1));
    if (!problem.trailers.empty()) {
        root.add("trailers", listOf(problem.trailers).onLines(1));
    }
    if (!problem.drivers.empty()) {
        root.add("drivers", listOf(problem.drivers).onLines(1));
    }
    root.add("orders", listOf(problem.orders).onLines(1));
    return root.onLines(0);
}

} // namespace
} // namespace tourwright::json

namespace tourwright {

std::string toJson(const Problem& problem) {
    return json::writtenProblem(problem) + '\n';
}

} // namespace tourwright
