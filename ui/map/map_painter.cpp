#include "map/map_painter.h"

#include "common/format.h"
#include "common/painting.h"
#include "common/signs.h"
#include "common/theme.h"
#include "document/selection.h"

#include <QPainter>

#include <ranges>

namespace tourwright::ui {
namespace {

/// Square pixels for each marker in view, below which the map is crowded.
constexpr double crowdedArea = 1200;

QRectF boxAround(QPointF centre, double radius) {
    return QRectF(centre, centre).adjusted(-radius, -radius, radius, radius);
}

void paintArrowHead(QPainter& painter, const QLineF& course, double size) {
    const QPointF along = (course.p2() - course.p1()) / course.length() * size;
    const QPointF across(-along.y() * 0.8, along.x() * 0.8);
    const QPointF middle = course.center();
    const std::array corners{middle + along, middle - along + across, middle - along * 0.45,
                             middle - along - across};
    painter.drawPolygon(corners.data(), corners.size());
}

} // namespace

MapPainter::MapPainter(QPainter& painter, const MapScene& scene, const Viewport& view,
                       const Selection& selection)
    : painter_(painter),
      scene_(scene),
      view_(view),
      selection_(selection),
      focus_(scene.shown->toursOf(selection)) {}

void MapPainter::paintGraticule() {
    const QColor line = withAlpha(colours().muted, 0.13F);
    const QFont font = scaledFont(0.78);
    const QColor ink = withAlpha(colours().muted, 0.75F);
    const LatLon first = latLonOf(view_.toWorld(view_.rect().bottomLeft()));
    const LatLon last = latLonOf(view_.toWorld(view_.rect().topRight()));
    const double step = roundBelow(240 / view_.worldPixels() * 360);
    const auto caption = [&](const QRectF& area, double degrees) {
        if (scene_.geographic && taken_.claim(area)) {
            paintLine(painter_, area, Format::number(degrees, 4) + u'°', font, ink);
        }
    };
    for (auto index = std::llround(std::ceil(first.lon / step)); static_cast<double>(index) * step < last.lon;
         ++index) {
        const double lon = static_cast<double>(index) * step;
        const double x = std::round(view_.toScreen(worldOf({0, lon})).x());
        painter_.fillRect(QRectF(x, 0, 1, view_.size.height()), line);
        caption({x + 4, 2, 48, 14}, lon);
    }
    for (auto index = std::llround(std::ceil(first.lat / step)); static_cast<double>(index) * step < last.lat;
         ++index) {
        const double lat = static_cast<double>(index) * step;
        const double y = std::round(view_.toScreen(worldOf({lat, 0})).y());
        painter_.fillRect(QRectF(0, y, view_.size.width(), 1), line);
        caption({4, y + 2, 48, 14}, lat);
    }
}

void MapPainter::paintPlan(bool withTowns) {
    painter_.setRenderHint(QPainter::Antialiasing);
    layOutSigns();
    for (const bool prominent : {false, true}) {
        for (int tour = 0; tour < std::ssize(scene_.routes); ++tour) {
            if (focus_.contains(tour) == prominent) {
                paintRoute(tour);
            }
        }
        for (const Sign& sign : signs_ | std::views::reverse) {
            if (!sign.numbered && sign.prominent == prominent) {
                paintSign(sign);
            }
        }
    }
    paintGaps();
    paintPlaces();
    for (const Sign& sign : signs_ | std::views::reverse) {
        if (sign.numbered) {
            paintSign(sign);
        }
    }
    layOutNames(withTowns);
    paintLabels();
}

void MapPainter::paintScaleBar(QPointF bottomLeft) {
    const double metresPerPixel = scene_.metresPerWorld(view_.centre) / view_.worldPixels();
    if (metresPerPixel * 110 < 1) {
        return;
    }
    const double metres = roundBelow(metresPerPixel * 110);
    const QPointF end = bottomLeft + QPointF(std::round(metres / metresPerPixel), 0);
    painter_.setPen(QPen(colours().text, 1));
    painter_.drawPolyline(
        QPolygonF({bottomLeft - QPointF(0, 4), bottomLeft, end, end - QPointF(0, 4)}).translated(0.5, 0.5));
    paintLine(painter_, QRectF(bottomLeft - QPointF(-5, 17), QSizeF(100, 16)),
              Format::distance(Metres(std::llround(metres))), scaledFont(0.85), colours().text);
}

QColor MapPainter::colourOf(int tour) const {
    const QColor colour = tourColour(scene_.shown->vehicleRow(tour));
    return isDimmed(tour) ? blend(colour, colours().land, crowded_ ? 0.65F : 0.38F) : colour;
}

void MapPainter::layOutSigns() {
    const QRectF visible = view_.rect().adjusted(-10, -10, 10, 10);
    for (const MapMarker& marker : scene_.markers) {
        if (const QPointF at = marker.screenIn(view_); visible.contains(at)) {
            const bool selected = selection_.contains(marker.order->id);
            signs_.push_back(
                {&marker, at, selected, selected || (marker.stop && focus_.contains(marker.stop->tour))});
        }
    }
    std::ranges::stable_sort(signs_, std::greater(), [](const Sign& sign) {
        return std::tuple(sign.selected, sign.prominent, !sign.marker->stop);
    });
    crowded_ = static_cast<double>(signs_.size()) * crowdedArea > visible.width() * visible.height();
    for (const MapPlace& place : scene_.places) {
        if (const QPointF at = view_.toScreen(place.world); place.depot && visible.contains(at)) {
            taken_.take(boxAround(at, depotRadius - 1));
        }
    }
    numberSigns(true);
    for (const Sign& sign : signs_) {
        if (sign.numbered || (!sign.marker->stop && scene_.shown->hasPlan() && !crowded_)) {
            taken_.take(boxAround(sign.at, badgeRadius));
        }
    }
    layOutDepotNames();
    if (!crowded_ && focus_.empty()) {
        numberSigns(false);
    }
    for (const Sign& sign : signs_) {
        taken_.take(boxAround(sign.at, sign.numbered ? badgeRadius : 4));
    }
}

void MapPainter::numberSigns(bool prominent) {
    const bool alone = selection_.ids().size() == 1;
    Occupancy trial = taken_;
    std::vector<Sign*> fitting;
    std::size_t wanted = 0;
    for (Sign& sign : signs_) {
        if (sign.marker->stop && sign.prominent == prominent) {
            ++wanted;
            // The scene has moved the stops of selected tours apart, as far as there was room.
            const double room = prominent ? badgeRadius / 2 : badgeRadius - 1.5;
            if (trial.claim(boxAround(sign.at, room)) || (sign.selected && alone)) {
                fitting.push_back(&sign);
            }
        }
    }
    // Where most numbers would be missing, plain dots show the tours' shapes better.
    if (prominent || 2 * fitting.size() > wanted) {
        taken_ = std::move(trial);
        std::ranges::for_each(fitting, [](Sign* sign) { sign->numbered = true; });
    }
}

void MapPainter::paintRoute(int tour) {
    const bool prominent = focus_.contains(tour);
    // Hairlines are many times quicker to draw than any wider line.
    const bool hairline = crowded_ && (!prominent || focus_.size() > 8);
    const QRectF visible = worldOfBox(view_.box(10));
    QList<QLineF> pieces;
    QList<QLineF> arrows;
    for (const MapLeg& leg : scene_.routes[tour]) {
        if (leg.bounds().intersects(visible)) {
            const QPolygonF line = leg.lineIn(view_);
            appendPiecesIn(view_.rect().adjusted(-5, -5, 5, 5), line, pieces);
            arrows << (hairline ? QList<QLineF>() : arrowsAlong(line, view_.rect()));
        }
    }
    legs_ << pieces;
    // So are square ends than round ones.
    if (prominent && !hairline) {
        painter_.setPen(QPen(colours().land, 6, Qt::SolidLine, Qt::FlatCap));
        painter_.drawLines(pieces);
    }
    const double width = prominent ? 3 : isDimmed(tour) ? 1.4 : 1.8;
    painter_.setPen(QPen(colourOf(tour), hairline ? 0 : width, Qt::SolidLine, Qt::SquareCap));
    painter_.drawLines(pieces);
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(colourOf(tour));
    for (const QLineF& arrow : std::as_const(arrows)) {
        paintArrowHead(painter_, arrow, prominent ? 6.5 : 4.5);
    }
}

void MapPainter::paintGaps() {
    for (const MapGap& gap : scene_.gaps) {
        const QPointF at = view_.toScreen(gap.place);
        QList<QLineF> way;
        appendPiecesIn(view_.rect(), {at, view_.toScreen(gap.road)}, way);
        painter_.setPen(QPen(colours().warning, 2, Qt::DotLine));
        painter_.setBrush(withAlpha(colours().warning, 0.2F));
        painter_.drawLines(way);
        painter_.drawEllipse(at, gapRadius, gapRadius);
    }
}

void MapPainter::paintSign(const Sign& sign) {
    const ShownPlan& shown = *scene_.shown;
    const auto& stop = sign.marker->stop;
    const double radius = sign.numbered ? badgeRadius : crowded_ ? 2.5 : stop ? 3.5 : 4.5;
    const bool missed = stop && shown.figures(*stop).late + shown.figures(*stop).early > Seconds();
    if (!sign.marker->offset.isNull()) {
        const QLineF stem(sign.at, sign.at - sign.marker->offset);
        painter_.setPen(QPen(stop ? colourOf(stop->tour) : colours().muted, 1, Qt::DotLine));
        painter_.drawLine(stem.p1(), stem.pointAt(0.75));
    }
    if (sign.selected || missed) {
        painter_.setPen(QPen(sign.selected ? colours().text : colours().bad, 2));
        painter_.setBrush(colours().surface);
        painter_.drawEllipse(sign.at, radius + 3, radius + 3);
    }
    if (!stop) {
        paintOpenOrder(painter_, sign.at, radius + (shown.hasPlan() ? 1 : 0),
                       shown.hasPlan() ? colours().bad : colours().muted);
    } else if (sign.numbered) {
        paintStopBadge(painter_, sign.at, radius, colourOf(stop->tour), shown.numberOf(*stop),
                       shown.stop(*stop).kind == StopKind::Pickup);
    } else {
        paintDot(sign.at, radius, stop->tour);
    }
    // Of the frozen stops, the last shows how far the vehicle has come.
    const QPointF corner = sign.at + QPointF(radius + 2, -radius - 2);
    if (stop && shown.isFrozen(*stop)) {
        if (sign.prominent || (!crowded_ && shown.tour(stop->tour).frozen == stop->stop)) {
            paintLock(painter_, corner, colours().text);
        }
    } else if (stop && shown.stop(*stop).pinned) {
        paintPin(painter_, corner);
    }
}

// Stamping a dot is many times quicker than drawing it, and there may be thousands.
void MapPainter::paintDot(QPointF centre, double radius, int tour) {
    QPixmap& dot = dots_[tour];
    if (dot.isNull()) {
        const double ratio = painter_.device()->devicePixelRatio();
        dot = QPixmap((QSizeF(2 * radius, 2 * radius) * ratio).toSize());
        dot.setDevicePixelRatio(ratio);
        dot.fill(Qt::transparent);
        QPainter stamp(&dot);
        stamp.setRenderHint(QPainter::Antialiasing);
        stamp.setPen(Qt::NoPen);
        stamp.setBrush(colourOf(tour));
        stamp.drawEllipse(QRectF({}, dot.deviceIndependentSize()));
    }
    painter_.drawPixmap(centre - QPointF(radius, radius), dot);
}

void MapPainter::paintPlaces() {
    for (const MapPlace& place : scene_.places) {
        const QPointF at = view_.toScreen(place.world);
        if (selection_.contains(place.location->id)) {
            painter_.setPen(QPen(colours().text, 2));
            painter_.setBrush(withAlpha(colours().accent, 0.2F));
            painter_.drawEllipse(at, depotRadius + 6, depotRadius + 6);
        }
        if (place.depot) {
            paintDepot(painter_, at, depotRadius);
        } else if (!place.visited) {
            painter_.setPen(Qt::NoPen);
            painter_.setBrush(withAlpha(colours().muted, 0.5F));
            painter_.drawEllipse(at, 2, 2);
        }
    }
}

} // namespace tourwright::ui
