#pragma once

#include "map/map_geometry.h"

#include <QPolygonF>

#include <optional>

class QPainter;

namespace tourwright::ui {

/// Places to choose from, such as the matches of an address. They bear letters, since stops bear numbers.
struct MapPins {
    /// In world coordinates.
    QPolygonF points;
    int current = 0;

    static QString letterOf(int pin);
    std::optional<int> at(const Viewport& view, QPointF screen) const;
    void paint(QPainter& painter, const Viewport& view) const;
};

} // namespace tourwright::ui
