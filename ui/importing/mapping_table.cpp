#include "importing/mapping_table.h"

#include "common/format.h"
#include "common/theme.h"

#include <QComboBox>
#include <QHeaderView>
#include <QStringListModel>
#include <QWheelEvent>

namespace tourwright::ui {
namespace {

/// Scrolling through the table must not change what passes under the pointer.
class SteadyChoice : public QComboBox {
protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

QTableWidgetItem* plainItem(const QString& text, const QColor& colour) {
    auto* item = new QTableWidgetItem(text.simplified());
    item->setFlags(Qt::ItemIsEnabled);
    item->setToolTip(Format::plainTip(text));
    item->setForeground(colour);
    return item;
}

} // namespace

MappingTable::MappingTable() : QTableWidget(0, Unit + 1), labels_(new QStringListModel(this)) {
    setAccessibleName(tr("Columns"));
    setHorizontalHeaderLabels({tr("Column"), tr("Example"), tr("Read as"), tr("Unit")});
    setShowGrid(false);
    setWordWrap(false);
    setSelectionMode(NoSelection);
    setFocusPolicy(Qt::NoFocus);
    setTabKeyNavigation(false);
    const int line = fontMetrics().height();
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(line + 14);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    horizontalHeader()->setSectionResizeMode(Heading, QHeaderView::Stretch);
    setColumnWidth(Example, line * 6);
    setColumnWidth(Field, line * 12);
    setColumnWidth(Unit, line * 5);
}

void MappingTable::display(const importing::Report* report, const Problem& problem) {
    setRowCount(report != nullptr ? static_cast<int>(report->columns.size()) : 0);
    if (report == nullptr) {
        return;
    }
    offerFields(*report, problem);
    for (int row = 0; row < rowCount(); ++row) {
        const auto& [heading, example, use] = report->columns[row];
        const QString name = QString::fromStdString(heading.empty() ? sheets::columnLetters(row) : heading);
        setItem(row, Heading,
                plainItem(name, use.target.field != nullptr ? colours().text : colours().muted));
        setItem(row, Example, plainItem(QString::fromStdString(example), colours().muted));
        QComboBox* field = choiceAt(row, Field);
        field->setAccessibleName(tr("Read “%1” as").arg(name));
        field->setCurrentIndex(static_cast<int>(std::ranges::find(targets_, use.target) - targets_.begin()));
        field->setToolTip(Format::plainTip(field->currentText()));
        displayUnit(row, use);
    }
}

void MappingTable::offerFields(const importing::Report& report, const Problem& problem) {
    std::vector<importing::Target> targets = importing::usualTargets(report.kind, problem);
    targets.insert(targets.begin(), importing::Target());
    for (const importing::ColumnReport& column : report.columns) {
        if (std::ranges::count(targets, column.use.target) == 0) {
            targets.push_back(column.use.target);
        }
    }
    if (targets != targets_) {
        targets_ = std::move(targets);
        QStringList labels;
        for (const importing::Target& target : targets_) {
            labels << Format::text(target.label());
        }
        labels_->setStringList(labels);
    }
}

void MappingTable::displayUnit(int row, const importing::ColumnUse& use) {
    const std::vector<const importing::Unit*> units = importing::unitsOf(use.target.dimension());
    if (units.empty()) {
        removeCellWidget(row, Unit);
        setItem(row, Unit, plainItem({}, colours().muted));
        return;
    }
    QComboBox* choice = choiceAt(row, Unit);
    choice->clear();
    //: The unit is taken from the heading and the cells.
    choice->addItem(tr("auto"));
    for (const importing::Unit* unit : units) {
        choice->addItem(QString::fromUtf8(unit->key));
        if (unit == use.unit) {
            choice->setCurrentIndex(choice->count() - 1);
        }
    }
}

// The choices outlast each preview, since one of them has the focus.
QComboBox* MappingTable::choiceAt(int row, Part part) {
    if (auto* present = qobject_cast<QComboBox*>(cellWidget(row, part))) {
        return present;
    }
    auto* choice = new SteadyChoice;
    choice->setFocusPolicy(Qt::StrongFocus);
    choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    choice->setMaxVisibleItems(20);
    if (part == Field) {
        choice->setModel(labels_);
        choice->view()->setMinimumWidth(fontMetrics().height() * 20);
    } else {
        choice->setAccessibleName(tr("Unit"));
    }
    connect(choice, &QComboBox::activated, this, [this, row, part] { takeChoice(row, part); });
    setCellWidget(row, part, choice);
    return choice;
}

void MappingTable::takeChoice(int row, Part part) {
    importing::ColumnUse use{targets_.at(choiceAt(row, Field)->currentIndex())};
    if (const int unit = part == Unit ? choiceAt(row, Unit)->currentIndex() : 0; unit > 0) {
        const std::vector<const importing::Unit*> units = importing::unitsOf(use.target.dimension());
        use.unit = unit <= std::ssize(units) ? units[unit - 1] : nullptr;
    }
    emit corrected(row, use);
}

} // namespace tourwright::ui
