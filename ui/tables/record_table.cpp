#include "tables/record_table.h"

#include "common/hinted_view.h"
#include "common/theme.h"
#include "document/document.h"
#include "tables/arranged_records.h"
#include "tables/cell_delegate.h"
#include "tables/column_menu.h"
#include "tables/record_model.h"
#include "tables/row_commands.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QScopedValueRollback>
#include <QTableView>
#include <QToolButton>

using namespace Qt::StringLiterals;

namespace tourwright::ui {
namespace {

Hint emptyTableHint(RecordKind kind) {
    switch (kind) {
    case RecordKind::Order:
        return {
            RecordTable::tr("No orders yet"),
            RecordTable::tr(
                "Drop a spreadsheet on the window, or add the locations and then an order for each job.")};
    case RecordKind::Vehicle:
        return {RecordTable::tr("No vehicles yet"),
                RecordTable::tr("Press Add for each vehicle that can drive a tour.")};
    case RecordKind::Driver:
        return {RecordTable::tr("No drivers"),
                RecordTable::tr(
                    "Tours need none until you add the first. Add them to plan hours and certificates.")};
    case RecordKind::Trailer:
        return {RecordTable::tr("No trailers"),
                RecordTable::tr("Add one, then name it under Trailers at the vehicles that can pull it.")};
    case RecordKind::Location: break;
    }
    return {RecordTable::tr("No locations yet"),
            RecordTable::tr(
                "Drop a spreadsheet of orders on the window, or press Add for the depot and each customer.")};
}

QToolButton* buttonFor(QAction* action, Qt::ToolButtonStyle style) {
    auto* button = new QToolButton;
    button->setObjectName(action->objectName());
    button->setDefaultAction(action);
    button->setToolButtonStyle(style);
    return button;
}

} // namespace

RecordTable::RecordTable(Document& document, Selection& selection, RecordKind kind)
    : document_(document),
      selection_(selection),
      kind_(kind),
      model_(new RecordModel(document, kind, this)),
      sorted_(new ArrangedRecords(model_)),
      view_(new HintedView<QTableView>([this] {
          return model_->rowCount() == 0
                     ? emptyTableHint(kind_)
                     : Hint{tr("Nothing matches"), tr("Change or clear the search and the filters.")};
      })),
      search_(new QLineEdit),
      refusal_(new QLabel),
      tools_(new QHBoxLayout) {
    setUpView();
    refusal_->setObjectName(u"refusal"_s);
    refusal_->setTextFormat(Qt::PlainText);
    refusal_->setWordWrap(true);
    refusal_->hide();

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(makeToolRow());
    layout->addWidget(view_);
    layout->addWidget(refusal_);

    connect(model_, &RecordModel::refused, this, &RecordTable::showRefusal);
    connect(commands_, &RowCommands::refused, this, &RecordTable::showRefusal);
    connect(commands_, &RowCommands::added, this, &RecordTable::showAdded);
    connect(&document, &Document::recordsChanged, refusal_, &QWidget::hide);
    connect(&document, &Document::recordsChanged, this, &RecordTable::followSelection);
    connect(&document, &Document::opened, this, [this] {
        search_->clear();
        sorted_->clearFilters();
        columnsFitted_ = false;
        QMetaObject::invokeMethod(this, &RecordTable::fitColumns, Qt::QueuedConnection);
    });
    connect(&selection, &Selection::changed, this, &RecordTable::followSelection);
    connect(view_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &RecordTable::publishSelection);
}

QString RecordTable::titleOf(RecordKind kind) {
    return std::array{tr("Orders"), tr("Vehicles"), tr("Drivers"), tr("Trailers"),
                      tr("Locations")}[static_cast<std::size_t>(kind)];
}

QList<QAction*> RecordTable::commands() const {
    return commands_->actions();
}

void RecordTable::addTool(QAction* action) {
    tools_->addWidget(buttonFor(action, Qt::ToolButtonTextBesideIcon));
}

void RecordTable::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    fitColumns();
    followSelection();
}

void RecordTable::setUpView() {
    view_->setAccessibleName(titleOf(kind_));
    view_->setModel(sorted_);
    view_->setItemDelegate(new CellDelegate(*model_, view_));
    view_->setSelectionBehavior(QAbstractItemView::SelectRows);
    view_->setAlternatingRowColors(true);
    view_->setShowGrid(false);
    view_->setWordWrap(false);
    view_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    view_->verticalHeader()->hide();
    view_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 12);
    QHeaderView* header = view_->horizontalHeader();
    header->setSortIndicator(-1, Qt::AscendingOrder);
    header->setSortIndicatorClearable(true);
    header->setHighlightSections(false);
    header->setResizeContentsPrecision(30);
    view_->setSortingEnabled(true);
    // Tab leaves the table, unless a cell is being edited.
    view_->setTabKeyNavigation(false);
    commands_ = new RowCommands(document_, kind_, *model_, *sorted_, *view_);
    columnMenu_ = new ColumnMenu(kind_, *model_, *sorted_, *view_);
    model_->setRowsEditedTogether([this] { return commands_->selectedRows(); });
    view_->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(view_, &QWidget::customContextMenuRequested, this, &RecordTable::showMenu);
}

QLayout* RecordTable::makeToolRow() {
    for (QAction* action : commands_->actions().first(3)) {
        addTool(action);
    }
    auto* unfilter = new QAction(themedIcon("filter", &Colours::accent), tr("Show all"), this);
    unfilter->setToolTip(tr("Lift the filters"));
    connect(unfilter, &QAction::triggered, sorted_, &ArrangedRecords::clearFilters);
    QToolButton* filtered = buttonFor(unfilter, Qt::ToolButtonTextBesideIcon);
    connect(sorted_, &ArrangedRecords::filtersChanged, this,
            [this, filtered] { filtered->setVisible(sorted_->isFiltered()); });

    auto* choose = new QAction(themedIcon("columns"), tr("Columns"), this);
    choose->setObjectName(u"columns"_s);
    choose->setToolTip(tr("Choose the columns. A right click on a heading filters by it."));
    QToolButton* columns = buttonFor(choose, Qt::ToolButtonIconOnly);
    connect(choose, &QAction::triggered, this, [this, columns] {
        columnMenu_->chooseColumns({columns->mapToGlobal(QPoint()), columns->size()});
    });

    search_->setPlaceholderText(tr("Search"));
    search_->setAccessibleName(tr("Search"));
    search_->setClearButtonEnabled(true);
    search_->addAction(themedIcon("search", &Colours::muted), QLineEdit::LeadingPosition);
    search_->setMaximumWidth(260);
    connect(search_, &QLineEdit::textChanged, sorted_, &ArrangedRecords::search);
    addAction(tr("Search"), QKeySequence::Find, search_, qOverload<>(&QWidget::setFocus));

    auto* row = new QHBoxLayout;
    row->setContentsMargins(8, 6, 8, 6);
    row->setSpacing(4);
    row->addLayout(tools_);
    row->addStretch();
    row->addWidget(filtered);
    row->addWidget(search_, 1);
    row->addWidget(columns);
    filtered->hide();
    return row;
}

void RecordTable::showMenu(QPoint position) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addActions(commands());
    menu->addSeparator();
    columnMenu_->addTo(*menu, view_->currentIndex().column());
    menu->popup(view_->viewport()->mapToGlobal(position));
}

void RecordTable::showAdded(const Selection::Ids& ids) {
    search_->clear();
    sorted_->clearFilters();
    fitColumns();
    view_->setFocus();
    selection_.select(kind_, ids);
    const QModelIndex name =
        sorted_->mapFromSource(model_->index(model_->rowCount() - 1, model_->columnOf("name")));
    view_->selectionModel()->setCurrentIndex(name, QItemSelectionModel::NoUpdate);
    view_->scrollTo(name);
    if (ids.size() == 1 && !view_->isColumnHidden(name.column())) {
        view_->edit(name);
    }
}

void RecordTable::fitColumns() {
    if (columnsFitted_ || !isVisible()) {
        return;
    }
    columnsFitted_ = model_->rowCount() > 0;
    view_->resizeColumnsToContents();
    const int letter = fontMetrics().averageCharWidth();
    for (int column = 0; column < model_->columnCount(); ++column) {
        if (view_->isColumnHidden(column)) {
            continue;
        }
        // Names and tours are often filled in later.
        const bool roomy = column == model_->columnOf("name") || column == model_->columnOf("tour");
        view_->setColumnWidth(column,
                              std::clamp(view_->columnWidth(column), (roomy ? 15 : 7) * letter, 26 * letter));
    }
}

void RecordTable::publishSelection() {
    // Rows that go while the planner works elsewhere must not change what is selected there.
    if (syncing_ || !view_->hasFocus()) {
        return;
    }
    const QScopedValueRollback guard(syncing_, true);
    selection_.select(kind_, commands_->selectedIds());
}

void RecordTable::followSelection() {
    const Selection::Ids wanted = selection_.kind() == kind_ ? selection_.ids() : Selection::Ids();
    if (syncing_ || !isVisible() || wanted == commands_->selectedIds()) {
        return;
    }
    const QScopedValueRollback guard(syncing_, true);
    QItemSelection rows;
    for (const std::string& id : wanted) {
        const QModelIndex index =
            sorted_->mapFromSource(model_->index(model_->records().rowOf(kind_, id).value_or(-1), 0));
        if (index.isValid()) {
            rows.select(index, index);
        }
    }
    view_->selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    if (!rows.isEmpty() && !view_->selectionModel()->isSelected(view_->currentIndex())) {
        const QModelIndex first = rows.first().topLeft();
        view_->selectionModel()->setCurrentIndex(first, QItemSelectionModel::NoUpdate);
        view_->scrollTo(first);
    }
}

void RecordTable::showRefusal(const QString& reason) {
    refusal_->setText(reason);
    refusal_->show();
}

} // namespace tourwright::ui
