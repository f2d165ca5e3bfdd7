#include "tours/tour_list.h"

#include "details/facts.h"
#include "document/document.h"
#include "document/selection.h"
#include "tours/tour_delegate.h"
#include "tours/tour_model.h"

#include <QMouseEvent>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace tourwright::ui {

TourList::TourList(const Document& document, Selection& selection)
    : HintedView([&document] { return Describe::noTours(*document.shown()); }),
      document_(document),
      selection_(selection),
      model_(new TourModel(document.shown(), this)) {
    setAccessibleName(tr("Tours"));
    setModel(model_);
    setItemDelegate(new TourDelegate(this));
    setHeaderHidden(true);
    setIndentation(0);
    setSelectionMode(ExtendedSelection);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    viewport()->setAttribute(Qt::WA_Hover);
    connect(&document, &Document::shownChanged, this, &TourList::followPlan);
    connect(&selection, &Selection::changed, this, &TourList::revealSelection);
}

void TourList::mousePressEvent(QMouseEvent* event) {
    const QModelIndex index = indexAt(event->pos());
    if (model_->hasChildren(index) && index.isValid() && event->pos().x() < TourDelegate::arrowWidth) {
        setExpanded(index, !isExpanded(index));
    } else {
        QTreeView::mousePressEvent(event);
    }
}

void TourList::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) {
    QTreeView::selectionChanged(selected, deselected);
    if (syncing_) {
        return;
    }
    // Of a mixed pick, the orders count.
    std::map<RecordKind, Selection::Ids> picked;
    for (const QModelIndex& index : selectedIndexes()) {
        if (const auto record = model_->recordAt(index)) {
            picked[record->kind].insert(record->id);
        }
    }
    const RecordKind kind = picked.contains(RecordKind::Order) ? RecordKind::Order : RecordKind::Vehicle;
    if (!selected.isEmpty()) {
        selection_.setSide(model_->sideAt(selected.last().topLeft()));
    }
    const QScopedValueRollback guard(syncing_, true);
    selection_.select(kind, picked[kind]);
}

void TourList::followPlan() {
    const ShownPlan& before = model_->shown();
    std::vector<std::string> openTours;
    for (int tour = 0; tour < before.tourCount(); ++tour) {
        if (isExpanded(model_->index(tour, 0))) {
            openTours.push_back(before.tour(tour).vehicle.text());
        }
    }
    const bool unassignedOpen = before.plan().unassigned.empty() || isExpanded(model_->unassignedGroup());
    const bool unusedOpen = before.unusedVehicles().empty() || isExpanded(model_->unusedGroup());
    const int position = verticalScrollBar()->value();

    const QScopedValueRollback guard(syncing_, true);
    model_->setShown(document_.shown());
    for (const std::string& vehicle : openTours) {
        expand(model_->indicesOf(RecordKind::Vehicle, vehicle).value(0));
    }
    setExpanded(model_->unassignedGroup(), unassignedOpen);
    setExpanded(model_->unusedGroup(), unusedOpen);
    markSelection();
    doItemsLayout();
    verticalScrollBar()->setValue(position);
}

QModelIndex TourList::markSelection() {
    QItemSelection rows;
    for (const std::string& id : selection_.ids()) {
        for (const QModelIndex& index : model_->indicesOf(selection_.kind(), id)) {
            rows.select(index, index);
        }
    }
    // An order's pickup comes first, but its delivery may be the stop in hand.
    const bool second =
        selection_.ids().size() == 1 && rows.size() == 2 && selection_.side() == StopKind::Delivery;
    const QModelIndex first = rows.isEmpty() ? QModelIndex() : QModelIndex(rows[second ? 1 : 0].topLeft());
    selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
    // Scrolling to the current row would open its tour, at every new plan of a run.
    setAutoScroll(false);
    selectionModel()->setCurrentIndex(first, QItemSelectionModel::NoUpdate);
    setAutoScroll(true);
    return first;
}

void TourList::revealSelection() {
    if (!syncing_) {
        const QScopedValueRollback guard(syncing_, true);
        scrollTo(markSelection());
    }
}

} // namespace tourwright::ui
