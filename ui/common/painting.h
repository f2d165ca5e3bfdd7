#pragma once

#include <QColor>
#include <QRectF>

class QFont;
class QPainter;

// The signs that the map, the Gantt and the lists share.

namespace tourwright::ui {

/// What an empty view says: a heading, and what to do next.
struct Hint {
    QString heading;
    QString advice;
};

void paintHint(QPainter& painter, const QRectF& area, const Hint& hint);

/// One line of plain text, cut short with an ellipsis where it does not fit.
void paintLine(QPainter& painter, const QRectF& area, const QString& text, const QFont& font,
               const QColor& colour, Qt::Alignment alignment = Qt::AlignLeft);

/// A stop's number in its tour's colour: round for a delivery, square for a pickup.
void paintStopBadge(QPainter& painter, QPointF centre, double radius, const QColor& colour, int number,
                    bool pickup);

/// The hollow ring of an order that is on no tour.
void paintOpenOrder(QPainter& painter, QPointF centre, double radius, const QColor& colour);

void paintDepot(QPainter& painter, QPointF centre, double radius);

} // namespace tourwright::ui
