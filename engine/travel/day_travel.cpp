#include "travel/day_travel.h"

#include "travel/road_link.h"
#include "travel/road_vehicles.h"
#include "travel/tables.h"

namespace tourwright {
namespace {

double timeFactorOf(const TravelSource& source) {
    const auto factorOf = [](const auto& travel) {
        if constexpr (requires { travel.timeFactor; }) {
            return travel.timeFactor;
        } else {
            return 1.0;
        }
    };
    return std::visit(factorOf, source);
}

Leg slowed(Leg leg, double factor) {
    const double seconds = std::min<double>(leg.duration().real() * factor + 0.5, Leg::longest);
    return leg.hasRoad()
               ? Leg(static_cast<std::int32_t>(leg.distance().count()), static_cast<std::int32_t>(seconds))
               : leg;
}

} // namespace

DayTravel::DayTravel(const Problem& problem, Surroundings surroundings, const std::stop_token& stop,
                     const DayTravel* earlier)
    : surroundings_(std::move(surroundings)) {
    for (const Location& location : problem.locations) {
        locations_.emplace(location.id, coordinates_.size());
        coordinates_.push_back({location.lat, location.lon, location.x, location.y});
    }
    for (const Vehicle& vehicle : problem.vehicles) {
        const TravelSource& source =
            vehicle.profile.empty() ? problem.travel.standard : problem.travel.profiles.at(vehicle.profile);
        vehicleModes_.emplace_back(vehicle.id, modeFor(source, roadVehicleOf(vehicle, problem, source)));
        profileModes_.emplace(vehicle.profile, vehicleModes_.back().second);
    }
    if (!profileModes_.contains("")) {
        profileModes_[""] = modeFor(problem.travel.standard, {});
    }

    const std::size_t revision = surroundings_.answers->revision();
    std::set<std::string> extractLinks;
    for (Mode& mode : modes_) {
        if (isOnRoads(mode.source)) {
            link(mode, earlier, stop);
        }
        if (std::holds_alternative<OsmTravel>(mode.source)) {
            extractLinks.insert(mode.link->name());
        }
        if (earlier != nullptr && takeOver(mode, *earlier)) {
            continue;
        }
        if (mode.link) {
            tabulateRoads(mode, stop);
        } else {
            mode.table =
                std::make_shared<const TravelTable>(travelTable(mode.source, problem.locations, stop));
        }
    }
    noteRoadFacts(problem);
    if (!extractLinks.empty() && missingExtracts_.empty() && surroundings_.answers->revision() != revision) {
        RoadLink::forgetOtherExtracts(*surroundings_.answers, extractLinks);
    }
}

TravelTables DayTravel::profileTables() const {
    TravelTables tables;
    for (const auto& [name, mode] : profileModes_) {
        tables[name] = modes_[mode].table;
    }
    return tables;
}

std::vector<DayTravel::Table> DayTravel::vehicleTables() const {
    std::vector<Table> tables(vehicleModes_.size());
    std::ranges::transform(vehicleModes_, tables.begin(),
                           [this](const auto& each) { return modes_[each.second].table; });
    return tables;
}

std::string DayTravel::vehicleNameOf(const Table& table) const {
    return nameOf(std::ranges::find(modes_, table, &Mode::table)->vehicle);
}

std::size_t DayTravel::modeFor(const TravelSource& source, const RoadVehicle& vehicle) {
    const auto found = std::ranges::find_if(
        modes_, [&](const Mode& mode) { return mode.vehicle == vehicle && mode.source == source; });
    const std::size_t index = found - modes_.begin();
    if (index == modes_.size()) {
        modes_.push_back({source, vehicle});
    }
    return index;
}

void DayTravel::link(Mode& mode, const DayTravel* earlier, const std::stop_token& stop) const {
    const auto fresh = std::make_shared<RoadLink>(mode.source, mode.vehicle, surroundings_, stop);
    for (const DayTravel* travel : {this, earlier}) {
        for (const Mode& other : travel != nullptr ? std::span(travel->modes_) : std::span<const Mode>()) {
            if (other.link && fresh->isSameAs(*other.link)) {
                mode.link = other.link;
                return;
            }
            if (other.link) {
                fresh->shareWith(*other.link);
            }
        }
    }
    mode.link = fresh;
}

bool DayTravel::takeOver(Mode& mode, const DayTravel& earlier) const {
    const auto same = std::ranges::find_if(earlier.modes_, [&](const Mode& other) {
        return other.link == mode.link && other.source == mode.source;
    });
    if (same == earlier.modes_.end() || coordinates_ != earlier.coordinates_) {
        return false;
    }
    mode = *same;
    return true;
}

void DayTravel::tabulateRoads(Mode& mode, const std::stop_token& stop) const {
    const std::size_t openEnd = coordinates_.size();
    std::vector<GeoPoint> places;
    for (std::size_t location = 0; location < openEnd; ++location) {
        if (const std::optional<GeoPoint> place = placeOf(location)) {
            places.push_back(*place);
        }
    }
    const KnownLegs known = mode.link->legsBetween(places, stop);

    // Each location that the roads reach, with its index in `known`.
    std::vector<std::pair<std::size_t, std::size_t>> reached;
    mode.approaches.resize(openEnd);
    for (std::size_t location = 0; location < openEnd; ++location) {
        if (const std::optional<GeoPoint> place = placeOf(location)) {
            mode.approaches[location] = known.approach(known.indexOf(*place));
            if (mode.approaches[location]->road) {
                reached.emplace_back(location, known.indexOf(*place));
            }
        }
    }
    const double factor = timeFactorOf(mode.source);
    const std::size_t stride = openEnd + 1;
    std::vector<Leg> legs(stride * stride, Leg::noRoad());
    // A stop can save a little, as a place to turn round, but the search need not try for that.
    TravelTable::Shape shape{.metric = true};
    for (const auto& [from, row] : reached) {
        for (const auto& [to, column] : reached) {
            legs[from * stride + to] = row == column ? Leg() : slowed(known.leg(row, column), factor);
            shape.metric &= legs[from * stride + to].hasRoad();
        }
        legs[from * stride + openEnd] = legs[openEnd * stride + from] = Leg();
    }
    for (std::size_t location = 0; location < stride; ++location) {
        legs[location * stride + location] = Leg();
    }
    mode.table = std::make_shared<const TravelTable>(openEnd, std::move(legs), shape);
}

void DayTravel::noteRoadFacts(const Problem& problem) {
    const auto severity = [](const Approach& approach) { return std::pair(!approach.road, approach.metres); };
    for (std::size_t location = 0; location < coordinates_.size(); ++location) {
        std::optional<Approach> worst;
        for (const Mode& mode : modes_) {
            const std::optional<Approach> approach = mode.link ? mode.approaches[location] : std::nullopt;
            worst = approach && (!worst || severity(*approach) > severity(*worst)) ? approach : worst;
        }
        if (const Metres distance(worst ? std::llround(worst->metres) : 0);
            worst && (!worst->road || distance > OffRoadPlace::tolerance)) {
            offRoadPlaces_.push_back({problem.locations[location].id, worst->road.value_or(worst->place),
                                      distance, worst->outsideExtract, !worst->road});
        }
    }
    for (const Mode& mode : modes_) {
        const std::optional<std::string> file = mode.link ? mode.link->missingExtract() : std::nullopt;
        if (file && std::ranges::count(missingExtracts_, *file) == 0) {
            missingExtracts_.push_back(*file);
        }
    }
}

std::optional<GeoPoint> DayTravel::placeOf(std::size_t location) const {
    const auto& [lat, lon, x, y] = coordinates_[location];
    return lat && lon ? std::optional(GeoPoint{*lat, *lon}) : std::nullopt;
}

} // namespace tourwright
