#pragma once

#include "common/hinted_view.h"
#include "model/ids.h"

#include <QTreeWidget>

namespace tourwright::ui {

class Document;
class Selection;

/// Broken rules, stranded goods, doubtful places, unassigned orders and missed windows, the gravest first. A
/// click selects the cause, and a double click on an order asks where else it fits.
class ProblemList : public HintedView<QTreeWidget> {
    Q_OBJECT

public:
    ProblemList(const Document& document, Selection& selection);

signals:
    void countChanged(int count);
    void placeWanted(const OrderId& order);

private:
    void refresh();

    const Document& document_;
};

} // namespace tourwright::ui
