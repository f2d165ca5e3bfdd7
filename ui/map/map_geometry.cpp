#include "map/map_geometry.h"

#include <QtMath>

#include <algorithm>
#include <numbers>

namespace tourwright::ui {
namespace {

constexpr double tilePixels = 256;
constexpr double mostLatitude = 85;

/// Whether `test` holds for each cell of the grid that the area touches.
bool allCells(const QRectF& area, auto test) {
    constexpr double cell = 4;
    for (qint64 row = qRound(area.top() / cell); row < qRound(area.bottom() / cell); ++row) {
        for (qint64 column = qRound(area.left() / cell); column < qRound(area.right() / cell); ++column) {
            if (!test(row * 0x10000 + column)) {
                return false;
            }
        }
    }
    return true;
}

} // namespace

QPointF worldOf(LatLon position) {
    const double lat = qDegreesToRadians(std::clamp(position.lat, -mostLatitude, mostLatitude));
    return {position.lon / 360 + 0.5, 0.5 - std::asinh(std::tan(lat)) / (2 * std::numbers::pi)};
}

LatLon latLonOf(QPointF world) {
    return {qRadiansToDegrees(std::atan(std::sinh((0.5 - world.y()) * 2 * std::numbers::pi))),
            (world.x() - 0.5) * 360};
}

QPointF worldOfPoint(WorldPoint point) {
    return QPointF(point.x, point.y) / WorldPoint::stepsAcross;
}

QRectF worldOfBox(const WorldBox& box) {
    return {worldOfPoint(box.least), worldOfPoint(box.most)};
}

double roundBelow(double limit) {
    const double power = std::pow(10.0, std::floor(std::log10(limit)));
    return power * (limit >= 5 * power ? 5 : limit >= 2 * power ? 2 : 1);
}

double Viewport::worldPixels() const {
    return tilePixels * std::exp2(zoom);
}

QPointF Viewport::toScreen(QPointF world) const {
    return (world - centre) * worldPixels() + rect().center();
}

QPointF Viewport::toWorld(QPointF screen) const {
    return (screen - rect().center()) / worldPixels() + centre;
}

WorldBox Viewport::box(double margin) const {
    const QPointF least = toWorld({-margin, -margin});
    const QPointF most = toWorld({size.width() + margin, size.height() + margin});
    return {WorldPoint::atShares(least.x(), least.y()), WorldPoint::atShares(most.x(), most.y())};
}

void Viewport::pan(QPointF pixels) {
    centre -= pixels / worldPixels();
    keepInWorld();
}

void Viewport::zoomAt(double factor, QPointF screen) {
    const QPointF anchor = toWorld(screen);
    zoom = std::clamp(zoom + std::log2(factor), leastZoom, mostZoom);
    pan(screen - toScreen(anchor));
}

void Viewport::fit(const QRectF& world, double margin) {
    constexpr double streetZoom = 15;
    const auto zoomFor = [&](double pixels, double extent) {
        return extent > 0 ? std::log2(std::max(pixels - 2 * margin, 1.0) / extent / tilePixels) : streetZoom;
    };
    zoom = std::clamp(std::min(zoomFor(size.width(), world.width()), zoomFor(size.height(), world.height())),
                      leastZoom, mostZoom);
    centre = world.center();
    keepInWorld();
}

// Qt Location does the same, and the tiles must stay under what is drawn over them.
void Viewport::keepInWorld() {
    const double half = std::min(0.5, size.height() / 2 / worldPixels());
    centre = {std::clamp(centre.x(), 0.0, 1.0), std::clamp(centre.y(), half, 1 - half)};
}

bool Occupancy::isFree(const QRectF& area) const {
    return allCells(area, [this](qint64 cell) { return !cells_.contains(cell); });
}

void Occupancy::take(const QRectF& area) {
    allCells(area, [this](qint64 cell) {
        cells_.insert(cell);
        return true;
    });
}

bool Occupancy::claim(const QRectF& area) {
    const bool free = isFree(area);
    if (free) {
        take(area);
    }
    return free;
}

} // namespace tourwright::ui
