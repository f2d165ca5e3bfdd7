#include "model/limits.h"

#include "model/error.h"
#include "model/travel_sources.h"

#include <algorithm>
#include <array>

namespace tourwright {
namespace {

struct RecordLimit {
    std::string_view key;
    std::size_t most;
    Text (*refusal)(std::size_t most);
};

Text tooManyOrders(std::size_t most) {
    return Text("There are more than %1 orders. Split the day into smaller problems.", most);
}

Text tooManyLocations(std::size_t most) {
    return Text("There are more than %1 locations. Leave out those that this day does not need.", most);
}

Text tooLargeAFleet(std::size_t most) {
    return Text(
        "There are more than %1 vehicles, trailers or drivers. Leave out those that this day does not need.",
        most);
}

constexpr auto recordLimits = std::to_array<RecordLimit>({{"orders", mostOrders, tooManyOrders},
                                                          {"locations", mostLocations, tooManyLocations},
                                                          {"vehicles", mostInFleet, tooLargeAFleet},
                                                          {"trailers", mostInFleet, tooLargeAFleet},
                                                          {"drivers", mostInFleet, tooLargeAFleet}});

void checkTravelLimits(const Problem& problem) {
    if (problem.travel.profiles.size() > mostProfiles) {
        throw InputError(
            Text("There are more than %1 travel profiles. Let alike vehicles share one.", mostProfiles));
    }
    forEachSource(problem.travel, [&](const TravelSource& source) {
        const bool isFormula =
            std::holds_alternative<EstimatedTravel>(source) || std::holds_alternative<PlanarTravel>(source);
        if (!isFormula && problem.locations.size() > mostLocationsInTable) {
            throw InputError(Text("Roads and matrices serve at most %1 locations, and there are %2. Leave "
                                  "some out, or estimate the travel.",
                                  mostLocationsInTable, problem.locations.size()));
        }
    });
}

} // namespace

void checkCount(std::string_view key, std::size_t count) {
    for (const RecordLimit& limit : recordLimits) {
        if (count > limit.most && key == limit.key) {
            throw InputError(limit.refusal(limit.most));
        }
    }
}

void checkCounts(const Problem& problem) {
    checkCount("locations", problem.locations.size());
    checkCount("vehicles", problem.vehicles.size());
    checkCount("trailers", problem.trailers.size());
    checkCount("drivers", problem.drivers.size());
    checkCount("orders", problem.orders.size());
    checkTravelLimits(problem);
}

void checkLoadTotals(const Problem& problem) {
    std::map<std::string_view, double> totals;
    const auto add = [&](const Load& load, double share) {
        for (const auto& [name, quantity] : load) {
            totals[name] += share * inUnits(quantity);
            if (totals[name] > mostLoadInAll) {
                throw InputError(Text("The loads called \"%1\" add up to more than %2. Use a larger unit.",
                                      name, exactText(mostLoadInAll)));
            }
            if (totals.size() > mostLoadNames) {
                throw InputError(Text("Loads have more than %1 names, such as \"%2\". Name what limits a "
                                      "vehicle, such as weight, and put the goods into products.",
                                      mostLoadNames, name));
            }
        }
    };
    for (const Vehicle& vehicle : problem.vehicles) {
        add(vehicle.capacity, 0);
    }
    for (const Order& order : problem.orders) {
        add(order.load, 1);
        for (const Product& product : order.products) {
            add(product.load, 1);
        }
    }
}

} // namespace tourwright
