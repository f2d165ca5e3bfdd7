#include "exporting/paper/signs.h"

#include <QPainter>

namespace tourwright::ui::paper {
namespace {

Type labelType(double radius, const QColor& colour = Qt::black) {
    return {radius * 1.1, QFont::Bold, colour};
}

void paintOutline(QPainter& painter, const QPolygonF& unitShape, QPointF centre, double radius) {
    painter.drawPolygon(QTransform().translate(centre.x(), centre.y()).scale(radius, radius).map(unitShape));
}

} // namespace

QRectF areaOfSign(QPointF centre, double radius, const QString& label) {
    const double half = std::max(radius, labelType(radius).widthOf(label) / 2 + radius / 4);
    return {centre - QPointF(half, radius), centre + QPointF(half, radius)};
}

void paintSign(QPainter& painter, Sign sign, QPointF centre, double radius, const QString& label,
               const QColor& colour) {
    const QRectF area = areaOfSign(centre, radius, label);
    const Type type = labelType(radius, sign == Sign::Pickup ? QColor(Qt::white) : colour);
    painter.setPen(QPen(colour, radius / 8, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(colour);
    switch (sign) {
    case Sign::Delivery:
        painter.setBrush(Qt::white);
        painter.drawRoundedRect(area, radius, radius);
        break;
    case Sign::Pickup:
        painter.drawRoundedRect(area.adjusted(0.3, 0.3, -0.3, -0.3), radius / 6, radius / 6);
        break;
    case Sign::Depot:
        painter.setPen(QPen(Qt::white, radius / 8));
        paintOutline(painter,
                     QPolygonF({{0, -1},
                                {1, -0.3},
                                {1, 0.85},
                                {0.3, 0.85},
                                {0.3, 0.1},
                                {-0.3, 0.1},
                                {-0.3, 0.85},
                                {-1, 0.85},
                                {-1, -0.3}}),
                     centre, radius);
        break;
    case Sign::Pause:
        for (const double left : {-0.65, 0.25}) {
            paintOutline(painter, QRectF(left, -0.75, 0.4, 1.5), centre, radius);
        }
        break;
    case Sign::Warning:
        paintOutline(painter, QPolygonF({{0, -0.95}, {1, 0.8}, {-1, 0.8}}), centre, radius);
        painter.setPen(QPen(Qt::white, radius / 4.5, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(centre + QPointF(0, -0.35 * radius), centre + QPointF(0, 0.15 * radius));
        painter.drawLine(centre + QPointF(0, 0.52 * radius), centre + QPointF(0, 0.53 * radius));
        break;
    }
    if (!label.isEmpty()) {
        paintText(painter, centre - QPointF(0, type.lineHeight() / 2), label, type, Qt::AlignHCenter);
    }
}

} // namespace tourwright::ui::paper
