#include "solver/stages/draft.h"

#include "schedule/solution_score.h"

namespace tourwright::stages {

bool servesOrders(const Instance& instance, const Route& route) {
    return std::ranges::any_of(route.tasks,
                               [&](TaskIndex task) { return static_cast<bool>(instance[task].order); });
}

Draft::Draft(const Setting& setting)
    : setting_(&setting),
      vehicleOf_(setting.jobs.all().size()),
      pulledBy_(setting.instance.trailers().size()),
      drives_(setting.instance.drivers().size()) {
    for (const VehicleIndex vehicle : setting.instance.vehicles().indices()) {
        enter(chains_.emplace_back(Chain{setting.bareRoute(vehicle)}), vehicle);
    }
}

void Draft::set(const Chain& chain) {
    Chain& own = chains_[chain.vehicle()];
    enter(own, {});
    own = chain;
    enter(own, chain.vehicle());
}

void Draft::enter(const Chain& chain, VehicleIndex holder) {
    const auto note = [&](auto index, auto& holders) {
        if (index && (holder || holders[index] == chain.vehicle())) {
            holders[index] = holder;
        }
    };
    for (const TaskIndex task : std::span(chain.route.tasks).subspan(setting_->headSize(chain.vehicle()))) {
        note(setting_->jobOf(task), vehicleOf_);
    }
    note(chain.route.resources.trailer, pulledBy_);
    for (const DriverIndex driver : chain.route.resources.crew()) {
        note(driver, drives_);
    }
}

void Draft::inheritSolved(const Draft& other) {
    for (Chain& chain : chains_) {
        if (const Chain& known = other[chain.vehicle()];
            chain.solved < known.solved && chain.route == known.route) {
            chain.solved = known.solved;
        }
    }
}

std::vector<JobIndex> Draft::movableJobs(const Route& route) const {
    std::vector<JobIndex> found;
    found.reserve(route.tasks.size());
    for (const TaskIndex task : std::span(route.tasks).subspan(setting_->headSize(route.resources.vehicle))) {
        const JobIndex job = setting_->jobOf(task);
        if (!job || setting_->jobs[job].forced || setting_->instance[task].flow == Flow::ShipmentDelivery) {
            continue;
        }
        if (setting_->jobs[job].orders.size() == 1 || std::ranges::find(found, job) == found.end()) {
            found.push_back(job);
        }
    }
    return found;
}

std::vector<JobIndex> Draft::leftOut() const {
    std::vector<JobIndex> found;
    for (const JobIndex job : vehicleOf_.indices()) {
        if (!vehicleOf_[job] && setting_->servable(job)) {
            found.push_back(job);
        }
    }
    return found;
}

bool Draft::admits(VehicleIndex vehicle, JobIndex job) const {
    const auto isAboard = [&](OrderIndex other) {
        const JobIndex its = setting_->jobs.of(other);
        return its == job || setting_->locks->orders[other].vehicle == vehicle ||
               (its && vehicleOf_[its] == vehicle);
    };
    return setting_->mayServe(vehicle, job) &&
           (setting_->jobs[job].forced ||
            std::ranges::none_of(setting_->jobs[job].orders, [&](OrderIndex order) {
                return std::ranges::any_of(setting_->instance[order].notWith, isAboard);
            }));
}

bool Draft::isFreeFor(VehicleIndex vehicle, TrailerIndex trailer) const {
    return !pulledBy_[trailer] || pulledBy_[trailer] == vehicle;
}

bool Draft::isFreeFor(VehicleIndex vehicle, DriverIndex driver) const {
    return !drives_[driver] || drives_[driver] == vehicle;
}

Score Draft::score() const {
    Score total;
    for (const Chain& chain : chains_) {
        total += chain.score;
    }
    for (const JobIndex job : vehicleOf_.indices()) {
        total.unassigned += vehicleOf_[job] ? 0 : setting_->jobs[job].priority;
    }
    total.cost = roundedCost(total.cost);
    return total;
}

Solution Draft::solution() const {
    Solution solution{.locks = setting_->locks};
    for (const Chain& chain : chains_) {
        if (servesOrders(setting_->instance, chain.route)) {
            solution.routes.push_back(chain.route);
        }
    }
    return solution;
}

bool Draft::hasSameChains(const Draft& other) const {
    return std::ranges::equal(chains_, other.chains_, {}, &Chain::route, &Chain::route);
}

} // namespace tourwright::stages
