#pragma once

#include "exporting/paper/drawing.h"

// The signs that tables and maps share. They differ in shape, so that they need no colour.

namespace tourwright::ui::paper {

enum class Sign { Delivery, Pickup, Depot, Pause, Warning };

/// A sign grows wider with a long label.
QRectF areaOfSign(QPointF centre, double radius, const QString& label);

/// A delivery is round and hollow, and a pickup square and filled. Only these two have a label.
void paintSign(QPainter& painter, Sign sign, QPointF centre, double radius, const QString& label = {},
               const QColor& colour = Qt::black);

} // namespace tourwright::ui::paper
