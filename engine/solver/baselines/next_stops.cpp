#include "solver/baselines/next_stops.h"

namespace tourwright::baselines {

bool NextStops::mayComeNext(const Task& task, const Route& route) const {
    const JobIndex job = setting_.jobs.of(task.order);
    const Served needed = task.flow == Flow::ShipmentDelivery ? Served::PickedUp : Served::Not;
    if (!job || served_[task.order] != needed || !setting_.mayServe(route.resources.vehicle, job)) {
        return false;
    }
    const OrderData& order = instance_[task.order];
    const auto onTour = [&](OrderIndex other) {
        return std::ranges::any_of(route.tasks,
                                   [&](TaskIndex each) { return instance_[each].order == other; });
    };
    return suits(instance_, order, route.resources) && std::ranges::none_of(order.notWith, onTour);
}

bool NextStops::isOverloaded(const Route& route, std::span<const Quantity> room) const {
    for (std::size_t name = 0; name < room.size(); ++name) {
        Quantity loaded;
        Quantity collected;
        Quantity shipments;
        for (const TaskIndex index : route.tasks) {
            const Task& task = instance_[index];
            const Quantity demand = task.order ? instance_.demand(task.order)[name] : Quantity();
            switch (task.flow) {
            case Flow::Depot: loaded = collected = Quantity(); break;
            case Flow::FromDepot: loaded += demand; break;
            case Flow::ToDepot: collected += demand; break;
            case Flow::ShipmentPickup: shipments += demand; break;
            case Flow::ShipmentDelivery: shipments -= demand; break;
            }
        }
        if (std::max(loaded, collected + shipments) > room[name]) {
            return true;
        }
    }
    return false;
}

bool NextStops::mayReload(const Route& route, LocationIndex depot, const stages::TourBound& bound) const {
    const VehicleData& vehicle = instance_[route.resources.vehicle];
    const auto isDepot = [this](TaskIndex task) { return !instance_[task].order; };
    if (std::ranges::count_if(route.tasks, isDepot) > vehicle.maxReloads) {
        return false;
    }
    const auto loose =
        route.tasks.rend() - static_cast<std::ptrdiff_t>(setting_.headSize(route.resources.vehicle));
    const auto lastOrder = std::find_if_not(route.tasks.rbegin(), loose, isDepot);
    if (std::count(route.tasks.rbegin(), lastOrder, instance_.depotTask(depot)) == 0) {
        return true;
    }
    stages::TourBound later = bound;
    later.visit(instance_[instance_.depotTask(depot)]);
    return !vehicle.mayWait && later.time() > bound.time() && bound.time() < lastOpening();
}

Seconds NextStops::lastOpening() const {
    Seconds last;
    for (const TaskIndex index : instance_.orderTasks()) {
        if (const Task& task = instance_[index]; served_[task.order] != Served::Wholly) {
            last = std::max({last, task.windows.back().open, task.readyAt});
        }
    }
    return last;
}

} // namespace tourwright::baselines
