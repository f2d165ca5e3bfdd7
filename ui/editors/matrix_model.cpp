#include "editors/matrix_model.h"

#include "common/format.h"
#include "document/document.h"
#include "document/travel_edits.h"
#include "tables/cell_text.h"

namespace tourwright::ui {
namespace {

constexpr FieldInfo matrixDistance{.measure = Measure::Kilometres, .range = {0, 2e6}};

} // namespace

MatrixModel::MatrixModel(Document& document, QObject* parent)
    : QAbstractTableModel(parent), document_(document), records_(document.records()) {}

void MatrixModel::display(const std::string& profile, Figure figure) {
    const auto* table = std::get_if<MatrixTravel>(&sourceOf(document_.records()->problem().travel, profile));
    const auto matrix = table != nullptr ? table->matrix : MatrixTravel().matrix;
    const bool resized = matrix->size != matrix_->size;
    if (resized) {
        beginResetModel();
    }
    records_ = document_.records();
    matrix_ = matrix;
    profile_ = profile;
    figure_ = figure;
    if (resized) {
        endResetModel();
    } else if (rowCount() > 0) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, rowCount() - 1));
    }
}

int MatrixModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(matrix_->size);
}

QVariant MatrixModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid() || index.row() == index.column()) {
        return {};
    }
    if (role == Qt::TextAlignmentRole) {
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    }
    if (role != Qt::DisplayRole && role != Qt::EditRole) {
        return {};
    }
    const std::size_t at = index.row() * matrix_->size + index.column();
    if (matrix_->metres[at] == TravelMatrix::noRoad || matrix_->seconds[at] == TravelMatrix::noRoad) {
        return role == Qt::DisplayRole ? tr("No road") : QString();
    }
    return figure_ == Figure::Time ? CellText::spellDuration(Seconds(matrix_->seconds[at]))
                                   : CellText(matrixDistance, *records_).spell(Metres(matrix_->metres[at]));
}

QVariant MatrixModel::headerData(int section, Qt::Orientation /*orientation*/, int role) const {
    if (section < 0 || section >= rowCount() || (role != Qt::DisplayRole && role != Qt::ToolTipRole)) {
        return {};
    }
    const QString& label = records_->entries(RecordKind::Location)[section].label;
    return role == Qt::DisplayRole ? label : Format::plainTip(label);
}

Qt::ItemFlags MatrixModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, index.row() != index.column());
}

bool MatrixModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable)) {
        return false;
    }
    const auto& places = records_->entries(RecordKind::Location);
    const QString step =
        tr("Change the way from %1 to %2").arg(places[index.row()].label, places[index.column()].label);
    try {
        const std::int32_t typed = figureOf(value.toString().trimmed());
        const std::size_t at = index.row() * matrix_->size + index.column();
        TravelMatrix matrix = *matrix_;
        (figure_ == Figure::Time ? matrix.seconds : matrix.metres)[at] = typed;
        std::int32_t& other = (figure_ == Figure::Time ? matrix.metres : matrix.seconds)[at];
        other = typed == TravelMatrix::noRoad ? typed : std::max(other, 0);
        const MatrixTravel table{std::make_shared<const TravelMatrix>(std::move(matrix))};
        document_.edit(step, [&](Project& project) { sourceOf(project.problem.travel, profile_) = table; });
        return true;
    } catch (const std::exception& error) {
        emit refused(Format::error(error));
        return false;
    }
}

std::int32_t MatrixModel::figureOf(const QString& text) const {
    if (text.isEmpty()) {
        return TravelMatrix::noRoad;
    }
    if (figure_ == Figure::Time) {
        return static_cast<std::int32_t>(std::min(CellText::readDuration(text), latestTime).count());
    }
    Metres distance;
    CellText(matrixDistance, *records_).read(text, distance);
    return static_cast<std::int32_t>(distance.count());
}

} // namespace tourwright::ui
