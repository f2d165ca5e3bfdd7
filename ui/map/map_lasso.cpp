#include "map/map_lasso.h"

#include "common/theme.h"
#include "common/zoom_buttons.h"
#include "document/selection.h"
#include "map/map_view.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolButton>

using namespace Qt::StringLiterals;

namespace tourwright::ui {

MapLasso::MapLasso(MapView& view, Selection& selection)
    : QWidget(&view), view_(view), selection_(selection), button_(new QToolButton(&view)) {
    setAttribute(Qt::WA_TransparentForMouseEvents);
    button_->setObjectName(u"lasso"_s);
    button_->setIcon(themedIcon("lasso"));
    button_->setText(tr("Lasso"));
    button_->setToolTip(tr("Draw a loop around stops to select them (or hold Shift and drag)"));
    button_->setCheckable(true);
    button_->setFixedSize(30, 30);
    view.installEventFilter(this);
}

bool MapLasso::eventFilter(QObject* /*watched*/, QEvent* event) {
    switch (event->type()) {
    case QEvent::Resize: placeButton(); return false;
    case QEvent::MouseButtonPress:
    case QEvent::MouseMove:
    case QEvent::MouseButtonRelease: return follow(*static_cast<QMouseEvent*>(event));
    case QEvent::KeyPress:
        if ((drawing_ || button_->isChecked()) &&
            static_cast<QKeyEvent*>(event)->matches(QKeySequence::Cancel)) {
            loop_.clear();
            button_->setChecked(false);
            update();
            return true;
        }
        return false;
    default: return false;
    }
}

void MapLasso::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colours().accent, 1.5, Qt::DashLine));
    painter.setBrush(withAlpha(colours().accent, 0.12F));
    painter.drawPolygon(loop_, Qt::WindingFill);
}

bool MapLasso::follow(const QMouseEvent& event) {
    if (event.type() == QEvent::MouseButtonPress && event.button() == Qt::LeftButton) {
        drawing_ = button_->isChecked() || event.modifiers().testFlag(Qt::ShiftModifier);
        loop_ = drawing_ ? QPolygonF({event.position()}) : QPolygonF();
    }
    if (!drawing_) {
        return false;
    }
    // After Escape there is no loop, and the rest of the stroke does nothing.
    if (!loop_.isEmpty()) {
        loop_ << event.position();
    }
    if (event.type() == QEvent::MouseButtonRelease) {
        if (!loop_.isEmpty()) {
            selectInside(event.modifiers());
        }
        loop_.clear();
        drawing_ = false;
        button_->setChecked(false);
    }
    update();
    return true;
}

void MapLasso::selectInside(Qt::KeyboardModifiers modifiers) {
    const bool adds = modifiers.testFlag(Qt::ControlModifier) && selection_.kind() == RecordKind::Order;
    Selection::Ids ids = adds ? selection_.ids() : Selection::Ids();
    for (const MapMarker& marker : view_.scene().markers) {
        if (loop_.containsPoint(marker.screenIn(view_.viewport()), Qt::WindingFill)) {
            ids.insert(marker.order->id.text());
        }
    }
    selection_.select(RecordKind::Order, std::move(ids));
}

void MapLasso::placeButton() {
    setGeometry(view_.rect());
    button_->move(view_.width() - button_->width() - 10, view_.findChild<ZoomButtons*>()->height() + 16);
}

} // namespace tourwright::ui
