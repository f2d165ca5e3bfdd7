#include "tours/tour_delegate.h"

#include "common/format.h"
#include "common/signs.h"
#include "common/theme.h"
#include "details/facts.h"
#include "tours/tour_model.h"

#include <QPainter>
#include <QTextLayout>

namespace tourwright::ui {
namespace {

constexpr double railX = TourDelegate::arrowWidth + 6;
constexpr double labelX = railX + 15;
constexpr double listMargin = 10;

/// Draws `text` at the right end of `line`, and takes its room away from `line`.
void paintTrailing(QPainter& painter, QRectF& line, const QString& text, const QColor& colour) {
    const QFont font = scaledFont(0.92);
    paintLine(painter, line, text, font, colour, Qt::AlignRight);
    line.setRight(line.right() - QFontMetricsF(font).horizontalAdvance(text) - 8);
}

/// Takes the room for a sign from the right end of `line`, and gives its centre.
QPointF takeSignRoom(QRectF& line) {
    line.setRight(line.right() - 16);
    return {line.right() + 11, line.center().y()};
}

void paintArrow(QPainter& painter, QPointF centre, bool open) {
    const QPolygonF arrow =
        open ? QPolygonF({{-3.5, -2}, {0, 1.5}, {3.5, -2}}) : QPolygonF({{-2, -3.5}, {1.5, 0}, {-2, 3.5}});
    painter.setPen(QPen(colours().muted, 1.4, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolyline(arrow.translated(centre));
}

void paintTourRow(QPainter& painter, const QRectF& row, const ShownPlan& shown, int tour) {
    const TourFigures& figures = shown.figures(tour);
    painter.setPen(Qt::NoPen);
    painter.setBrush(tourColour(shown.vehicleRow(tour)));
    painter.drawRoundedRect(QRectF(railX - 3, row.top() + 8, 6, row.height() - 16), 3, 3);

    QRectF first(QPointF(labelX - 3, row.top() + 5), QPointF(row.right() - listMargin, row.center().y()));
    QRectF second = first.translated(0, first.height());
    if (shown.hasBrokenDown(shown.tour(tour).vehicle)) {
        paintTrailing(painter, first, TourDelegate::tr("broken down"), colours().bad);
    } else if (shown.breaksRules(tour)) {
        paintTrailing(painter, first, TourDelegate::tr("rule broken"), colours().bad);
    } else if (figures.score.missed > Seconds()) {
        paintTrailing(painter, first, TourDelegate::tr("%1 late").arg(Format::duration(figures.score.missed)),
                      colours().bad);
    } else if (figures.fill) {
        paintTrailing(painter, first, TourDelegate::tr("%1 full").arg(Format::percent(*figures.fill)),
                      colours().muted);
    }
    if (shown.isLocked(shown.tour(tour).vehicle)) {
        paintLock(painter, takeSignRoom(first), colours().text);
    }
    paintLine(painter, first, shown.titleOf(tour), scaledFont(1, QFont::DemiBold), colours().text);

    const QString size = Format::line({TourDelegate::tr("%n stop(s)", nullptr, shown.orderStopCount(tour)),
                                       Format::distance(figures.distance)});
    const QString crew = shown.crewOf(tour);
    if (!crew.isEmpty()) {
        paintTrailing(painter, second, size, colours().muted);
    }
    paintLine(painter, second, crew.isEmpty() ? size : crew, scaledFont(0.92), colours().muted);
}

void paintStopRow(QPainter& painter, const QRectF& row, const ShownPlan& shown, StopRef at,
                  const QString& label) {
    const Stop& stop = shown.stop(at);
    const QColor colour = tourColour(shown.vehicleRow(at.tour));
    const QPointF centre(railX, row.center().y());
    painter.setPen(QPen(withAlpha(colour, 0.5F), 2, Qt::SolidLine, Qt::FlatCap));
    painter.drawLine(QPointF(railX, stop.kind == StopKind::Start ? centre.y() : row.top()),
                     QPointF(railX, stop.kind == StopKind::End ? centre.y() : row.bottom()));
    if (stop.order) {
        paintStopBadge(painter, centre, 9, colour, shown.numberOf(at), stop.kind == StopKind::Pickup);
    } else if (stop.location) {
        paintDepot(painter, centre, 8);
    } else {
        paintOpenOrder(painter, centre, 3, colour);
    }

    QRectF line(QPointF(labelX, row.top()), row.bottomRight() - QPointF(listMargin, 0));
    const QString miss = Describe::missOf(shown.figures(at));
    paintTrailing(painter, line, Format::clock(stop.times->start), colours().muted);
    if (shown.isFrozen(at)) {
        paintLock(painter, takeSignRoom(line), colours().muted);
    } else if (stop.pinned) {
        paintPin(painter, takeSignRoom(line));
    }
    if (stop.order && shown.strandedOn(*stop.order) != nullptr) {
        paintTrailing(painter, line, TourDelegate::tr("stranded"), colours().warning);
    }
    if (!miss.isEmpty()) {
        paintTrailing(painter, line, miss, colours().bad);
    } else if (stop.kind == StopKind::Pickup || stop.kind == StopKind::Reload) {
        paintTrailing(painter, line, Describe::kindOf(stop.kind), colours().muted);
    }
    // Planners know a stop by its customer.
    const Location* place = stop.order ? shown.records().find(*stop.location) : nullptr;
    const QString customer =
        place != nullptr && !place->name.empty() ? QString::fromStdString(place->name) : label;
    paintLine(painter, line, customer, scaledFont(1), stop.order ? colours().text : colours().muted);
    line.setLeft(line.left() + QFontMetricsF(scaledFont(1)).horizontalAdvance(customer) + 8);
    if (customer != label &&
        line.width() > std::min(80.0, QFontMetricsF(scaledFont(0.92)).horizontalAdvance(label))) {
        paintLine(painter, line, label, scaledFont(0.92), colours().muted);
    }
}

void paintUnassignedRow(QPainter& painter, const QRectF& row, const QString& label, const QString& reason) {
    const double height = (row.height() - 6) / 3;
    QRectF line(labelX, row.top() + 3, row.right() - listMargin - labelX, height);
    paintOpenOrder(painter, {railX, line.center().y()}, 5, colours().bad);
    paintLine(painter, line, label, scaledFont(1), colours().text);

    QTextLayout layout(reason, scaledFont(0.92));
    layout.beginLayout();
    QTextLine firstLine = layout.createLine();
    firstLine.setLineWidth(line.width());
    layout.endLayout();
    for (const QString& part :
         {reason.left(firstLine.textLength()).trimmed(), reason.mid(firstLine.textLength())}) {
        line.translate(0, height);
        paintLine(painter, line, part, layout.font(), colours().muted);
    }
}

void paintUnusedRow(QPainter& painter, const QRectF& row, const ShownPlan& shown, const VehicleId& vehicle) {
    painter.setPen(
        QPen(tourColour(shown.records().rowOf(RecordKind::Vehicle, vehicle.text()).value_or(0)), 1.5));
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(QRectF(railX - 3, row.top() + 6, 6, row.height() - 12), 3, 3);
    QRectF line(QPointF(labelX, row.top()), row.bottomRight() - QPointF(listMargin, 0));
    if (shown.isLocked(vehicle)) {
        paintLock(painter, takeSignRoom(line), colours().text);
    }
    paintLine(painter, line, shown.records().labelOf(vehicle), scaledFont(1), colours().text);
}

} // namespace

void TourDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                         const QModelIndex& index) const {
    const auto& model = *static_cast<const TourModel*>(index.model());
    const ShownPlan& shown = model.shown();
    const auto [kind, at] = model.rowAt(index);
    const QRectF row = option.rect;
    const QString label = index.data().toString();
    painter->save();
    if (option.state.testAnyFlags(QStyle::State_Selected | QStyle::State_MouseOver)) {
        painter->fillRect(row, option.state.testFlag(QStyle::State_Selected) ? colours().selected
                                                                             : colours().stripe);
    }
    if (!index.parent().isValid() && index.row() > 0) {
        painter->fillRect(QRectF(row.topLeft(), QSizeF(row.width(), 1)), withAlpha(colours().border, 0.55F));
    }
    painter->setRenderHint(QPainter::Antialiasing);
    if (!index.parent().isValid()) {
        paintArrow(*painter, {arrowWidth / 2.0 + 1, row.center().y()},
                   option.state.testFlag(QStyle::State_Open));
    }
    switch (kind) {
    case TourModel::RowKind::Tour: paintTourRow(*painter, row, shown, at.tour); break;
    case TourModel::RowKind::Stop: paintStopRow(*painter, row, shown, at, label); break;
    case TourModel::RowKind::UnusedVehicle:
        paintUnusedRow(*painter, row, shown, shown.unusedVehicles()[at.stop]);
        break;
    case TourModel::RowKind::UnusedGroup:
    case TourModel::RowKind::UnassignedGroup:
        paintLine(*painter, row.adjusted(arrowWidth + 2, 0, 0, 0), label, scaledFont(1, QFont::DemiBold),
                  kind == TourModel::RowKind::UnusedGroup ? colours().muted : colours().bad);
        break;
    case TourModel::RowKind::UnassignedOrder:
        paintUnassignedRow(*painter, row, label, Format::sentence(shown.plan().unassigned[at.stop].detail));
        break;
    }
    painter->restore();
}

QSize TourDelegate::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const int line = option.fontMetrics.height();
    switch (static_cast<const TourModel*>(index.model())->rowAt(index).kind) {
    case TourModel::RowKind::Tour: return {0, 2 * line + 14};
    case TourModel::RowKind::Stop:
    case TourModel::RowKind::UnusedVehicle: return {0, line + 8};
    case TourModel::RowKind::UnusedGroup:
    case TourModel::RowKind::UnassignedGroup: return {0, line + 16};
    case TourModel::RowKind::UnassignedOrder: break;
    }
    return {0, 3 * line + 6};
}

} // namespace tourwright::ui
