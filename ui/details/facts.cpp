#include "details/facts.h"

#include "common/format.h"
#include "common/theme.h"

#include <QRegularExpression>

using namespace Qt::StringLiterals;

namespace tourwright::ui {

void Facts::add(const QString& label, const QString& value, bool alarming) {
    if (!value.isEmpty()) {
        rows.append({label, value, alarming});
    }
}

QString Facts::html(int labelWidth) const {
    static const QRegularExpression beforeUnit(uR"((?<=\d) (?=\pL))"_s);
    const QString label = labelWidth > 0 ? u"width='%1'"_s.arg(labelWidth) : u"style='white-space:pre'"_s;
    QString html =
        u"<div style='font-weight:600; margin-bottom:3px'>%1</div><table cellspacing='0' cellpadding='1'>"_s
            .arg(title.toHtmlEscaped());
    for (const Row& row : rows) {
        html +=
            u"<tr><td %1><font color='%2'>%3</font></td><td style='padding-left:8px; color:%4'>%5</td></tr>"_s
                .arg(label, colours().muted.name(), row.label.toHtmlEscaped(),
                     (row.alarming ? colours().bad : colours().text).name(),
                     row.value.toHtmlEscaped().replace(beforeUnit, u"&nbsp;"_s));
    }
    return html + u"</table>"_s;
}

Facts Describe::tour(const ShownPlan& shown, int index) {
    const Tour& tour = shown.tour(index);
    const TourFigures& figures = shown.figures(index);
    const Seconds from = tour.stops.front().times->start;
    const Seconds to = tour.stops.back().times->arrival;
    const auto placeAt = [&](int stop) {
        return tour.stops[stop].location ? shown.labelOf({index, stop}) : tr("Open end");
    };
    Facts facts{shown.titleOf(index)};
    facts.add(tr("Crew"), shown.crewOf(index));
    facts.add(tr("From"), placeAt(0));
    facts.add(tr("To"), placeAt(static_cast<int>(tour.stops.size()) - 1));
    facts.add(tr("Time"), Format::line({Format::period(from, to), Format::duration(to - from)}));
    facts.add(tr("Driving"),
              Format::line({Format::distance(figures.distance), Format::duration(figures.driving)}));
    facts.add(tr("Stops"), Format::number(shown.orderStopCount(index)));
    for (const Pause& pause : tour.pauses) {
        facts.add(pause.kind == PauseKind::Legal ? tr("Statutory break") : tr("Pause"),
                  Format::period(pause.start, pause.finish));
    }
    if (const auto left = figures.drivingLeft) {
        facts.add(tr("Driving left"),
                  *left < Seconds() ? tr("%1 too much").arg(Format::duration(-*left))
                                    : Format::duration(*left),
                  *left < Seconds());
    }
    facts.add(tr("Capacity"), Format::load(figures.capacity));
    if (figures.fill) {
        facts.add(tr("Peak load"), Format::percent(*figures.fill), *figures.fill > 1);
    }
    facts.add(tr("Cost"), Format::money(figures.score.cost, 2));
    if (figures.score.missed > Seconds()) {
        facts.add(tr("Late"), Format::duration(figures.score.missed), true);
    }
    for (const Violation& violation : shown.evaluation().violations) {
        if (violation.tour == tour.vehicle) {
            facts.add(tr("Broken"), Format::sentence(violation.message), true);
        }
    }
    return facts;
}

Facts Describe::stop(const ShownPlan& shown, StopRef at) {
    const Stop& stop = shown.stop(at);
    const StopTimes& times = *stop.times;
    Facts facts{shown.labelOf(at).isEmpty() ? tr("Open end") : shown.labelOf(at)};
    facts.add(kindOf(stop.kind), stop.order
                                     ? tr("Stop %1 of %2").arg(shown.numberOf(at)).arg(shown.titleOf(at.tour))
                                     : shown.titleOf(at.tour));
    if (const Location* place = stop.location ? shown.records().find(*stop.location) : nullptr) {
        if (const QString name = shown.records().labelOf(place->id); name != facts.title) {
            facts.add(tr("Place"), name);
        }
        facts.add(tr("Address"), QString::fromStdString(place->address));
    }
    if (times.arrival < times.start) {
        facts.add(tr("Arrival"), Format::clock(times.arrival));
    }
    facts.add(tr("Time"), Format::period(times.start, times.finish));
    if (const StopOption* option = shown.optionOf(at)) {
        facts.add(tr("Window"), Format::windows(option->windows));
        facts.add(tr("Missed"), missOf(shown.figures(at)), true);
        facts.add(tr("Load"), Format::load(totalLoad(*shown.records().find(*stop.order))));
    } else {
        facts.add(tr("Aboard"), Format::load(shown.figures(at).aboard));
    }
    if (const auto left = shown.figures(at).drivingUntilBreak; left && stop.kind != StopKind::End) {
        facts.add(tr("Next break"),
                  tr("within %1 of driving").arg(Format::duration(std::max(*left, Seconds()))));
    }
    for (const Violation& violation : shown.evaluation().violations) {
        if (violation.tour == shown.tour(at.tour).vehicle && violation.stop == at.stop) {
            facts.add(tr("Broken"), Format::sentence(violation.message), true);
        }
    }
    return facts;
}

Facts Describe::order(const ShownPlan& shown, const Order& order) {
    Facts facts{shown.records().labelOf(order.id)};
    facts.add(tr("Unassigned"), shown.whyUnassigned(order.id), true);
    const auto addOptions = [&](StopKind kind, const std::vector<StopOption>& options) {
        for (const StopOption& option : options) {
            facts.add(
                &option == options.data() ? kindOf(kind) : tr("or"),
                Format::line({shown.records().labelOf(option.location), Format::windows(option.windows)}));
        }
    };
    addOptions(StopKind::Pickup, order.pickup);
    addOptions(StopKind::Delivery, order.delivery);
    facts.add(tr("Load"), Format::load(totalLoad(order)));
    return facts;
}

Facts Describe::location(const ShownPlan& shown, const Location& location) {
    Facts facts{shown.records().labelOf(location.id)};
    facts.add(tr("Address"), QString::fromStdString(location.address));
    const auto starting = std::ranges::count_if(
        shown.plan().tours, [&](const Tour& tour) { return tour.stops.front().location == location.id; });
    if (starting > 0) {
        facts.add(tr("Depot"), tr("%n tour(s) start here", nullptr, static_cast<int>(starting)));
    }
    return facts;
}

QString Describe::offRoad(const OffRoadPlace& place) {
    return (place.outsideExtract
                ? tr("%1 from the extract's nearest road, which is not counted. Move it, or choose a larger "
                     "extract.")
                : tr("%1 from the nearest usable road, which is not counted. Check its place."))
        .arg(Format::distance(place.distance));
}

QString Describe::kindOf(StopKind kind) {
    switch (kind) {
    case StopKind::Start: return tr("Start");
    case StopKind::Pickup: return tr("Pickup");
    case StopKind::Delivery: return tr("Delivery");
    case StopKind::Reload: return tr("Reload");
    case StopKind::End: break;
    }
    return tr("End");
}

QString Describe::missOf(const StopFigures& figures) {
    if (figures.late > Seconds()) {
        return tr("%1 late").arg(Format::duration(figures.late));
    }
    return figures.early > Seconds() ? tr("%1 early").arg(Format::duration(figures.early)) : QString();
}

Hint Describe::noTours(const ShownPlan& shown) {
    const Problem& problem = shown.problem();
    if (!shown.failure().isEmpty()) {
        return {shown.isWaiting() ? tr("Preparing the roads") : tr("This day cannot be planned"),
                shown.failure()};
    }
    if (problem.orders.empty()) {
        return {tr("Nothing to plan yet"),
                tr("Drop a spreadsheet of orders on the window, or add them on their page.")};
    }
    if (problem.vehicles.empty()) {
        return {tr("No vehicles yet"), tr("Add a quick fleet, or import your own.")};
    }
    if (shown.hasPlan()) {
        return {tr("No tours"), tr("No order is on a tour. The Problems list says why.")};
    }
    return {tr("No tours yet"),
            tr("Press Optimise to plan %n order(s).", nullptr, static_cast<int>(problem.orders.size()))};
}

} // namespace tourwright::ui
