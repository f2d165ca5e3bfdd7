#include "map/map_scene.h"

#include <QLineF>
#include <QRegularExpression>
#include <QtMath>

#include <algorithm>

using namespace Qt::StringLiterals;

namespace tourwright::ui {
namespace {

bool hasLatLon(const Location& location) {
    return location.lat && location.lon;
}

bool hasXy(const Location& location) {
    return location.x && location.y;
}

/// The first marker of a place lies on it, the next six around it, and any more over those.
QPointF fanOffset(int rank) {
    constexpr double distance = 17;
    const double angle = qDegreesToRadians(60.0 * (rank - 1));
    return rank == 0 ? QPointF() : QPointF(std::cos(angle), std::sin(angle)) * distance;
}

} // namespace

MapScene::MapScene(std::shared_ptr<const ShownPlan> plan, const LegPaths& paths,
                   std::span<const OffRoadPlace> offRoad)
    : shown(std::move(plan)) {
    placeLocations();
    placeTours(paths);
    placeTowns();
    for (const OffRoadPlace& each : offRoad) {
        if (const auto place = positionOf(each.location)) {
            gaps.push_back({*place, worldOf({each.road.lat, each.road.lon}), each});
        }
    }
}

double MapScene::metresPerWorld(QPointF world) const {
    constexpr double equator = 40'075'017;
    if (geographic) {
        return equator * std::cos(qDegreesToRadians(latLonOf(world).lat));
    }
    const auto* planar = std::get_if<PlanarTravel>(&shown->problem().travel.standard);
    return planar != nullptr ? unitsPerWorld_ * planar->scale : 0;
}

void MapScene::moveTo(QPointF world, Location& location) const {
    const auto rounded = [](double value, double steps) { return std::round(value * steps) / steps; };
    if (geographic) {
        const LatLon position = latLonOf(world);
        location.lat = rounded(position.lat, 1e6);
        location.lon = rounded(std::remainder(position.lon, 360), 1e6);
    } else if (!places.empty()) {
        const QPointF offset = (world - places.front().world) * unitsPerWorld_;
        location.x = rounded(*places.front().location->x + offset.x(), 1e3);
        location.y = rounded(*places.front().location->y - offset.y(), 1e3);
    }
}

void MapScene::spreadMarkers(const Viewport& view, const std::set<int>& tours) {
    constexpr double signWidth = 16.5;
    constexpr std::size_t mostSigns = 100;
    QList<QPointF> taken;
    for (const MapPlace& place : places) {
        if (place.depot) {
            taken << view.toScreen(place.world);
        }
    }
    for (MapMarker& marker : markers) {
        marker.offset = fanOffset(marker.rank);
        const QPointF at = view.toScreen(marker.world);
        const bool wanted = marker.stop ? tours.contains(marker.stop->tour) : shown->hasPlan();
        for (int rank = 0;
             wanted && rank <= 6 && std::cmp_less(taken.size(), mostSigns) && view.rect().contains(at);
             ++rank) {
            const QPointF spot = at + fanOffset(rank);
            if (std::ranges::none_of(
                    taken, [&](QPointF other) { return QLineF(spot, other).length() < signWidth; })) {
                marker.offset = fanOffset(rank);
                taken << spot;
                break;
            }
        }
    }
}

MapHit MapScene::hitAt(const Viewport& view, QPointF screen, double legReach) const {
    MapHit hit;
    double nearest = 11;
    const auto consider = [&](double distance, const MapHit& candidate) {
        if (distance < nearest) {
            nearest = distance;
            hit = candidate;
        }
    };
    for (const MapMarker& marker : markers) {
        consider(QLineF(screen, marker.screenIn(view)).length(), {.marker = &marker});
    }
    for (const MapPlace& place : places) {
        consider(QLineF(screen, view.toScreen(place.world)).length(), {.place = &place});
    }
    if (hit.marker != nullptr || hit.place != nullptr) {
        return hit;
    }
    nearest = legReach;
    const QPointF pointer = view.toWorld(screen);
    const double margin = (legReach + MapLeg::widestShift) / view.worldPixels();
    for (int tour = 0; tour < std::ssize(routes); ++tour) {
        for (const MapLeg& leg : routes[tour]) {
            if (leg.bounds().adjusted(-margin, -margin, margin, margin).contains(pointer)) {
                consider(distanceToLine(screen, leg.lineIn(view)), {.tour = tour, .legEnd = leg.end});
            }
        }
    }
    return hit;
}

std::optional<QPointF> MapScene::positionOf(const std::optional<LocationId>& location) const {
    const auto row = location ? placeRows_.find(*location) : placeRows_.end();
    return row == placeRows_.end() ? std::nullopt : std::optional(places[row->second].world);
}

void MapScene::placeLocations() {
    const Problem& problem = shown->problem();
    geographic = !std::holds_alternative<PlanarTravel>(problem.travel.standard) &&
                 std::ranges::count_if(problem.locations, hasLatLon) >=
                     std::ranges::count_if(problem.locations, hasXy);
    QPolygonF points;
    for (const Location& location : problem.locations) {
        if (geographic ? hasLatLon(location) : hasXy(location)) {
            points << (geographic ? worldOf({*location.lat, *location.lon})
                                  : QPointF(*location.x, -*location.y));
            placeRows_.emplace(location.id, places.size());
            places.push_back({points.last(), &location});
        }
    }
    if (!geographic) {
        constexpr double patchesPerWorld = 512;
        const QRectF extent = points.boundingRect();
        const double longest = std::max(extent.width(), extent.height());
        unitsPerWorld_ = (longest > 0 ? longest : 1) * patchesPerWorld;
        for (qsizetype row = 0; row < points.size(); ++row) {
            places[row].world = points[row] =
                (points[row] - extent.center()) / unitsPerWorld_ + QPointF(0.5, 0.5);
        }
    }
    bounds = points.boundingRect();
    for (const Vehicle& vehicle : problem.vehicles) {
        for (const auto* depots : {&vehicle.starts, &endsOf(vehicle), &vehicle.reloadAt}) {
            for (const LocationId& depot : *depots) {
                if (const auto row = placeRows_.find(depot); row != placeRows_.end()) {
                    places[row->second].depot = true;
                }
            }
        }
    }
}

void MapScene::placeTours(const LegPaths& paths) {
    std::vector<int> markersAt(places.size());
    const auto addMarker = [&](std::size_t row, const Order* order, std::optional<StopRef> stop) {
        MapPlace& place = places[row];
        place.visited = true;
        const int rank = markersAt[row]++ + (place.depot ? 1 : 0);
        markers.push_back({place.world, rank, order, place.location, stop, fanOffset(rank)});
    };
    for (int tour = 0; tour < shown->tourCount(); ++tour) {
        std::vector<MapLeg>& route = routes.emplace_back();
        const MapPlace* last = nullptr;
        for (StopRef at{tour, 0}; at.stop < std::ssize(shown->tour(tour).stops); ++at.stop) {
            const Stop& stop = shown->stop(at);
            const auto row = stop.location ? placeRows_.find(*stop.location) : placeRows_.end();
            if (row == placeRows_.end()) {
                continue;
            }
            const MapPlace& place = places[row->second];
            if (const MapPlace* from = std::exchange(last, &place)) {
                route.push_back({from->world, place.world, at.stop, shown->vehicleRow(tour),
                                 paths.find(shown->tour(tour).vehicle, *from->location, *place.location)});
            }
            if (stop.order) {
                addMarker(row->second, shown->records().find(*stop.order), at);
            }
        }
    }
    for (const Order& order : shown->problem().orders) {
        for (const auto* side : {&order.pickup, &order.delivery}) {
            const auto row = side->empty() ? placeRows_.end() : placeRows_.find(side->front().location);
            if (row != placeRows_.end() && shown->stopsOf(order.id).empty()) {
                addMarker(row->second, &order, std::nullopt);
            }
        }
    }
}

void MapScene::placeTowns() {
    std::map<QString, QPolygonF> members;
    for (const MapPlace& place : places) {
        if (const QString town = townOf(place.location->address); !town.isEmpty()) {
            members[town] << place.world;
        }
    }
    for (const auto& [name, points] : members) {
        towns.push_back(
            {std::accumulate(points.begin(), points.end(), QPointF()) / static_cast<double>(points.size()),
             name});
    }
    std::ranges::stable_sort(towns, std::greater(),
                             [&](const MapTown& town) { return members[town.name].size(); });
}

QString townOf(const std::string& address) {
    static const QRegularExpression afterPostcode(uR"((?:^|,)\s*(?:\pL{1,2}-)?\d{4,5}\s+([^,\d]+)(?:,|$))"_s);
    static const QRegularExpression afterStreet(uR"(,\s*([^,\d]+)(?:,|$))"_s);
    const QString text = QString::fromStdString(address);
    const auto last =
        text.contains(u',') ? afterPostcode.match(text, text.indexOf(u',')) : afterPostcode.match(text);
    return (last.hasMatch() ? last : afterStreet.match(text)).captured(1).trimmed();
}

} // namespace tourwright::ui
