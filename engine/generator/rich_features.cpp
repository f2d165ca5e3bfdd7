#include "generator/rich_features.h"

#include <algorithm>

namespace tourwright::generator {
namespace {

Quantity whole(std::int64_t units) {
    return Quantity(units * thousand);
}

void equip(TourSketch& sketch, std::size_t number, std::span<const Location> depots, Random& random) {
    Vehicle& vehicle = sketch.vehicle;
    const bool van = number % 4 == 3;
    vehicle.cost = CostRates{Money(van ? 50'000 : 90'000), Money(van ? 500 : 900), Money(9'000), Money(500)};
    vehicle.size = {.heightCm = whole(van ? 270 : 380),
                    .lengthCm = whole(van ? 600 : 900),
                    .weightKg = whole(van ? 3'500 : 18'000)};
    vehicle.hazmat = number % 3 == 0;
    // Work that ends sooner could make a vehicle that may not wait early.
    vehicle.fastLoading = vehicle.mayWait && random.chance(0.4);
    vehicle.mayReturn = number % 5 != 2;
    vehicle.maxStops = static_cast<int>(sketch.tour.stops.size()) + 6;
    if (number % 2 == 0) {
        vehicle.tags = {"tail-lift"};
    }
    if (number % 3 == 1) {
        vehicle.reloadAt = vehicle.starts;
        vehicle.maxReloads = 1;
        vehicle.starts.clear();
        std::ranges::transform(depots, std::back_inserter(vehicle.starts), &Location::id);
    }
    if (van) {
        vehicle.ends.emplace();
        sketch.tour.stops.back().location.reset();
    } else if (number % 2 == 0) {
        Trailer& trailer =
            sketch.trailer.emplace(Trailer{.id = TrailerId("t-" + vehicle.id.text()),
                                           .size = {.heightCm = whole(390), .lengthCm = whole(800)},
                                           .cost = {Money(25'000), Money(200)},
                                           .hazmat = vehicle.hazmat});
        for (auto& [name, room] : vehicle.capacity) {
            trailer.capacity[name] = whole(room.count() / thousand / 3);
            room -= trailer.capacity[name];
        }
        sketch.tour.trailer = trailer.id;
    }
}

void hireCrew(TourSketch& sketch, std::size_t number, Random& random) {
    const Vehicle& vehicle = sketch.vehicle;
    for (const char* seat : {"a", "b"}) {
        Driver driver{
            .id = DriverId("d-" + vehicle.id.text() + seat),
            .cost = {.perHour = Money(static_cast<std::int64_t>(random.between(18, 24)) * thousand)},
            .available = {hours(5), vehicle.latestEnd},
            .pauses = vehicle.pauses,
            .maxDriving = vehicle.maxDuration};
        if (number % 3 == 1) {
            driver.certificates = {"forklift"};
        }
        if (number % 7 == 3) {
            driver.vehicles = {{vehicle.id}};
        }
        sketch.tour.drivers.push_back(driver.id);
        sketch.drivers.push_back(std::move(driver));
        if (number % 6 != 1) {
            break;
        }
    }
    sketch.vehicle.pauses.clear();
}

void addRestrictions(Order& order, const TourSketch& sketch, Random& random) {
    const Vehicle& vehicle = sketch.vehicle;
    const auto sometimes = [&](double share, bool possible = true) {
        return random.chance(share) && possible;
    };
    order.priority = sometimes(0.1) ? 5 : 1;
    order.products.front().hazardous = sometimes(0.15, vehicle.hazmat);
    order.lorryOnly = sometimes(0.1, !sketch.trailer);
    order.coDriver = sometimes(0.2, sketch.drivers.size() == 2);
    if (sometimes(0.2)) {
        order.vehicleTags = vehicle.tags;
    }
    if (sometimes(0.15)) {
        order.certificates = sketch.drivers.front().certificates;
    }
    if (sometimes(0.1, !sketch.trailer)) {
        order.maxSize.heightCm = vehicle.size.heightCm;
    }
    if (sometimes(0.03)) {
        order.driver = sketch.drivers.front().id;
    }
    if (sometimes(0.03)) {
        order.vehicles = {{vehicle.id}};
    }
    if (sometimes(0.2, order.pickup.empty())) {
        order.depots = {{*sketch.tour.stops.front().location}};
        order.readyAt = vehicle.startWindow.open;
    }
}

void vary(StopOption& option, Random& random) {
    option.fastFactor = random.chance(0.3) ? 0.6 : 1;
    if (option.windows.empty()) {
        return;
    }
    TimeWindow& window = option.windows.front();
    if (random.chance(0.15)) {
        option.finishInWindow = true;
        *window.close += option.setup + option.service;
    }
    if (random.chance(0.15)) {
        option.maxLateness = minutes(15);
    }
    if (random.chance(0.15)) {
        const TimeWindow later{*window.close + hours(2), *window.close + hours(4)};
        option.windows.push_back(later);
    }
}

} // namespace

StopOption& TourSketch::optionAt(const Stop& stop) {
    Order& order = *std::ranges::find(orders, *stop.order, &Order::id);
    return (stop.kind == StopKind::Pickup ? order.pickup : order.delivery).front();
}

void enrich(TourSketch& sketch, std::size_t number, std::span<const Location> depots, Random& random) {
    equip(sketch, number, depots, random);
    hireCrew(sketch, number, random);
    const Order* previous = nullptr;
    for (Order& order : sketch.orders) {
        addRestrictions(order, sketch, random);
        if (previous != nullptr && random.chance(0.05)) {
            order.sameTourAs = {previous->id};
        }
        for (auto* side : {&order.pickup, &order.delivery}) {
            for (StopOption& option : *side) {
                vary(option, random);
                option.split = sketch.vehicle.mayWait && random.chance(0.1);
            }
        }
        previous = &order;
    }
}

void relate(TourSketch& sketch, const TourSketch& other, Random& random) {
    for (Order& order : sketch.orders) {
        const Order& stranger = random.pick(other.orders);
        if (&sketch != &other && random.chance(0.04)) {
            order.notWith = {stranger.id};
        }
        if (!order.pickup.empty() && !stranger.delivery.empty() && random.chance(0.4)) {
            StopOption second = order.pickup.front();
            second.location = stranger.delivery.front().location;
            order.pickup.push_back(std::move(second));
        }
    }
}

} // namespace tourwright::generator
