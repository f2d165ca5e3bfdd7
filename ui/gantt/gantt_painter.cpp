#include "gantt/gantt_painter.h"

#include "common/painting.h"
#include "common/signs.h"
#include "common/theme.h"
#include "document/selection.h"

#include <QPainter>

namespace tourwright::ui {
namespace {

QRectF stripOf(const GanttRow& row) {
    return {0, row.top + 5.0, 0, GanttRow::barHeight - 10};
}

} // namespace

void GanttPainter::paintTitle(const ShownPlan& shown, const GanttRow& row) {
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(tourColour(shown.vehicleRow(row.tour)));
    painter_.drawRoundedRect(QRectF(12, stripOf(row).center().y() - 5, 10, 10), 3, 3);
    const bool locked = shown.isLocked(shown.tour(row.tour).vehicle);
    if (locked) {
        paintLock(painter_, {axis_.left - 10, stripOf(row).center().y()}, colours().text);
    }
    paintLine(painter_, QRectF(28, row.top, axis_.left - (locked ? 46 : 34), GanttRow::barHeight),
              shown.titleOf(row.tour), scaledFont(0.95, row.highlighted ? QFont::DemiBold : QFont::Normal),
              shown.breaksRules(row.tour) ? colours().bad : colours().text);
    if (!row.brackets.empty()) {
        paintLine(painter_,
                  QRectF(28, row.top + GanttRow::barHeight - 3, axis_.left - 34, GanttRow::laneHeight + 4),
                  tr("Windows"), scaledFont(0.88), colours().muted);
    }
}

void GanttPainter::paintUnused(const ShownPlan& shown, const VehicleId& vehicle, const QRectF& bar) {
    const bool locked = shown.isLocked(vehicle);
    painter_.setPen(
        QPen(tourColour(shown.records().rowOf(RecordKind::Vehicle, vehicle.text()).value_or(0)), 1.5));
    painter_.setBrush(Qt::NoBrush);
    painter_.drawRoundedRect(QRectF(12.5, bar.center().y() - 4.5, 9, 9), 3, 3);
    paintLine(painter_, {28, bar.top(), axis_.left - 46, bar.height()}, shown.records().labelOf(vehicle),
              scaledFont(0.95), colours().muted);
    if (locked) {
        paintLock(painter_, {axis_.left - 10, bar.center().y()}, colours().text);
    }
    paintLine(painter_, bar.adjusted(axis_.left + 6, 0, 0, 0),
              locked ? tr("Out of service") : tr("Unused: drop orders here"), scaledFont(0.88),
              colours().muted);
}

void GanttPainter::paintRow(const ShownPlan& shown, const GanttRow& row, const Selection& selection) {
    const QRectF strip = stripOf(row);
    const Tour& tour = shown.tour(row.tour);
    const Vehicle& vehicle = *shown.records().find(tour.vehicle);
    paintLimit(
        rectOf({vehicle.startWindow.open, vehicle.startWindow.close.value_or(vehicle.startWindow.open)},
               strip)
            .adjusted(0, -4, 0, 4));
    if (vehicle.latestEnd) {
        paintLimit(rectOf({*vehicle.latestEnd, *vehicle.latestEnd}, strip).adjusted(0, -4, 0, 4));
    }
    for (const GanttBlock& block : row.blocks) {
        paintBlock(block.activity, rectOf(block.span, strip), tourColour(shown.vehicleRow(row.tour)));
    }
    int numbered = 0;
    for (const GanttBlock& block : row.blocks) {
        const QRectF rect = rectOf(block.span, strip);
        const QString number = QString::number(shown.numberOf({row.tour, block.stop}));
        const QFont font = scaledFont(0.8, QFont::DemiBold);
        if (block.activity == Activity::Service && block.stop != numbered &&
            QFontMetricsF(font).horizontalAdvance(number) + 2 <= rect.width()) {
            paintLine(painter_, rect, number, font, inkOn(tourColour(shown.vehicleRow(row.tour))),
                      Qt::AlignHCenter);
            numbered = block.stop;
        }
    }
    for (StopRef at{row.tour, 0}; at.stop < std::ssize(tour.stops); ++at.stop) {
        if (const auto& order = shown.stop(at).order) {
            paintStop(shown, at, strip, selection.contains(*order));
        }
    }
    paintLanes(shown, row, selection);
}

void GanttPainter::paintWindows(const ShownPlan& shown, const GanttRow& row, int stop) {
    const StopOption* option = shown.optionOf({row.tour, stop});
    for (const TimeWindow& window : option != nullptr ? option->windows : std::span<const TimeWindow>()) {
        const QRectF rect = rectOf({window.open, window.closeOrNever()}, stripOf(row)).adjusted(0, -3, 0, 3);
        painter_.fillRect(rect, withAlpha(colours().text, 0.07F));
        painter_.setPen(QPen(colours().text, 1.5));
        for (const auto& [x, inward] : {std::pair(rect.left(), 4.0), std::pair(rect.right(), -4.0)}) {
            painter_.drawPolyline(QPolygonF({{x + inward, rect.top()},
                                             {x, rect.top()},
                                             {x, rect.bottom()},
                                             {x + inward, rect.bottom()}}));
        }
    }
}

QColor GanttPainter::groundOf(const GanttRow& row) {
    if (row.highlighted) {
        return blend(colours().surface, colours().selected, 0.6F);
    }
    return row.tour % 2 == 1 ? colours().stripe : colours().surface;
}

QString GanttPainter::nameOf(Activity activity) {
    return std::array{
        tr("Loading"), tr("Driving"), tr("Waiting"),        tr("Setup"),
        tr("Service"), tr("Pause"),   tr("Statutory break")}[static_cast<std::size_t>(activity)];
}

QRectF GanttPainter::rectOf(TimeSpan span, const QRectF& strip) const {
    // On whole pixels, and never so far out of sight that dotted lines take long to draw.
    const auto xOf = [&](Seconds time) {
        return std::round(std::clamp(axis_.xOf(time), 0.0, axis_.left + axis_.width + 50));
    };
    return {QPointF(xOf(span.from), strip.top()), QPointF(xOf(span.to), strip.bottom())};
}

void GanttPainter::paintBlock(Activity activity, const QRectF& rect, const QColor& colour) {
    const QLineF middle(rect.left(), rect.center().y(), rect.right(), rect.center().y());
    // A hair's gap tells neighbours apart, and the shortest stop still shows.
    const QRectF box(rect.topLeft(), QSizeF(std::max(rect.width() - 1, 2.0), rect.height()));
    const auto fillBox = [&](const QBrush& brush) {
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(brush);
        painter_.drawRoundedRect(box, 2.5, 2.5);
    };
    switch (activity) {
    case Activity::Loading: fillBox(blend(colours().text, colours().surface, 0.42F)); break;
    case Activity::Driving:
        painter_.setPen(QPen(colour, 2, Qt::SolidLine, Qt::FlatCap));
        painter_.drawLine(middle);
        break;
    case Activity::Waiting:
        painter_.setPen(QPen(colours().muted, 2, Qt::DotLine, Qt::FlatCap));
        painter_.drawLine(middle);
        break;
    case Activity::Setup: fillBox(blend(colour, colours().surface, 0.55F)); break;
    case Activity::Service: fillBox(colour); break;
    case Activity::Pause:
        fillBox(blend(colours().muted, colours().surface, 0.8F));
        fillBox(QBrush(withAlpha(colours().muted, 0.8F), Qt::BDiagPattern));
        break;
    case Activity::Break:
        painter_.setPen(QPen(colours().text, 1));
        painter_.setBrush(colours().surface);
        painter_.drawRoundedRect(box.adjusted(0.5, 0.5, -0.5, -0.5), 2.5, 2.5);
        fillBox(QBrush(withAlpha(colours().text, 0.55F), Qt::DiagCrossPattern));
        break;
    }
}

void GanttPainter::paintBracket(const QRectF& rect, const QColor& colour) {
    painter_.fillRect(QRectF(rect.left(), std::floor(rect.center().y()), rect.width(), 1), colour);
    painter_.fillRect(QRectF(rect.left(), rect.top(), 1, rect.height()), colour);
    painter_.fillRect(QRectF(rect.right() - 1, rect.top(), 1, rect.height()), colour);
}

void GanttPainter::paintLimit(const QRectF& rect) {
    painter_.fillRect(rect, withAlpha(colours().muted, 0.08F));
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(withAlpha(colours().muted, 0.75F));
    for (const double x : {rect.left(), rect.right()}) {
        painter_.drawPolygon(QPolygonF({{x - 3, rect.top()}, {x + 3, rect.top()}, {x, rect.top() + 4}}));
    }
}

void GanttPainter::paintLateness(const QRectF& rect) {
    painter_.fillRect(QRectF(rect.left(), rect.bottom(), std::max(rect.width(), 2.0), 3), colours().bad);
}

void GanttPainter::paintStop(const ShownPlan& shown, StopRef at, const QRectF& strip, bool selected) {
    const StopTimes& times = *shown.stop(at).times;
    const StopFigures& figures = shown.figures(at);
    const bool missed = figures.late > Seconds() || figures.early > Seconds();
    if (missed) {
        const Seconds judged =
            figures.late > Seconds() && shown.optionOf(at)->finishInWindow ? times.finish : times.start;
        paintLateness(rectOf({judged - figures.late, judged + figures.early}, strip).translated(0, 1));
    }
    if (missed || selected) {
        painter_.setPen(QPen(selected ? colours().text : colours().bad, 2));
        painter_.setBrush(Qt::NoBrush);
        painter_.drawRoundedRect(rectOf({times.start, times.finish}, strip).adjusted(-1, -1, 0, 1), 3, 3);
    }
    const QPointF corner = rectOf({times.start, times.finish}, strip).topRight() + QPointF(0, 1);
    if (shown.tour(at.tour).frozen == at.stop) {
        paintLock(painter_, corner, colours().text);
    } else if (shown.stop(at).pinned && !shown.isFrozen(at)) {
        paintPin(painter_, corner);
    }
}

void GanttPainter::paintLanes(const ShownPlan& shown, const GanttRow& row, const Selection& selection) {
    const QFont font = scaledFont(0.74, QFont::DemiBold);
    const auto isSelected = [&](int stop) { return selection.contains(*shown.stop({row.tour, stop}).order); };
    for (const WindowBracket& bracket : row.brackets) {
        const QRectF lane(0, row.top + GanttRow::barHeight + bracket.lane * GanttRow::laneHeight + 1, 0, 7);
        const QRectF rect = rectOf(bracket.span, lane);
        paintBracket(rect, std::ranges::any_of(bracket.stops, isSelected)
                               ? colours().text
                               : withAlpha(colours().muted, 0.55F));
        // Stops that are served in this window come before those that use another of theirs.
        const auto servedWithin = [&](int stop) {
            const Seconds start = shown.stop({row.tour, stop}).times->start;
            return bracket.span.from <= start && start <= bracket.span.to;
        };
        std::vector<int> stops = bracket.stops;
        std::ranges::stable_partition(stops, servedWithin);
        QRegion taken;
        for (const int stop : stops) {
            const StopRef at{row.tour, stop};
            const QString number = QString::number(shown.numberOf(at));
            const double width = QFontMetricsF(font).horizontalAdvance(number) + 5;
            // The number stands under its stop, or as near to it as the window reaches.
            const double under =
                (axis_.xOf(shown.stop(at).times->start) + axis_.xOf(shown.stop(at).times->finish) - width) /
                2;
            const double x = std::max(rect.left() + 1, std::min(under, rect.right() - width - 1));
            const QRect label = QRectF(x, lane.top() - 1, width, lane.height() + 2).toRect();
            if (!taken.intersects(label.adjusted(2, 0, -2, 0))) {
                taken += label;
                painter_.fillRect(label, groundOf(row));
                paintLine(painter_, label.adjusted(0, -1, 0, 1), number, font,
                          servedWithin(stop) ? colours().text : colours().muted, Qt::AlignHCenter);
            }
        }
    }
}

} // namespace tourwright::ui
