#pragma once

#include "tables/columns.h"

#include <QAbstractTableModel>

namespace tourwright::ui {

class Document;

/// The document's records of one kind, a row each, with a column for each field and one for the tour.
class RecordModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Role {
        /// A number where the text would sort wrongly.
        RankRole = Qt::UserRole,
        /// The names that an editor may offer.
        ChoicesRole,
    };

    RecordModel(Document& document, RecordKind kind, QObject* parent = nullptr);

    const Records& records() const { return *records_; }
    const std::string& idAt(int row) const { return records_->entries(kind_)[row].id; }
    /// By Column::key, or "tour". -1 if there is none.
    int columnOf(std::string_view key) const;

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
    Cell tourCell(int row) const;
    QVariant tourSwatch(int row) const;
    QStringList choicesFor(const Column& column) const;

    Document& document_;
    RecordKind kind_;
    std::shared_ptr<const Records> records_;
    std::vector<Column> columns_;
    int tourColumn_ = -1;
};

} // namespace tourwright::ui
