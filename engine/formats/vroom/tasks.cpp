#include "formats/foreign.h"
#include "formats/vroom/parts.h"

#include <set>

namespace tourwright::vroom {
namespace {

/// A stop takes the same time with any vehicle, so of those for the fleet's types the longest counts.
Seconds longestIn(const Node& task, const std::string& key, const Context& context) {
    const std::string perTypeKey = key + "_per_type";
    const auto perType = task.find(perTypeKey);
    if (!perType || context.vehicleTypes.empty()) {
        return durationIn(task, key);
    }
    std::set<Seconds> times;
    for (const std::string& type : context.vehicleTypes) {
        times.insert(perType->find(type) ? durationIn(*perType, type) : durationIn(task, key));
    }
    if (times.size() > 1) {
        context.remarks.add(Text(
            "\"%1\" cannot be honoured. Every vehicle takes the longest of a task's times.", perTypeKey));
    }
    return *times.rbegin();
}

StopOption stopOf(const Node& task, Context& context) {
    const auto place = context.network.place(task, "location", descriptionOf(task));
    if (!place) {
        task.refuse(
            Text("It has no place. Give it a \"location\", or a \"location_index\" into the matrices."));
    }
    StopOption stop{.location = *place,
                    .service = longestIn(task, "service", context),
                    .setup = longestIn(task, "setup", context)};
    forEachIn(task, "time_windows",
              [&](const Node& pair) { stop.windows.push_back(context.clock.window(pair)); });
    return stop;
}

/// VROOM's run from 0 to 100, and any above 0 counts for much more than one more task served.
int priorityOf(const Node& node) {
    constexpr int highest = 100;
    const auto priority = node.find("priority");
    const std::int64_t value = priority ? priority->whole() : 0;
    if (value < 0 || value > highest) {
        priority->refuse(Text("%1 is out of range. Use a value from %2 to %3.", value, 0, highest));
    }
    return std::max(1, 10 * static_cast<int>(value));
}

void addJob(const Node& item, Context& context, std::vector<Order>& orders) {
    const std::string id = item.get("id").name();
    const Node job = item.named<Order>(id);
    ignoreKeysBut(job,
                  {"id", "description", "location", "location_index", "setup", "service", "setup_per_type",
                   "service_per_type", "time_windows", "amount", "delivery", "pickup", "skills", "priority"},
                  context.remarks);
    const bool isOldStyle = !job.find("delivery") && !job.find("pickup");
    if (!isOldStyle && job.find("amount")) {
        context.remarks.ignore("amount");
    }
    const Load delivered = foreign::loadOf(context.amountsIn(job, isOldStyle ? "amount" : "delivery"));
    const Load collected = foreign::loadOf(context.amountsIn(job, "pickup"));
    const bool onlyPicksUp = delivered.empty() && !collected.empty();
    Order order{.id = OrderId(id),
                .name = descriptionOf(job),
                .priority = priorityOf(job),
                .load = onlyPicksUp ? collected : delivered,
                .vehicleTags = skillsOf(job)};
    (onlyPicksUp ? order.pickup : order.delivery).push_back(stopOf(job, context));
    orders.push_back(order);
    if (!onlyPicksUp && !collected.empty()) {
        orders.push_back(foreign::pickupBeside(order, collected));
    }
}

Order shipmentOf(const Node& item, Context& context) {
    const OrderId id = shipmentId(item.get("pickup").get("id").name(), item.get("delivery").get("id").name());
    const Node shipment = item.named<Order>(id.text());
    ignoreKeysBut(shipment, {"pickup", "delivery", "amount", "skills", "priority"}, context.remarks);
    Order order{.id = id,
                .priority = priorityOf(shipment),
                .load = foreign::loadOf(context.amountsIn(shipment, "amount")),
                .vehicleTags = skillsOf(shipment)};
    for (const auto& [key, side] :
         {std::pair("pickup", &order.pickup), std::pair("delivery", &order.delivery)}) {
        const Node step = shipment.get(key);
        ignoreKeysBut(step,
                      {"id", "description", "location", "location_index", "setup", "service",
                       "setup_per_type", "service_per_type", "time_windows"},
                      context.remarks);
        *side = {stopOf(step, context)};
        if (const std::string words = descriptionOf(step); !words.empty() && words != order.name) {
            order.name += (order.name.empty() ? "" : " → ") + words;
        }
    }
    return order;
}

} // namespace

OrderId shipmentId(const std::string& pickup, const std::string& delivery) {
    return OrderId(pickup + '-' + delivery);
}

void readTasks(const Node& root, Context& context, Problem& problem) {
    forEachIn(root, "jobs", [&](const Node& job) { addJob(job, context, problem.orders); });
    const bool hasPairs =
        std::ranges::any_of(problem.orders, [](const Order& order) { return !order.sameTourAs.empty(); });
    if (hasPairs && std::ranges::any_of(problem.vehicles,
                                        [](const Vehicle& each) { return each.maxStops.has_value(); })) {
        context.remarks.add(
            Text("A job with both a delivery and a pickup counts twice towards \"max_tasks\"."));
    }
    forEachIn(root, "shipments",
              [&](const Node& item) { problem.orders.push_back(shipmentOf(item, context)); });
}

} // namespace tourwright::vroom
