#include "solver/jobs.h"

namespace tourwright {
namespace {

/// Above the priorities of all orders together.
constexpr std::int64_t boundPriority = std::int64_t{1} << 32;

/// The order and all that are bound to it, directly or through others.
std::vector<OrderIndex> groupOf(const Instance& instance, OrderIndex order,
                                IndexedVector<OrderIndex, bool>& grouped) {
    std::vector<OrderIndex> group{order};
    grouped[order] = true;
    for (std::size_t next = 0; next < group.size(); ++next) {
        for (const OrderIndex other : instance[group[next]].sameTourAs) {
            if (!grouped[other]) {
                grouped[other] = true;
                group.push_back(other);
            }
        }
    }
    return group;
}

/// Each order's last frozen stop, if it has one.
IndexedVector<OrderIndex, const Task*> lastFrozenStops(const Instance& instance, const Locks& locks) {
    IndexedVector<OrderIndex, const Task*> stops(instance.orders().size(), nullptr);
    for (const std::optional<FrozenPart>& part : locks.tours) {
        for (const TaskIndex index : part ? std::span(part->tasks) : std::span<const TaskIndex>()) {
            const Task& task = instance[index];
            if (task.order && (stops[task.order] == nullptr || !task.picksUp())) {
                stops[task.order] = &task;
            }
        }
    }
    return stops;
}

} // namespace

Jobs::Jobs(const Instance& instance, const Locks& locks) : jobOf_(instance.orders().size()) {
    const auto frozenStops = lastFrozenStops(instance, locks);
    const auto isLocked = [&](OrderIndex order) { return static_cast<bool>(locks.orders[order].vehicle); };
    IndexedVector<OrderIndex, bool> grouped(instance.orders().size(), false);
    for (const OrderIndex first : instance.orders().indices()) {
        if (grouped[first]) {
            continue;
        }
        const std::vector<OrderIndex> group = groupOf(instance, first, grouped);
        const auto anchor = std::ranges::find_if(group, isLocked);
        if (anchor == group.end()) {
            Job job{.orders = group};
            for (const OrderIndex order : group) {
                job.priority += instance[order].priority;
            }
            add(std::move(job));
            continue;
        }
        // Locks can hold a part of a group in place, so each of its orders moves on its own.
        for (const OrderIndex order : group) {
            const Task* frozen = frozenStops[order];
            if (frozen == nullptr || frozen->flow == Flow::ShipmentPickup) {
                add({.orders = {order},
                     .vehicle = locks.orders[isLocked(order) ? order : *anchor].vehicle,
                     .forced = isLocked(order),
                     .deliveryOnly = frozen != nullptr,
                     .priority = boundPriority});
            }
        }
    }
}

void Jobs::add(Job job) {
    for (const OrderIndex order : job.orders) {
        jobOf_[order] = JobIndex(jobs_.size());
    }
    jobs_.push_back(std::move(job));
}

bool keepsGoodsAboard(const Instance& instance, const Locks& locks, VehicleIndex vehicle,
                      std::span<const TaskIndex> tasks) {
    const std::optional<FrozenPart>& part = locks.tours[vehicle];
    if (!part || !part->underWay()) {
        return true;
    }
    bool loadedAlready = true;
    return std::ranges::all_of(tasks.subspan(part->tasks.size()), [&](TaskIndex index) {
        const Task& task = instance[index];
        loadedAlready = loadedAlready && task.flow != Flow::Depot;
        return task.flow != Flow::FromDepot || locks.orders[task.order].aboard == loadedAlready;
    });
}

} // namespace tourwright
