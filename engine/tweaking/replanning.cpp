#include "tweaking/replanning.h"

#include "solver/jobs.h"
#include "tweaking/locking.h"
#include "tweaking/placer.h"

namespace tourwright {
namespace {

bool keepsRelations(const Draft& draft, const Job& job, VehicleIndex vehicle) {
    return std::ranges::none_of(job.orders, [&](OrderIndex order) {
        const OrderData& data = draft.instance()[order];
        const auto isHere = [&](OrderIndex other) {
            return draft.vehicleOf(other) == vehicle || std::ranges::count(job.orders, other) > 0;
        };
        const auto isElsewhere = [&](OrderIndex other) { return draft.vehicleOf(other) && !isHere(other); };
        return std::ranges::any_of(data.notWith, isHere) || std::ranges::any_of(data.sameTourAs, isElsewhere);
    });
}

/// Whether some trailer and crew might let the vehicle take the job.
bool mayCarry(const Draft& draft, const Job& job, const Route& route) {
    const Instance& instance = draft.instance();
    return draft.firstLoose(route) < route.tasks.size() &&
           keepsRelations(draft, job, route.resources.vehicle) &&
           std::ranges::all_of(
               job.orders,
               [&](OrderIndex order) {
                   return draft.isActive(route)
                              ? suits(instance, instance[order], route.resources)
                              : brokenByEquipment(instance, instance[order], route.resources.vehicle, {})
                                    .empty();
               });
}

void insertJob(Draft& draft, Job job) {
    std::vector<OrderIndex>& orders = job.orders;
    std::erase_if(orders, [&](OrderIndex order) { return static_cast<bool>(draft.vehicleOf(order)); });
    std::optional<std::pair<Score, Route>> best;
    for (const VehicleIndex vehicle : draft.instance().vehicles().indices()) {
        const Route& present = draft.route(vehicle);
        if (orders.empty() || !mayCarry(draft, job, present)) {
            continue;
        }
        Route route = Placer(draft, Placer::Effort::Thorough).withOrders(present, orders);
        Score extra = draft.score(route);
        extra -= draft.serves(present) ? draft.score(present) : Score();
        const bool lawful =
            extra.goodsFaults <= Quantity() && extra.routeFaults <= 0 && extra.timeFaults <= Seconds();
        if (lawful && draft.keepsGoodsAboard(route) && (!best || extra < best->first)) {
            best = {extra, std::move(route)};
        }
    }
    if (best) {
        draft.put(std::move(best->second));
    }
}

} // namespace

Evaluation solveTours(const Planner& planner, const Plan& start, std::span<const VehicleId> tours,
                      const SolveOptions& options, const std::stop_token& stop,
                      const std::function<void(const Score&)>& onImprovement) {
    const Plan scheduled = planner.evaluate(start).wholePlan();
    Plan narrowed = scheduled;
    for (const Vehicle& vehicle : planner.problem().vehicles) {
        if (std::ranges::count(tours, vehicle.id) == 0) {
            setLocked(narrowed, vehicle, true);
        }
    }
    const auto report = [&](const Improvement& better) {
        if (onImprovement) {
            onImprovement(better.score());
        }
    };
    const Plan solved = planner.solve(narrowed, options, stop, report).wholePlan();

    Proposal change;
    for (const VehicleId& vehicle : tours) {
        const auto tour = std::ranges::find(solved.tours, vehicle, &Tour::vehicle);
        change.tours.push_back(tour != solved.tours.end() ? *tour : Tour{.vehicle = vehicle});
    }
    Plan result = scheduled;
    apply(change, result);
    return planner.evaluate(result);
}

Evaluation insertNewOrders(const Planner& planner, const Plan& start, const std::stop_token& stop) {
    const Instance& instance = planner.instance();
    Plan plan = planner.evaluate(start).wholePlan();
    Draft draft(instance, plan);
    const Jobs jobs(instance, draft.locks());
    std::vector<Job> queue(jobs.all().begin(), jobs.all().end());
    std::ranges::stable_sort(queue, std::greater(), &Job::priority);
    for (const Job& job : queue) {
        if (!stop.stop_requested()) {
            insertJob(draft, job);
        }
    }
    apply(draft.proposal(), plan);
    return planner.evaluate(plan);
}

std::vector<Weights> weightingsAround(const Weights& weights) {
    constexpr double stress = 5;
    std::vector<Weights> weightings{weights};
    for (double Weights::* weight : {&Weights::distance, &Weights::time, &Weights::fixed}) {
        weightings.emplace_back(weights).*weight = std::max(weights.*weight, 1.0) * stress;
        if (weights.*weight > 0) {
            weightings.emplace_back(weights).*weight = weights.*weight / stress;
        }
    }
    return weightings;
}

Evaluation solveWeighted(const Planner& planner, const Plan& start, const Weights& weights,
                         const SolveOptions& options, const std::stop_token& stop) {
    Problem problem = planner.problem();
    problem.settings.weights = weights;
    return planner.evaluate(
        Planner(std::move(problem), planner, stop).solve(start, options, stop).wholePlan());
}

} // namespace tourwright
