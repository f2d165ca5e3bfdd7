#include "common/painting.h"

#include "common/theme.h"

#include <QPainter>

namespace tourwright::ui {
namespace {

QRectF squareAround(QPointF centre, double radius) {
    return {centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius};
}

} // namespace

void paintHint(QPainter& painter, const QRectF& area, const Hint& hint) {
    const double width = std::min(area.width() - 32, 380.0);
    const QRectF column(area.center().x() - width / 2, area.top(), width, area.height());
    const int flags = Qt::AlignHCenter | Qt::AlignTop | Qt::TextWordWrap;
    const QFont headingFont = scaledFont(1.05, QFont::DemiBold);
    const double heading = QFontMetricsF(headingFont).boundingRect(column, flags, hint.heading).height() + 4;
    const double advice = QFontMetricsF(scaledFont(1)).boundingRect(column, flags, hint.advice).height();
    const double top = (area.height() - heading - advice) / 2;
    painter.setFont(headingFont);
    painter.setPen(colours().text);
    painter.drawText(column.adjusted(0, top, 0, 0), flags, hint.heading);
    painter.setFont(scaledFont(1));
    painter.setPen(colours().muted);
    painter.drawText(column.adjusted(0, top + heading, 0, 0), flags, hint.advice);
}

void paintLine(QPainter& painter, const QRectF& area, const QString& text, const QFont& font,
               const QColor& colour, Qt::Alignment alignment) {
    painter.setFont(font);
    painter.setPen(colour);
    painter.drawText(area, static_cast<int>(alignment | Qt::AlignVCenter) | Qt::TextSingleLine,
                     QFontMetricsF(font).elidedText(text, Qt::ElideRight, area.width()));
}

void paintStopBadge(QPainter& painter, QPointF centre, double radius, const QColor& colour, int number,
                    bool pickup) {
    const QRectF box = squareAround(centre, radius);
    const double corner = pickup ? radius / 3 : radius;
    painter.setPen(QPen(colours().surface, 1.2));
    painter.setBrush(colour);
    painter.drawRoundedRect(box, corner, corner);
    QFont font = painter.font();
    font.setPixelSize(qRound(radius * (number < 100 ? 1.15 : 0.9)));
    font.setWeight(QFont::DemiBold);
    font.setLetterSpacing(QFont::AbsoluteSpacing, 0);
    painter.setFont(font);
    painter.setPen(inkOn(colour));
    painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, QString::number(number));
}

void paintOpenOrder(QPainter& painter, QPointF centre, double radius, const QColor& colour) {
    painter.setPen(QPen(colour, radius > 4 ? 2 : 1.4));
    painter.setBrush(colours().surface);
    painter.drawEllipse(centre, radius, radius);
}

void paintDepot(QPainter& painter, QPointF centre, double radius) {
    painter.setPen(QPen(colours().surface, 1.5));
    painter.setBrush(colours().text);
    painter.drawRoundedRect(squareAround(centre, radius), radius / 2.5, radius / 2.5);
    const QPolygonF hall(
        {{0, -6}, {6, -2}, {6, 5}, {2.5, 5}, {2.5, 0}, {-2.5, 0}, {-2.5, 5}, {-6, 5}, {-6, -2}});
    painter.setPen(Qt::NoPen);
    painter.setBrush(colours().surface);
    painter.drawPolygon(
        QTransform().translate(centre.x(), centre.y()).scale(radius / 11, radius / 11).map(hall));
}

} // namespace tourwright::ui
