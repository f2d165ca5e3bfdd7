#pragma once

#include "model/ids.h"
#include "model/travel.h"
#include "model/units.h"

#include <map>
#include <optional>
#include <string>
#include <vector>

// One day to plan, in the user's ids and units. docs/formats.md gives the meaning of each field.
// An absent limit is no limit.

namespace tourwright {

/// Quantities by name, such as "weight_kg".
using Load = std::map<std::string, Quantity>;

struct TimeWindow {
    Seconds open;
    std::optional<Seconds> close;

    Seconds closeOrNever() const { return close.value_or(Seconds::unlimited()); }
    bool operator==(const TimeWindow&) const = default;
};

struct Size {
    std::optional<Quantity> heightCm;
    std::optional<Quantity> widthCm;
    std::optional<Quantity> lengthCm;
    std::optional<Quantity> weightKg;
    bool operator==(const Size&) const = default;
};

struct CostRates {
    Money perTour;
    Money perKm;
    Money perHour;
    Money perStop;
    bool operator==(const CostRates&) const = default;
};

/// A fixed pause is one whose start opens and closes at the same moment.
struct PauseRule {
    TimeWindow start;
    Seconds duration;
    bool operator==(const PauseRule&) const = default;
};

struct Location {
    LocationId id;
    std::string name;
    std::string address;
    std::optional<double> lat;
    std::optional<double> lon;
    std::optional<double> x;
    std::optional<double> y;
    std::string notes;
    bool operator==(const Location&) const = default;
};

struct Vehicle {
    VehicleId id;
    std::string name;
    Load capacity;
    Size size;
    std::string profile;
    /// Absent: see ratesOf().
    std::optional<CostRates> cost;
    /// Empty: the tour begins at its first stop.
    std::vector<LocationId> starts;
    /// Absent: as `starts`. Empty: the tour finishes at its last stop.
    std::optional<std::vector<LocationId>> ends;
    TimeWindow startWindow;
    std::optional<Seconds> latestEnd;
    std::optional<Seconds> maxDuration;
    std::optional<Metres> maxDistance;
    std::optional<int> maxStops;
    Seconds loadTime;
    std::vector<LocationId> reloadAt;
    std::optional<int> maxReloads;
    std::vector<TrailerId> trailers;
    bool hazmat = false;
    bool fastLoading = false;
    std::vector<std::string> tags;
    bool mayWait = true;
    bool mayReturn = true;
    std::vector<PauseRule> pauses;
    bool offDuty = false;
    std::string notes;
    bool operator==(const Vehicle&) const = default;
};

struct Trailer {
    TrailerId id;
    std::string name;
    Load capacity;
    Size size;
    CostRates cost;
    bool hazmat = false;
    std::string notes;
    bool operator==(const Trailer&) const = default;
};

enum class DrivingRules { Eu };

struct Driver {
    DriverId id;
    std::string name;
    std::vector<std::string> certificates;
    CostRates cost;
    TimeWindow available;
    /// Absent: all.
    std::optional<std::vector<VehicleId>> vehicles;
    std::vector<PauseRule> pauses;
    std::optional<DrivingRules> rules;
    std::optional<Seconds> maxDriving;
    bool offDuty = false;
    std::string notes;
    bool operator==(const Driver&) const = default;
};

struct Product {
    std::string name;
    Load load;
    bool hazardous = false;
    bool operator==(const Product&) const = default;
};

struct StopOption {
    LocationId location;
    Seconds service;
    Seconds setup;
    double fastFactor = 1;
    std::vector<TimeWindow> windows;
    bool finishInWindow = false;
    std::optional<Seconds> maxLateness;
    bool split = false;
    bool operator==(const StopOption&) const = default;
};

struct Order {
    OrderId id;
    std::string name;
    int priority = 1;
    /// Goods that are not listed as a product. See totalLoad().
    Load load;
    std::vector<Product> products;
    std::vector<StopOption> pickup;
    std::vector<StopOption> delivery;
    /// Absent: any.
    std::optional<std::vector<LocationId>> depots;
    Seconds readyAt;
    /// Absent: any.
    std::optional<std::vector<VehicleId>> vehicles;
    std::vector<std::string> vehicleTags;
    Size maxSize;
    bool lorryOnly = false;
    std::optional<DriverId> driver;
    std::vector<std::string> certificates;
    bool coDriver = false;
    std::vector<OrderId> sameTourAs;
    std::vector<OrderId> notWith;
    std::string notes;
    bool operator==(const Order&) const = default;
};

struct Weights {
    double distance = 1;
    double time = 1;
    double fixed = 1;
    bool operator==(const Weights&) const = default;
};

struct Settings {
    /// Absent: windows are soft.
    std::optional<Seconds> maxLateness;
    Weights weights;
    /// How much more than the cheapest plan, in percent, one with more even working times may cost.
    double fairnessPercent = 0;
    bool operator==(const Settings&) const = default;
};

struct Problem {
    std::string name;
    std::string date;
    Settings settings;
    Travel travel;
    std::vector<Location> locations;
    std::vector<Vehicle> vehicles;
    std::vector<Trailer> trailers;
    std::vector<Driver> drivers;
    std::vector<Order> orders;
    bool operator==(const Problem&) const = default;
};

/// No vehicle or driver has more pauses. The Timeline keeps those of a crew in one machine word.
inline constexpr int mostPausesEach = 16;

/// The vehicle's own rates, or 1 per km and 30 per hour if it has none.
CostRates ratesOf(const Vehicle& vehicle);
const std::vector<LocationId>& endsOf(const Vehicle& vehicle);
Load totalLoad(const Order& order);
bool isHazardous(const Order& order);
/// Whether only its address is known, and the travel needs coordinates. No road leads to such a location.
bool needsPlace(const Location& location, const TravelSource& travel);

} // namespace tourwright
