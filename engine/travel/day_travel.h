#pragma once

#include "model/plan.h"
#include "model/router.h"
#include "travel/road_facts.h"
#include "travel/surroundings.h"

#include <unordered_map>

namespace tourwright {

class RoadLink;

/// All the travel of one valid problem. Safe to use from several threads.
class DayTravel {
public:
    using Table = std::shared_ptr<const TravelTable>;

    /// Takes over the tables and the loaded roads of `earlier`, where they still hold. Throws as a Planner
    /// does.
    DayTravel(const Problem& problem, Surroundings surroundings, const std::stop_token& stop = {},
              const DayTravel* earlier = nullptr);

    const Surroundings& surroundings() const { return surroundings_; }

    /// For the standard travel and each profile that a vehicle names: the table of its first vehicle.
    TravelTables profileTables() const;
    /// In the order of the vehicles. Those of like size have the same.
    std::vector<Table> vehicleTables() const;
    /// Which kind of vehicle a table of theirs is for, in a few English words.
    std::string vehicleNameOf(const Table& table) const;

    const std::vector<OffRoadPlace>& offRoadPlaces() const { return offRoadPlaces_; }
    const std::vector<std::string>& missingExtracts() const { return missingExtracts_; }

    std::vector<LegLine> linesOf(const Tour& tour, const std::stop_token& stop) const;
    std::vector<LegLine> knownLinesOf(const Tour& tour) const;

private:
    /// A source of travel, as one kind of vehicle meets it.
    struct Mode {
        TravelSource source;
        RoadVehicle vehicle;
        Table table;
        /// On roads only. There is an approach for each location that has a place.
        std::shared_ptr<RoadLink> link;
        std::vector<std::optional<Approach>> approaches;
    };
    /// Latitude, longitude, x and y.
    using Coordinates = std::array<std::optional<double>, 4>;

    std::size_t modeFor(const TravelSource& source, const RoadVehicle& vehicle);
    void link(Mode& mode, const DayTravel* earlier, const std::stop_token& stop) const;
    bool takeOver(Mode& mode, const DayTravel& earlier) const;
    void tabulateRoads(Mode& mode, const std::stop_token& stop) const;
    void noteRoadFacts(const Problem& problem);

    std::optional<GeoPoint> placeOf(std::size_t location) const;
    std::optional<GeoPoint> placeOf(const Stop& stop) const;
    RoadLink* linkOf(const Tour& tour) const;

    Surroundings surroundings_;
    std::vector<Coordinates> coordinates_;
    std::unordered_map<LocationId, std::size_t> locations_;
    std::vector<Mode> modes_;
    /// These lead into `modes_`.
    std::map<std::string, std::size_t> profileModes_;
    std::vector<std::pair<VehicleId, std::size_t>> vehicleModes_;
    std::vector<OffRoadPlace> offRoadPlaces_;
    std::vector<std::string> missingExtracts_;
};

} // namespace tourwright
