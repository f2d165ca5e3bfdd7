#include "common/zoom_buttons.h"
#include "document/selection.h"
#include "gantt/gantt_tips.h"
#include "gantt/gantt_view.h"

#include <QApplication>
#include <QHelpEvent>
#include <QScrollBar>
#include <QToolTip>

namespace tourwright::ui {

void GanttView::wheelEvent(QWheelEvent* event) {
    if (event->modifiers().testFlag(Qt::ControlModifier) || event->position().y() < rowArea().top()) {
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
    if (event->button() == Qt::RightButton) {
        selectAt(*event);
    }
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
    if (!dragging_ && event->button() == Qt::LeftButton) {
        selectAt(*event);
    }
}

void GanttView::selectAt(const QMouseEvent& event) {
    if (const std::optional<StopRef> at = orderStopAt(event.position())) {
        selection_.press(*shown_->stop(*at).order, event.button(), event.modifiers());
    } else if (const std::optional<VehicleId> vehicle = vehicleAt(event.position())) {
        selection_.press(*vehicle, event.button(), event.modifiers());
    } else {
        selection_.clear();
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

std::optional<StopRef> GanttView::orderStopAt(QPointF position) const {
    const auto [row, block] = hitAt(position);
    const bool atWork =
        block != nullptr && (block->activity == Activity::Service || block->activity == Activity::Setup);
    return atWork ? std::optional(StopRef{row->tour, block->stop}) : std::nullopt;
}

std::optional<VehicleId> GanttView::vehicleAt(QPointF position) const {
    if (rows_.empty() || !rowArea().contains(position.toPoint())) {
        return std::nullopt;
    }
    if (const GanttRow* row = hitAt(position).row) {
        return shown_->tour(row->tour).vehicle;
    }
    const auto unused =
        static_cast<std::size_t>((position.y() - rowOffset() - unusedTop()) / GanttRow::barHeight);
    return unused < shown_->unusedVehicles().size() ? std::optional(shown_->unusedVehicles()[unused])
                                                    : std::nullopt;
}

QString GanttView::toolTipAt(QPointF position) const {
    const auto [row, block] = hitAt(position);
    if (row == nullptr) {
        return {};
    }
    return (block != nullptr ? GanttTips::block(*shown_, row->tour, *block)
                             : GanttTips::tour(*shown_, row->tour))
        .html();
}

} // namespace tourwright::ui
