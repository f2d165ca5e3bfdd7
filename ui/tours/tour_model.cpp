#include "tours/tour_model.h"

#include "details/facts.h"

namespace tourwright::ui {

// An index's internal id is 0 at the top level, and its parent's row plus 1 below.

TourModel::TourModel(std::shared_ptr<const ShownPlan> shown, QObject* parent)
    : QAbstractItemModel(parent), shown_(std::move(shown)) {}

void TourModel::setShown(std::shared_ptr<const ShownPlan> shown) {
    beginResetModel();
    shown_ = std::move(shown);
    endResetModel();
}

TourModel::Row TourModel::rowAt(const QModelIndex& index) const {
    const bool top = index.internalId() == 0;
    const int group = top ? index.row() : static_cast<int>(index.internalId()) - 1;
    const StopRef at{group, top ? 0 : index.row()};
    if (group < shown_->tourCount()) {
        return {top ? RowKind::Tour : RowKind::Stop, at};
    }
    if (group == shown_->tourCount() && !shown_->plan().unassigned.empty()) {
        return {top ? RowKind::UnassignedGroup : RowKind::UnassignedOrder, at};
    }
    return {top ? RowKind::UnusedGroup : RowKind::UnusedVehicle, at};
}

StopKind TourModel::sideAt(const QModelIndex& index) const {
    const auto [kind, at] = rowAt(index);
    return kind == RowKind::Stop && shown_->stop(at).kind == StopKind::Pickup ? StopKind::Pickup
                                                                              : StopKind::Delivery;
}

QModelIndex TourModel::unassignedGroup() const {
    return shown_->plan().unassigned.empty() ? QModelIndex() : index(shown_->tourCount(), 0);
}

QModelIndex TourModel::unusedGroup() const {
    return shown_->unusedVehicles().empty() ? QModelIndex() : index(rowCount() - 1, 0);
}

std::optional<TourModel::Record> TourModel::recordAt(const QModelIndex& index) const {
    const auto [kind, at] = rowAt(index);
    if (kind == RowKind::UnassignedGroup || kind == RowKind::UnusedGroup) {
        return std::nullopt;
    }
    if (kind == RowKind::UnusedVehicle) {
        return Record{RecordKind::Vehicle, shown_->unusedVehicles()[at.stop].text()};
    }
    if (kind == RowKind::UnassignedOrder) {
        return Record{RecordKind::Order, shown_->plan().unassigned[at.stop].order.text()};
    }
    const auto& order = shown_->stop(at).order;
    return order ? Record{RecordKind::Order, order->text()}
                 : Record{RecordKind::Vehicle, shown_->tour(at.tour).vehicle.text()};
}

QModelIndexList TourModel::indicesOf(RecordKind kind, const std::string& id) const {
    const std::vector<VehicleId>& unused = shown_->unusedVehicles();
    if (const auto idle = std::ranges::find(unused, id, &VehicleId::text);
        kind == RecordKind::Vehicle && idle != unused.end()) {
        return {index(static_cast<int>(idle - unused.begin()), 0, unusedGroup())};
    }
    if (kind != RecordKind::Order) {
        const auto tour = shown_->tourOf(kind, id);
        return tour ? QModelIndexList{index(*tour, 0)} : QModelIndexList();
    }
    QModelIndexList indices;
    for (const StopRef at : shown_->stopsOf(OrderId(id))) {
        indices << index(at.stop, 0, index(at.tour, 0));
    }
    if (const auto row = shown_->unassignedRow(OrderId(id))) {
        indices << index(*row, 0, index(shown_->tourCount(), 0));
    }
    return indices;
}

QModelIndex TourModel::index(int row, int column, const QModelIndex& parent) const {
    return hasIndex(row, column, parent) ? createIndex(row, column, static_cast<quintptr>(parent.row()) + 1)
                                         : QModelIndex();
}

QModelIndex TourModel::parent(const QModelIndex& child) const {
    return child.internalId() == 0 ? QModelIndex() : createIndex(static_cast<int>(child.internalId()) - 1, 0);
}

int TourModel::rowCount(const QModelIndex& parent) const {
    const auto unassigned = static_cast<int>(shown_->plan().unassigned.size());
    const auto unused = static_cast<int>(shown_->unusedVehicles().size());
    if (!parent.isValid()) {
        return shown_->tourCount() + (unassigned > 0 ? 1 : 0) + (unused > 0 ? 1 : 0);
    }
    switch (rowAt(parent).kind) {
    case RowKind::Tour: return static_cast<int>(shown_->tour(parent.row()).stops.size());
    case RowKind::UnassignedGroup: return unassigned;
    case RowKind::UnusedGroup: return unused;
    default: return 0;
    }
}

int TourModel::columnCount(const QModelIndex& /*parent*/) const {
    return 1;
}

QVariant TourModel::data(const QModelIndex& index, int role) const {
    if (index.isValid() && role == Qt::DisplayRole) {
        return labelOf(rowAt(index));
    }
    return index.isValid() && role == Qt::ToolTipRole ? toolTipOf(rowAt(index)) : QVariant();
}

QString TourModel::labelOf(const Row& row) const {
    switch (row.kind) {
    case RowKind::Tour: return shown_->titleOf(row.at.tour);
    case RowKind::Stop: return shown_->stop(row.at).location ? shown_->labelOf(row.at) : tr("Open end");
    case RowKind::UnassignedGroup: return tr("Unassigned (%1)").arg(shown_->plan().unassigned.size());
    case RowKind::UnusedGroup: return tr("Unused vehicles (%1)").arg(shown_->unusedVehicles().size());
    case RowKind::UnusedVehicle: return shown_->records().labelOf(shown_->unusedVehicles()[row.at.stop]);
    case RowKind::UnassignedOrder: break;
    }
    return shown_->records().labelOf(shown_->plan().unassigned[row.at.stop].order);
}

QString TourModel::toolTipOf(const Row& row) const {
    switch (row.kind) {
    case RowKind::Tour: return Describe::tour(*shown_, row.at.tour).html();
    case RowKind::Stop: {
        Facts facts = Describe::stop(*shown_, row.at);
        facts.add(tr("Lock"), shown_->lockOf(row.at));
        return facts.html();
    }
    case RowKind::UnassignedGroup: return tr("Drag an order onto a tour, or press F4 to see where it fits");
    case RowKind::UnusedGroup:
    case RowKind::UnusedVehicle: return tr("Drop orders here to start a new tour");
    case RowKind::UnassignedOrder: break;
    }
    return Describe::order(*shown_, *shown_->records().find(shown_->plan().unassigned[row.at.stop].order))
        .html();
}

} // namespace tourwright::ui
