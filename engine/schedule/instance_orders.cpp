#include "schedule/instance.h"

#include <cmath>

namespace tourwright {
namespace {

constexpr std::array<Window, 1> anyTime{};

bool holdsAll(const std::vector<std::string>& held, const std::vector<std::string>& wanted) {
    return std::ranges::all_of(wanted,
                               [&](const std::string& each) { return std::ranges::count(held, each) > 0; });
}

Seconds scaledUp(Seconds work, double factor) {
    // 600 × 0.7 is a hair above 420 in binary, and must not become 421.
    return Seconds(static_cast<std::int64_t>(std::ceil(work.real() * factor - 1e-9)));
}

std::size_t countWindows(const std::vector<Order>& orders) {
    std::size_t count = 0;
    for (const Order& order : orders) {
        for (const auto* side : {&order.pickup, &order.delivery}) {
            for (const StopOption& option : *side) {
                count += option.windows.size();
            }
        }
    }
    return count;
}

} // namespace

OrderData Instance::compileRestrictions(const Order& order) const {
    OrderData data{.priority = order.priority,
                   .hazardous = isHazardous(order),
                   .lorryOnly = order.lorryOnly,
                   .coDriver = order.coDriver,
                   .driver = order.driver ? indexOf(*order.driver) : DriverIndex(),
                   .maxSize = extentOf(order.maxSize, Quantity::unlimited())};
    if (order.vehicles) {
        data.allowed = flagsOf(*order.vehicles, vehicles_.size());
    }
    if (!order.vehicleTags.empty()) {
        for (const Vehicle& vehicle : problem_.vehicles) {
            data.tagged.push_back(holdsAll(vehicle.tags, order.vehicleTags));
        }
    }
    if (!order.certificates.empty()) {
        for (const Driver& driver : problem_.drivers) {
            data.certified.push_back(holdsAll(driver.certificates, order.certificates));
        }
        // With no drivers at all the list must still say that there is a restriction.
        data.certified.resize(std::max<std::size_t>(1, drivers_.size()), false);
    }
    if (order.depots) {
        data.depots = indicesOf(*order.depots);
    }
    data.restricted = data.hazardous || data.lorryOnly || data.coDriver || data.driver ||
                      order.maxSize != Size() || !data.allowed.empty() || !data.tagged.empty() ||
                      !data.certified.empty();
    return data;
}

IndexRange<TaskIndex> Instance::addTasks(OrderIndex order, const std::vector<StopOption>& options,
                                         Flow flow) {
    const std::size_t firstTask = tasks_.size();
    const Seconds usualLateness = problem_.settings.maxLateness.value_or(Seconds::unlimited());
    for (const StopOption& option : options) {
        const std::size_t firstWindow = windows_.size();
        for (const TimeWindow& window : option.windows) {
            windows_.push_back({window.open, window.closeOrNever()});
        }
        const std::span<Window> windows = std::span(windows_).subspan(firstWindow);
        std::ranges::sort(windows);
        const Seconds whole = option.setup + option.service;
        const bool oneSided = flow == Flow::FromDepot || flow == Flow::ToDepot;
        tasks_.push_back(
            {.order = order,
             .location = indexOf(option.location),
             .option = static_cast<int>(tasks_.size() - firstTask),
             .flow = flow,
             .finishInWindow = option.finishInWindow,
             .split = option.split,
             .windows = windows.empty() ? std::span<const Window>(anyTime) : windows,
             .maxLateness = option.maxLateness.value_or(usualLateness),
             .readyAt = oneSided ? record(order).readyAt : Seconds(),
             .work = {{{whole, option.service},
                       {scaledUp(whole, option.fastFactor), scaledUp(option.service, option.fastFactor)}}}});
    }
    return {firstTask, tasks_.size()};
}

void Instance::compileOrders() {
    // Tasks point into this vector, so it must never move.
    windows_.reserve(countWindows(problem_.orders));
    for (const Order& order : problem_.orders) {
        const OrderIndex index(orders_.size());
        const bool shipment = !order.pickup.empty() && !order.delivery.empty();
        OrderData& data = orders_.emplace_back(compileRestrictions(order));
        data.pickups = addTasks(index, order.pickup, shipment ? Flow::ShipmentPickup : Flow::ToDepot);
        data.deliveries =
            addTasks(index, order.delivery, shipment ? Flow::ShipmentDelivery : Flow::FromDepot);
        std::ranges::copy(byLoadName(totalLoad(order), Quantity()), std::back_inserter(demands_));
    }
    orderTasks_ = tasks_.size();
    for (const LocationIndex location : IndexRange<LocationIndex>(0, openEnd().position() + 1)) {
        tasks_.push_back({.location = location, .windows = anyTime});
    }
}

void Instance::compileRelations() {
    const auto bind = [this](auto source, auto target) {
        for (const OrderIndex order : orders_.indices()) {
            for (const OrderIndex other : indicesOf(record(order).*source)) {
                (orders_[order].*target).push_back(other);
                (orders_[other].*target).push_back(order);
            }
        }
        for (OrderData& order : orders_) {
            std::vector<OrderIndex>& others = order.*target;
            std::ranges::sort(others);
            others.erase(std::ranges::unique(others).begin(), others.end());
        }
    };
    bind(&Order::sameTourAs, &OrderData::sameTourAs);
    bind(&Order::notWith, &OrderData::notWith);
}

} // namespace tourwright
