#pragma once

#include "exporting/paper/signs.h"

#include <QPolygonF>

#include <memory>

namespace tourwright {
class BaseMap;
}

namespace tourwright::ui::paper {

/// All that a printed map shows, in the world of map/map_geometry.h.
struct PrintedMap {
    struct Course {
        std::vector<QPolygonF> legs;
        QColor colour;
    };

    struct Mark {
        QPointF at;
        Sign sign = Sign::Delivery;
        /// A stop with none is a dot.
        QString label;
        QColor colour;
    };

    /// On the page.
    QRectF area;
    std::vector<Course> courses;
    /// The first get the best places.
    std::vector<Mark> marks;
    bool hasArrows = false;
    bool isGeographic = true;
    /// Null if there is none.
    std::shared_ptr<const BaseMap> base;
    std::vector<std::pair<QPointF, QString>> towns;
    QString credit;

    void operator()(QPainter& painter) const;
};

} // namespace tourwright::ui::paper
