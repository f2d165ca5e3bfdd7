#include "formats/json.h"
#include "formats/json/header.h"
#include "formats/json/writing.h"
#include "model/plan_fields.h"

#include <algorithm>

namespace tourwright::json {
namespace {

std::string writtenScore(const Score& score) {
    const auto levels = [](auto... level) {
        Entries list = Entries::list();
        (list.add(written(level)), ...);
        return list.onOneLine();
    };
    return Entries::object()
        .add("hard", levels(score.goodsFaults, score.routeFaults, score.timeFaults))
        .add("unassigned", written(score.unassigned))
        .add("soft", levels(score.missed, score.cost, score.tieBreaker))
        .onOneLine();
}

std::string writtenStop(const Stop& stop) {
    Entries object = Entries::object().add("kind", written(stop.kind));
    if (stop.order) {
        object.add("order", written(stop.order)).add("option", written(stop.option));
    }
    if (stop.location || !stop.order) {
        object.add("location", written(stop.location));
    }
    if (stop.times) {
        addFields(object, *stop.times);
    }
    if (stop.pinned) {
        object.add("pinned", written(stop.pinned));
    }
    return object.onOneLine();
}

std::string writtenTour(const Tour& tour) {
    Entries object = Entries::object();
    object.add("vehicle", written(tour.vehicle)).add("trailer", written(tour.trailer));
    if (!tour.crewLeftOpen) {
        object.add("drivers", written(tour.drivers));
    }
    if (tour.frozen) {
        object.add("frozen", written(tour.frozen));
    }
    Entries stops = Entries::list();
    for (const Stop& stop : tour.stops) {
        stops.add(writtenStop(stop));
    }
    return object.add("stops", stops.onLines(3)).add("pauses", written(tour.pauses)).onLines(2);
}

std::string writtenPlan(const Plan& plan) {
    Entries root = Entries::document(planFormat);
    if (plan.now) {
        root.add("now", written(plan.now));
    }
    if (plan.score) {
        root.add("score", writtenScore(*plan.score));
    }
    Entries tours = Entries::list();
    Entries idleTours = Entries::list();
    const auto isIdle = [](const Tour& tour) { return tour.frozen && !servesOrders(tour); };
    for (const Tour& tour : plan.tours) {
        (isIdle(tour) ? idleTours : tours).add(writtenTour(tour));
    }
    root.add("tours", tours.onLines(1));
    if (std::ranges::any_of(plan.tours, isIdle)) {
        root.add("idle_tours", idleTours.onLines(1));
    }
    root.add("unassigned", listOf(plan.unassigned).onLines(1));
    if (!plan.stranded.empty()) {
        root.add("stranded", listOf(plan.stranded).onLines(1));
    }
    return root.onLines(0);
}

} // namespace
} // namespace tourwright::json

namespace tourwright {

std::string toJson(const Plan& plan) {
    return json::writtenPlan(plan) + '\n';
}

} // namespace tourwright
