#include "solver/lawful_start.h"

#include "schedule/solution_score.h"

namespace tourwright {
namespace {

class Cleaner {
public:
    Cleaner(const Instance& instance, const Jobs& jobs, Solution start)
        : instance_(instance), jobs_(jobs), solution_(std::move(start)), scorer_(instance) {}

    std::vector<Route> routes() && {
        releaseSharedResources();
        for (const SharedFault& shared : faultsBetweenTours(instance_, solution_)) {
            if (shared.fault.otherOrder) {
                offenders_.emplace_back(
                    instance_[solution_.routes[shared.route].tasks[shared.fault.stop]].order,
                    shared.fault.otherOrder);
            }
        }
        for (const auto& [order, other] : offenders_) {
            dropUnlessForced(isLoose(order) ? order : other);
        }
        for (Route& route : solution_.routes) {
            dropStrays(route);
            while (mendOneFault(route)) {
            }
        }
        std::erase_if(solution_.routes, [this](const Route& route) {
            return std::ranges::none_of(
                route.tasks, [this](TaskIndex task) { return static_cast<bool>(instance_[task].order); });
        });
        return std::move(solution_.routes);
    }

private:
    const std::optional<FrozenPart>& frozenPart(const Route& route) const {
        return solution_.locks->tours[route.resources.vehicle];
    }
    std::size_t firstLooseStop(const Route& route) const {
        return frozenPart(route) ? frozenPart(route)->tasks.size() : 1;
    }
    bool isLoose(OrderIndex order) const { return jobs_.of(order) && !jobs_[jobs_.of(order)].forced; }

    /// Frozen tours have the first claim. A tour that loses a resource is mended like any other.
    void releaseSharedResources() {
        IndexedVector<TrailerIndex, bool> pulled(instance_.trailers().size(), false);
        IndexedVector<DriverIndex, bool> seated(instance_.drivers().size(), false);
        const auto claim = [&](Resources& resources) {
            const auto take = [](auto resource, auto& taken) {
                if (!resource || taken[resource]) {
                    return decltype(resource)();
                }
                taken[resource] = true;
                return resource;
            };
            resources.trailer = take(resources.trailer, pulled);
            resources.drivers = {take(resources.drivers[0], seated), take(resources.drivers[1], seated)};
            if (!resources.drivers[0]) {
                std::swap(resources.drivers[0], resources.drivers[1]);
            }
        };
        for (const std::optional<FrozenPart>& part : solution_.locks->tours) {
            if (Resources resources = part ? part->resources : Resources(); part) {
                claim(resources);
            }
        }
        for (Route& route : solution_.routes) {
            if (!frozenPart(route)) {
                claim(route.resources);
            }
        }
    }

    void drop(JobIndex job, Route& route) const {
        const auto loose = route.tasks.begin() + static_cast<std::ptrdiff_t>(firstLooseStop(route));
        const auto ofJob = [&](TaskIndex task) {
            return instance_[task].order && jobs_.of(instance_[task].order) == job;
        };
        route.tasks.erase(std::remove_if(loose, route.tasks.end(), ofJob), route.tasks.end());
    }

    void dropUnlessForced(OrderIndex order) {
        if (isLoose(order)) {
            for (Route& route : solution_.routes) {
                drop(jobs_.of(order), route);
            }
        }
    }

    /// Orders whose locked partner is on another vehicle.
    void dropStrays(Route& route) const {
        for (const TaskIndex task : std::vector(route.tasks)) {
            const JobIndex job = instance_[task].order ? jobs_.of(instance_[task].order) : JobIndex();
            if (job && jobs_[job].vehicle && jobs_[job].vehicle != route.resources.vehicle) {
                drop(job, route);
            }
        }
    }

    /// Takes away the stop at fault, or else the last one that may go. Says whether anything changed.
    bool mendOneFault(Route& route) {
        rig_.assign(instance_, *solution_.locks, route.resources);
        const std::vector<Fault> faults = scorer_.report(rig_, route.tasks).faults;
        const std::size_t firstLoose = firstLooseStop(route);
        const std::size_t end = route.tasks.size() - 1;
        const auto takeAway = [&](std::size_t stop, bool evenIfForced) {
            const OrderIndex order = instance_[route.tasks[stop]].order;
            if (stop < firstLoose || !order || !jobs_.of(order) || !(evenIfForced || isLoose(order))) {
                return false;
            }
            drop(jobs_.of(order), route);
            return true;
        };
        for (const Fault& fault : faults) {
            if (fault.rule == Rule::EndLocation && end >= firstLoose) {
                route.tasks.back() = instance_.depotTask(rig_.vehicle->ends.front());
                return true;
            }
            if (fault.rule == Rule::ReloadLocation && fault.stop >= firstLoose) {
                route.tasks.erase(route.tasks.begin() + static_cast<std::ptrdiff_t>(fault.stop));
                return true;
            }
            if (takeAway(fault.stop, fault.rule == Rule::PickupBeforeDelivery)) {
                return true;
            }
        }
        // Pinned orders go last, and only where their vehicle can then be fitted out afresh for them.
        for (const bool evenIfForced : {false, !frozenPart(route)}) {
            for (std::size_t stop = end; !faults.empty() && stop-- > 0;) {
                if (takeAway(stop, evenIfForced)) {
                    return true;
                }
            }
        }
        return false;
    }

    const Instance& instance_;
    const Jobs& jobs_;
    Solution solution_;
    TourScorer scorer_;
    Rig rig_;
    std::vector<std::pair<OrderIndex, OrderIndex>> offenders_;
};

} // namespace

std::vector<Route> lawfulStart(const Instance& instance, const Jobs& jobs, const Solution& start) {
    return Cleaner(instance, jobs, start).routes();
}

} // namespace tourwright
