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
    if (index.internalId() == 0) {
        return {index.row() < shown_->tourCount() ? RowKind::Tour : RowKind::UnassignedGroup,
                {index.row(), 0}};
    }
    const int group = static_cast<int>(index.internalId()) - 1;
    return {group < shown_->tourCount() ? RowKind::Stop : RowKind::UnassignedOrder, {group, index.row()}};
}

std::optional<TourModel::Record> TourModel::recordAt(const QModelIndex& index) const {
    const auto [kind, at] = rowAt(index);
    if (kind == RowKind::UnassignedGroup) {
        return std::nullopt;
    }
    if (kind == RowKind::UnassignedOrder) {
        return Record{RecordKind::Order, shown_->plan().unassigned[at.stop].order.text()};
    }
    const auto& order = shown_->stop(at).order;
    return order ? Record{RecordKind::Order, order->text()}
                 : Record{RecordKind::Vehicle, shown_->tour(at.tour).vehicle.text()};
}

QModelIndexList TourModel::indicesOf(RecordKind kind, const std::string& id) const {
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
    if (!parent.isValid()) {
        return shown_->tourCount() + (unassigned > 0 ? 1 : 0);
    }
    switch (rowAt(parent).kind) {
    case RowKind::Tour: return static_cast<int>(shown_->tour(parent.row()).stops.size());
    case RowKind::UnassignedGroup: return unassigned;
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
    case RowKind::UnassignedOrder: break;
    }
    return shown_->records().labelOf(shown_->plan().unassigned[row.at.stop].order);
}

QString TourModel::toolTipOf(const Row& row) const {
    switch (row.kind) {
    case RowKind::Tour: return Describe::tour(*shown_, row.at.tour).html();
    case RowKind::Stop: return Describe::stop(*shown_, row.at).html();
    case RowKind::UnassignedGroup: return {};
    case RowKind::UnassignedOrder: break;
    }
    return Describe::order(*shown_, *shown_->records().find(shown_->plan().unassigned[row.at.stop].order))
        .html();
}

} // namespace tourwright::ui
