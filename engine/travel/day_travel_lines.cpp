#include "travel/day_travel.h"
#include "travel/road_link.h"

namespace tourwright {

std::vector<LegLine> DayTravel::linesOf(const Tour& tour, const std::stop_token& stop) const {
    std::vector<LegLine> lines = knownLinesOf(tour);
    RoadLink* link = linkOf(tour);
    if (link == nullptr || link->missingExtract()) {
        return lines;
    }
    // Legs that follow each other are asked for together.
    std::vector<std::vector<GeoPoint>> runs;
    for (const auto& [points, followsRoads] : lines) {
        if (followsRoads || points.empty() || link->knownLine(points.front(), points.back())) {
            continue;
        }
        if (runs.empty() || runs.back().back() != points.front()) {
            runs.push_back({points.front()});
        }
        runs.back().push_back(points.back());
    }
    for (const std::vector<GeoPoint>& run : runs) {
        link->learnLines(run, stop);
    }
    return runs.empty() ? lines : knownLinesOf(tour);
}

std::vector<LegLine> DayTravel::knownLinesOf(const Tour& tour) const {
    RoadLink* link = linkOf(tour);
    std::vector<LegLine> lines;
    for (std::size_t next = 1; next < tour.stops.size(); ++next) {
        LegLine& line = lines.emplace_back();
        const std::optional<GeoPoint> from = placeOf(tour.stops[next - 1]);
        const std::optional<GeoPoint> to = placeOf(tour.stops[next]);
        if (!from || !to) {
            continue;
        }
        if (link != nullptr) {
            line.points = link->knownLine(*from, *to).value_or(Polyline());
            line.followsRoads = !line.points.empty() || from == to;
        }
        line.points.insert(line.points.begin(), *from);
        line.points.push_back(*to);
        if (from != to) {
            line.points.erase(std::ranges::unique(line.points).begin(), line.points.end());
        }
    }
    return lines;
}

std::optional<GeoPoint> DayTravel::placeOf(const Stop& stop) const {
    const auto found = stop.location ? locations_.find(*stop.location) : locations_.end();
    return found == locations_.end() ? std::nullopt : placeOf(found->second);
}

RoadLink* DayTravel::linkOf(const Tour& tour) const {
    const auto found =
        std::ranges::find_if(vehicleModes_, [&](const auto& each) { return each.first == tour.vehicle; });
    return found == vehicleModes_.end() ? nullptr : modes_[found->second].link.get();
}

} // namespace tourwright
