#include "solver/ants/fleet_trails.h"

#include "solver/ants/colony.h"

namespace tourwright::ants {
namespace {

using stages::Draft;

/// A full matrix would not fit in memory for large days, and what lies beyond these hardly counts.
constexpr std::size_t trailsPerJob = 40;
/// An empty vehicle draws about as much as a stop at five times the distance of the nearest.
constexpr float vehicleStartValue = 0.01F;

/// The share of the vehicle's room that its orders leave, for the load name where that is least.
double freeShare(const stages::Setting& setting, const Route& route) {
    const Instance& instance = setting.instance;
    const std::span<const Quantity> room = setting.mostRoom(route.resources.vehicle);
    double share = 1;
    for (std::size_t name = 0; name < room.size(); ++name) {
        Quantity load;
        for (const TaskIndex task : route.tasks) {
            const bool counts = instance[task].order && instance[task].flow != Flow::ShipmentDelivery;
            load += counts ? instance.demand(instance[task].order)[name] : Quantity();
        }
        share = std::min(share, 1 - load.real() / std::max(room[name].real(), 1.0));
    }
    // Shipments and reloads use the same room again, so a vehicle never counts as quite full.
    return std::max(share, 0.1);
}

} // namespace

FleetTrails::FleetTrails(const stages::Setting& setting)
    : setting_(setting), neighbours_(nearestJobs(setting, trailsPerJob)) {
    for (const JobIndex job : neighbours_.indices()) {
        const auto wayTo = [&](JobIndex other) {
            return stages::distanceBetween(setting.instance, setting.placeOf(job), setting.placeOf(other));
        };
        std::vector<float>& trails = toJobs_.emplace_back();
        for (const JobIndex other : neighbours_[job]) {
            trails.push_back(closeness(wayTo(other), wayTo(neighbours_[job].front())));
        }
        toVehicles_.emplace_back(setting.instance.vehicles().size(), vehicleStartValue);
    }
}

IndexedVector<VehicleIndex, double>
FleetTrails::pulls(const Draft& draft, JobIndex job,
                   const IndexedVector<VehicleIndex, double>& freeRoom) const {
    IndexedVector<VehicleIndex, double> pull = freeRoom;
    for (const VehicleIndex vehicle : pull.indices()) {
        pull[vehicle] *= toVehicles_[job][vehicle];
    }
    for (std::size_t rank = 0; rank < neighbours_[job].size(); ++rank) {
        if (const VehicleIndex vehicle = draft.vehicleOf(neighbours_[job][rank])) {
            pull[vehicle] += toJobs_[job][rank];
        }
    }
    return pull;
}

VehicleIndex FleetTrails::chooseAndPlace(Draft& draft, JobIndex job,
                                         const IndexedVector<VehicleIndex, double>& freeRoom,
                                         stages::Workshop& workshop) const {
    const auto pull = pulls(draft, job, freeRoom);
    const bool blind = workshop.random.chance(setting_.parameters.randomShare);
    std::vector<VehicleIndex> vehicles;
    std::vector<double> weights;
    for (const VehicleIndex vehicle : pull.indices()) {
        if (draft.admits(vehicle, job)) {
            vehicles.push_back(vehicle);
            weights.push_back(blind ? 1 : pull[vehicle]);
        }
    }
    while (!vehicles.empty() && !setting_.budget.interrupted()) {
        const std::size_t chosen =
            pickByWeight(weights, setting_.parameters.leastProbability, workshop.random);
        if (workshop.placer.placeOn(draft, job, vehicles[chosen], true)) {
            return vehicles[chosen];
        }
        vehicles.erase(vehicles.begin() + static_cast<std::ptrdiff_t>(chosen));
        weights.erase(weights.begin() + static_cast<std::ptrdiff_t>(chosen));
    }
    workshop.placer.place(draft, job);
    return draft.vehicleOf(job);
}

JobIndex FleetTrails::strongestFrom(JobIndex job, const IndexedVector<JobIndex, bool>& waiting) const {
    std::pair best(0.0F, JobIndex());
    for (std::size_t rank = 0; rank < neighbours_[job].size(); ++rank) {
        if (waiting[neighbours_[job][rank]] && toJobs_[job][rank] > best.first) {
            best = {toJobs_[job][rank], neighbours_[job][rank]};
        }
    }
    return best.second;
}

void FleetTrails::assign(Draft& draft, std::span<const JobIndex> urgent, stages::Workshop& workshop) const {
    IndexedVector<VehicleIndex, double> freeRoom;
    for (const stages::Chain& chain : draft.chains()) {
        freeRoom.push_back(freeShare(setting_, chain.route));
    }
    std::vector<JobIndex> jobs = draft.leftOut();
    workshop.random.shuffle(jobs);
    IndexedVector<JobIndex, bool> waiting(neighbours_.size(), false);
    for (const JobIndex job : jobs) {
        waiting[job] = true;
    }
    const auto visit = [&](JobIndex job) {
        const bool due = job && waiting[job] && !setting_.budget.interrupted();
        if (due) {
            waiting[job] = false;
            if (const VehicleIndex vehicle = chooseAndPlace(draft, job, freeRoom, workshop)) {
                freeRoom[vehicle] = freeShare(setting_, draft[vehicle].route);
            }
        }
        return due;
    };
    std::ranges::for_each(urgent, visit);
    for (JobIndex job : jobs) {
        while (visit(job)) {
            job = strongestFrom(job, waiting);
        }
    }
}

void FleetTrails::lay(const Draft& draft, double amount) {
    for (const JobIndex job : neighbours_.indices()) {
        const VehicleIndex vehicle = draft.vehicleOf(job);
        if (!vehicle) {
            continue;
        }
        toVehicles_[job][vehicle] += static_cast<float>(amount);
        for (std::size_t rank = 0; rank < neighbours_[job].size(); ++rank) {
            if (draft.vehicleOf(neighbours_[job][rank]) == vehicle) {
                // Nearer stops get more, or a long chain would draw every job by the number of its stops.
                toJobs_[job][rank] += static_cast<float>(amount / static_cast<double>(rank + 1));
            }
        }
    }
}

void FleetTrails::evaporate(double share) {
    const auto fade = [share](auto& matrix) {
        for (auto& row : matrix) {
            for (float& trail : row) {
                trail = std::max(faintestTrail, trail * static_cast<float>(1 - share));
            }
        }
    };
    fade(toJobs_);
    fade(toVehicles_);
}

} // namespace tourwright::ants
