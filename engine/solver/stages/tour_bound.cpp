#include "solver/stages/tour_bound.h"

namespace tourwright::stages {

TourBound::TourBound(const Instance& instance, const Rig& rig, std::span<const TaskIndex> head)
    : rig_(&rig),
      pauses_(rig.pauses.fixed() ? rig.pauses.duties() : decltype(pauses_)()),
      place_(instance[head.front()].location),
      time_(rig.start.open + rig.vehicle->loadTime),
      paid_(rig.vehicle->loadTime) {
    for (const TaskIndex task : head.subspan(1)) {
        visit(instance[task]);
    }
    if (rig.frozen != nullptr && rig.frozen->underWay()) {
        // What has happened need not agree with the travel table.
        time_ = rig.frozen->times[head.size() - 1].finish;
        pauses_ = {};
        paid_ = missed_ = tooLate_ = Seconds();
    }
}

bool TourBound::finishBelow(const Instance& instance, std::span<const TaskIndex> stops, const Score& limit) {
    for (const TaskIndex task : stops.first(stops.size() - 1)) {
        if (visit(instance[task]) && !(score() < limit)) {
            return false;
        }
    }
    driveTo(instance[stops.back()].location);
    return score() < limit;
}

std::pair<Seconds, Seconds> TourBound::latenessAhead(const Instance& instance,
                                                     std::span<const TaskIndex> options) const {
    std::pair least(Seconds::unlimited(), Seconds::unlimited());
    for (const TaskIndex option : options) {
        const Task& task = instance[option];
        // The leg there does not count, since a way round may be quicker.
        const Seconds late = lateness(task, time_, task.work[rig_->vehicle->fastLoading][1]);
        least = {std::min(least.first, late), std::min(least.second, excess(late, task.maxLateness))};
    }
    return least;
}

Score TourBound::score() const {
    const VehicleData& vehicle = *rig_->vehicle;
    const Rates& rates = rig_->rates;
    return {.routeFaults = missingRoads_ + (distance_ > vehicle.maxDistance ? 1 : 0) +
                           (stops_ > vehicle.maxStops ? 1 : 0),
            .timeFaults = tooLate_ + excess(time_, rig_->latestEnd) + excess(paid_, vehicle.maxDuration) +
                          excess(driving_, rig_->maxDriving),
            .missed = missed_,
            .cost = rates.perTour + rates.perStop * stops_ + rates.perMetre * distance_.real() +
                    rates.perSecond * paid_.real()};
}

} // namespace tourwright::stages
