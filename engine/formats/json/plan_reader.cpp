#include "formats/json.h"
#include "formats/json/document.h"
#include "formats/json/header.h"
#include "formats/json/reading.h"
#include "model/plan_fields.h"
#include "model/validation.h"

#include <algorithm>
#include <unordered_map>

namespace tourwright::json {
namespace {

Score readScore(const Node& node) {
    node.refuseKeysBut(std::to_array<std::string_view>({"hard", "unassigned", "soft"}));
    const Node hard = node.get("hard");
    const Node soft = node.get("soft");
    if (hard.size() != 3 || soft.size() != 3) {
        node.refuse(Text("\"hard\" and \"soft\" have three numbers each. Correct the score, or remove it."));
    }
    return {.goodsFaults = Quantity(hard.item(0).thousandths()),
            .routeFaults = hard.item(1).whole(),
            .timeFaults = Seconds(hard.item(2).whole()),
            .unassigned = node.get("unassigned").whole(),
            .missed = Seconds(soft.item(0).whole()),
            .cost = soft.item(1).number(),
            .tieBreaker = soft.item(2).whole()};
}

/// Some of the three times are as good as none, unless they are to be kept.
std::optional<StopTimes> readTimes(const Node& stop, bool areKept) {
    StopTimes times;
    int given = 0;
    forEachField<StopTimes>([&](const auto& field) {
        if (const auto time = stop.find(field.key)) {
            read(*time, times.*field.member);
            ++given;
        }
    });
    if (given == 3) {
        return times;
    }
    if (given > 0 && areKept) {
        stop.refuse(
            Text("A frozen stop keeps its times. Give all of \"arrival\", \"start\" and \"finish\"."));
    }
    return std::nullopt;
}

class PlanReader {
public:
    explicit PlanReader(const Problem& problem) {
        for (const Order& order : problem.orders) {
            orders_.emplace(order.id, &order);
        }
    }

    Plan readPlan(const Node& root) const {
        checkHeader(root, planFormat);
        root.refuseKeysBut(std::to_array<std::string_view>(
            {"format", "version", "now", "score", "tours", "idle_tours", "unassigned", "stranded"}));
        Plan plan;
        readMember(root, "now", plan.now);
        if (const auto score = root.find("score")) {
            plan.score = readScore(*score);
        }
        for (const auto& tours : {root.find("tours"), root.find("idle_tours")}) {
            for (std::size_t at = 0; tours && at < tours->size(); ++at) {
                plan.tours.push_back(
                    readTour(tours->item(at).namedBy<Tour>("vehicle"), plan.now.has_value()));
            }
        }
        readMember(root, "unassigned", plan.unassigned);
        readMember(root, "stranded", plan.stranded);
        return plan;
    }

private:
    Tour readTour(const Node& node, bool isMidDay) const {
        node.refuseKeysBut(
            std::to_array<std::string_view>({"vehicle", "trailer", "drivers", "frozen", "stops", "pauses"}));
        Tour tour{.crewLeftOpen = !node.find("drivers")};
        read(node.get("vehicle"), tour.vehicle);
        readMember(node, "trailer", tour.trailer);
        readMember(node, "drivers", tour.drivers);
        readMember(node, "frozen", tour.frozen);
        readMember(node, "pauses", tour.pauses);
        const Node stops = node.get("stops");
        for (std::size_t at = 0; at < stops.size(); ++at) {
            const bool keepsTimes = isMidDay && tour.frozen && std::cmp_less_equal(at, *tour.frozen);
            tour.stops.push_back(readStop(stops.item(at), keepsTimes));
        }
        return tour;
    }

    Stop readStop(const Node& node, bool keepsTimes) const {
        node.refuseKeysBut(std::to_array<std::string_view>(
            {"kind", "order", "option", "location", "arrival", "start", "finish", "pinned"}));
        Stop stop{.times = readTimes(node, keepsTimes)};
        read(node.get("kind"), stop.kind);
        readMember(node, "order", stop.order);
        readMember(node, "location", stop.location);
        readMember(node, "pinned", stop.pinned);
        if (servesOrder(stop.kind)) {
            readOption(node, stop);
        }
        return stop;
    }

    /// A location alone is enough to choose an option. Validation reports orders and options that are not
    /// there at all.
    void readOption(const Node& node, Stop& stop) const {
        const std::span<const StopOption> options = optionsOf(stop);
        const auto there =
            std::ranges::find(options, stop.location.value_or(LocationId()), &StopOption::location);
        stop.option = there == options.end() ? 0 : static_cast<int>(there - options.begin());
        readMember(node, "option", stop.option);
        const bool isKnown = stop.option >= 0 && stop.option < std::ssize(options);
        if (isKnown && stop.location && *stop.location != options[stop.option].location) {
            node.refuse(Text("Option %1 of order \"%2\" is at \"%3\", not at \"%4\". Correct the location, "
                             "or leave it out.",
                             stop.option, *stop.order, options[stop.option].location, *stop.location));
        }
    }

    std::span<const StopOption> optionsOf(const Stop& stop) const {
        const auto order = stop.order ? orders_.find(*stop.order) : orders_.end();
        if (order == orders_.end()) {
            return {};
        }
        return stop.kind == StopKind::Pickup ? order->second->pickup : order->second->delivery;
    }

    std::unordered_map<OrderId, const Order*> orders_;
};

} // namespace

Plan readPlan(const Node& root, const Problem& problem) {
    return PlanReader(problem).readPlan(root);
}

} // namespace tourwright::json

namespace tourwright {

Plan planFromJson(std::string_view json, const Problem& problem) {
    Plan plan = json::readPlan(json::Document(json).root(), problem);
    validate(plan, problem);
    return plan;
}

} // namespace tourwright
