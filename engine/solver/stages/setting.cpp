#include "solver/stages/setting.h"

namespace tourwright::stages {

Setting::Setting(const Instance& compiled, std::shared_ptr<const Locks> given, const Parameters& chosen,
                 const Budget& allowed)
    : instance(compiled),
      locks(std::move(given)),
      jobs(instance, *locks),
      parameters(chosen),
      budget(allowed) {
    for (const VehicleIndex vehicle : instance.vehicles().indices()) {
        Rig& rig = bareRigs_.emplace_back();
        rig.assign(instance, *locks, bareRoute(vehicle).resources);
        std::vector<Quantity>& room = mostRoom_.emplace_back(rig.capacity);
        for (const TrailerIndex trailer : instance[vehicle].trailers) {
            for (std::size_t name = 0; name < room.size() && !frozen(vehicle); ++name) {
                room[name] = std::max(room[name], rig.capacity[name] + instance[trailer].capacity[name]);
            }
        }
    }
    for (const Job& job : jobs.all()) {
        const OrderData& order = instance[job.orders.front()];
        places_.push_back(instance[(job.deliveryOnly ? order.deliveries : order.firstStops())[0]].location);
        auto& servers = servers_.emplace_back();
        for (const VehicleIndex vehicle : instance.vehicles().indices()) {
            servers.push_back(couldServe(vehicle, job));
        }
        servable_.push_back(std::find(servers.begin(), servers.end(), true) != servers.end());
    }
}

bool Setting::couldServe(VehicleIndex vehicle, const Job& job) const {
    if (closed(vehicle) || (job.vehicle && job.vehicle != vehicle)) {
        return false;
    }
    // A trailer only ever adds restrictions, so the bare vehicle is the test.
    return job.forced || std::ranges::all_of(job.orders, [&](OrderIndex index) {
               const OrderData& order = instance[index];
               return std::ranges::equal(instance.demand(index), mostRoom(vehicle), std::less_equal()) &&
                      (!order.restricted || brokenByEquipment(instance, order, vehicle, {}).empty()) &&
                      (!order.driver || instance[order.driver].mayDrive[vehicle]);
           });
}

Route Setting::bareRoute(VehicleIndex vehicle) const {
    const VehicleData& data = instance[vehicle];
    Route route{{.vehicle = vehicle}, {instance.depotTask(data.starts.front())}};
    if (const std::optional<FrozenPart>& part = locks->tours[vehicle]) {
        route = {part->resources, part->tasks};
    }
    if (!closed(vehicle)) {
        route.tasks.push_back(instance.depotTask(data.ends.front()));
    }
    return route;
}

Metres distanceBetween(const Instance& instance, LocationIndex from, LocationIndex to) {
    return instance.tables().begin()->second->leg(from, to).distance();
}

Neighbours nearestJobs(const Setting& setting, std::size_t count) {
    Neighbours neighbours(setting.jobs.all().size());
    std::vector<std::pair<Metres, JobIndex>> others;
    for (const JobIndex job : neighbours.indices()) {
        if (setting.budget.interrupted()) {
            break;
        }
        others.clear();
        for (const JobIndex other : neighbours.indices()) {
            if (other != job) {
                others.emplace_back(
                    distanceBetween(setting.instance, setting.placeOf(job), setting.placeOf(other)), other);
            }
        }
        const auto last = others.begin() + static_cast<std::ptrdiff_t>(std::min(count, others.size()));
        std::ranges::partial_sort(others, last);
        std::transform(others.begin(), last, std::back_inserter(neighbours[job]),
                       [](const auto& other) { return other.second; });
    }
    return neighbours;
}

} // namespace tourwright::stages
