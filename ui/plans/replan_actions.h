#pragma once

#include "document/shown_plan.h"

#include <QObject>

class QAction;
class QComboBox;
class QMenu;
class QToolBar;
class QToolButton;

namespace tourwright::ui {

class Document;
class Optimiser;
class PlanEditor;
class Selection;

/// What a day that is under way calls for: freezing the past, new orders, and a breakdown.
class ReplanActions : public QObject {
    Q_OBJECT

public:
    ReplanActions(Document& document, const Selection& selection, Optimiser& optimiser, PlanEditor& editor,
                  QWidget& window);

    /// Adds the actions to the Plan menu, and a button with them to the tool bar.
    void addTo(QMenu& menu, QToolBar& toolBar);

private:
    void askToFreeze();
    void askAboutBreakdown();
    /// Calls `then` with the time, unless the planner cancels. `vehicles` is a further field, or null.
    void askForTime(const QString& title, const QString& explanation, QComboBox* vehicles,
                    const std::function<void(Seconds)>& then);
    Seconds likelyTime() const;
    void insertNewOrders();
    void updateActions();

    Document& document_;
    const Selection& selection_;
    Optimiser& optimiser_;
    PlanEditor& editor_;
    QWidget& window_;
    QToolButton* button_ = nullptr;
    QAction* freeze_ = nullptr;
    QAction* thaw_ = nullptr;
    QAction* insert_ = nullptr;
    QAction* breakDown_ = nullptr;
    QAction* clearFlags_ = nullptr;
};

} // namespace tourwright::ui
