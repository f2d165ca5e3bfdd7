#pragma once

#include <QCollator>
#include <QHash>
#include <QSet>
#include <QSortFilterProxyModel>

namespace tourwright::ui {

class RecordModel;

/// Searches, filters and sorts a RecordModel: numbers and times by value, "Order 9" before "Order 10".
class ArrangedRecords : public QSortFilterProxyModel {
    Q_OBJECT

public:
    explicit ArrangedRecords(RecordModel* model);

    /// Keeps the rows that have each of the words in some cell.
    void search(const QString& words);

    /// The different values of a column in all rows, sorted.
    QStringList valuesIn(int column) const;
    QString valueAt(int sourceRow, int column) const;
    /// Keeps the rows with one of these values in the column. With none, the column's filter is lifted.
    void filter(int column, const QStringList& values);
    QStringList filterOf(int column) const { return filters_.value(column).values(); }
    bool isFiltered() const { return !filters_.isEmpty(); }
    void clearFilters();

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

signals:
    void filtersChanged();

protected:
    bool filterAcceptsRow(int row, const QModelIndex& parent) const override;
    bool lessThan(const QModelIndex& left, const QModelIndex& right) const override;

private:
    void applyFilters();

    RecordModel& records_;
    QCollator collator_;
    QStringList words_;
    QHash<int, QSet<QString>> filters_;
};

} // namespace tourwright::ui
