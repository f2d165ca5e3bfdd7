#include "model/problem.h"

#include <algorithm>

namespace tourwright {

CostRates ratesOf(const Vehicle& vehicle) {
    return vehicle.cost.value_or(CostRates{.perKm = Money(thousand), .perHour = Money(30 * thousand)});
}

const std::vector<LocationId>& endsOf(const Vehicle& vehicle) {
    return vehicle.ends ? *vehicle.ends : vehicle.starts;
}

Load totalLoad(const Order& order) {
    Load total = order.load;
    for (const Product& product : order.products) {
        for (const auto& [name, quantity] : product.load) {
            total[name] += quantity;
        }
    }
    return total;
}

bool isHazardous(const Order& order) {
    return std::ranges::any_of(order.products, &Product::hazardous);
}

bool needsPlace(const Location& location, const TravelSource& travel) {
    return !location.lat && !location.x && !std::holds_alternative<MatrixTravel>(travel);
}

} // namespace tourwright
