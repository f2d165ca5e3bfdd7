#pragma once

#include "document/shown_plan.h"

#include <QAbstractItemModel>

namespace tourwright::ui {

/// A plan as a tree: each tour with its stops, and then the unassigned orders.
class TourModel : public QAbstractItemModel {
    Q_OBJECT

public:
    enum class RowKind { Tour, Stop, UnassignedGroup, UnassignedOrder };

    struct Row {
        RowKind kind = RowKind::Tour;
        /// Of an unassigned order, `stop` is its index in the plan's list.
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
