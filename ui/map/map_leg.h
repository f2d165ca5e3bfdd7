#pragma once

#include "document/leg_paths.h"
#include "map/map_geometry.h"

#include <QLineF>
#include <QPolygonF>

namespace tourwright::ui {

/// A leg of a tour, in world coordinates.
struct MapLeg {
    /// In pixels.
    static constexpr double widestShift = 5.2;

    QPointF from;
    QPointF to;
    /// The stop that it leads to.
    int end = 0;
    int vehicleRow = 0;
    /// Null for a straight line.
    std::shared_ptr<const LegPath> path;

    /// Never without width or height.
    QRectF bounds() const;
    /// As it is drawn and picked, with no more points than the zoom can show. On a road it keeps to the
    /// right, in one of three lanes, so that the ways there and back, and most tours, stay apart.
    QPolygonF lineIn(const Viewport& view) const;
};

double distanceToLine(QPointF point, const QPolygonF& line);

/// Appends the pieces of the line, cut to `area`.
void appendPiecesIn(const QRectF& area, const QPolygonF& line, QList<QLineF>& pieces);

/// Short stretches of the line that show its direction: none if it is short, and several if it is long.
QList<QLineF> arrowsAlong(const QPolygonF& line, const QRectF& area);

} // namespace tourwright::ui
