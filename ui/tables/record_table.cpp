#include "tables/record_table.h"

#include "common/format.h"
#include "common/hinted_view.h"
#include "common/theme.h"
#include "document/document.h"
#include "document/record_edits.h"
#include "tables/cell_delegate.h"
#include "tables/record_model.h"

#include <QBoxLayout>
#include <QCollator>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QScopedValueRollback>
#include <QSortFilterProxyModel>
#include <QTableView>
#include <QToolButton>

using namespace Qt::StringLiterals;

namespace tourwright::ui {
namespace {

/// Sorts numbers and times by value, and "Order 9" before "Order 10".
class SortedRecords : public QSortFilterProxyModel {
public:
    explicit SortedRecords(RecordModel* model) : QSortFilterProxyModel(model) {
        // The C locale's collator knows nothing of numbers.
        collator_.setLocale(QLocale().language() == QLocale::C ? QLocale(QLocale::English) : QLocale());
        collator_.setNumericMode(true);
        setFilterCaseSensitivity(Qt::CaseInsensitive);
        setFilterKeyColumn(-1);
        setSourceModel(model);
    }

protected:
    bool lessThan(const QModelIndex& left, const QModelIndex& right) const override {
        const QVariant leftRank = left.data(RecordModel::RankRole);
        const QVariant rightRank = right.data(RecordModel::RankRole);
        if (leftRank.isValid() || rightRank.isValid()) {
            return std::pair(leftRank.isValid(), leftRank.toDouble()) <
                   std::pair(rightRank.isValid(), rightRank.toDouble());
        }
        return collator_.compare(left.data().toString(), right.data().toString()) < 0;
    }

private:
    QCollator collator_;
};

Hint emptyTableHint(RecordKind kind) {
    switch (kind) {
    case RecordKind::Order:
        return {RecordTable::tr("No orders yet"),
                RecordTable::tr("Add the locations first, then an order for each job.")};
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
            RecordTable::tr("Press Add for the depot, and then for each customer.")};
}

} // namespace

RecordTable::RecordTable(Document& document, Selection& selection, RecordKind kind)
    : document_(document),
      selection_(selection),
      kind_(kind),
      model_(new RecordModel(document, kind, this)),
      sorted_(new SortedRecords(model_)),
      view_(new HintedView<QTableView>([this] {
          return model_->rowCount() == 0 ? emptyTableHint(kind_)
                                         : Hint{tr("Nothing matches"), tr("Change or clear the search.")};
      })),
      search_(new QLineEdit),
      refusal_(new QLabel),
      remove_(new QAction(themedIcon("remove"), tr("Remove"), this)) {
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
    connect(&document, &Document::recordsChanged, refusal_, &QWidget::hide);
    connect(&document, &Document::recordsChanged, this, &RecordTable::followSelection);
    connect(&document, &Document::opened, this, [this] {
        search_->clear();
        columnsFitted_ = false;
        QMetaObject::invokeMethod(this, &RecordTable::fitColumns, Qt::QueuedConnection);
    });
    connect(&selection, &Selection::changed, this, &RecordTable::followSelection);
    connect(view_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &RecordTable::publishSelection);
    // After an edit of its ID, the row under the cursor is another record.
    connect(view_->itemDelegate(), &QAbstractItemDelegate::closeEditor, this, [this] {
        if (!view_->selectionModel()->hasSelection()) {
            view_->selectionModel()->select(view_->currentIndex(),
                                            QItemSelectionModel::Select | QItemSelectionModel::Rows);
        }
    });
}

QString RecordTable::titleOf(RecordKind kind) {
    return std::array{tr("Orders"), tr("Vehicles"), tr("Drivers"), tr("Trailers"),
                      tr("Locations")}[static_cast<std::size_t>(kind)];
}

void RecordTable::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    fitColumns();
    followSelection();
}

void RecordTable::setUpView() {
    view_->setAccessibleName(titleOf(kind_));
    view_->setModel(sorted_);
    view_->setItemDelegate(new CellDelegate(view_));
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
    header->setResizeContentsPrecision(100);
    view_->setSortingEnabled(true);
}

QLayout* RecordTable::makeToolRow() {
    auto* add = new QAction(themedIcon("add"), tr("Add"), this);
    add->setObjectName(u"add"_s);
    add->setShortcut(Qt::Key_Insert);
    connect(add, &QAction::triggered, this, &RecordTable::addRecord);
    remove_->setObjectName(u"remove"_s);
    remove_->setShortcut(QKeySequence::Delete);
    remove_->setEnabled(false);
    connect(remove_, &QAction::triggered, this, &RecordTable::removeRecords);

    auto* row = new QHBoxLayout;
    row->setContentsMargins(8, 6, 8, 6);
    row->setSpacing(4);
    for (QAction* action : {add, remove_}) {
        action->setShortcutContext(Qt::WidgetShortcut);
        view_->addAction(action);
        auto* button = new QToolButton;
        button->setObjectName(action->objectName());
        button->setDefaultAction(action);
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        row->addWidget(button);
    }
    view_->setContextMenuPolicy(Qt::ActionsContextMenu);

    search_->setPlaceholderText(tr("Search"));
    search_->setAccessibleName(tr("Search"));
    search_->setClearButtonEnabled(true);
    search_->addAction(themedIcon("search", &Colours::muted), QLineEdit::LeadingPosition);
    search_->setMaximumWidth(260);
    connect(search_, &QLineEdit::textChanged, sorted_, &QSortFilterProxyModel::setFilterFixedString);
    addAction(tr("Search"), QKeySequence::Find, search_, qOverload<>(&QWidget::setFocus));
    row->addStretch();
    row->addWidget(search_, 1);
    return row;
}

void RecordTable::addRecord() {
    std::string id;
    try {
        document_.edit(tr("Add to %1").arg(titleOf(kind_)),
                       [&](Project& project) { id = RecordEdits::add(project, kind_); });
    } catch (const std::exception& error) {
        showRefusal(Format::error(error));
        return;
    }
    search_->clear();
    fitColumns();
    selection_.click(kind_, id);
    const QModelIndex name =
        sorted_->mapFromSource(model_->index(model_->rowCount() - 1, model_->columnOf("name")));
    view_->setFocus();
    view_->setCurrentIndex(name);
    view_->edit(name);
}

void RecordTable::removeRecords() {
    Selection::Ids ids;
    for (const QModelIndex& row : view_->selectionModel()->selectedRows()) {
        ids.insert(model_->idAt(sorted_->mapToSource(row).row()));
    }
    try {
        document_.edit(tr("Remove from %1").arg(titleOf(kind_)),
                       [&](Project& project) { RecordEdits::remove(project, kind_, ids); });
        selection_.clear();
    } catch (const std::exception& error) {
        showRefusal(tr("Nothing was removed. %1").arg(Format::error(error)));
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
        // Names and tours are often filled in later.
        const bool roomy = column == model_->columnOf("name") || column == model_->columnOf("tour");
        view_->setColumnWidth(column,
                              std::clamp(view_->columnWidth(column), (roomy ? 15 : 7) * letter, 26 * letter));
    }
}

void RecordTable::publishSelection() {
    const QModelIndexList rows = view_->selectionModel()->selectedRows();
    remove_->setEnabled(!rows.isEmpty());
    // Rows that go while the planner works elsewhere must not change what is selected there.
    if (syncing_ || !view_->hasFocus()) {
        return;
    }
    Selection::Ids ids;
    for (const QModelIndex& row : rows) {
        ids.insert(model_->idAt(sorted_->mapToSource(row).row()));
    }
    const QScopedValueRollback guard(syncing_, true);
    selection_.select(kind_, std::move(ids));
}

void RecordTable::followSelection() {
    if (syncing_ || !isVisible()) {
        return;
    }
    const QScopedValueRollback guard(syncing_, true);
    QItemSelection rows;
    for (const std::string& id : selection_.kind() == kind_ ? selection_.ids() : Selection::Ids()) {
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
