#include "tweaks/choice_menus.h"

#include "common/format.h"
#include "details/facts.h"
#include "tweaks/plan_editor.h"
#include "tweaks/wording.h"

#include <QElapsedTimer>
#include <QMenu>

using namespace Qt::StringLiterals;

namespace tourwright::ui {

void ChoiceMenus::listDestinations(QMenu& menu, const std::vector<OrderId>& orders) {
    const auto shown = editor_.shown();
    std::vector<Choice> choices;
    for (const Vehicle& vehicle : shown->problem().vehicles) {
        const Destination to{vehicle.id};
        const QString name = shown->records().labelOf(vehicle.id);
        choices.push_back(
            {shown->tourOf(RecordKind::Vehicle, vehicle.id.text()) ? name : tr("%1 (unused)").arg(name),
             Wording::move(*shown, orders, to), false,
             [orders, to](Tweaker& tweaker) { return tweaker.move(orders, to); }});
    }
    fill(menu, choices);
}

void ChoiceMenus::listOptions(QMenu& menu, const OrderId& order) {
    const auto shown = editor_.shown();
    const Order& record = *shown->records().find(order);
    std::vector<Choice> choices;
    for (const StopRef at : shown->stopsOf(order)) {
        const StopKind kind = shown->stop(at).kind;
        const std::vector<StopOption>& options = kind == StopKind::Pickup ? record.pickup : record.delivery;
        for (int option = 0; options.size() > 1 && option < std::ssize(options); ++option) {
            const QString place = shown->records().labelOf(options[option].location);
            choices.push_back(
                {Format::line({Describe::kindOf(kind), place, Format::windows(options[option].windows)}),
                 tr("Serve %1 at %2").arg(shown->records().labelOf(order), place),
                 option == shown->stop(at).option,
                 [=](Tweaker& tweaker) { return tweaker.changeOption(order, kind, option); }});
        }
    }
    fill(menu, choices);
}

void ChoiceMenus::listVehicles(QMenu& menu, const Tour& tour) {
    const auto shown = editor_.shown();
    std::vector<Choice> choices;
    for (const Vehicle& vehicle : shown->problem().vehicles) {
        const QString name = shown->records().labelOf(vehicle.id);
        const bool taken =
            vehicle.id != tour.vehicle && shown->tourOf(RecordKind::Vehicle, vehicle.id.text());
        choices.push_back({taken ? tr("%1 (swap tours)").arg(name) : name,
                           tr("Give the tour of %1 to %2").arg(shown->records().labelOf(tour.vehicle), name),
                           vehicle.id == tour.vehicle,
                           [from = tour.vehicle, to = vehicle.id](Tweaker& tweaker) {
                               return tweaker.changeVehicle(from, to);
                           }});
    }
    fill(menu, choices);
}

void ChoiceMenus::listTrailers(QMenu& menu, const Tour& tour) {
    const auto shown = editor_.shown();
    std::vector<Choice> choices;
    const auto offer = [&](const QString& label, const std::optional<TrailerId>& trailer) {
        choices.push_back({label, tr("Change the trailer of %1").arg(shown->records().labelOf(tour.vehicle)),
                           trailer == tour.trailer, [vehicle = tour.vehicle, trailer](Tweaker& tweaker) {
                               return tweaker.changeTrailer(vehicle, trailer);
                           }});
    };
    offer(tr("None"), std::nullopt);
    for (const Trailer& trailer : shown->problem().trailers) {
        offer(labelOf(RecordKind::Trailer, trailer.id.text(), tour), trailer.id);
    }
    fill(menu, choices);
}

void ChoiceMenus::listDrivers(QMenu& menu, const Tour& tour, std::size_t seat) {
    const auto shown = editor_.shown();
    const auto seated = seat < tour.drivers.size() ? std::optional(tour.drivers[seat]) : std::nullopt;
    std::vector<Choice> choices;
    const auto offer = [&](const QString& label, const std::optional<DriverId>& driver) {
        choices.push_back({label, tr("Change the crew of %1").arg(shown->records().labelOf(tour.vehicle)),
                           driver == seated, [vehicle = tour.vehicle, seat, driver](Tweaker& tweaker) {
                               return tweaker.changeDriver(vehicle, seat, driver);
                           }});
    };
    if (seat > 0) {
        offer(tr("None"), std::nullopt);
    }
    for (const Driver& driver : shown->problem().drivers) {
        offer(labelOf(RecordKind::Driver, driver.id.text(), tour), driver.id);
    }
    fill(menu, choices);
}

void ChoiceMenus::listDepots(QMenu& menu, const Tour& tour, StopKind which) {
    const auto shown = editor_.shown();
    const Vehicle& vehicle = *shown->records().find(tour.vehicle);
    const bool start = which == StopKind::Start;
    std::vector<Choice> choices;
    for (const LocationId& depot : start ? vehicle.starts : endsOf(vehicle)) {
        const QString place = shown->records().labelOf(depot);
        choices.push_back({place,
                           (start ? tr("Start %1 at %2") : tr("End %1 at %2"))
                               .arg(shown->records().labelOf(vehicle.id), place),
                           depot == (start ? tour.stops.front() : tour.stops.back()).location,
                           [id = vehicle.id, which, depot](Tweaker& tweaker) {
                               return tweaker.changeDepot(id, which, depot);
                           }});
    }
    fill(menu, choices);
}

void ChoiceMenus::fill(QMenu& menu, const std::vector<Choice>& choices) {
    // In a very large fleet the last choices go without their cost, rather than hold up the menu.
    constexpr qint64 patienceMs = 80;
    QElapsedTimer clock;
    clock.start();
    Tweaker tweaker = editor_.tweaker();
    menu.clear();
    for (const Choice& choice : choices) {
        const QString effect = choice.current || clock.elapsed() > patienceMs
                                   ? QString()
                                   : Wording::briefEffect(choice.propose(tweaker));
        QAction* action = menu.addAction(choice.label.simplified().replace(u'&', u"&&"_s) + u'\t' + effect,
                                         this, [this, choice] {
                                             // A run may have changed the plan since the menu opened.
                                             Tweaker present = editor_.tweaker();
                                             editor_.apply(choice.stepName, choice.propose(present));
                                         });
        action->setCheckable(choice.current);
        action->setChecked(choice.current);
    }
}

QString ChoiceMenus::labelOf(RecordKind kind, const std::string& id, const Tour& own) const {
    const auto shown = editor_.shown();
    const QString name = shown->records().labelOf(kind, id);
    const auto tour = shown->tourOf(kind, id);
    return tour && shown->tour(*tour).vehicle != own.vehicle
               ? tr("%1 (swap with %2)").arg(name, shown->records().labelOf(shown->tour(*tour).vehicle))
               : name;
}

} // namespace tourwright::ui
