#include "travel/matrix_export.h"

#include "travel/day_travel.h"

namespace tourwright {
namespace {

MatrixTravel asMatrix(const TravelTable& table, std::size_t locations) {
    const IndexRange<LocationIndex> all(0, locations);
    TravelMatrix matrix{.size = all.size()};
    matrix.metres.reserve(all.size() * all.size());
    matrix.seconds.reserve(all.size() * all.size());
    for (const LocationIndex from : all) {
        for (const LocationIndex to : all) {
            const Leg leg = table.leg(from, to);
            const auto cell = [&](auto amount) {
                return leg.hasRoad() ? static_cast<std::int32_t>(amount.count()) : TravelMatrix::noRoad;
            };
            matrix.metres.push_back(cell(leg.distance()));
            matrix.seconds.push_back(cell(leg.duration()));
        }
    }
    return {std::make_shared<const TravelMatrix>(std::move(matrix))};
}

} // namespace

Problem withMatrices(Problem problem, const Surroundings& surroundings, const std::stop_token& stop) {
    // A profile that no vehicle names is written as a car would meet it.
    Problem everyProfile = problem;
    for (const auto& [name, source] : problem.travel.profiles) {
        if (std::ranges::count(problem.vehicles, name, &Vehicle::profile) == 0) {
            everyProfile.vehicles.push_back({.profile = name});
        }
    }
    const DayTravel travel(everyProfile, surroundings, stop);
    TravelTables tables = travel.profileTables();
    const std::vector<DayTravel::Table> ownTables = travel.vehicleTables();
    for (std::size_t index = 0; index < problem.vehicles.size(); ++index) {
        std::string& profile = problem.vehicles[index].profile;
        const DayTravel::Table& own = ownTables[index];
        if (tables.at(profile) != own) {
            profile = travel.vehicleNameOf(own);
            while (tables.try_emplace(profile, own).first->second != own) {
                profile += '+';
            }
        }
    }
    for (const auto& [name, table] : tables) {
        (name.empty() ? problem.travel.standard : problem.travel.profiles[name]) =
            asMatrix(*table, problem.locations.size());
    }
    return problem;
}

Travel asMatrices(const Problem& problem) {
    return withMatrices(problem, {}).travel;
}

} // namespace tourwright
