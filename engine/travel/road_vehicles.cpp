#include "travel/road_vehicles.h"

namespace tourwright {
namespace {

/// The largest van. Above its weight the law knows a lorry.
constexpr RoadVehicle largestVan{.weightKg = 3500, .heightCm = 320, .lengthCm = 750};

std::int32_t wholeUnits(const std::optional<Quantity>& amount, std::int32_t absent) {
    constexpr double beyondAnyRoad = 1e8;
    return amount ? static_cast<std::int32_t>(std::min(std::ceil(inUnits(*amount)), beyondAnyRoad)) : absent;
}

RoadVehicle alone(const Vehicle& vehicle) {
    const RoadVehicle car;
    const Size& size = vehicle.size;
    return {.hazmat = vehicle.hazmat,
            .weightKg = wholeUnits(size.weightKg, car.weightKg),
            .heightCm = wholeUnits(size.heightCm, car.heightCm),
            .widthCm = wholeUnits(size.widthCm, car.widthCm),
            .lengthCm = wholeUnits(size.lengthCm, car.lengthCm)};
}

/// The steps are those in which signs state their limits.
RoadVehicle roundedUp(RoadVehicle vehicle) {
    const auto round = [](std::int32_t& amount, std::int32_t step) {
        amount = (amount + step - 1) / step * step;
    };
    round(vehicle.weightKg, vehicle.lorry ? 500 : 100);
    round(vehicle.heightCm, 10);
    round(vehicle.widthCm, 5);
    round(vehicle.lengthCm, 50);
    return vehicle;
}

} // namespace

RoadVehicle roadVehicleOf(const Vehicle& vehicle, const Problem& problem, const TravelSource& travel) {
    const bool onExtract = std::holds_alternative<OsmTravel>(travel);
    if (!onExtract && !std::holds_alternative<ValhallaTravel>(travel)) {
        return {};
    }
    const RoadVehicle tractor = alone(vehicle);
    RoadVehicle train = tractor;
    for (const Trailer& trailer : problem.trailers) {
        if (std::ranges::find(vehicle.trailers, trailer.id) != vehicle.trailers.end()) {
            train.weightKg =
                std::max(train.weightKg, tractor.weightKg + wholeUnits(trailer.size.weightKg, 0));
            train.lengthCm =
                std::max(train.lengthCm, tractor.lengthCm + wholeUnits(trailer.size.lengthCm, 0));
            train.heightCm = std::max(train.heightCm, wholeUnits(trailer.size.heightCm, 0));
            train.widthCm = std::max(train.widthCm, wholeUnits(trailer.size.widthCm, 0));
        }
    }
    const bool looksLikeLorry =
        tractor.heightCm > largestVan.heightCm || tractor.lengthCm > largestVan.lengthCm;
    train.lorry = train.weightKg > largestVan.weightKg || (!vehicle.size.weightKg && looksLikeLorry);
    if (train.lorry) {
        train.weightKg = std::max(train.weightKg, largestVan.weightKg + 1);
    }
    return onExtract ? roundedUp(train) : train;
}

std::string nameOf(const RoadVehicle& vehicle) {
    if (vehicle == RoadVehicle()) {
        return "car";
    }
    using std::to_string;
    return (vehicle.lorry ? "lorry " : "van ") + to_string(vehicle.heightCm) + 'x' +
           to_string(vehicle.widthCm) + 'x' + to_string(vehicle.lengthCm) + " cm " +
           to_string(vehicle.weightKg) + " kg" + (vehicle.hazmat ? " hazmat" : "");
}

} // namespace tourwright
