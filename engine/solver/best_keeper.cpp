#include "solver/best_keeper.h"

namespace tourwright {

bool keepsLockedOrders(const Instance& instance, const Solution& solution) {
    IndexedVector<OrderIndex, VehicleIndex> vehicles(instance.orders().size());
    for (const Route& route : solution.routes) {
        for (const TaskIndex task : route.tasks) {
            if (const OrderIndex order = instance[task].order) {
                vehicles[order] = route.resources.vehicle;
            }
        }
    }
    return std::ranges::equal(
        solution.locks->orders, vehicles,
        [](const OrderLock& lock, VehicleIndex vehicle) { return !lock.vehicle || lock.vehicle == vehicle; });
}

BestKeeper::BestKeeper(const Instance& instance, OnNewBest onNewBest)
    : instance_(instance), scorer_(instance), onNewBest_(std::move(onNewBest)) {}

bool BestKeeper::offer(Solution solution) {
    const Score score = scorer_.score(solution);
    if (solution_ && !(score < score_ && keepsLockedOrders(instance_, solution))) {
        return false;
    }
    keep(std::move(solution), score);
    return true;
}

void BestKeeper::keep(Solution solution, const Score& score) {
    std::ranges::sort(solution.routes, {}, [](const Route& route) { return route.resources.vehicle; });
    solution_ = std::make_shared<const Solution>(std::move(solution));
    score_ = score;
    if (onNewBest_) {
        onNewBest_(solution_, score_);
    }
}

} // namespace tourwright
