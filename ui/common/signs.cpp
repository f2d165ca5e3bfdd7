#include "common/signs.h"

#include "common/theme.h"

#include <QPainter>
#include <QPainterPath>

namespace tourwright::ui {
namespace {

void paintShape(QPainter& painter, const QPainterPath& shape, QPointF centre, const QColor& colour) {
    const QPainterPath placed = shape.translated(centre);
    painter.strokePath(placed, QPen(colours().surface, 2.4, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.fillPath(placed, colour);
}

} // namespace

void paintPin(QPainter& painter, QPointF centre) {
    QPainterPath pin;
    pin.addPolygon(QPolygonF({{-3, -6},
                              {3, -6},
                              {3, -4.5},
                              {2, -4.5},
                              {2, -1},
                              {4.2, 1.5},
                              {0.8, 1.5},
                              {0, 7},
                              {-0.8, 1.5},
                              {-4.2, 1.5},
                              {-2, -1},
                              {-2, -4.5},
                              {-3, -4.5},
                              {-3, -6}}));
    paintShape(painter, QTransform().rotate(35).map(pin), centre, colours().text);
}

void paintLock(QPainter& painter, QPointF centre, const QColor& colour) {
    static const QPainterPath lock = [] {
        QPainterPath shackle;
        shackle.addRoundedRect(-3.2, -5.5, 6.4, 9, 3.2, 3.2);
        shackle.addRoundedRect(-1.8, -4.1, 3.6, 7, 1.8, 1.8);
        QPainterPath body;
        body.addRoundedRect(-4.5, -1.2, 9, 6.4, 1.2, 1.2);
        return body.united(shackle);
    }();
    paintShape(painter, lock, centre, colour);
}

void paintInsertion(QPainter& painter, const QLineF& gap, const QColor& colour) {
    painter.setPen(QPen(colours().surface, 6, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(gap);
    painter.setPen(QPen(colour, 2.5, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(gap);
    painter.setBrush(colours().surface);
    painter.drawEllipse(gap.p1(), 3, 3);
}

void paintDropFrame(QPainter& painter, const QRectF& row, const QColor& colour) {
    painter.setPen(QPen(colour, 2));
    painter.setBrush(withAlpha(colour, 0.1F));
    painter.drawRoundedRect(row.adjusted(2, 1, -2, -1), 4, 4);
}

} // namespace tourwright::ui
