#include "formats/foreign.h"

#include "model/fields.h"

#include <algorithm>
#include <cmath>
#include <unordered_set>

namespace tourwright::foreign {
namespace {

/// Validation refuses what is this large, so there is no need to keep it exact.
std::int64_t roundedThousandths(double units) {
    constexpr double largest = 1e15;
    return std::llround(std::clamp(units, -largest, largest) * thousand);
}

Load loadWhere(std::span<const double> amounts, bool (*isKept)(double)) {
    Load load;
    for (std::size_t at = 0; at < amounts.size(); ++at) {
        if (isKept(amounts[at])) {
            load[amounts.size() == 1 ? "pieces" : "load_" + std::to_string(at + 1)] =
                Quantity(roundedThousandths(amounts[at]));
        }
    }
    return load;
}

OrderId idOfPickupBeside(const Order& delivery) {
    return OrderId(delivery.id.text() + "-pickup");
}

} // namespace

Load loadOf(std::span<const double> amounts) {
    return loadWhere(amounts, [](double amount) { return amount != 0; });
}

Load capacityOf(std::span<const double> amounts) {
    return loadWhere(amounts, [](double amount) { return amount <= Range().most; });
}

Money moneyOf(double amount) {
    return Money(roundedThousandths(amount));
}

Order pickupBeside(const Order& delivery, Load load) {
    Order pickup = delivery;
    pickup.id = idOfPickupBeside(delivery);
    pickup.load = std::move(load);
    pickup.readyAt = {};
    pickup.sameTourAs = {delivery.id};
    std::swap(pickup.pickup, pickup.delivery);
    for (StopOption& option : pickup.pickup) {
        for (TimeWindow& window : option.windows) {
            if (window.close) {
                window.close = std::min(*window.close + option.setup + option.service, latestTime);
            }
        }
        option.service = {};
    }
    return pickup;
}

bool isPickupBeside(const Order& pickup, const Order& delivery) {
    return pickup.sameTourAs == std::vector{delivery.id} && pickup.id == idOfPickupBeside(delivery) &&
           pickup.delivery.empty() && delivery.pickup.empty() &&
           std::ranges::equal(pickup.pickup, delivery.delivery, {}, &StopOption::location,
                              &StopOption::location);
}

bool keepPairsTogether(Problem& problem) {
    std::unordered_set<LocationId> taken;
    bool returnsMatter = false;
    for (const Vehicle& vehicle : problem.vehicles) {
        taken.insert(vehicle.starts.begin(), vehicle.starts.end());
        returnsMatter |= !vehicle.reloadAt.empty();
    }
    bool hasPairs = false;
    const Order* previous = nullptr;
    for (const Order& order : problem.orders) {
        if (previous != nullptr && isPickupBeside(order, *previous)) {
            hasPairs = true;
            continue;
        }
        for (const auto* side : {&order.pickup, &order.delivery}) {
            for (const StopOption& option : *side) {
                returnsMatter |= !taken.insert(option.location).second;
            }
        }
        previous = &order;
    }
    if (hasPairs && !returnsMatter) {
        for (Vehicle& vehicle : problem.vehicles) {
            vehicle.mayReturn = false;
        }
    }
    return !hasPairs || !returnsMatter;
}

Tour tourOf(const Vehicle& vehicle, std::vector<Stop> stops) {
    const auto firstOf = [](const std::vector<LocationId>& places) {
        return places.empty() ? std::nullopt : std::optional(places.front());
    };
    stops.insert(stops.begin(), {StopKind::Start, firstOf(vehicle.starts)});
    stops.push_back({StopKind::End, firstOf(endsOf(vehicle))});
    return {.vehicle = vehicle.id, .crewLeftOpen = true, .stops = std::move(stops)};
}

} // namespace tourwright::foreign
