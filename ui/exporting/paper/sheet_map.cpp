#include "exporting/paper/sheet_map.h"

#include "map/base_map_painter.h"
#include "map/map_scene.h"

#include <numeric>

using namespace Qt::StringLiterals;

namespace tourwright::ui::paper {

SheetMap::SheetMap(const Dispatch& dispatch, std::shared_ptr<const BaseMap> base)
    : dispatch_(dispatch), base_(std::move(base)) {
    const std::vector<Location>& locations = dispatch.problem().locations;
    QPolygonF plane;
    std::map<QString, QPolygonF> members;
    for (const Location& location : locations) {
        if (location.x) {
            plane << QPointF(*location.x, -*location.y);
        }
        if (const QString town = townOf(location.address); location.lat && !town.isEmpty()) {
            members[town] << worldOf({*location.lat, *location.lon});
        }
    }
    extent_ = plane.boundingRect();
    isGeographic_ = !std::holds_alternative<PlanarTravel>(dispatch.problem().travel.standard) &&
                    std::ranges::count_if(
                        locations, [](const Location& each) { return each.lat.has_value(); }) >= plane.size();
    for (const auto& [name, points] : members) {
        const QPointF sum = std::accumulate(points.begin(), points.end(), QPointF());
        towns_.emplace_back(sum / static_cast<double>(points.size()), name);
    }
    std::ranges::stable_sort(towns_, std::greater(),
                             [&](const auto& town) { return members[town.second].size(); });
}

std::optional<QPointF> SheetMap::positionOf(const Location* place) const {
    if (place == nullptr || !(isGeographic_ ? place->lat : place->x)) {
        return std::nullopt;
    }
    if (isGeographic_) {
        return worldOf({*place->lat, *place->lon});
    }
    // Any patch of the world will do that is within the reach of the zoom.
    constexpr double patchesPerWorld = 512;
    const double longest = std::max({extent_.width(), extent_.height(), 1e-9});
    return (QPointF(*place->x, -*place->y) - extent_.center()) / (longest * patchesPerWorld) +
           QPointF(0.5, 0.5);
}

bool SheetMap::canShow(const Itinerary& tour) const {
    return std::ranges::any_of(
        tour.visits, [this](const DispatchStop& visit) { return positionOf(visit.place).has_value(); });
}

std::vector<QPolygonF> SheetMap::legsOf(const Itinerary& tour) const {
    std::vector<QPolygonF> legs;
    for (std::size_t at = 0; at + 1 < tour.visits.size(); ++at) {
        const auto from = positionOf(tour.visits[at].place);
        const auto to = positionOf(tour.visits[at + 1].place);
        if (isGeographic_ && at < tour.lines.size() && tour.lines[at].followsRoads) {
            QPolygonF& leg = legs.emplace_back();
            for (const auto& [lat, lon] : tour.lines[at].points) {
                leg << worldOf({lat, lon});
            }
        } else if (from && to) {
            legs.push_back(QPolygonF({*from, *to}));
        }
    }
    return legs;
}

PrintedMap SheetMap::emptyMap(const QRectF& area) const {
    if (!isGeographic_) {
        return {.area = area, .isGeographic = false};
    }
    return {.area = area,
            .base = base_,
            .towns = towns_,
            .credit = base_ || dispatch_.followsRoads() ? baseMapCredit() : QString()};
}

void SheetMap::addDepots(const Itinerary& tour, PrintedMap& map) const {
    for (const DispatchStop& visit : tour.visits) {
        const auto at = positionOf(visit.place);
        if (at && visit.order == nullptr && std::ranges::count(map.marks, *at, &PrintedMap::Mark::at) == 0) {
            map.marks.push_back({*at, Sign::Depot, {}, Qt::black});
        }
    }
}

PrintedMap SheetMap::ofTour(const Itinerary& tour, const QRectF& area) const {
    PrintedMap map = emptyMap(area);
    map.hasArrows = true;
    map.courses = {{legsOf(tour), QColor(0x10, 0x20, 0x48)}};
    addDepots(tour, map);
    // Stops that follow each other at one place share a sign.
    for (auto first = tour.visits.begin(); first != tour.visits.end();) {
        const auto end = std::find_if(first, tour.visits.end(), [&](const DispatchStop& visit) {
            return visit.place != first->place || visit.stop.kind != first->stop.kind;
        });
        if (const auto at = positionOf(first->place); at && first->order != nullptr) {
            const QString label = end - first == 1 ? QString::number(first->number)
                                                   : u"%1–%2"_s.arg(first->number).arg((end - 1)->number);
            map.marks.push_back({*at, first->stop.kind == StopKind::Pickup ? Sign::Pickup : Sign::Delivery,
                                 label, Qt::black});
        }
        first = end;
    }
    return map;
}

PrintedMap SheetMap::ofDay(const QRectF& area) const {
    // All dark, so that none fades in black and white, where the numbers tell them apart.
    constexpr auto inks =
        std::to_array<QRgb>({0x005a8f, 0xa64b00, 0x006e50, 0x882255, 0x4b3ca7, 0x5f5f10, 0x303030});
    const std::vector<Itinerary>& tours = dispatch_.itineraries();
    PrintedMap map = emptyMap(area);
    for (const Itinerary& tour : tours) {
        addDepots(tour, map);
    }
    for (std::size_t index = 0; index < tours.size(); ++index) {
        const QColor ink(inks[index % inks.size()]);
        map.courses.push_back({legsOf(tours[index]), ink});
        QPolygonF stops;
        for (const DispatchStop& visit : tours[index].visits) {
            if (const auto at = positionOf(visit.place); at && visit.order != nullptr) {
                stops << *at;
            }
        }
        // The number stands far out, where tours do not crowd.
        const QPointF home = positionOf(tours[index].visits.front().place).value_or(stops.value(0));
        const auto furthest =
            std::ranges::max_element(stops, {}, [&](QPointF at) { return QLineF(home, at).length(); });
        for (auto stop = stops.begin(); stop != stops.end(); ++stop) {
            map.marks.push_back(
                {*stop, Sign::Delivery, stop == furthest ? QString::number(index + 1) : QString(), ink});
        }
    }
    return map;
}

} // namespace tourwright::ui::paper
