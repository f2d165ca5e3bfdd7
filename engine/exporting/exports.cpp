#include "exporting/writers.h"
#include "formats/json.h"
#include "formats/sol.h"
#include "model/error.h"

#include <algorithm>
#include <cmath>

namespace tourwright {

std::vector<GeoPoint> courseOf(const Itinerary& itinerary) {
    std::vector<GeoPoint> course;
    for (const LegLine& line : itinerary.lines) {
        course.insert(course.end(), line.points.begin(), line.points.end());
    }
    course.erase(std::ranges::unique(course).begin(), course.end());
    return course;
}

std::string degreesText(double degrees) {
    constexpr double steps = 1e7;
    const double rounded = std::round(degrees * steps) / steps;
    return rounded == 0 ? "0" : exactText(rounded);
}

std::string notesOf(const Order* order, const Location* place) {
    const std::string first = order != nullptr ? order->notes : "";
    const std::string second = place != nullptr ? place->notes : "";
    return first + (first.empty() || second.empty() ? "" : "\n") + second;
}

LineSource linesFor(ExportFormat format) {
    return format == ExportFormat::Gpx || format == ExportFormat::GeoJson ? LineSource::Any
                                                                          : LineSource::None;
}

std::string exported(const Dispatch& dispatch, ExportFormat format, const Translation& translate) {
    const auto isOnEarth = [](const Location& location) { return location.lat.has_value(); };
    if (linesFor(format) != LineSource::None &&
        std::ranges::none_of(dispatch.problem().locations, isOnEarth)) {
        throw InputError(Text("GPX and GeoJSON need latitudes and longitudes, and no location has them. Add "
                              "them, or export another format."));
    }
    switch (format) {
    case ExportFormat::Xlsx:
        return sheets::toXlsx(std::array{stopTable(dispatch, translate), tourTable(dispatch, translate)});
    case ExportFormat::Csv: return sheets::toCsv(stopTable(dispatch, &Text::english));
    case ExportFormat::Gpx: return toGpx(dispatch, translate);
    case ExportFormat::GeoJson: return toGeoJson(dispatch);
    case ExportFormat::Json: return toJson(dispatch.evaluation().wholePlan());
    case ExportFormat::Sol: break;
    }
    return toSol(dispatch.evaluation().plan, dispatch.problem());
}

} // namespace tourwright
