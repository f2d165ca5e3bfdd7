#include "tables/record_model.h"

#include "common/format.h"
#include "common/theme.h"
#include "document/document.h"
#include "tables/column_edits.h"

#include <algorithm>

namespace tourwright::ui {

RecordModel::RecordModel(Document& document, RecordKind kind, QObject* parent)
    : QAbstractTableModel(parent),
      document_(document),
      kind_(kind),
      records_(document.records()),
      columns_(columnsOf(kind)),
      cells_(records_->entries(kind).size()) {
    connect(&document, &Document::recordsChanged, this, &RecordModel::followRecords);
    if (kind == RecordKind::Location) {
        return;
    }
    tourColumn_ = 2;
    columns_.insert(columns_.begin() + tourColumn_, tourColumn())->read = [this](const Records&, int row) {
        return tourCell(row);
    };
    connect(&document, &Document::shownChanged, this, &RecordModel::followTours);
}

int RecordModel::columnOf(std::string_view key) const {
    const auto found = std::ranges::find(columns_, key, &Column::key);
    return found == columns_.end() ? -1 : static_cast<int>(found - columns_.begin());
}

const Cell& RecordModel::cellAt(int row, int column) const {
    cells_[row].resize(columns_.size());
    std::optional<Cell>& cell = cells_[row][column];
    if (!cell) {
        cell = columns_[column].read(*records_, row);
    }
    return *cell;
}

int RecordModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(records_->entries(kind_).size());
}

int RecordModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(columns_.size());
}

QVariant RecordModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const Column& column = columns_[index.column()];
    const auto cell = [&] { return cellAt(index.row(), index.column()); };
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole: return cell().text;
    case Qt::ToolTipRole: return Format::plainTip(cell().text);
    case Qt::DecorationRole: return index.column() == tourColumn_ ? tourSwatch(index.row()) : QVariant();
    case Qt::TextAlignmentRole:
        return static_cast<int>((column.numeric ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter);
    case Qt::CheckStateRole:
        if (const auto checked = cell().checked) {
            return *checked ? Qt::Checked : Qt::Unchecked;
        }
        return {};
    default: return {};
    }
}

QVariant RecordModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount()) {
        return {};
    }
    if (role == Qt::TextAlignmentRole) {
        return static_cast<int>((columns_[section].numeric ? Qt::AlignRight : Qt::AlignLeft) |
                                Qt::AlignVCenter);
    }
    return role == Qt::DisplayRole ? columns_[section].title : QVariant();
}

Qt::ItemFlags RecordModel::flags(const QModelIndex& index) const {
    const Qt::ItemFlags basic = QAbstractTableModel::flags(index);
    if (!index.isValid() || !columns_[index.column()].write) {
        return basic;
    }
    return basic | (data(index, Qt::CheckStateRole).isValid() ? Qt::ItemIsUserCheckable : Qt::ItemIsEditable);
}

bool RecordModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    const bool checking = role == Qt::CheckStateRole;
    if ((!checking && role != Qt::EditRole) ||
        !flags(index).testFlag(checking ? Qt::ItemIsUserCheckable : Qt::ItemIsEditable)) {
        return false;
    }
    const Column& column = columns_[index.column()];
    std::vector<int> rows = together_ && column.key != "id" ? together_() : std::vector<int>();
    if (std::ranges::count(rows, index.row()) == 0) {
        rows = {index.row()};
    }
    const QString subject = ColumnEdits::subjectOf(*records_, kind_, rows);
    try {
        ColumnEdits::change(document_, column, rows, subject,
                            checking ? value.toInt() == Qt::Checked : value);
        return true;
    } catch (const std::exception& error) {
        emit refused(tr("%1 of %2 was not changed. %3").arg(column.title, subject, Format::refusal(error)));
        return false;
    }
}

void RecordModel::followRecords() {
    const std::shared_ptr<const Records> next = document_.records();
    const auto& before = records_->entries(kind_);
    const auto& after = next->entries(kind_);
    const auto sameId = [](const Records::Entry& left, const Records::Entry& right) {
        return left.id == right.id;
    };
    const auto first = static_cast<int>(std::ranges::mismatch(before, after, sameId).in1 - before.begin());
    const auto growth = static_cast<int>(std::ssize(after) - std::ssize(before));
    const auto rest = std::min(std::ssize(before), std::ssize(after)) - first;
    const bool oneStretch = std::equal(before.end() - rest, before.end(), after.end() - rest, sameId);
    if (growth != 0 && !oneStretch) {
        beginResetModel();
        take(next);
        endResetModel();
    } else if (growth > 0) {
        beginInsertRows({}, first, first + growth - 1);
        take(next);
        endInsertRows();
    } else if (growth < 0) {
        beginRemoveRows({}, first, first - growth - 1);
        take(next);
        endRemoveRows();
    } else {
        followValues(*std::exchange(records_, next));
    }
    if (growth != 0 && rowCount() > 0) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    }
}

void RecordModel::take(std::shared_ptr<const Records> records) {
    records_ = std::move(records);
    cells_.assign(records_->entries(kind_).size(), {});
}

void RecordModel::followValues(const Records& before) {
    // Any reference may name a record whose label has changed.
    const bool relabelled = std::ranges::any_of(
        recordKinds, [&](RecordKind kind) { return before.entries(kind) != records_->entries(kind); });
    std::vector<int> changed;
    withRecordType(kind_, [&]<class Record> {
        for (int row = 0; row < rowCount(); ++row) {
            const bool differs =
                listOf<Record>(before.problem())[row] != listOf<Record>(records_->problem())[row];
            for (std::size_t column = 0; column < cells_[row].size(); ++column) {
                const Input input = columns_[column].input;
                if (differs || (relabelled && (input == Input::Pick || input == Input::PickMany))) {
                    cells_[row][column].reset();
                }
            }
            if (differs || relabelled) {
                changed.push_back(row);
            }
        }
    });
    if (!changed.empty()) {
        emit dataChanged(index(changed.front(), 0), index(changed.back(), columnCount() - 1));
    }
}

// Only this column, or a run would wipe out what the planner is typing in another.
void RecordModel::followTours() {
    for (auto& row : cells_) {
        if (!row.empty()) {
            row[tourColumn_].reset();
        }
    }
    if (rowCount() > 0) {
        emit dataChanged(index(0, tourColumn_), index(rowCount() - 1, tourColumn_));
    }
}

Cell RecordModel::tourCell(int row) const {
    const ShownPlan& shown = *document_.shown();
    const auto tour = shown.tourOf(kind_, idAt(row));
    if (!tour) {
        return {shown.hasPlan() && kind_ == RecordKind::Order ? tr("Unassigned") : QString()};
    }
    if (kind_ == RecordKind::Vehicle) {
        return {tr("%n stop(s)", nullptr, shown.orderStopCount(*tour)), shown.orderStopCount(*tour)};
    }
    return {shown.records().labelOf(shown.tour(*tour).vehicle)};
}

QVariant RecordModel::tourSwatch(int row) const {
    const ShownPlan& shown = *document_.shown();
    const auto tour = shown.tourOf(kind_, idAt(row));
    return tour ? tourColour(shown.vehicleRow(*tour)) : QVariant();
}

} // namespace tourwright::ui
