#include "gantt/gantt_view.h"

#include "common/format.h"
#include "common/theme.h"
#include "common/zoom_buttons.h"
#include "details/facts.h"
#include "document/document.h"
#include "document/selection.h"

#include <QApplication>
#include <QHelpEvent>
#include <QPainter>
#include <QScrollBar>
#include <QToolTip>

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

void GanttView::wheelEvent(QWheelEvent* event) {
    if (event->modifiers().testFlag(Qt::ControlModifier) || event->position().y() < scaleHeight) {
        zoom(std::pow(1.3, event->angleDelta().y() / 120.0), event->position().x());
    } else {
        QAbstractScrollArea::wheelEvent(event);
    }
}

void GanttView::keyPressEvent(QKeyEvent* event) {
    if (const auto factor = ZoomButtons::factorFor(*event)) {
        zoom(*factor, axis_.left + axis_.width / 2);
    } else {
        QAbstractScrollArea::keyPressEvent(event);
    }
}

void GanttView::mousePressEvent(QMouseEvent* event) {
    pressedAt_ = event->position();
    dragging_ = false;
}

void GanttView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF moved = event->position() - pressedAt_;
    pointer_ = event->position();
    if (event->buttons().testFlag(Qt::LeftButton) &&
        (dragging_ || moved.manhattanLength() >= QApplication::startDragDistance())) {
        dragging_ = true;
        pressedAt_ = event->position();
        const double shift = axis_.timeAt(0) - axis_.timeAt(moved.x());
        axis_.from += shift;
        axis_.to += shift;
        updateScrollBars();
        verticalScrollBar()->setValue(verticalScrollBar()->value() - qRound(moved.y()));
    }
    viewport()->update();
}

void GanttView::mouseReleaseEvent(QMouseEvent* event) {
    if (dragging_ || event->button() != Qt::LeftButton) {
        return;
    }
    const auto [row, block] = hitAt(event->position());
    if (row == nullptr) {
        selection_.clear();
    } else if (block != nullptr &&
               (block->activity == Activity::Service || block->activity == Activity::Setup)) {
        selection_.click(*shown_->stop({row->tour, block->stop}).order, event->modifiers());
    } else {
        selection_.click(shown_->tour(row->tour).vehicle, event->modifiers());
    }
}

bool GanttView::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        QToolTip::showText(help->globalPos(), toolTipAt(help->pos()), viewport());
        return true;
    }
    if (event->type() == QEvent::Leave) {
        pointer_.reset();
        viewport()->update();
    }
    return QAbstractScrollArea::viewportEvent(event);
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
    verticalScrollBar()->setRange(
        0, rows_.empty() ? 0 : std::max(0, rows_.back().top + rows_.back().height - rowArea().height()));
    verticalScrollBar()->setPageStep(rowArea().height());
    viewport()->update();
}

QRect GanttView::rowArea() const {
    return viewport()->rect().adjusted(0, scaleHeight, 0, -legendHeight);
}

int GanttView::rowOffset() const {
    return scaleHeight - verticalScrollBar()->value();
}

GanttView::Hit GanttView::hitAt(QPointF position) const {
    const double y = position.y() - rowOffset();
    const auto row =
        std::ranges::find_if(rows_, [&](const GanttRow& each) { return y < each.top + each.height; });
    if (row == rows_.end() || !rowArea().contains(position.toPoint())) {
        return {};
    }
    Hit hit{&*row};
    if (position.x() < axis_.left || y > row->top + GanttRow::barHeight) {
        return hit;
    }
    for (const GanttBlock& block : row->blocks) {
        // A stop is easier to hit than the drive beside it, however short it is.
        const double slack = block.activity == Activity::Service ? 2 : 0;
        const bool inside = position.x() >= axis_.xOf(block.span.from) - slack &&
                            position.x() <= axis_.xOf(block.span.to) + slack;
        if (inside && (hit.block == nullptr || slack > 0)) {
            hit.block = &block;
        }
    }
    return hit;
}

QString GanttView::toolTipAt(QPointF position) const {
    const auto [row, block] = hitAt(position);
    if (block == nullptr) {
        return row != nullptr ? Describe::tour(*shown_, row->tour).html() : QString();
    }
    const StopRef at{row->tour, block->stop};
    if (block->activity == Activity::Service || block->activity == Activity::Loading) {
        return Describe::stop(*shown_, at).html();
    }
    Facts facts{GanttPainter::nameOf(block->activity)};
    facts.add(tr("Time"), Format::line({Format::period(block->span.from, block->span.to),
                                        Format::duration(block->span.to - block->span.from)}));
    if (block->activity == Activity::Driving) {
        facts.add(tr("To"),
                  Format::line({shown_->labelOf(at), Format::distance(shown_->figures(at).distance)}));
    } else if (block->activity != Activity::Pause) {
        facts.add(tr("At"), shown_->labelOf(at));
    }
    return facts.html();
}

} // namespace tourwright::ui
