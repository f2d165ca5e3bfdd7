#pragma once

#include <QColor>
#include <QLineF>
#include <QRectF>

class QPainter;

// The signs of locks and of drags, which all views of the plan share.

namespace tourwright::ui {

/// Both are about ten pixels across, with a rim that sets them off from any ground.
void paintPin(QPainter& painter, QPointF centre);
void paintLock(QPainter& painter, QPointF centre, const QColor& colour);

/// The gap that a drop would go into.
void paintInsertion(QPainter& painter, const QLineF& gap, const QColor& colour);
/// The row that would take a drop.
void paintDropFrame(QPainter& painter, const QRectF& row, const QColor& colour);

} // namespace tourwright::ui
