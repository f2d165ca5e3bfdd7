#include "gantt/gantt_view.h"

#include "common/theme.h"
#include "common/zoom_buttons.h"
#include "details/facts.h"
#include "document/document.h"
#include "document/selection.h"

#include <QPainter>
#include <QScrollBar>

namespace tourwright::ui {
namespace {

constexpr int scaleHeight = 26;
constexpr int legendHeight = 26;
/// The horizontal scroll bar's steps for the whole day, whose seconds may not fit an int.
constexpr double scrollSteps = 100'000;

} // namespace

GanttView::GanttView(const Document& document, Selection& selection)
    : document_(document), selection_(selection) {
    setAccessibleName(tr("Timeline"));
    setFrameShape(NoFrame);
    setMinimumHeight(scaleHeight + legendHeight + 2 * GanttRow::barHeight);
    viewport()->setMouseTracking(true);
    verticalScrollBar()->setSingleStep(GanttRow::barHeight);
    auto* buttons = new ZoomButtons(Qt::Horizontal, tr("Show the whole day"), this);
    buttons->move(6, 0);
    connect(buttons, &ZoomButtons::zoomed, this,
            [this](double factor) { zoom(factor, axis_.left + axis_.width / 2); });
    connect(buttons, &ZoomButtons::fitted, this, [this] {
        zoomed_ = false;
        updateScrollBars();
    });
    connect(&document, &Document::opened, this, [this] { zoomed_ = false; });
    connect(&document, &Document::shownChanged, this, &GanttView::followPlan);
    connect(&selection, &Selection::changed, this, &GanttView::revealSelection);
    followPlan();
}

QRectF GanttView::rectOf(StopRef at) const {
    const StopTimes& times = *shown_->stop(at).times;
    const double top = rows_[at.tour].top + rowOffset();
    return {QPointF(axis_.xOf(times.start), top),
            QPointF(axis_.xOf(times.finish), top + GanttRow::barHeight)};
}

QRectF GanttView::barOf(const VehicleId& vehicle) const {
    const std::vector<VehicleId>& unused = shown_->unusedVehicles();
    const auto rank = static_cast<int>(std::ranges::find(unused, vehicle) - unused.begin());
    const int top = rank < std::ssize(unused)
                        ? unusedTop() + rank * GanttRow::barHeight
                        : rows_[*shown_->tourOf(RecordKind::Vehicle, vehicle.text())].top;
    return QRect(0, top + rowOffset(), viewport()->width(), GanttRow::barHeight);
}

void GanttView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    painter.setRenderHint(QPainter::Antialiasing);
    if (rows_.empty()) {
        paintHint(painter, viewport()->rect(), Describe::noTours(*shown_));
        return;
    }
    const QRect area = rowArea();
    GanttPainter gantt(painter, axis_);
    gantt.paintScale(QRect(0, 0, area.width(), scaleHeight));
    gantt.paintLegend(QRect(0, area.bottom() + 1, area.width(), legendHeight));
    painter.save();
    paintRows(painter, gantt);
    painter.restore();
    if (const std::optional<Seconds> now = shown_->plan().now) {
        gantt.paintNow(*now, area);
    }
}

void GanttView::paintRows(QPainter& painter, GanttPainter& gantt) const {
    const QRect area = rowArea();
    painter.setClipRect(area);
    for (const VehicleId& vehicle : shown_->unusedVehicles()) {
        if (const QRectF bar = barOf(vehicle); bar.intersects(area)) {
            painter.fillRect(bar, selection_.contains(vehicle) ? colours().selected : colours().window);
            gantt.paintUnused(*shown_, vehicle, bar);
        }
    }
    const Hit hovered = pointer_ ? hitAt(*pointer_) : Hit();
    painter.translate(0, rowOffset());
    for (const GanttRow& row : rows_) {
        const QRect strip(0, row.top, area.width(), row.height);
        const QRect visible = strip & area.translated(0, -rowOffset());
        if (visible.isEmpty()) {
            continue;
        }
        painter.setClipRect(visible);
        painter.fillRect(strip, GanttPainter::groundOf(row));
        gantt.paintTitle(*shown_, row);
        painter.setClipRect(visible.adjusted(static_cast<int>(axis_.left), 0, 0, 0));
        gantt.paintGrid(strip);
        gantt.paintRow(*shown_, row, selection_);
        if (hovered.row == &row && hovered.block != nullptr) {
            gantt.paintWindows(*shown_, row, hovered.block->stop);
        }
    }
}

void GanttView::resizeEvent(QResizeEvent* /*event*/) {
    updateScrollBars();
}

void GanttView::scrollContentsBy(int dx, int /*dy*/) {
    if (dx != 0) {
        const double length = axis_.to - axis_.from;
        axis_.from =
            std::lerp(day_.from.real(), day_.to.real(), horizontalScrollBar()->value() / scrollSteps);
        axis_.to = axis_.from + length;
    }
    viewport()->update();
}

void GanttView::followPlan() {
    shown_ = document_.shown();
    day_ = dayOf(shown_->plan());
    rows_.clear();
    for (int tour = 0; tour < shown_->tourCount(); ++tour) {
        rows_.push_back({.tour = tour, .blocks = blocksOf(shown_->tour(tour), shown_->figures(tour))});
    }
    findChild<ZoomButtons*>()->setVisible(!rows_.empty());
    layOutRows();
}

void GanttView::layOutRows() {
    const std::set<int> highlighted = shown_->toursOf(selection_);
    int top = 0;
    for (GanttRow& row : rows_) {
        row.highlighted = highlighted.contains(row.tour);
        row.brackets = row.highlighted ? bracketsOf(*shown_, row.tour, day_) : std::vector<WindowBracket>();
        row.top = top;
        row.height = GanttRow::barHeight;
        if (!row.brackets.empty()) {
            row.height +=
                (std::ranges::max(row.brackets, {}, &WindowBracket::lane).lane + 1) * GanttRow::laneHeight +
                4;
        }
        top += row.height;
    }
    updateScrollBars();
}

void GanttView::revealSelection() {
    layOutRows();
    const auto row = std::ranges::find_if(rows_, &GanttRow::highlighted);
    if (row != rows_.end()) {
        const int showingAll = row->top + row->height - rowArea().height();
        verticalScrollBar()->setValue(std::min(row->top, std::max(verticalScrollBar()->value(), showingAll)));
    }
}

void GanttView::zoom(double factor, double x) {
    axis_.zoom(factor, x, day_);
    zoomed_ = axis_.to - axis_.from < (day_.to - day_.from).real() - 1;
    updateScrollBars();
}

void GanttView::updateScrollBars() {
    axis_.left = std::round(std::clamp(viewport()->width() * 0.17, 110.0, 240.0));
    axis_.width = std::max(viewport()->width() - axis_.left, 1.0);
    if (!zoomed_) {
        axis_.from = day_.from.real();
        axis_.to = day_.to.real();
    }
    axis_.keepWithin(day_);
    const double stepsPerSecond = scrollSteps / (day_.to - day_.from).real();
    const int page = qRound((axis_.to - axis_.from) * stepsPerSecond);
    // Moving the bar moves the axis, by its coarser steps.
    const TimeAxis wanted = axis_;
    horizontalScrollBar()->setRange(0, qRound(scrollSteps) - page);
    horizontalScrollBar()->setPageStep(page);
    horizontalScrollBar()->setSingleStep(page / 20);
    horizontalScrollBar()->setValue(qRound((wanted.from - day_.from.real()) * stepsPerSecond));
    axis_ = wanted;
    const int bottom = unusedTop() + static_cast<int>(shown_->unusedVehicles().size()) * GanttRow::barHeight;
    verticalScrollBar()->setRange(0, rows_.empty() ? 0 : std::max(0, bottom - rowArea().height()));
    verticalScrollBar()->setPageStep(rowArea().height());
    viewport()->update();
}

QRect GanttView::rowArea() const {
    return viewport()->rect().adjusted(0, scaleHeight, 0, -legendHeight);
}

int GanttView::rowOffset() const {
    return scaleHeight - verticalScrollBar()->value();
}

int GanttView::unusedTop() const {
    return rows_.empty() ? 0 : rows_.back().top + rows_.back().height;
}

} // namespace tourwright::ui
