#pragma once

#include "gantt/gantt_geometry.h"

#include <QCoreApplication>
#include <QRectF>

class QPainter;

namespace tourwright::ui {

class Selection;

/// One tour's strip of the Gantt.
struct GanttRow {
    static constexpr int barHeight = 26;
    static constexpr int laneHeight = 11;

    int tour = 0;
    int top = 0;
    int height = barHeight;
    bool highlighted = false;
    std::vector<GanttBlock> blocks;
    /// Only a highlighted row opens to show these.
    std::vector<WindowBracket> brackets;
};

/// Draws the parts of the Gantt. Lives for one paint event.
class GanttPainter {
    Q_DECLARE_TR_FUNCTIONS(GanttPainter)

public:
    GanttPainter(QPainter& painter, const TimeAxis& axis) : painter_(painter), axis_(axis) {}

    void paintScale(const QRectF& area);
    void paintGrid(const QRectF& area);
    void paintLegend(const QRectF& area);
    void paintTitle(const ShownPlan& shown, const GanttRow& row);
    void paintRow(const ShownPlan& shown, const GanttRow& row, const Selection& selection);
    /// The name of a vehicle that has no tour.
    void paintUnused(const ShownPlan& shown, const VehicleId& vehicle, const QRectF& bar);
    /// The line of the time of day across the rows, with its flag in the scale above them.
    void paintNow(Seconds now, const QRectF& rows);
    /// The windows of one stop, across its row's bar.
    void paintWindows(const ShownPlan& shown, const GanttRow& row, int stop);

    static QColor groundOf(const GanttRow& row);
    static QString nameOf(Activity activity);

private:
    QRectF rectOf(TimeSpan span, const QRectF& strip) const;
    void paintBlock(Activity activity, const QRectF& rect, const QColor& colour);
    void paintBracket(const QRectF& rect, const QColor& colour);
    void paintLimit(const QRectF& rect);
    void paintLateness(const QRectF& rect);
    void paintStop(const ShownPlan& shown, StopRef at, const QRectF& strip, bool selected);
    void paintLanes(const ShownPlan& shown, const GanttRow& row, const Selection& selection);

    QPainter& painter_;
    TimeAxis axis_;
};

} // namespace tourwright::ui
