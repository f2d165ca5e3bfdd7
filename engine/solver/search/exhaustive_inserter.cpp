#include "solver/search/exhaustive_inserter.h"

namespace tourwright::search {
namespace {

constexpr double mostAllowance = 20'000;
/// Some milliseconds, so that a very long tour cannot hold up a request to stop.
constexpr double mostForOneOrder = 100'000;
constexpr double variationRate = 0.3;

auto at(std::vector<TaskIndex>& tasks, std::size_t stop) {
    return tasks.begin() + static_cast<std::ptrdiff_t>(stop);
}

} // namespace

void ExhaustiveInserter::addAllowance(double stops) {
    allowance_ = std::min(allowance_ + stops, mostAllowance);
}

VehicleIndex ExhaustiveInserter::insert(OrderIndex index, const Job& job,
                                        std::span<const VehicleIndex> vehicles, Faults faults) {
    const OrderData& order = instance_[index];
    bestChange_.reset();
    giveUpAt_ = allowance_ - mostForOneOrder;
    for (const VehicleIndex vehicle : vehicles) {
        if (vehicle != vehicles.front() && !hasAllowance()) {
            break;
        }
        if (!prepare(vehicle, job)) {
            continue;
        }
        for (const TaskIndex task : job.deliveryOnly ? order.deliveries : order.firstStops()) {
            if (order.isShipment() && !job.deliveryOnly) {
                for (const TaskIndex delivery : order.deliveries) {
                    tryEverywhere(outfit_->firstGap, task, delivery);
                }
            } else {
                tryEverywhere(outfit_->firstGap, task, {});
                tryWithReloads(outfit_->firstGap, task);
            }
        }
    }
    if (!bestChange_ || (faults == Faults::Refused && bestChange_->hard() > Score()) ||
        (faults == Faults::Risked && bestChange_->goodsFaults > Quantity())) {
        return {};
    }
    plan_.edit(best_.resources.vehicle).doubt();
    plan_.refit(best_.resources, best_.tasks);
    return best_.resources.vehicle;
}

/// Fits the vehicle out for the job with what is free, with some variation.
bool ExhaustiveInserter::prepare(VehicleIndex vehicle, const Job& job) {
    const TourState& tour = plan_[vehicle];
    const bool frozen = tour.outfit().frozen != nullptr;
    const bool proposed = !tour.used() && !frozen && outfitter_.propose(vehicle, job.orders);
    Resources resources = tour.resources();
    tasks_.assign(tour.tasks().begin(), tour.tasks().end());
    if (!frozen && !proposed) {
        resources = outfitter_.withCrew(tour.used() ? resources : Resources{vehicle}, job.orders);
        if (!outfitter_.suffice(resources, job.orders) || random_.chance(variationRate)) {
            resources.trailer =
                random_.chance(0.5) ? outfitter_.trailerFor(vehicle, job.orders) : TrailerIndex();
        }
        if (random_.chance(variationRate)) {
            tasks_.front() = instance_.depotTask(random_.pick(instance_[vehicle].starts));
            tasks_.back() = instance_.depotTask(random_.pick(instance_[vehicle].ends));
        }
    }
    if (!job.forced && !outfitter_.suffice(resources, job.orders)) {
        return false;
    }
    plan_.verify(vehicle);
    before_ = tour.score();
    outfit_ = &plan_.outfitOf(resources);
    return true;
}

void ExhaustiveInserter::tryEverywhere(std::size_t firstGap, TaskIndex first, TaskIndex second) {
    for (std::size_t stop = firstGap + 1; stop < tasks_.size() && allowance_ > giveUpAt_; ++stop) {
        tasks_.insert(at(tasks_, stop), first);
        if (second) {
            tryEverywhere(stop, second, {});
        } else {
            score();
        }
        tasks_.erase(at(tasks_, stop));
    }
}

void ExhaustiveInserter::tryWithReloads(std::size_t firstGap, TaskIndex task) {
    for (const LocationIndex depot : outfit_->vehicle->reloadAt) {
        const TaskIndex reload = instance_.depotTask(depot);
        for (const std::array<TaskIndex, 2>& pair : {std::array{reload, task}, std::array{task, reload}}) {
            for (std::size_t stop = firstGap + 1; stop < tasks_.size() && allowance_ > giveUpAt_; ++stop) {
                tasks_.insert(at(tasks_, stop), pair.begin(), pair.end());
                score();
                tasks_.erase(at(tasks_, stop), at(tasks_, stop + pair.size()));
            }
        }
    }
}

void ExhaustiveInserter::score() {
    allowance_ -= static_cast<double>(tasks_.size());
    if (!keepsGoodsAboard(instance_, *plan_.space().locks, outfit_->resources.vehicle, tasks_)) {
        return;
    }
    Score change = plan_.scorer().score(*outfit_, tasks_);
    change -= before_;
    change.tieBreaker = static_cast<std::int64_t>(random_.below(1U << 16));
    if (!bestChange_ || change < *bestChange_) {
        bestChange_ = change;
        best_.resources = outfit_->resources;
        best_.tasks = tasks_;
    }
}

} // namespace tourwright::search
