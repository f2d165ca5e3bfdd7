#pragma once

#include "tables/columns.h"

#include <QAbstractTableModel>

namespace tourwright::ui {

class Document;

/// The document's records of one kind, a row each, with a column for each field and one for the tour.
class RecordModel : public QAbstractTableModel {
    Q_OBJECT

public:
    RecordModel(Document& document, RecordKind kind, QObject* parent = nullptr);

    const Records& records() const { return *records_; }
    const std::string& idAt(int row) const { return records_->entries(kind_)[row].id; }
    /// By Column::key, or "tour". -1 if there is none.
    int columnOf(std::string_view key) const;
    const Column& columnAt(int column) const { return columns_[column]; }
    /// Holds until the model's next signal.
    const Cell& cellAt(int row, int column) const;

    /// A value that is set in one of these rows is set in all of them, an ID aside.
    void setRowsEditedTogether(std::function<std::vector<int>()> rows) { together_ = std::move(rows); }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    void refused(const QString& reason);

private:
    void followRecords();
    void followValues(const Records& before);
    void followTours();
    void take(std::shared_ptr<const Records> records);
    Cell tourCell(int row) const;
    QVariant tourSwatch(int row) const;

    Document& document_;
    RecordKind kind_;
    std::shared_ptr<const Records> records_;
    std::vector<Column> columns_;
    int tourColumn_ = -1;
    /// By row and column, spelled when first needed: sorting and searching read each cell many times.
    mutable std::vector<std::vector<std::optional<Cell>>> cells_;
    std::function<std::vector<int>()> together_;
};

} // namespace tourwright::ui
