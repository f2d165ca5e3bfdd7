#include "common/zoom_buttons.h"
#include "details/facts.h"
#include "document/selection.h"
#include "map/map_view.h"

#include <QApplication>
#include <QGestureEvent>
#include <QToolTip>

namespace tourwright::ui {

bool MapView::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        QToolTip::showText(help->globalPos(), toolTipAt(help->pos()), this);
        return true;
    }
    if (event->type() == QEvent::NativeGesture) {
        const auto* gesture = static_cast<QNativeGestureEvent*>(event);
        if (gesture->gestureType() == Qt::ZoomNativeGesture) {
            zoom(std::max(0.1, 1 + gesture->value()), mapFromGlobal(gesture->globalPosition()));
            return true;
        }
    }
    if (event->type() == QEvent::Gesture) {
        if (const auto* pinch =
                static_cast<QPinchGesture*>(static_cast<QGestureEvent*>(event)->gesture(Qt::PinchGesture))) {
            zoom(pinch->scaleFactor(), mapFromGlobal(pinch->centerPoint()));
            return true;
        }
    }
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::Show) {
        viewChanged();
    }
    return QWidget::event(event);
}

void MapView::wheelEvent(QWheelEvent* event) {
    zoom(std::exp2(event->angleDelta().y() / 240.0), event->position());
}

void MapView::keyPressEvent(QKeyEvent* event) {
    constexpr double step = 80;
    if (const auto factor = ZoomButtons::factorFor(*event)) {
        zoom(*factor, view_.rect().center());
        return;
    }
    switch (event->key()) {
    case Qt::Key_Left: pan({step, 0}); break;
    case Qt::Key_Right: pan({-step, 0}); break;
    case Qt::Key_Up: pan({0, step}); break;
    case Qt::Key_Down: pan({0, -step}); break;
    default: QWidget::keyPressEvent(event);
    }
}

void MapView::mousePressEvent(QMouseEvent* event) {
    pressedAt_ = event->position();
    dragging_ = false;
    if (event->button() == Qt::RightButton) {
        selectAt(*event);
    }
}

void MapView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF moved = event->position() - pressedAt_;
    if (!event->buttons().testFlag(Qt::LeftButton)) {
        const MapHit hit = scene_.hitAt(view_, event->position());
        overlay_->setCursor(hit.marker != nullptr || hit.place != nullptr || hit.tour ? Qt::PointingHandCursor
                                                                                      : Qt::ArrowCursor);
    } else if (dragging_ || moved.manhattanLength() >= QApplication::startDragDistance()) {
        dragging_ = true;
        pressedAt_ = event->position();
        overlay_->setCursor(Qt::ClosedHandCursor);
        pan(moved);
    }
}

void MapView::mouseReleaseEvent(QMouseEvent* event) {
    overlay_->unsetCursor();
    if (!dragging_ && event->button() == Qt::LeftButton) {
        selectAt(*event);
    }
}

void MapView::selectAt(const QMouseEvent& event) {
    const MapHit hit = scene_.hitAt(view_, event.position());
    if (const auto pin = pins_.at(view_, event.position())) {
        emit pinClicked(*pin);
    } else if (hit.marker != nullptr) {
        selection_.press(hit.marker->order->id, event.button(), event.modifiers());
    } else if (hit.place != nullptr) {
        selection_.press(hit.place->location->id, event.button(), event.modifiers());
    } else if (hit.tour) {
        selection_.press(scene_.shown->tour(*hit.tour).vehicle, event.button(), event.modifiers());
    } else if (event.button() == Qt::LeftButton) {
        selection_.clear();
    }
}

void MapView::mouseDoubleClickEvent(QMouseEvent* event) {
    zoom(2, event->position());
}

QString MapView::toolTipAt(QPointF position) const {
    const ShownPlan& shown = *scene_.shown;
    const MapHit hit = scene_.hitAt(view_, position);
    const auto withGap = [this](Facts facts, const Location& location) {
        for (const MapGap& gap : scene_.gaps) {
            if (gap.facts.location == location.id) {
                facts.add(tr("Road"), Describe::offRoad(gap.facts), true);
            }
        }
        return facts.html();
    };
    if (hit.marker != nullptr) {
        return withGap(hit.marker->stop ? Describe::stop(shown, *hit.marker->stop)
                                        : Describe::order(shown, *hit.marker->order),
                       *hit.marker->location);
    }
    if (hit.place != nullptr) {
        return withGap(Describe::location(shown, *hit.place->location), *hit.place->location);
    }
    return hit.tour ? Describe::tour(shown, *hit.tour).html() : QString();
}

} // namespace tourwright::ui
