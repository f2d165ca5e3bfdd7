#pragma once

#include "tweaks/choice_menus.h"

class QAction;

namespace tourwright::ui {

class Document;
class Selection;

/// The Tours menu, which is also the context menu of the plan's views: all that can be done by hand to the
/// selected orders, and to the tours that are selected or hold them.
class TourActions : public QObject {
    Q_OBJECT

public:
    TourActions(Document& document, Selection& selection, PlanEditor& editor);

    void addTo(QMenu& menu);

signals:
    void fitWanted(const OrderId& order);
    void reoptimisingWanted(const std::vector<VehicleId>& tours);

private:
    void addOrderActions(QMenu& menu);
    void addOutfitMenus(QMenu& menu);
    void addTourActions(QMenu& menu);
    /// An action that is enabled while `isPossible`, and checks that again once the plan is up to date.
    QAction* add(QMenu& menu, const char* icon, const QString& text, const QKeySequence& key,
                 const std::function<bool()>& isPossible, const std::function<void()>& act);
    QMenu* addChoices(QMenu& menu, const QString& title, const std::function<bool()>& isPossible,
                      const std::function<void(QMenu&)>& list);
    void updateActions();

    void shift(int places);
    void togglePins();
    void toggleLocks();

    const ShownPlan& shown() const;
    std::vector<OrderId> orders() const;
    std::vector<OrderId> plannedOrders() const;
    std::vector<VehicleId> tours() const;
    /// The tours, and the selected vehicles that have none.
    std::vector<VehicleId> vehicles() const;
    /// Null unless there is just one.
    const Tour* onlyTour() const;
    bool arePinned() const;
    bool areLocked() const;

    Document& document_;
    Selection& selection_;
    PlanEditor& editor_;
    ChoiceMenus choices_{editor_};
    std::vector<std::pair<QAction*, std::function<bool()>>> conditions_;
    QAction* pin_ = nullptr;
    QAction* lock_ = nullptr;
};

} // namespace tourwright::ui
