#pragma once

#include "common/hinted_view.h"

#include <QTreeWidget>

namespace tourwright::ui {

class Document;
class Selection;

/// Broken rules, unassigned orders and missed windows, the gravest first. A click selects the cause.
class ProblemList : public HintedView<QTreeWidget> {
    Q_OBJECT

public:
    ProblemList(const Document& document, Selection& selection);

signals:
    void countChanged(int count);

private:
    void refresh();

    const Document& document_;
};

} // namespace tourwright::ui
