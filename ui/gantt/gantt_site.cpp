#include "gantt/gantt_site.h"

#include "common/signs.h"
#include "gantt/gantt_view.h"

#include <QPainter>
#include <QScrollBar>

namespace tourwright::ui {

QWidget& GanttSite::surface() const {
    return *view_.viewport();
}

std::optional<Grip> GanttSite::gripAt(QPoint position) const {
    const std::optional<StopRef> at = view_.orderStopAt(position);
    return at ? std::optional(Grip{*view_.shown().stop(*at).order, view_.shown().stop(*at).kind})
              : std::nullopt;
}

std::vector<Destination> GanttSite::destinationsAt(QPoint position) const {
    const std::optional<VehicleId> vehicle = view_.vehicleAt(position);
    if (!vehicle) {
        return {};
    }
    const std::optional<int> tour = view_.shown().tourOf(RecordKind::Vehicle, vehicle->text());
    if (!tour || position.x() < view_.axis().left) {
        return {{vehicle}};
    }
    StopRef next{*tour, 1};
    while (view_.shown().stop(next).kind != StopKind::End && view_.rectOf(next).center().x() < position.x()) {
        ++next.stop;
    }
    return {{vehicle, next.stop}};
}

void GanttSite::paintTarget(QPainter& painter, const Destination& destination, const Proposal& /*proposal*/,
                            const QColor& colour) const {
    const QRectF bar = view_.barOf(*destination.vehicle);
    painter.setClipRect(view_.rowArea());
    if (!destination.before) {
        paintDropFrame(painter, bar, colour);
        return;
    }
    const int tour = *view_.shown().tourOf(RecordKind::Vehicle, destination.vehicle->text());
    const double x = (view_.rectOf({tour, *destination.before - 1}).right() +
                      view_.rectOf({tour, *destination.before}).left()) /
                     2;
    paintInsertion(painter, {x, bar.top() + 1, x, bar.bottom() + 4}, colour);
}

void GanttSite::scroll(QPoint pixels) {
    QScrollBar& across = *view_.horizontalScrollBar();
    across.setValue(across.value() + pixels.x() * across.pageStep() / surface().width());
    view_.verticalScrollBar()->setValue(view_.verticalScrollBar()->value() + pixels.y());
}

} // namespace tourwright::ui
