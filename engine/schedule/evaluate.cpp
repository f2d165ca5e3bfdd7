#include "schedule/evaluate.h"

#include "schedule/duty_log.h"
#include "schedule/reasons.h"
#include "schedule/solution_score.h"

namespace tourwright {
namespace {

StopKind kindOf(const Task& task, std::size_t stop, std::size_t stops) {
    if (task.flow != Flow::Depot) {
        return task.picksUp() ? StopKind::Pickup : StopKind::Delivery;
    }
    return stop == 0 ? StopKind::Start : stop + 1 == stops ? StopKind::End : StopKind::Reload;
}

Tour tourOf(const Instance& instance, const Locks& locks, const Route& route, const Schedule& schedule) {
    const Resources& resources = route.resources;
    Tour tour{.vehicle = instance.record(resources.vehicle).id, .pauses = schedule.pauses};
    if (resources.trailer) {
        tour.trailer = instance.record(resources.trailer).id;
    }
    for (const DriverIndex driver : resources.crew()) {
        tour.drivers.push_back(instance.record(driver).id);
    }
    if (const std::optional<FrozenPart>& part = locks.tours[resources.vehicle]) {
        tour.frozen = static_cast<int>(part->tasks.size()) - 1;
    }
    for (std::size_t index = 0; index < route.tasks.size(); ++index) {
        const Task& task = instance[route.tasks[index]];
        Stop stop{.kind = kindOf(task, index, route.tasks.size()),
                  .option = task.option,
                  .times = schedule.stops[index]};
        if (task.location != instance.openEnd()) {
            stop.location = instance.record(task.location).id;
        }
        if (task.order) {
            stop.order = instance.record(task.order).id;
            stop.pinned = task.picksUp() ? locks.orders[task.order].pickupPinned
                                         : locks.orders[task.order].deliveryPinned;
        }
        tour.stops.push_back(std::move(stop));
    }
    return tour;
}

void addLoad(Load& total, const Load& load, std::int64_t sign) {
    for (const auto& [name, quantity] : load) {
        total[name] += quantity * sign;
    }
}

/// Under every load name, also those that no vehicle limits.
void fillLoads(const Instance& instance, const Route& route, std::vector<StopFigures>& stops) {
    std::vector<Load> changes(route.tasks.size());
    Load collected;
    std::size_t tripStart = 0;
    for (std::size_t stop = 1; stop < route.tasks.size(); ++stop) {
        const Task& task = instance[route.tasks[stop]];
        if (task.flow == Flow::Depot) {
            addLoad(changes[stop], std::exchange(collected, {}), -1);
            tripStart = stop;
            continue;
        }
        const Load load = totalLoad(instance.record(task.order));
        addLoad(changes[stop], load, task.picksUp() ? 1 : -1);
        if (task.flow == Flow::FromDepot || task.flow == Flow::ToDepot) {
            addLoad(task.picksUp() ? collected : changes[tripStart], load, 1);
        }
    }
    Load aboard;
    for (std::size_t stop = 0; stop < stops.size(); ++stop) {
        addLoad(aboard, changes[stop], 1);
        stops[stop].aboard = aboard;
    }
}

void fillCapacity(const Instance& instance, const Rig& rig, TourFigures& figures) {
    for (std::size_t index = 0; index < rig.capacity.size(); ++index) {
        const Quantity room = rig.capacity[index];
        if (room >= Quantity::unlimited()) {
            continue;
        }
        const std::string& name = instance.loadNames()[index];
        figures.capacity[name] = room;
        for (const StopFigures& stop : figures.stops) {
            const auto aboard = stop.aboard.find(name);
            const double share =
                aboard == stop.aboard.end() ? 0 : aboard->second.real() / std::max(room.real(), 1.0);
            figures.fill = std::max(figures.fill.value_or(0), share);
        }
    }
}

void fillDrivingLeft(const Rig& rig, const Schedule& schedule, TourFigures& figures) {
    if (rig.maxDriving < Seconds::unlimited()) {
        figures.drivingLeft = rig.maxDriving - figures.driving;
    }
    DutyLog log = dutyLogOf(std::span(schedule.stops).first(1), schedule.pauses);
    for (std::size_t stop = 0; rig.legalBreaks && stop < schedule.stops.size(); ++stop) {
        if (stop > 0) {
            log.visit(schedule.stops[stop - 1].finish, schedule.stops[stop], schedule.pauses);
        }
        DutyLog leaving = log;
        leaving.resume();
        figures.stops[stop].drivingUntilBreak = std::min(excess(eu::drivingAtAStretch, leaving.driven()),
                                                         excess(eu::workAtAStretch, leaving.worked()));
    }
}

TourFigures figuresOf(const Instance& instance, const Rig& rig, const Route& route,
                      const TourReport& report) {
    TourFigures figures{.score = report.score};
    LocationIndex previous = instance[route.tasks.front()].location;
    for (std::size_t stop = 0; stop < route.tasks.size(); ++stop) {
        const Task& task = instance[route.tasks[stop]];
        const Leg road = rig.vehicle->travel->leg(previous, task.location);
        const Leg leg = road.hasRoad() ? road : Leg();
        const Miss miss = missOf(task, report.schedule.stops[stop], rig.vehicle->mayWait);
        figures.stops.push_back({.distance = leg.distance(),
                                 .driving = leg.duration(),
                                 .setup = rig.workAt(task, previous) - rig.workAt(task, task.location),
                                 .early = miss.early,
                                 .late = miss.late});
        figures.distance += leg.distance();
        figures.driving += leg.duration();
        previous = task.location;
    }
    fillLoads(instance, route, figures.stops);
    fillCapacity(instance, rig, figures);
    fillDrivingLeft(rig, report.schedule, figures);
    return figures;
}

std::vector<Tour> idleToursOf(const Instance& instance, const Solution& solution) {
    IndexedVector<VehicleIndex, bool> used(instance.vehicles().size(), false);
    for (const Route& route : solution.routes) {
        used[route.resources.vehicle] = true;
    }
    std::vector<Tour> tours;
    for (const std::optional<FrozenPart>& part : solution.locks->tours) {
        if (part && !used[part->resources.vehicle]) {
            tours.push_back(scheduledTour(instance, *solution.locks, idleRoute(instance, *part)));
        }
    }
    return tours;
}

} // namespace

Route idleRoute(const Instance& instance, const FrozenPart& part) {
    Route route{part.resources, part.tasks};
    if (!part.includesEnd) {
        route.tasks.push_back(instance.depotTask(instance[part.resources.vehicle].ends.front()));
    }
    return route;
}

Tour scheduledTour(const Instance& instance, const Locks& locks, const Route& route) {
    Rig rig;
    rig.assign(instance, locks, route.resources);
    return tourOf(instance, locks, route, TourScorer(instance).report(rig, route.tasks).schedule);
}

Evaluation evaluate(const Instance& instance, const Solution& solution,
                    const IndexedVector<OrderIndex, bool>& searched) {
    const std::vector<SharedFault> sharedFaults = faultsBetweenTours(instance, solution);
    Evaluation evaluation{.plan = {.now = solution.locks->now, .stranded = solution.locks->stranded},
                          .idleTours = idleToursOf(instance, solution)};
    Score total;
    TourScorer scorer(instance);
    Rig rig;
    for (std::size_t index = 0; index < solution.routes.size(); ++index) {
        const Route& route = solution.routes[index];
        rig.assign(instance, *solution.locks, route.resources);
        TourReport report = scorer.report(rig, route.tasks);
        for (const SharedFault& shared : sharedFaults) {
            if (shared.route == index) {
                addTo(report.score, shared.fault);
                report.faults.push_back(shared.fault);
            }
        }
        total += report.score;
        evaluation.plan.tours.push_back(tourOf(instance, *solution.locks, route, report.schedule));
        evaluation.tours.push_back(figuresOf(instance, rig, route, report));
        for (const Fault& fault : report.faults) {
            evaluation.violations.push_back(describe(instance, route, fault));
        }
    }
    ReasonFinder reasons(instance, solution);
    for (const OrderIndex order : unassignedOrders(instance, solution)) {
        total.unassigned += instance[order].priority;
        evaluation.plan.unassigned.push_back(reasons.explain(order, searched[order]));
    }
    total.cost = roundedCost(total.cost);
    evaluation.plan.score = total;
    return evaluation;
}

} // namespace tourwright
