#include "travel/matrix_export.h"

#include "travel/tables.h"

namespace tourwright {
namespace {

MatrixTravel asMatrix(const TravelSource& source, const std::vector<Location>& locations) {
    const TravelTable table = travelTable(source, locations);
    const IndexRange<LocationIndex> all(0, locations.size());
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

Travel asMatrices(const Problem& problem) {
    Travel travel{.standard = asMatrix(problem.travel.standard, problem.locations)};
    for (const auto& [name, source] : problem.travel.profiles) {
        travel.profiles[name] = asMatrix(source, problem.locations);
    }
    return travel;
}

} // namespace tourwright
