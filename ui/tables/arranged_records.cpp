#include "tables/arranged_records.h"

#include "common/theme.h"
#include "tables/record_model.h"

#include <numeric>

namespace tourwright::ui {

ArrangedRecords::ArrangedRecords(RecordModel* model) : QSortFilterProxyModel(model), records_(*model) {
    // The C locale's collator knows nothing of numbers.
    collator_.setLocale(QLocale().language() == QLocale::C ? QLocale(QLocale::English) : QLocale());
    collator_.setNumericMode(true);
    QSortFilterProxyModel::setSourceModel(model);
}

void ArrangedRecords::search(const QString& words) {
    words_ = words.split(u' ', Qt::SkipEmptyParts);
    invalidate();
}

QStringList ArrangedRecords::valuesIn(int column) const {
    std::vector<int> rows(records_.rowCount());
    std::iota(rows.begin(), rows.end(), 0);
    std::ranges::sort(rows, [&](int left, int right) {
        return lessThan(records_.index(left, column), records_.index(right, column));
    });
    QStringList values;
    for (const int row : rows) {
        values << valueAt(row, column);
    }
    values.removeDuplicates();
    return values;
}

QString ArrangedRecords::valueAt(int sourceRow, int column) const {
    const Cell& cell = records_.cellAt(sourceRow, column);
    if (cell.checked) {
        return *cell.checked ? tr("Yes") : tr("No");
    }
    return cell.text.isEmpty() ? tr("(empty)") : cell.text;
}

void ArrangedRecords::filter(int column, const QStringList& values) {
    if (values.isEmpty()) {
        filters_.remove(column);
    } else {
        filters_[column] = {values.begin(), values.end()};
    }
    applyFilters();
}

void ArrangedRecords::clearFilters() {
    if (isFiltered()) {
        filters_.clear();
        applyFilters();
    }
}

void ArrangedRecords::applyFilters() {
    // One new layout is far quicker than the removal of many scattered rows.
    invalidate();
    emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
    emit filtersChanged();
}

QVariant ArrangedRecords::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal) {
        return {};
    }
    if (role == Qt::DecorationRole && filters_.contains(section)) {
        return themedIcon("filter", &Colours::accent);
    }
    return records_.headerData(section, orientation, role);
}

bool ArrangedRecords::filterAcceptsRow(int row, const QModelIndex& /*parent*/) const {
    for (const auto& [column, values] : filters_.asKeyValueRange()) {
        if (!values.contains(valueAt(row, column))) {
            return false;
        }
    }
    const int columns = records_.columnCount();
    return std::ranges::all_of(words_, [&](const QString& word) {
        for (int column = 0; column < columns; ++column) {
            if (records_.cellAt(row, column).text.contains(word, Qt::CaseInsensitive)) {
                return true;
            }
        }
        return false;
    });
}

bool ArrangedRecords::lessThan(const QModelIndex& left, const QModelIndex& right) const {
    const Cell& one = records_.cellAt(left.row(), left.column());
    const Cell& other = records_.cellAt(right.row(), right.column());
    return one.rank || other.rank ? one.rank < other.rank : collator_.compare(one.text, other.text) < 0;
}

} // namespace tourwright::ui
