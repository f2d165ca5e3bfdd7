#include "schedule/tour_scorer.h"

namespace tourwright {
namespace {

template <class Value>
bool isAmong(Value value, const std::vector<Value>& values) {
    return std::ranges::find(values, value) != values.end();
}

} // namespace

TourScorer::TourScorer(const Instance& instance)
    : instance_(instance),
      ordersSeen_(instance.orders().size()),
      undelivered_(instance.orders().size()),
      placesSeen_(instance.openEnd().position() + 1) {}

Score TourScorer::score(const Rig& rig, std::span<const TaskIndex> tasks) {
    faults_ = nullptr;
    checkUntimed(rig, tasks);
    const Timing timing = timeline_.time(shift(), visits_);
    checkTiming(timing);
    score_.timeFaults += timing.faults;
    return score_;
}

TourReport TourScorer::report(const Rig& rig, std::span<const TaskIndex> tasks) {
    TourReport report;
    faults_ = &report.faults;
    checkUntimed(rig, tasks);
    report.schedule = timeline_.schedule(shift(), visits_);
    checkTiming(report.schedule.timing);
    explainTimeFaults(report.schedule);
    report.score = score_;
    faults_ = nullptr;
    std::ranges::stable_sort(report.faults, {}, &Fault::stop);
    return report;
}

void TourScorer::add(const Fault& fault) {
    addTo(score_, fault);
    if (faults_ != nullptr) {
        faults_->push_back(fault);
    }
}

void TourScorer::addExcess(Rule rule, std::size_t stop, std::int64_t amount, std::int64_t limit) {
    if (amount > limit) {
        add({.rule = rule, .stop = stop, .amount = amount - limit});
    }
}

void TourScorer::checkUntimed(const Rig& rig, std::span<const TaskIndex> tasks) {
    rig_ = &rig;
    tasks_ = tasks;
    score_ = {};
    checkResources();
    checkDepots();
    checkOrders();
    for (std::size_t loadName = 0; loadName < rig.capacity.size(); ++loadName) {
        checkLoad(loadName);
    }
    checkPlaces();
    collectVisits();
}

void TourScorer::checkResources() {
    const Resources& resources = rig_->resources;
    if (resources.trailer && !isAmong(resources.trailer, rig_->vehicle->trailers)) {
        add({.rule = Rule::TrailerUse});
    }
    if (resources.crew().empty() && !instance_.drivers().empty()) {
        add({.rule = Rule::DriverUse});
    }
    for (const DriverIndex driver : resources.crew()) {
        if (!instance_[driver].mayDrive[resources.vehicle]) {
            add({.rule = instance_.record(driver).offDuty ? Rule::OffDuty : Rule::DriverUse,
                 .driver = driver});
        }
    }
}

void TourScorer::checkDepots() {
    const VehicleData& vehicle = *rig_->vehicle;
    const std::size_t end = tasks_.size() - 1;
    if (!isAmong(taskAt(0).location, vehicle.starts)) {
        add({.rule = Rule::StartLocation});
    }
    if (!isAmong(taskAt(end).location, vehicle.ends)) {
        add({.rule = Rule::EndLocation, .stop = end});
    }
    std::int64_t reloads = 0;
    std::size_t lastReload = 0;
    std::size_t tripStart = 0;
    for (std::size_t stop = 1; stop <= end; ++stop) {
        if (taskAt(stop).flow != Flow::Depot) {
            continue;
        }
        for (std::size_t served = tripStart + 1; served < stop; ++served) {
            const Task& task = taskAt(served);
            if (!instance_[task.order].allowsDepot(taskAt(task.picksUp() ? stop : tripStart).location)) {
                add({.rule = Rule::Depot, .stop = served});
            }
        }
        tripStart = stop;
        if (stop != end) {
            ++reloads;
            lastReload = stop;
            if (!isAmong(taskAt(stop).location, vehicle.reloadAt)) {
                add({.rule = Rule::ReloadLocation, .stop = stop});
            }
        }
    }
    orderStops_ = std::ssize(tasks_) - 2 - reloads;
    addExcess(Rule::MaxReloads, lastReload, reloads, vehicle.maxReloads);
    addExcess(vehicle.offDuty ? Rule::OffDuty : Rule::MaxStops, vehicle.offDuty ? 0 : end, orderStops_,
              vehicle.maxStops);
}

void TourScorer::checkOrders() {
    ordersSeen_.clear();
    undelivered_.clear();
    int openShipments = 0;
    for (std::size_t stop = 1; stop + 1 < tasks_.size(); ++stop) {
        const Task& task = taskAt(stop);
        if (task.flow == Flow::Depot) {
            continue;
        }
        const bool first = ordersSeen_.insert(task.order);
        if (first) {
            checkRestrictions(stop);
        }
        if (task.flow == Flow::ShipmentPickup && first) {
            undelivered_.insert(task.order);
            ++openShipments;
        } else if (task.flow == Flow::ShipmentDelivery && first) {
            add({.rule = Rule::PickupBeforeDelivery, .stop = stop});
        } else if (task.flow == Flow::ShipmentDelivery) {
            undelivered_.erase(task.order);
            --openShipments;
        }
    }
    for (std::size_t stop = 1; openShipments > 0 && stop + 1 < tasks_.size(); ++stop) {
        if (const OrderIndex order = taskAt(stop).order; order && undelivered_.contains(order)) {
            add({.rule = Rule::PickupBeforeDelivery, .stop = stop});
        }
    }
}

void TourScorer::checkRestrictions(std::size_t stop) {
    const OrderData& order = instance_[taskAt(stop).order];
    const Resources& resources = rig_->resources;
    if (suits(instance_, order, resources)) {
        return;
    }
    const RuleSet equipment = brokenByEquipment(instance_, order, resources.vehicle, resources.trailer);
    const RuleSet crew = brokenByCrew(order, resources);
    for (const Rule rule : {Rule::VehicleTags, Rule::VehicleSize, Rule::LorryOnly, Rule::Hazmat,
                            Rule::NamedDriver, Rule::Certificates, Rule::CoDriver, Rule::AllowedVehicles}) {
        if (equipment.has(rule) || crew.has(rule)) {
            add({.rule = rule, .stop = stop});
        }
    }
}

void TourScorer::checkLoad(std::size_t loadName) {
    // What a trip loads at its depot is known only at its end, so its peak is kept relative to that.
    Quantity shipments;
    Quantity change;
    Quantity loaded;
    std::pair<Quantity, std::size_t> tripPeak;
    std::pair<Quantity, std::size_t> peak;
    for (std::size_t stop = 1; stop < tasks_.size(); ++stop) {
        const Task& task = taskAt(stop);
        if (task.flow == Flow::Depot) {
            if (tripPeak.first + loaded > peak.first) {
                peak = {tripPeak.first + loaded, tripPeak.second};
            }
            tripPeak = {shipments, stop};
            change = loaded = Quantity();
            continue;
        }
        const Quantity demand = instance_.demand(task.order)[loadName];
        const bool oneSided = task.flow == Flow::FromDepot || task.flow == Flow::ToDepot;
        (oneSided ? change : shipments) += task.picksUp() ? demand : -demand;
        loaded += task.flow == Flow::FromDepot ? demand : Quantity();
        if (shipments + change > tripPeak.first) {
            tripPeak = {shipments + change, stop};
        }
    }
    if (const Quantity over = peak.first - rig_->capacity[loadName]; over > Quantity()) {
        add({.rule = Rule::Capacity, .stop = peak.second, .amount = over.count(), .loadName = loadName});
    }
}

void TourScorer::checkPlaces() {
    // Stops at the end's location that lead straight into the end are a part of it, and no return.
    const LocationIndex endsAt = taskAt(tasks_.size() - 1).location;
    std::size_t homecoming = tasks_.size() - 1;
    while (homecoming > 0 && taskAt(homecoming - 1).location == endsAt) {
        --homecoming;
    }
    placesSeen_.clear();
    placesSeen_.insert(instance_.openEnd());
    for (std::size_t stop = 0; stop < tasks_.size(); ++stop) {
        const LocationIndex place = taskAt(stop).location;
        if (placesSeen_.insert(place)) {
            ++score_.tieBreaker;
        } else if (!rig_->vehicle->mayReturn && stop > 0 && stop < homecoming &&
                   place != taskAt(stop - 1).location) {
            add({.rule = Rule::NoReturn, .stop = stop});
        }
    }
}

} // namespace tourwright
