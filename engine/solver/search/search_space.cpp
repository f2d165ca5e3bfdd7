#include "solver/search/search_space.h"

#include <set>

namespace tourwright::search {
namespace {

void noteTasks(const Instance& instance, Traits& traits) {
    for (const TaskIndex index : instance.orderTasks()) {
        const Task& task = instance[index];
        const bool windowed = task.windows.size() > 1 || task.windows.front() != Window();
        traits.timed |= windowed || task.readyAt > Seconds() || task.work[0][0] != task.work[0][1];
        traits.softWindows |= windowed && task.maxLateness > Seconds();
        traits.severalWindows |= task.windows.size() > 1;
        traits.readyTimes |= task.readyAt > Seconds();
        traits.pickups |= task.picksUp();
        traits.longestSetup = std::max(
            {traits.longestSetup, task.work[0][0] - task.work[0][1], task.work[1][0] - task.work[1][1]});
    }
}

void noteFleet(const Instance& instance, Traits& traits) {
    for (const VehicleIndex index : instance.vehicles().indices()) {
        const VehicleData& vehicle = instance[index];
        traits.timed |= std::min(vehicle.latestEnd, vehicle.maxDuration) < Seconds::unlimited() ||
                        !vehicle.pauses.empty();
        traits.reloads |= !vehicle.reloadAt.empty() && vehicle.maxReloads > 0;
        traits.mixedFleet |= instance.twinOf(index) != VehicleIndex(0);
        traits.outfitChoices |=
            !vehicle.trailers.empty() || vehicle.starts.size() > 1 || vehicle.ends.size() > 1;
        traits.stopsHelpEachOther |= !vehicle.mayWait || !vehicle.travel->shape().metric;
    }
    traits.timed |= !instance.drivers().empty();
    traits.outfitChoices |= !instance.drivers().empty();
}

IndexedVector<JobIndex, JobMeasures> measureJobs(const Instance& instance, const Jobs& jobs) {
    std::set<LocationIndex> starts;
    std::vector<double> mostRoom(instance.loadNames().size(), 1);
    for (const VehicleData& vehicle : instance.vehicles()) {
        starts.insert(vehicle.starts.begin(), vehicle.starts.end());
        std::ranges::transform(mostRoom, vehicle.capacity, mostRoom.begin(), [](double most, Quantity room) {
            return room < Quantity::unlimited() ? std::max(most, room.real()) : most;
        });
    }
    const TravelTable& travel = *instance.tables().at("");
    IndexedVector<JobIndex, JobMeasures> all;
    for (const Job& job : jobs.all()) {
        const Task& first = instance[instance[job.orders.front()].firstStops()[0]];
        JobMeasures measures{
            .remoteness = Metres::unlimited().real(),
            .window = {std::max(first.readyAt, first.windows.front().open), first.windows.back().close}};
        for (const LocationIndex start : starts) {
            measures.remoteness =
                std::min(measures.remoteness, travel.leg(start, first.location).distance().real());
        }
        for (const OrderIndex index : job.orders) {
            const OrderData& order = instance[index];
            double share = 0;
            for (std::size_t name = 0; name < mostRoom.size(); ++name) {
                share = std::max(share, instance.demand(index)[name].real() / mostRoom[name]);
            }
            measures.bulk += share;
            measures.demands +=
                (order.driver ? 2 : 0) + (order.coDriver ? 1 : 0) + (order.certified.empty() ? 0 : 1);
        }
        all.push_back(measures);
    }
    return all;
}

} // namespace

SearchSpace::SearchSpace(const Instance& problem, std::shared_ptr<const Locks> planLocks)
    : instance(problem),
      locks(std::move(planLocks)),
      jobs(problem, *locks),
      neighbours(problem),
      measures(measureJobs(problem, jobs)) {
    noteTasks(instance, traits);
    noteFleet(instance, traits);
    traits.timed |= locks->now.has_value() || problem.problem().settings.fairnessPercent > 0;
    traits.readyTimes |= locks->now.has_value();
}

} // namespace tourwright::search
