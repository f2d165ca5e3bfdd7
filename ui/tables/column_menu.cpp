#include "tables/column_menu.h"

#include "common/theme.h"
#include "editors/pick_list.h"
#include "tables/arranged_records.h"
#include "tables/record_model.h"
#include "window/preferences.h"

#include <QHeaderView>
#include <QMenu>
#include <QTableView>

using namespace Qt::StringLiterals;

namespace tourwright::ui {

ColumnMenu::ColumnMenu(RecordKind kind, const RecordModel& model, ArrangedRecords& arranged, QTableView& view)
    : QObject(&view), kind_(kind), model_(model), arranged_(arranged), view_(view) {
    hideColumns(Preferences().hiddenColumns(kind));
    QHeaderView* header = view.horizontalHeader();
    header->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(header, &QWidget::customContextMenuRequested, this, [this, header](QPoint position) {
        auto* menu = new QMenu(header);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        addTo(*menu, header->logicalIndexAt(position));
        menu->popup(header->mapToGlobal(position));
    });
}

void ColumnMenu::addTo(QMenu& menu, int column) {
    if (column >= 0) {
        const QString title = QString(model_.columnAt(column).title).replace(u'&', u"&&"_s);
        menu.addAction(themedIcon("filter"), tr("Filter by %1…").arg(title), this,
                       [this, column] { chooseValues(column); });
        menu.addAction(tr("Sort by %1").arg(title), this,
                       [this, column] { view_.sortByColumn(column, Qt::AscendingOrder); });
        menu.addAction(tr("Hide %1").arg(title), this, [this, column] {
            hideColumns(Preferences().hiddenColumns(kind_)
                        << QString::fromStdString(model_.columnAt(column).key));
        });
    }
    menu.addAction(themedIcon("columns"), tr("Columns…"), this,
                   [this, column] { chooseColumns(headerRect(column)); });
}

void ColumnMenu::chooseColumns(const QRect& anchor) {
    QStringList titles;
    QStringList shown;
    for (int column = 0; column < model_.columnCount(); ++column) {
        titles << model_.columnAt(column).title;
        if (!view_.isColumnHidden(column)) {
            shown << titles.last();
        }
    }
    auto* list =
        new PickList(&view_, PickList::Mode::Many, titles, shown, [this, titles](const QStringList& picked) {
            QStringList hidden;
            for (int column = 0; column < model_.columnCount(); ++column) {
                if (!picked.contains(titles[column])) {
                    hidden << QString::fromStdString(model_.columnAt(column).key);
                }
            }
            hideColumns(hidden);
        });
    list->showBelow(anchor);
}

void ColumnMenu::chooseValues(int column) {
    auto* list =
        new PickList(&view_, PickList::Mode::Many, arranged_.valuesIn(column), arranged_.filterOf(column),
                     [this, column](const QStringList& picked) { arranged_.filter(column, picked); });
    list->showBelow(headerRect(column));
}

QRect ColumnMenu::headerRect(int column) const {
    const QHeaderView* header = view_.horizontalHeader();
    return {header->mapToGlobal(QPoint(std::max(0, header->sectionViewportPosition(column)), 0)),
            QSize(1, header->height())};
}

void ColumnMenu::hideColumns(const QStringList& keys) {
    // A table with no columns would have no heading to bring them back with.
    const QStringList hidden = keys.size() < model_.columnCount() ? keys : QStringList();
    for (int column = 0; column < model_.columnCount(); ++column) {
        view_.setColumnHidden(column, hidden.contains(QString::fromStdString(model_.columnAt(column).key)));
    }
    if (Preferences preferences; preferences.hiddenColumns(kind_) != hidden) {
        preferences.setHiddenColumns(kind_, hidden);
    }
}

} // namespace tourwright::ui
