#pragma once

#include "document/worker.h"
#include "tweaking/tweaker.h"

#include <QDialog>

class QLabel;
class QTreeWidget;

namespace tourwright::ui {

class Document;
class PlanEditor;

/// "Where does this fit?": an order's best place on each vehicle, or why it has none. Follows the plan while
/// it is open.
class FitDialog : public QDialog {
    Q_OBJECT

public:
    FitDialog(const Document& document, PlanEditor& editor, OrderId order, QWidget& window);

private:
    void search();
    void list(std::vector<Fit> fits);
    void putThere();

    const Document& document_;
    PlanEditor& editor_;
    OrderId order_;
    /// One for each row.
    std::vector<Fit> fits_;
    QLabel* verdict_;
    QTreeWidget* table_;
    QPushButton* put_ = nullptr;
    Worker worker_;
};

} // namespace tourwright::ui
