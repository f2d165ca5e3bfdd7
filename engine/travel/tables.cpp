#include "travel/tables.h"

#include "model/error.h"
#include "travel/coordinates.h"

#include <algorithm>

namespace tourwright {
namespace {

/// Beyond this a table, 18 MB here, is slower to read from than the formula is to work out.
constexpr std::size_t mostTabulatedLocations = 1500;

std::vector<Leg> tabulate(const TravelTable::Formula& formula, std::size_t locations,
                          const std::stop_token& stop) {
    // Square blocks keep the mirrored writes within the cache.
    constexpr std::size_t block = 32;
    const std::size_t stride = locations + 1;
    std::vector<Leg> legs(stride * stride);
    for (std::size_t firstRow = 0; firstRow < stride; firstRow += block) {
        if (stop.stop_requested()) {
            throw Cancelled();
        }
        for (std::size_t to = 0; to < std::min(firstRow + block, stride); ++to) {
            for (std::size_t from = std::max(firstRow, to + 1); from < std::min(firstRow + block, stride);
                 ++from) {
                legs[from * stride + to] = legs[to * stride + from] =
                    formula(LocationIndex(from), LocationIndex(to));
            }
        }
    }
    return legs;
}

struct TableMaker {
    const std::vector<Location>& locations;
    const std::stop_token& stop;

    TravelTable operator()(const EstimatedTravel& travel) const {
        return tableOf(fromCoordinates(travel, locations));
    }
    TravelTable operator()(const PlanarTravel& travel) const {
        return tableOf(fromCoordinates(travel, locations));
    }
    TravelTable operator()(const auto& /*roads*/) const { throw std::logic_error("roads need a DayTravel"); }

    TravelTable operator()(const MatrixTravel& travel) const {
        const TravelMatrix& matrix = *travel.matrix;
        const std::size_t stride = matrix.size + 1;
        std::vector<Leg> legs(stride * stride);
        for (std::size_t from = 0; from < matrix.size; ++from) {
            for (std::size_t to = 0; to < matrix.size; ++to) {
                const std::int32_t metres = std::min(matrix.metres[from * matrix.size + to], Leg::longest);
                const std::int32_t seconds = matrix.seconds[from * matrix.size + to];
                const bool hasRoad = metres != TravelMatrix::noRoad && seconds != TravelMatrix::noRoad;
                legs[from * stride + to] = hasRoad ? Leg(metres, seconds) : Leg::noRoad();
            }
            legs[from * stride + from] = Leg();
        }
        return {matrix.size, std::move(legs), {}};
    }

    TravelTable tableOf(CoordinateTravel travel) const {
        constexpr TravelTable::Shape shape{.symmetric = true, .metric = true};
        if (locations.size() > mostTabulatedLocations) {
            return {std::move(travel.formula), shape, std::move(travel.geometry)};
        }
        return {locations.size(), tabulate(travel.formula, locations.size(), stop), shape,
                std::move(travel.geometry)};
    }
};

} // namespace

TravelTable travelTable(const TravelSource& source, const std::vector<Location>& locations,
                        const std::stop_token& stop) {
    return std::visit(TableMaker{locations, stop}, source);
}

TravelTables travelTables(const Problem& problem, const std::stop_token& stop) {
    TravelTables tables;
    const auto add = [&](const std::string& name, const TravelSource& source) {
        tables[name] = std::make_shared<const TravelTable>(travelTable(source, problem.locations, stop));
    };
    for (const auto& [name, source] : problem.travel.profiles) {
        add(name, source);
    }
    add("", problem.travel.standard);
    return tables;
}

} // namespace tourwright
