#include "tweaks/tour_actions.h"

#include "common/theme.h"
#include "document/document.h"
#include "document/selection.h"
#include "tweaking/locking.h"
#include "tweaks/plan_editor.h"
#include "tweaks/wording.h"

#include <QMenu>

namespace tourwright::ui {

TourActions::TourActions(Document& document, Selection& selection, PlanEditor& editor)
    : document_(document), selection_(selection), editor_(editor) {}

void TourActions::addTo(QMenu& menu) {
    addOrderActions(menu);
    menu.addSeparator();
    addOutfitMenus(menu);
    menu.addSeparator();
    addTourActions(menu);
    connect(&document_, &Document::shownChanged, this, &TourActions::updateActions);
    connect(&selection_, &Selection::changed, this, &TourActions::updateActions);
    updateActions();
}

void TourActions::addOrderActions(QMenu& menu) {
    const auto anyOrder = [this] { return !orders().empty(); };
    const auto anyPlanned = [this] { return !plannedOrders().empty(); };
    const auto onePlanned = [this] { return orders().size() == 1 && plannedOrders().size() == 1; };
    add(
        menu, "search", tr("&Where Does This Fit?"), Qt::Key_F4, [this] { return orders().size() == 1; },
        [this] { emit fitWanted(orders().front()); });
    addChoices(menu, tr("&Move To"), anyOrder, [this](QMenu& list) {
        choices_.listDestinations(list, orders());
    })->setIcon(themedIcon("reassign"));
    add(menu, "up", tr("Move &Earlier"), Qt::ALT | Qt::Key_Up, onePlanned, [this] { shift(-1); });
    add(menu, "down", tr("Move &Later"), Qt::ALT | Qt::Key_Down, onePlanned, [this] { shift(1); });
    add(menu, "unassign", tr("&Unassign"), Qt::CTRL | Qt::Key_U, anyPlanned, [this] {
        const std::vector<OrderId> planned = plannedOrders();
        editor_.move(planned, {}, editor_.tweaker().move(planned, {}));
    });
    const auto hasOptions = [this, onePlanned] {
        const Order* order = onePlanned() ? shown().records().find(orders().front()) : nullptr;
        return order != nullptr && (order->pickup.size() > 1 || order->delivery.size() > 1);
    };
    addChoices(menu, tr("Serve &At"), hasOptions,
               [this](QMenu& list) { choices_.listOptions(list, orders().front()); });
    pin_ = add(menu, "pin", {}, Qt::CTRL | Qt::Key_K, anyPlanned, [this] { togglePins(); });
}

void TourActions::addOutfitMenus(QMenu& menu) {
    const auto tourWith = [this](const std::function<bool(const Vehicle&)>& hasChoice) {
        return [this, hasChoice] {
            return onlyTour() != nullptr && hasChoice(*shown().records().find(onlyTour()->vehicle));
        };
    };
    addChoices(menu, tr("&Vehicle"), tourWith([](const Vehicle&) { return true; }),
               [this](QMenu& list) { choices_.listVehicles(list, *onlyTour()); });
    addChoices(menu, tr("&Trailer"),
               tourWith([this](const Vehicle&) { return !shown().problem().trailers.empty(); }),
               [this](QMenu& list) { choices_.listTrailers(list, *onlyTour()); });
    for (const std::size_t seat : {0, 1}) {
        addChoices(menu, seat == 0 ? tr("&Driver") : tr("Se&cond Driver"),
                   tourWith([this, seat](const Vehicle&) { return shown().problem().drivers.size() > seat; }),
                   [this, seat](QMenu& list) { choices_.listDrivers(list, *onlyTour(), seat); });
    }
    addChoices(menu, tr("&Start"), tourWith([](const Vehicle& vehicle) { return !vehicle.starts.empty(); }),
               [this](QMenu& list) { choices_.listDepots(list, *onlyTour(), StopKind::Start); });
    addChoices(menu, tr("E&nd"), tourWith([](const Vehicle& vehicle) { return !endsOf(vehicle).empty(); }),
               [this](QMenu& list) { choices_.listDepots(list, *onlyTour(), StopKind::End); });
}

void TourActions::addTourActions(QMenu& menu) {
    const auto anyTour = [this] { return !tours().empty(); };
    add(menu, "play", tr("Re-&optimise the Tour"), Qt::CTRL | Qt::Key_F5, anyTour,
        [this] { emit reoptimisingWanted(vehicles()); });
    add(menu, "reverse", tr("&Reverse the Tour"), Qt::CTRL | Qt::Key_R, anyTour, [this] {
        editor_.apply(tr("Reverse %1").arg(Wording::tours(shown().records(), tours())),
                      editor_.tweaker().reverse(tours()));
    });
    add(menu, "remove", tr("Empt&y the Tour"), Qt::CTRL | Qt::SHIFT | Qt::Key_U, anyTour, [this] {
        editor_.apply(tr("Empty %1").arg(Wording::tours(shown().records(), tours())),
                      editor_.tweaker().empty(tours()));
    });
    lock_ = add(
        menu, "lock", {}, Qt::CTRL | Qt::Key_L, [this] { return !vehicles().empty(); },
        [this] { toggleLocks(); });
}

QAction* TourActions::add(QMenu& menu, const char* icon, const QString& text, const QKeySequence& key,
                          const std::function<bool()>& isPossible, const std::function<void()>& act) {
    QAction* action = menu.addAction(themedIcon(icon), text, key, this, [this, isPossible, act] {
        if (editor_.shown()->failure().isEmpty() && isPossible()) {
            act();
        }
    });
    conditions_.emplace_back(action, isPossible);
    return action;
}

QMenu* TourActions::addChoices(QMenu& menu, const QString& title, const std::function<bool()>& isPossible,
                               const std::function<void(QMenu&)>& list) {
    QMenu* choices = menu.addMenu(title);
    connect(choices, &QMenu::aboutToShow, this, [this, choices, isPossible, list] {
        choices->clear();
        if (editor_.shown()->failure().isEmpty() && isPossible()) {
            list(*choices);
        }
    });
    conditions_.emplace_back(choices->menuAction(), isPossible);
    return choices;
}

void TourActions::updateActions() {
    for (const auto& [action, isPossible] : conditions_) {
        action->setEnabled(shown().failure().isEmpty() && isPossible());
    }
    pin_->setText(arePinned() ? tr("Un&pin") : tr("&Pin to the Vehicle"));
    lock_->setText(areLocked() ? tr("Unloc&k the Tour") : tr("Loc&k the Tour"));
}

void TourActions::shift(int places) {
    const std::vector<OrderId> order = orders();
    const std::span<const StopRef> stops = shown().stopsOf(order.front());
    const StopRef at = shown().stop(stops.front()).kind == selection_.side() ? stops.front() : stops.back();
    const Destination to{shown().tour(at.tour).vehicle, at.stop + (places < 0 ? places : places + 1)};
    editor_.move(order, to, editor_.tweaker().move(order, to, shown().stop(at).kind));
}

void TourActions::togglePins() {
    const std::vector<OrderId> planned = plannedOrders();
    const bool pin = !arePinned();
    editor_.change((pin ? tr("Pin %1") : tr("Unpin %1")).arg(Wording::orders(shown().records(), planned)),
                   [&](Plan& plan) { setPinned(plan, planned, pin); });
}

void TourActions::toggleLocks() {
    const std::vector<VehicleId> chosen = vehicles();
    const bool lock = !areLocked();
    editor_.change((lock ? tr("Lock %1") : tr("Unlock %1")).arg(Wording::tours(shown().records(), chosen)),
                   [&](Plan& plan) {
                       for (const VehicleId& vehicle : chosen) {
                           setLocked(plan, *shown().records().find(vehicle), lock);
                       }
                   });
}

const ShownPlan& TourActions::shown() const {
    return *document_.shown();
}

std::vector<OrderId> TourActions::orders() const {
    return shown().ordersOf(selection_);
}

std::vector<OrderId> TourActions::plannedOrders() const {
    std::vector<OrderId> planned = orders();
    std::erase_if(planned, [this](const OrderId& order) { return shown().stopsOf(order).empty(); });
    return planned;
}

std::vector<VehicleId> TourActions::tours() const {
    std::vector<VehicleId> ids;
    for (const int tour : shown().toursOf(selection_)) {
        ids.push_back(shown().tour(tour).vehicle);
    }
    return ids;
}

std::vector<VehicleId> TourActions::vehicles() const {
    std::vector<VehicleId> ids = tours();
    std::ranges::copy_if(shown().unusedVehicles(), std::back_inserter(ids),
                         [this](const VehicleId& vehicle) { return selection_.contains(vehicle); });
    return ids;
}

const Tour* TourActions::onlyTour() const {
    const std::set<int> indices = shown().toursOf(selection_);
    return indices.size() == 1 ? &shown().tour(*indices.begin()) : nullptr;
}

bool TourActions::arePinned() const {
    const std::vector<OrderId> planned = plannedOrders();
    return !planned.empty() && std::ranges::all_of(planned, [this](const OrderId& order) {
        return std::ranges::any_of(shown().stopsOf(order),
                                   [this](StopRef at) { return shown().stop(at).pinned; });
    });
}

bool TourActions::areLocked() const {
    const std::vector<VehicleId> chosen = vehicles();
    return !chosen.empty() && std::ranges::all_of(chosen, [this](const VehicleId& vehicle) {
        return shown().isLocked(vehicle);
    });
}

} // namespace tourwright::ui
