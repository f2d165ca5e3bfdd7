#include "tours/tour_list_site.h"

#include "common/signs.h"
#include "tours/tour_model.h"

#include <QPainter>
#include <QScrollBar>
#include <QTreeView>

namespace tourwright::ui {

TourListSite::TourListSite(QTreeView& list)
    : list_(list), model_(*static_cast<const TourModel*>(list.model())) {}

QWidget& TourListSite::surface() const {
    return *list_.viewport();
}

std::optional<Grip> TourListSite::gripAt(QPoint position) const {
    const QModelIndex index = list_.indexAt(position);
    const auto record = index.isValid() ? model_.recordAt(index) : std::nullopt;
    if (!record || record->kind != RecordKind::Order) {
        return std::nullopt;
    }
    return Grip{OrderId(record->id), model_.sideAt(index)};
}

std::vector<Destination> TourListSite::destinationsAt(QPoint position) const {
    const QModelIndex index = list_.indexAt(position);
    if (!index.isValid()) {
        return {};
    }
    const ShownPlan& shown = model_.shown();
    const auto [kind, at] = model_.rowAt(index);
    switch (kind) {
    case TourModel::RowKind::Tour: return {{shown.tour(at.tour).vehicle}};
    case TourModel::RowKind::Stop: {
        const int before = at.stop + (position.y() > list_.visualRect(index).center().y() ? 1 : 0);
        return {{shown.tour(at.tour).vehicle, std::clamp(before, 1, model_.rowCount(index.parent()) - 1)}};
    }
    case TourModel::RowKind::UnassignedGroup:
    case TourModel::RowKind::UnassignedOrder: return {Destination()};
    case TourModel::RowKind::UnusedVehicle: return {{shown.unusedVehicles()[at.stop]}};
    case TourModel::RowKind::UnusedGroup: break;
    }
    std::vector<Destination> any;
    for (const VehicleId& vehicle : shown.unusedVehicles()) {
        any.push_back({vehicle});
    }
    return any;
}

void TourListSite::paintTarget(QPainter& painter, const Destination& destination,
                               const Proposal& /*proposal*/, const QColor& colour) const {
    const QModelIndex row = destination.vehicle
                                ? model_.indicesOf(RecordKind::Vehicle, destination.vehicle->text()).value(0)
                                : model_.unassignedGroup();
    if (destination.before) {
        const QRectF stop = list_.visualRect(model_.index(*destination.before, 0, row));
        paintInsertion(painter, {stop.topLeft() + QPointF(12, 0), stop.topRight() - QPointF(6, 0)}, colour);
    } else {
        const bool hidden = row.parent().isValid() && !list_.isExpanded(row.parent());
        paintDropFrame(painter, list_.visualRect(hidden ? row.parent() : row), colour);
    }
}

void TourListSite::scroll(QPoint pixels) {
    list_.verticalScrollBar()->setValue(list_.verticalScrollBar()->value() + pixels.y());
}

void TourListSite::linger(QPoint position) {
    list_.expand(list_.indexAt(position));
}

} // namespace tourwright::ui
