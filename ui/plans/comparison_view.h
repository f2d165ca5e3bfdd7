#pragma once

#include "document/shown_plan.h"
#include "document/worker.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QTreeWidget;

namespace tourwright::ui {

class Document;
class Optimiser;
class Selection;

/// The plan that is shown beside another, or beside itself before the last run: the totals, each tour, and
/// the orders that have moved.
class ComparisonView : public QWidget {
    Q_OBJECT

public:
    ComparisonView(const Document& document, const Optimiser& optimiser, Selection& selection);

    void compareWithLastRun();
    void compareWithOtherPlan();

    /// "Orders moved: 14 · Cost −€120.50 · …"
    static QString summaryOf(const ShownPlan& before, const ShownPlan& after);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void listPlans();
    void refresh();
    void compare(const ShownPlan& other);
    void listTours(const ShownPlan& other, const std::vector<VehicleId>& changed);

    const Document& document_;
    const Optimiser& optimiser_;
    /// Its data is a plan's name, or nothing for the last run.
    QComboBox* other_;
    QLabel* summary_;
    QTreeWidget* tours_;
    QTreeWidget* orders_;
    Worker worker_;
};

} // namespace tourwright::ui
