#pragma once

#include "document/shown_plan.h"

#include <QAbstractItemModel>

namespace tourwright::ui {

/// A plan as a tree: each tour with its stops, then the unassigned orders, and then the unused vehicles.
class TourModel : public QAbstractItemModel {
    Q_OBJECT

public:
    enum class RowKind { Tour, Stop, UnassignedGroup, UnassignedOrder, UnusedGroup, UnusedVehicle };

    struct Row {
        RowKind kind = RowKind::Tour;
        /// Of an unassigned order or an unused vehicle, `stop` is its index in their list.
        StopRef at;
    };

    struct Record {
        RecordKind kind = RecordKind::Order;
        std::string id;
    };

    explicit TourModel(std::shared_ptr<const ShownPlan> shown, QObject* parent = nullptr);

    const ShownPlan& shown() const { return *shown_; }
    void setShown(std::shared_ptr<const ShownPlan> shown);

    Row rowAt(const QModelIndex& index) const;
    /// What a click on the row selects.
    std::optional<Record> recordAt(const QModelIndex& index) const;
    /// The rows that stand for a record: an order's stops, or the tour of a vehicle, trailer or driver.
    QModelIndexList indicesOf(RecordKind kind, const std::string& id) const;
    /// Pickup for the row of a pickup, and Delivery for any other.
    StopKind sideAt(const QModelIndex& index) const;
    /// Each is invalid while it would be empty.
    QModelIndex unassignedGroup() const;
    QModelIndex unusedGroup() const;

    QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    QModelIndex parent(const QModelIndex& child) const override;
    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;

private:
    QString labelOf(const Row& row) const;
    QString toolTipOf(const Row& row) const;

    std::shared_ptr<const ShownPlan> shown_;
};

} // namespace tourwright::ui
