#include "model/error.h"
#include "tweaking/placer.h"
#include "tweaking/tweaker.h"

namespace tourwright {
namespace {

/// The stops of the orders in the sequence that they have, tour by tour. Unassigned orders get their first
/// options.
std::vector<TaskIndex> blockOf(const Draft& draft, std::span<const OrderIndex> orders) {
    const Instance& instance = draft.instance();
    std::vector<TaskIndex> block;
    for (const VehicleIndex vehicle : instance.vehicles().indices()) {
        std::ranges::copy_if(draft.route(vehicle).tasks, std::back_inserter(block), [&](TaskIndex task) {
            return std::ranges::find(orders, instance[task].order) != orders.end();
        });
    }
    for (const OrderIndex order : orders) {
        for (const IndexRange<TaskIndex> options : {instance[order].pickups, instance[order].deliveries}) {
            if (!draft.vehicleOf(order) && !options.empty()) {
                block.push_back(options[0]);
            }
        }
    }
    return block;
}

/// The route with `block` before the stop that now has the index `before`, and nowhere else.
Route withBlock(Route route, std::size_t before, std::span<const TaskIndex> block) {
    std::vector<TaskIndex> tasks;
    for (std::size_t stop = 0; stop < route.tasks.size(); ++stop) {
        if (stop == before) {
            tasks.insert(tasks.end(), block.begin(), block.end());
        }
        if (std::ranges::find(block, route.tasks[stop]) == block.end()) {
            tasks.push_back(route.tasks[stop]);
        }
    }
    route.tasks = std::move(tasks);
    return route;
}

/// Adds the other stop of a shipment on its own side of `placed`, unless it is there already.
Route withPartner(Draft& draft, Route route, TaskIndex placed, TaskIndex partner) {
    const Task& task = draft.instance()[partner];
    const auto indexOf = [&](TaskIndex wanted) {
        return static_cast<std::size_t>(std::ranges::find(route.tasks, wanted) - route.tasks.begin());
    };
    if (indexOf(partner) < route.tasks.size() && task.picksUp() == (indexOf(partner) < indexOf(placed))) {
        return route;
    }
    std::erase(route.tasks, partner);
    const OrderData& order = draft.instance()[task.order];
    const std::size_t at = indexOf(placed);
    Placer placer(draft, Placer::Effort::Quick);
    return task.picksUp() ? placer.withStop(route, order.pickups, std::min(draft.firstLoose(route), at), at)
                          : placer.withStop(route, order.deliveries, at + 1, route.tasks.size() - 1);
}

void moveToPlace(Draft& draft, std::span<const OrderIndex> orders, VehicleIndex vehicle, std::size_t before,
                 StopKind grabbed) {
    const std::vector<TaskIndex> block = blockOf(draft, orders);
    Route route = draft.route(vehicle);
    const bool unused = !draft.isActive(route);
    before = std::clamp<std::size_t>(before, 1, route.tasks.size() - 1);
    if (orders.size() == 1 && block.size() == 2) {
        const bool first = draft.instance()[block[0]].picksUp() == (grabbed == StopKind::Pickup);
        const TaskIndex placed = block[first ? 0 : 1];
        route = withPartner(draft, withBlock(route, before, {&placed, 1}), placed, block[first ? 1 : 0]);
    } else {
        route = withBlock(route, before, block);
    }
    draft.remove(orders);
    draft.dropIdleReloads(route);
    if (unused) {
        Placer(draft, Placer::Effort::Quick).fitOut(route);
    }
    draft.put(std::move(route));
}

void moveToBestPlace(Draft& draft, std::span<const OrderIndex> orders, VehicleIndex vehicle,
                     Placer::Effort effort) {
    draft.remove(orders);
    Route route = draft.route(vehicle);
    // With frozen stops gone the change is refused, and their locks fit the route no longer.
    const std::optional<FrozenPart>& part = draft.frozenPart(route);
    if (!part || (route.tasks.size() >= part->tasks.size() &&
                  std::ranges::equal(part->tasks, std::span(route.tasks).first(part->tasks.size())))) {
        draft.put(Placer(draft, effort).withOrders(std::move(route), orders));
    }
}

} // namespace

Proposal Tweaker::move(std::span<const OrderId> orders, const Destination& to, StopKind grabbed) {
    const Instance& instance = draft_->instance();
    std::vector<OrderIndex> indices;
    for (const OrderId& order : orders) {
        indices.push_back(instance.indexOf(order));
    }
    if (!to.vehicle) {
        draft_->remove(indices);
    } else if (to.before) {
        moveToPlace(*draft_, indices, instance.indexOf(*to.vehicle), *to.before, grabbed);
    } else {
        moveToBestPlace(*draft_, indices, instance.indexOf(*to.vehicle), Placer::Effort::Quick);
    }
    return conclude();
}

std::vector<Fit> Tweaker::fitsOf(const OrderId& order, const std::stop_token& stop) {
    const Instance& instance = draft_->instance();
    const OrderIndex index = instance.indexOf(order);
    std::vector<Fit> fits;
    for (const VehicleIndex vehicle : instance.vehicles().indices()) {
        if (stop.stop_requested()) {
            throw Cancelled();
        }
        moveToBestPlace(*draft_, {&index, 1}, vehicle, Placer::Effort::Thorough);
        fits.push_back({instance.record(vehicle).id, conclude()});
    }
    std::ranges::stable_sort(fits, isBetter, &Fit::proposal);
    return fits;
}

} // namespace tourwright
