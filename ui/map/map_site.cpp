#include "map/map_site.h"

#include "common/theme.h"
#include "map/map_view.h"

#include <QPainter>

namespace tourwright::ui {
namespace {

std::vector<Destination> unusedVehiclesAt(const ShownPlan& shown, const LocationId& depot) {
    std::vector<Destination> vehicles;
    for (const VehicleId& id : shown.unusedVehicles()) {
        if (std::ranges::count(shown.records().find(id)->starts, depot) > 0) {
            vehicles.push_back({id});
        }
    }
    return vehicles;
}

/// The legs of the tour as proposed that it does not have yet.
QList<QLineF> newLegsOf(const Tour& tour, const MapScene& scene, const Viewport& view) {
    std::set<std::pair<std::optional<LocationId>, std::optional<LocationId>>> known;
    if (const auto present = scene.shown->tourOf(RecordKind::Vehicle, tour.vehicle.text())) {
        const std::vector<Stop>& stops = scene.shown->tour(*present).stops;
        for (std::size_t stop = 1; stop < stops.size(); ++stop) {
            known.emplace(stops[stop - 1].location, stops[stop].location);
        }
    }
    QList<QLineF> legs;
    for (std::size_t stop = 1; stop < tour.stops.size(); ++stop) {
        const std::pair ends(tour.stops[stop - 1].location, tour.stops[stop].location);
        const auto from = scene.positionOf(ends.first);
        const auto to = scene.positionOf(ends.second);
        if (from && to && !known.contains(ends)) {
            legs << QLineF(view.toScreen(*from), view.toScreen(*to));
        }
    }
    return legs;
}

} // namespace

QWidget& MapSite::surface() const {
    return view_;
}

std::optional<Grip> MapSite::gripAt(QPoint position) const {
    const MapMarker* marker = view_.scene().hitAt(view_.viewport(), position).marker;
    if (marker == nullptr) {
        return std::nullopt;
    }
    return Grip{marker->order->id,
                marker->stop ? view_.scene().shown->stop(*marker->stop).kind : StopKind::Delivery};
}

std::vector<Destination> MapSite::destinationsAt(QPoint position) const {
    constexpr double legReach = 14;
    const ShownPlan& shown = *view_.scene().shown;
    const MapHit hit = view_.scene().hitAt(view_.viewport(), position, legReach);
    if (hit.marker != nullptr && hit.marker->stop) {
        return {{shown.tour(hit.marker->stop->tour).vehicle}};
    }
    if (hit.place != nullptr && hit.place->depot) {
        return unusedVehiclesAt(shown, hit.place->location->id);
    }
    if (hit.tour) {
        return {{shown.tour(*hit.tour).vehicle, hit.legEnd}};
    }
    return {};
}

void MapSite::paintTarget(QPainter& painter, const Destination& destination, const Proposal& proposal,
                          const QColor& colour) const {
    for (const Tour& tour : proposal.tours) {
        const QList<QLineF> legs = newLegsOf(tour, view_.scene(), view_.viewport());
        const bool gains = tour.vehicle == destination.vehicle;
        painter.setPen(QPen(withAlpha(colours().land, 0.8F), gains ? 7 : 4, Qt::SolidLine, Qt::RoundCap));
        painter.drawLines(legs);
        painter.setPen(QPen(gains ? colour : colours().muted, gains ? 3 : 1.5, Qt::DashLine, Qt::FlatCap));
        painter.drawLines(legs);
    }
}

void MapSite::scroll(QPoint pixels) {
    view_.pan(-pixels);
}

} // namespace tourwright::ui
