#pragma once

#include "plans/replan_actions.h"
#include "tweaks/plan_editor.h"
#include "tweaks/stop_drag.h"
#include "tweaks/tour_actions.h"

#include <QMainWindow>
#include <QPointer>

class QDialog;

namespace tourwright::ui {

class ComparisonView;
class DockLayout;
class Notice;
class PlanActions;
class WeightsView;

/// All that lets a planner work on a plan by hand and plan again, and the wiring between those parts and the
/// window's views.
class Workbench : public QObject {
    Q_OBJECT

public:
    Workbench(Document& document, Selection& selection, Optimiser& optimiser, PlanActions& planActions,
              QMainWindow& window);

    /// Once the window has its map, its tour list and its Gantt.
    void addDocks(DockLayout& docks);
    /// After addDocks().
    void addTo(QMenu& planMenu, QMenu& toursMenu, QToolBar& toolBar);
    Notice& notice() const { return *notice_; }

private:
    void enableDragging();
    void offerContextMenu(QMenu& menu);
    void showFit(const OrderId& order);
    void reoptimise(const std::vector<VehicleId>& tours);
    void reportRun();

    Document& document_;
    Selection& selection_;
    Optimiser& optimiser_;
    PlanActions& planActions_;
    QMainWindow& window_;
    PlanEditor editor_{document_};
    StopDrag drag_{document_, selection_, optimiser_, editor_, window_};
    TourActions tourActions_{document_, selection_, editor_};
    ReplanActions replanActions_{document_, selection_, optimiser_, editor_, window_};
    ComparisonView* comparison_ = nullptr;
    WeightsView* weights_ = nullptr;
    Notice* notice_ = nullptr;
    QPointer<QDialog> fit_;
};

} // namespace tourwright::ui
