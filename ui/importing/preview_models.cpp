#include "importing/preview_models.h"

#include "common/format.h"
#include "common/theme.h"

#include <ranges>

namespace tourwright::ui {
namespace {

/// A problem with one record of each kind, in which nothing is filled in.
const Records& blankRecords() {
    static const Records records(Problem{.locations = {{}},
                                         .vehicles = {{}},
                                         .trailers = {{}},
                                         .drivers = {{}},
                                         .orders = {{.delivery = {{}}}}});
    return records;
}

/// Those of an order's main stop, which are otherwise a page away.
std::vector<Column> whereaboutsOfOrders() {
    std::vector<Column> columns;
    for (Column column : columnsOf(RecordKind::Location)) {
        if (column.key != "id" && column.key != "name" && column.key != "notes") {
            column.read = [read = column.read](const Records& records, int row) {
                const LocationId& place = mainStopOf(records.problem().orders[row]).location;
                const auto placeRow = records.rowOf(RecordKind::Location, place.text());
                return placeRow ? read(records, *placeRow) : Cell();
            };
            columns.push_back(std::move(column));
        }
    }
    return columns;
}

} // namespace

void SheetModel::display(std::shared_ptr<const sheets::Sheet> sheet, const importing::Report* report) {
    beginResetModel();
    sheet_ = std::move(sheet);
    width_ = 0;
    for (int row = 0; row < rowCount(); ++row) {
        width_ = std::max(width_, sheet_->rows[row].cells.size());
    }
    headerRow_ = report != nullptr ? report->headerRow : 0;
    badRows_.clear();
    if (report != nullptr) {
        for (const importing::BadRow& bad : report->badRows) {
            badRows_.emplace(bad.row, bad);
        }
    }
    endResetModel();
}

QModelIndex SheetModel::indexOf(const importing::BadRow& bad) const {
    const auto row = std::ranges::lower_bound(sheet_->rows, bad.row, {}, &sheets::Row::number);
    return index(static_cast<int>(row - sheet_->rows.begin()), static_cast<int>(bad.column.value_or(0)));
}

int SheetModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() || !sheet_ ? 0 : static_cast<int>(sheet_->rows.size());
}

int SheetModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(width_);
}

QVariant SheetModel::data(const QModelIndex& index, int role) const {
    const sheets::Row& row = sheet_->rows[index.row()];
    const auto column = static_cast<std::size_t>(index.column());
    const auto bad = badRows_.find(row.number);
    const bool isBad = bad != badRows_.end() && bad->second.column.value_or(column) == column;
    switch (role) {
    case Qt::DisplayRole: return QString::fromStdString(row.at(column).text).simplified();
    case Qt::FontRole: return row.number == headerRow_ ? scaledFont(1, QFont::DemiBold) : QVariant();
    case Qt::ForegroundRole:
        return isBad ? colours().bad : row.number < headerRow_ ? colours().muted : colours().text;
    case Qt::ToolTipRole: return isBad ? Format::plainTip(Format::sentence(bad->second.reason)) : QVariant();
    default: return {};
    }
}

QVariant SheetModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole) {
        return {};
    }
    return orientation == Qt::Horizontal ? QString::fromStdString(sheets::columnLetters(section))
                                         : QString::number(sheet_->rows[section].number);
}

void ResultModel::display(std::shared_ptr<const Records> records, const importing::Report* report) {
    beginResetModel();
    records_ = std::move(records);
    rows_.clear();
    columns_.clear();
    if (report != nullptr) {
        for (const std::string& id : report->ids) {
            rows_.push_back(records_->rowOf(report->kind, id).value());
        }
        chooseColumns(report->kind);
    }
    endResetModel();
}

void ResultModel::chooseColumns(RecordKind kind) {
    static constexpr std::size_t rowsSampled = 300;
    columns_ = columnsOf(kind);
    if (kind == RecordKind::Order) {
        const bool anyPickup = std::ranges::any_of(
            rows_, [this](int row) { return !records_->problem().orders[row].pickup.empty(); });
        std::erase_if(columns_, [&](const Column& column) {
            return column.key == (anyPickup ? "stop.location" : "delivery");
        });
        std::ranges::move(whereaboutsOfOrders(), std::back_inserter(columns_));
    }
    // A place that was named after its order says nothing new.
    const Column& name = columnsOf(kind).at(1);
    std::erase_if(columns_, [&](const Column& column) {
        const Cell blank = column.read(blankRecords(), 0);
        return std::ranges::all_of(rows_ | std::views::take(rowsSampled), [&](int row) {
            const Cell cell = column.read(*records_, row);
            return cell == blank ||
                   (column.key == "stop.location" && cell.text == name.read(*records_, row).text);
        });
    });
}

int ResultModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

int ResultModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(columns_.size());
}

QVariant ResultModel::data(const QModelIndex& index, int role) const {
    if (role != Qt::DisplayRole) {
        return {};
    }
    const Cell cell = columns_[index.column()].read(*records_, rows_[index.row()]);
    return cell.checked ? (*cell.checked ? tr("yes") : tr("no")) : cell.text.simplified();
}

QVariant ResultModel::headerData(int section, Qt::Orientation orientation, int role) const {
    return role == Qt::DisplayRole && orientation == Qt::Horizontal ? columns_[section].title : QVariant();
}

} // namespace tourwright::ui
