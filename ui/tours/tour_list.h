#pragma once

#include "common/hinted_view.h"

#include <QTreeView>

namespace tourwright::ui {

class Document;
class Selection;
class TourModel;

/// The tours with their stops, and the unassigned orders with their reasons.
class TourList : public HintedView<QTreeView> {
    Q_OBJECT

public:
    TourList(const Document& document, Selection& selection);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;

private:
    void followPlan();
    QModelIndex markSelection();
    void revealSelection();

    const Document& document_;
    Selection& selection_;
    TourModel* model_;
    bool syncing_ = false;
};

} // namespace tourwright::ui
