#pragma once

#include "gantt/gantt_painter.h"

#include <QAbstractScrollArea>

namespace tourwright::ui {

class Document;

/// The plan along the day, a row for each tour and then for each unused vehicle. Ctrl and the wheel zoom, and
/// dragging moves the view.
class GanttView : public QAbstractScrollArea {
    Q_OBJECT

public:
    GanttView(const Document& document, Selection& selection);

    /// Where the stop's work is drawn, in the viewport.
    QRectF rectOf(StopRef at) const;
    /// The vehicle's row, without the lanes of its windows.
    QRectF barOf(const VehicleId& vehicle) const;
    QRect rowArea() const;
    const TimeAxis& axis() const { return axis_; }
    const ShownPlan& shown() const { return *shown_; }

    std::optional<VehicleId> vehicleAt(QPointF position) const;
    std::optional<StopRef> orderStopAt(QPointF position) const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;

private:
    struct Hit {
        const GanttRow* row = nullptr;
        const GanttBlock* block = nullptr;
    };

    void followPlan();
    void layOutRows();
    void revealSelection();
    void zoom(double factor, double x);
    void updateScrollBars();
    void paintRows(QPainter& painter, GanttPainter& gantt) const;
    void selectAt(const QMouseEvent& event);
    int rowOffset() const;
    int unusedTop() const;
    Hit hitAt(QPointF position) const;
    QString toolTipAt(QPointF position) const;

    const Document& document_;
    Selection& selection_;
    std::shared_ptr<const ShownPlan> shown_;
    std::vector<GanttRow> rows_;
    TimeSpan day_;
    TimeAxis axis_;
    bool zoomed_ = false;
    std::optional<QPointF> pointer_;
    QPointF pressedAt_;
    bool dragging_ = false;
};

} // namespace tourwright::ui
