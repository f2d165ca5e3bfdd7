#pragma once

#include "importing/import.h"
#include "tables/columns.h"

#include <QAbstractTableModel>

namespace tourwright::ui {

/// A sheet's cells as the file has them, with the bad ones marked.
class SheetModel : public QAbstractTableModel {
    Q_OBJECT

public:
    /// `report` may be null.
    void display(std::shared_ptr<const sheets::Sheet> sheet, const importing::Report* report);
    QModelIndex indexOf(const importing::BadRow& bad) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    std::shared_ptr<const sheets::Sheet> sheet_;
    std::size_t width_ = 0;
    int headerRow_ = 0;
    std::map<int, importing::BadRow> badRows_;
};

/// The records that an import brings, with those of their fields that say anything.
class ResultModel : public QAbstractTableModel {
    Q_OBJECT

public:
    /// `report` may be null.
    void display(std::shared_ptr<const Records> records, const importing::Report* report);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    void chooseColumns(RecordKind kind);

    std::shared_ptr<const Records> records_;
    std::vector<int> rows_;
    std::vector<Column> columns_;
};

} // namespace tourwright::ui
