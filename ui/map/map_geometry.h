#pragma once

#include "places/world_point.h"

#include <QRectF>

#include <unordered_set>

// Where things lie on the map, with no window involved. The world is the unit square of the Web
// Mercator projection, with y pointing south.

namespace tourwright::ui {

struct LatLon {
    double lat = 0;
    double lon = 0;
};

QPointF worldOf(LatLon position);
LatLon latLonOf(QPointF world);
QPointF worldOfPoint(WorldPoint point);
QRectF worldOfBox(const WorldBox& box);

/// The largest of 1, 2, 5, 10, 20 and so on, or of their tenths, that is not above `limit`.
double roundBelow(double limit);

/// The part of the world that the map shows.
struct Viewport {
    static constexpr double leastZoom = 3;
    static constexpr double mostZoom = 19;

    QSizeF size;
    QPointF centre{0.5, 0.5};
    /// As for tiles: the world is 256 × 2^zoom pixels wide.
    double zoom = leastZoom;

    double worldPixels() const;
    QRectF rect() const { return {{}, size}; }
    QPointF toScreen(QPointF world) const;
    QPointF toWorld(QPointF screen) const;

    /// What is in view, and `margin` pixels around it.
    WorldBox box(double margin) const;

    void pan(QPointF pixels);
    /// Keeps what is under `screen` in its place.
    void zoomAt(double factor, QPointF screen);
    void fit(const QRectF& world, double margin);

private:
    void keepInWorld();
};

/// Keeps signs and labels from covering each other.
class Occupancy {
public:
    bool isFree(const QRectF& area) const;
    void take(const QRectF& area);
    /// Takes the area if it is free.
    bool claim(const QRectF& area);

private:
    std::unordered_set<qint64> cells_;
};

} // namespace tourwright::ui
