#include "tweaking/draft.h"

#include "schedule/evaluate.h"
#include "schedule/plan_reader.h"
#include "solver/jobs.h"

namespace tourwright {
namespace {

Metres distanceOf(const Instance& instance, const Route& route) {
    Metres distance;
    for (std::size_t stop = 1; stop < route.tasks.size(); ++stop) {
        const Leg leg = instance[route.resources.vehicle].travel->leg(
            instance[route.tasks[stop - 1]].location, instance[route.tasks[stop]].location);
        distance += leg.hasRoad() ? leg.distance() : Metres();
    }
    return distance;
}

} // namespace

Draft::Draft(const Instance& instance, const Plan& plan)
    : instance_(instance),
      base_(solutionOf(instance, plan)),
      vehicles_(instance.orders().size()),
      scorer_(instance) {
    for (const VehicleIndex vehicle : instance.vehicles().indices()) {
        const VehicleData& data = instance[vehicle];
        const std::optional<FrozenPart>& part = locks().tours[vehicle];
        baseRoutes_.push_back(
            part ? idleRoute(instance, *part)
                 : Route{{vehicle},
                         {instance.depotTask(data.starts.front()), instance.depotTask(data.ends.front())}});
    }
    for (const Route& route : base_.routes) {
        baseRoutes_[route.resources.vehicle] = route;
        noteOrders(route, route.resources.vehicle);
    }
    routes_ = baseRoutes_;
}

void Draft::put(Route route) {
    const VehicleIndex vehicle = route.resources.vehicle;
    noteOrders(routes_[vehicle], {});
    noteOrders(route, vehicle);
    routes_[vehicle] = std::move(route);
}

void Draft::noteOrders(const Route& route, VehicleIndex vehicle) {
    for (const TaskIndex task : route.tasks) {
        const OrderIndex order = instance_[task].order;
        if (order && (vehicle || vehicles_[order] == route.resources.vehicle)) {
            vehicles_[order] = vehicle;
        }
    }
}

bool Draft::serves(const Route& route) const {
    return std::ranges::any_of(route.tasks,
                               [this](TaskIndex task) { return instance_[task].flow != Flow::Depot; });
}

void Draft::remove(std::span<const OrderIndex> orders) {
    const auto leaves = [&](TaskIndex task) { return std::ranges::count(orders, instance_[task].order) > 0; };
    for (const OrderIndex order : orders) {
        if (const VehicleIndex vehicle = vehicles_[order]) {
            Route route = routes_[vehicle];
            std::erase_if(route.tasks, leaves);
            dropIdleReloads(route);
            put(std::move(route));
        }
    }
}

void Draft::dropIdleReloads(Route& route) const {
    std::vector<TaskIndex>& tasks = route.tasks;
    const auto tripHas = [&](std::size_t reload, std::ptrdiff_t step, Flow flow) {
        for (std::size_t stop = reload + step; instance_[tasks[stop]].flow != Flow::Depot; stop += step) {
            if (instance_[tasks[stop]].flow == flow) {
                return true;
            }
        }
        return false;
    };
    for (std::size_t stop = tasks.size() - 1; stop-- > firstLoose(route);) {
        if (instance_[tasks[stop]].flow == Flow::Depot && !tripHas(stop, 1, Flow::FromDepot) &&
            !tripHas(stop, -1, Flow::ToDepot)) {
            tasks.erase(tasks.begin() + static_cast<std::ptrdiff_t>(stop));
        }
    }
}

Score Draft::score(const Route& route) {
    if (rig_.vehicle == nullptr || rig_.resources != route.resources) {
        rig_.assign(instance_, locks(), route.resources);
    }
    return scorer_.score(rig_, route.tasks);
}

bool Draft::keepsGoodsAboard(const Route& route) const {
    return tourwright::keepsGoodsAboard(instance_, locks(), route.resources.vehicle, route.tasks);
}

Proposal Draft::proposal() {
    std::vector<VehicleIndex> changed;
    for (const VehicleIndex vehicle : routes_.indices()) {
        const Route& before = baseRoutes_[vehicle];
        if (routes_[vehicle] == before || (!isActive(before) && !isActive(routes_[vehicle]))) {
            continue;
        }
        if (Text refusal = refusalOf(before, routes_[vehicle]); !refusal.empty()) {
            return {.refusal = std::move(refusal)};
        }
        changed.push_back(vehicle);
    }
    const Assessment before = assess(baseRoutes_, changed);
    const Assessment after = assess(routes_, changed);
    Proposal proposal{.score = after.score, .distance = after.distance - before.distance};
    proposal.score -= before.score;
    for (const auto& [key, fault] : after.faults) {
        const auto known = before.faults.find(key);
        if (known == before.faults.end() || known->second.amount < fault.amount) {
            proposal.broken.push_back(describe(instance_, routes_[std::get<VehicleIndex>(key)], fault));
        }
    }
    for (const VehicleIndex vehicle : changed) {
        proposal.tours.push_back(scheduledTour(instance_, locks(), routes_[vehicle]));
    }
    return proposal;
}

void Draft::reset() {
    for (const Route& route : baseRoutes_) {
        if (routes_[route.resources.vehicle] != route) {
            put(route);
        }
    }
}

Text Draft::refusalOf(const Route& before, const Route& after) const {
    const std::optional<FrozenPart>& part = frozenPart(before);
    if (!part) {
        return {};
    }
    const std::string& vehicle = labelOf(instance_.record(before.resources.vehicle));
    if (part->includesEnd) {
        return part->underWay() && part->times[part->times.size() - 2].finish <= locks().now
                   ? Text("%1 has served its last stop", vehicle)
                   : Text("the tour of %1 is locked", vehicle);
    }
    if (after.resources != part->resources) {
        return Text("%1 has set off, and keeps its trailer and its drivers", vehicle);
    }
    if (after.tasks.size() <= part->tasks.size() ||
        !std::ranges::equal(part->tasks, std::span(after.tasks).first(part->tasks.size()))) {
        return Text("the stops that %1 has served, or is heading for, are frozen", vehicle);
    }
    for (const TaskIndex task : before.tasks) {
        const OrderIndex order = instance_[task].order;
        if (order && locks().orders[order].aboard && vehicles_[order] != before.resources.vehicle) {
            return Text("the goods of %1 are already aboard %2", labelOf(instance_.record(order)), vehicle);
        }
    }
    return keepsGoodsAboard(after)
               ? Text()
               : Text("%1 has left the depot, and can deliver only what it has loaded", vehicle);
}

Draft::Assessment Draft::assess(const IndexedVector<VehicleIndex, Route>& routes,
                                std::span<const VehicleIndex> changed) {
    Assessment assessment;
    const auto note = [&](const Route& route, const Fault& fault) {
        // An overload stands at whichever stop has the peak.
        const OrderIndex order =
            fault.rule == Rule::Capacity ? OrderIndex() : instance_[route.tasks[fault.stop]].order;
        assessment.faults.emplace(FaultKey(route.resources.vehicle, fault.rule, order, fault.otherOrder,
                                           fault.driver, fault.loadName),
                                  fault);
    };
    for (const VehicleIndex vehicle : changed) {
        if (const Route& route = routes[vehicle]; serves(route)) {
            rig_.assign(instance_, locks(), route.resources);
            const TourReport report = scorer_.report(rig_, route.tasks);
            assessment.score += report.score;
            assessment.distance += distanceOf(instance_, route);
            std::ranges::for_each(report.faults, [&](const Fault& fault) { note(route, fault); });
        }
    }
    Solution whole{.locks = base_.locks};
    std::ranges::copy_if(routes, std::back_inserter(whole.routes),
                         [this](const Route& route) { return serves(route); });
    for (const SharedFault& shared : faultsBetweenTours(instance_, whole)) {
        addTo(assessment.score, shared.fault);
        note(whole.routes[shared.route], shared.fault);
    }
    for (const OrderIndex order : unassignedOrders(instance_, whole)) {
        assessment.score.unassigned += instance_[order].priority;
    }
    return assessment;
}

void apply(const Proposal& proposal, Plan& plan) {
    for (const Tour& tour : proposal.tours) {
        const auto present = std::ranges::find(plan.tours, tour.vehicle, &Tour::vehicle);
        (present == plan.tours.end() ? plan.tours.emplace_back() : *present) = tour;
        std::erase_if(plan.unassigned, [&](const UnassignedOrder& each) {
            return std::ranges::count(tour.stops, each.order, &Stop::order) > 0;
        });
    }
    std::erase_if(plan.tours, [](const Tour& tour) { return !tour.frozen && !servesOrders(tour); });
    plan.score.reset();
}

bool isBetter(const Proposal& one, const Proposal& other) {
    const auto rank = [](const Proposal& proposal) {
        return std::tuple(!proposal.refusal.empty(), !proposal.broken.empty(), proposal.score);
    };
    return rank(one) < rank(other);
}

} // namespace tourwright
