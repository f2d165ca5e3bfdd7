#include "tables/row_commands.h"

#include "common/format.h"
#include "common/theme.h"
#include "document/document.h"
#include "document/record_edits.h"
#include "tables/arranged_records.h"
#include "tables/clipboard_rows.h"
#include "tables/column_edits.h"
#include "tables/record_model.h"
#include "tables/record_table.h"

#include <QApplication>
#include <QClipboard>
#include <QMessageBox>
#include <QPushButton>
#include <QTableView>

using namespace Qt::StringLiterals;

namespace tourwright::ui {

RowCommands::RowCommands(Document& document, RecordKind kind, RecordModel& model, ArrangedRecords& arranged,
                         QTableView& view)
    : QObject(&view), document_(document), kind_(kind), model_(model), arranged_(arranged), view_(view) {
    const auto offer = [this](const char* name, const QString& text, const QKeySequence& key,
                              void (RowCommands::*command)()) {
        QAction* action = view_.addAction(themedIcon(name), text, key, this, command);
        action->setObjectName(QString::fromLatin1(name));
        action->setShortcutContext(Qt::WidgetShortcut);
        action->setToolTip(u"%1 (%2)"_s.arg(text, key.toString(QKeySequence::NativeText)));
        return actions_.emplace_back(action);
    };
    offer("add", tr("Add"), Qt::Key_Insert, &RowCommands::add);
    const QList<QAction*> needRows{
        offer("duplicate", tr("Duplicate"), Qt::CTRL | Qt::Key_D, &RowCommands::duplicate),
        offer("remove", tr("Remove"), QKeySequence::Delete, &RowCommands::askAndRemove),
        offer("copy", tr("Copy the Rows"), QKeySequence::Copy, &RowCommands::copyRows),
        offer("copy", tr("Copy the Cell"), Qt::CTRL | Qt::SHIFT | Qt::Key_C, &RowCommands::copyCell)};
    offer("paste", tr("Paste"), QKeySequence::Paste, &RowCommands::paste);
    const auto enable = [this, needRows] {
        for (QAction* action : needRows) {
            action->setEnabled(view_.selectionModel()->hasSelection());
        }
    };
    connect(view.selectionModel(), &QItemSelectionModel::selectionChanged, this, enable);
    connect(&arranged, &QAbstractItemModel::layoutChanged, this, enable);
    connect(&arranged, &QAbstractItemModel::modelReset, this, enable);
    enable();
}

std::vector<int> RowCommands::selectedRows() const {
    // QItemSelectionModel::selectedRows() asks each cell for its flags, which is slow for a large day.
    std::set<int> shown;
    for (const QItemSelectionRange& range : view_.selectionModel()->selection()) {
        for (int row = range.top(); range.isValid() && row <= range.bottom(); ++row) {
            shown.insert(row);
        }
    }
    std::vector<int> rows(shown.size());
    std::ranges::transform(shown, rows.begin(),
                           [this](int row) { return arranged_.mapToSource(arranged_.index(row, 0)).row(); });
    return rows;
}

Selection::Ids RowCommands::selectedIds() const {
    Selection::Ids ids;
    for (const int row : selectedRows()) {
        ids.insert(model_.idAt(row));
    }
    return ids;
}

void RowCommands::add() {
    std::string id;
    if (attempt(tr("Add to %1").arg(RecordTable::titleOf(kind_)), u"%1"_s,
                [&](Project& project) { id = RecordEdits::add(project, kind_); })) {
        emit added({id});
    }
}

void RowCommands::duplicate() {
    Selection::Ids copies;
    if (attempt(tr("Duplicate %1").arg(ColumnEdits::subjectOf(model_.records(), kind_, selectedRows())),
                u"%1"_s,
                [&](Project& project) { copies = RecordEdits::duplicate(project, kind_, selectedIds()); })) {
        emit added(copies);
    }
}

void RowCommands::askAndRemove() {
    const Selection::Ids ids = selectedIds();
    const QString subject = ColumnEdits::subjectOf(model_.records(), kind_, selectedRows());
    const QString failure = tr("Nothing was removed. %1");
    const auto remove = [this, ids, subject, failure] {
        attempt(tr("Remove %1").arg(subject), failure,
                [&](Project& project) { RecordEdits::remove(project, kind_, ids); });
    };
    QStringList consequences;
    try {
        consequences = RecordEdits::consequencesOfRemoving(document_.projectAsShown(), kind_, ids);
    } catch (const std::exception& error) {
        emit refused(failure.arg(Format::refusal(error)));
        return;
    }
    if (consequences.isEmpty()) {
        remove();
        return;
    }
    if (kind_ == RecordKind::Vehicle || kind_ == RecordKind::Driver) {
        consequences << tr("If it is only for today, tick Off duty instead.");
    }
    auto* box = new QMessageBox(QMessageBox::Question, QCoreApplication::applicationName(), {},
                                QMessageBox::Cancel, &view_);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    box->setText(tr("Remove %1?").arg(subject) + u"\n\n"_s + consequences.join(u'\n'));
    QPushButton* confirm = box->addButton(tr("Remove"), QMessageBox::DestructiveRole);
    confirm->setObjectName(u"remove"_s);
    connect(confirm, &QPushButton::clicked, this, remove);
    box->open();
}

void RowCommands::copyRows() {
    const std::vector<int> columns = shownColumns();
    ClipboardRows::Grid grid(1);
    for (const int column : columns) {
        grid.first() << model_.columnAt(column).title;
    }
    for (const int row : selectedRows()) {
        QStringList& cells = grid.emplace_back();
        for (const int column : columns) {
            cells << ClipboardRows::spell(model_.cellAt(row, column));
        }
    }
    QApplication::clipboard()->setText(ClipboardRows::spell(grid));
}

void RowCommands::copyCell() {
    if (const QModelIndex cell = arranged_.mapToSource(view_.currentIndex()); cell.isValid()) {
        const QStringList text{ClipboardRows::spell(model_.cellAt(cell.row(), cell.column()))};
        QApplication::clipboard()->setText(ClipboardRows::spell(ClipboardRows::Grid{text}).chopped(1));
    }
}

void RowCommands::paste() {
    ClipboardRows::Grid grid = ClipboardRows::parse(QApplication::clipboard()->text());
    ClipboardRows::Target target{.rows = selectedRows()};
    const int firstColumn = target.rows.empty() ? 0 : view_.currentIndex().column();
    for (const int column : shownColumns()) {
        if (column >= firstColumn) {
            target.columns.push_back(&model_.columnAt(column));
        }
    }
    if (grid.size() == 1 && target.rows.size() > 1) {
        grid = ClipboardRows::Grid(std::ssize(target.rows), grid.first());
    } else if (target.rows.size() == 1) {
        const int top = arranged_.mapFromSource(model_.index(target.rows.front(), 0)).row();
        for (int row = top + 1; row < arranged_.rowCount(); ++row) {
            target.rows.push_back(arranged_.mapToSource(arranged_.index(row, 0)).row());
        }
    } else if (!target.rows.empty() && !ClipboardRows::isHeaded(grid, kind_) &&
               grid.size() > std::ssize(target.rows)) {
        emit refused(tr("Nothing was pasted. There are more rows than are selected. Select just the first."));
        return;
    }
    attempt(tr("Paste into %1").arg(RecordTable::titleOf(kind_)), tr("Nothing was pasted. %1"),
            [&](Project& project) { ClipboardRows::paste(project, kind_, grid, target); });
}

std::vector<int> RowCommands::shownColumns() const {
    std::vector<int> columns;
    for (int column = 0; column < model_.columnCount(); ++column) {
        if (!view_.isColumnHidden(column)) {
            columns.push_back(column);
        }
    }
    return columns;
}

bool RowCommands::attempt(const QString& stepName, const QString& failure,
                          const std::function<void(Project&)>& change) {
    try {
        document_.edit(stepName, change);
        return true;
    } catch (const std::exception& error) {
        emit refused(failure.arg(Format::refusal(error)));
        return false;
    }
}

} // namespace tourwright::ui
