#pragma once

#include "model/problem.h"

#include <string_view>
#include <tuple>

// Each field of the problem, described once. JSON, validation and the window's tables all read this.
// A field's type says how it is spelled and what it refers to; its default is the value that it has
// in a default-constructed record.

namespace tourwright {

/// What the type alone does not say about a number.
enum class Measure { Plain, ClockTime, Duration, Kilometres, Centimetres, Kilograms, Degrees, Currency };

/// Inclusive, in the unit of the file. Applies to each number within the field.
struct Range {
    double least = 0;
    double most = 1e9;
};

struct FieldInfo {
    std::string_view key;
    /// English, and a string literal, so that it can be the pattern of a Text.
    const char* label = "";
    Measure measure = Measure::Plain;
    Range range;
    bool required = false;
};

template <class Record, class Value>
struct Field : FieldInfo {
    Value Record::* member;

    constexpr Field(std::string_view fieldKey, Value Record::* fieldMember, const char* fieldLabel)
        : FieldInfo{fieldKey, fieldLabel}, member(fieldMember) {}

    constexpr Field in(Measure newMeasure) const {
        Field field = *this;
        field.measure = newMeasure;
        return field;
    }
    constexpr Field within(double least, double most) const {
        Field field = *this;
        field.range = {least, most};
        return field;
    }
    constexpr Field mandatory() const {
        Field field = *this;
        field.required = true;
        return field;
    }
    constexpr Field clockTime() const { return in(Measure::ClockTime).within(0, latestTime.real()); }
    constexpr Field duration() const { return in(Measure::Duration).within(0, latestTime.real()); }
    constexpr Field money() const { return in(Measure::Currency).within(0, 1e12); }
};

/// Specialised for each record, with a tuple of Field called `fields`.
template <class Record>
struct Description;

template <class Record>
concept Described = requires { Description<Record>::fields; };

/// Calls `visit(field)` for each field, in the order in which files and tables show them.
template <Described Record>
constexpr void forEachField(auto&& visit) {
    std::apply([&](const auto&... field) { (visit(field), ...); }, Description<Record>::fields);
}

template <>
struct Description<Size> {
    static constexpr std::tuple fields{
        Field("height_cm", &Size::heightCm, "Height").in(Measure::Centimetres),
        Field("width_cm", &Size::widthCm, "Width").in(Measure::Centimetres),
        Field("length_cm", &Size::lengthCm, "Length").in(Measure::Centimetres),
        Field("weight_kg", &Size::weightKg, "Gross weight").in(Measure::Kilograms),
    };
};

template <>
struct Description<CostRates> {
    static constexpr std::tuple fields{
        Field("per_tour", &CostRates::perTour, "Cost per tour").money(),
        Field("per_km", &CostRates::perKm, "Cost per km").money(),
        Field("per_hour", &CostRates::perHour, "Cost per hour").money(),
        Field("per_stop", &CostRates::perStop, "Cost per stop").money(),
    };
};

template <>
struct Description<PauseRule> {
    static constexpr std::tuple fields{
        Field("start", &PauseRule::start, "Start").clockTime().mandatory(),
        Field("duration", &PauseRule::duration, "Duration")
            .duration()
            .within(1, latestTime.real())
            .mandatory(),
    };
};

template <>
struct Description<Location> {
    static constexpr std::tuple fields{
        Field("id", &Location::id, "ID").mandatory(),
        Field("name", &Location::name, "Name"),
        Field("address", &Location::address, "Address"),
        Field("lat", &Location::lat, "Latitude").in(Measure::Degrees).within(-90, 90),
        Field("lon", &Location::lon, "Longitude").in(Measure::Degrees).within(-180, 180),
        Field("x", &Location::x, "X").within(-1e9, 1e9),
        Field("y", &Location::y, "Y").within(-1e9, 1e9),
        Field("notes", &Location::notes, "Notes"),
    };
};

template <>
struct Description<Vehicle> {
    static constexpr std::tuple fields{
        Field("id", &Vehicle::id, "ID").mandatory(),
        Field("name", &Vehicle::name, "Name"),
        Field("off_duty", &Vehicle::offDuty, "Off duty"),
        Field("capacity", &Vehicle::capacity, "Capacity"),
        Field("starts", &Vehicle::starts, "Starts at"),
        Field("ends", &Vehicle::ends, "Ends at"),
        Field("start_window", &Vehicle::startWindow, "Start window").clockTime(),
        Field("latest_end", &Vehicle::latestEnd, "Latest end").clockTime(),
        Field("max_duration", &Vehicle::maxDuration, "Longest tour").duration(),
        Field("max_km", &Vehicle::maxDistance, "Longest distance").in(Measure::Kilometres),
        Field("max_stops", &Vehicle::maxStops, "Most stops"),
        Field("load_time", &Vehicle::loadTime, "Loading time").duration(),
        Field("reload_at", &Vehicle::reloadAt, "Reloads at"),
        Field("max_reloads", &Vehicle::maxReloads, "Most reloads"),
        Field("trailers", &Vehicle::trailers, "Trailers"),
        Field("hazmat", &Vehicle::hazmat, "Hazmat"),
        Field("fast_loading", &Vehicle::fastLoading, "Fast loading"),
        Field("tags", &Vehicle::tags, "Tags"),
        Field("may_wait", &Vehicle::mayWait, "May wait"),
        Field("may_return", &Vehicle::mayReturn, "May return"),
        Field("pauses", &Vehicle::pauses, "Pauses"),
        Field("cost", &Vehicle::cost, "Cost"),
        Field("size", &Vehicle::size, "Size"),
        Field("profile", &Vehicle::profile, "Travel profile"),
        Field("notes", &Vehicle::notes, "Notes"),
    };
};

template <>
struct Description<Trailer> {
    static constexpr std::tuple fields{
        Field("id", &Trailer::id, "ID").mandatory(),
        Field("name", &Trailer::name, "Name"),
        Field("capacity", &Trailer::capacity, "Capacity"),
        Field("hazmat", &Trailer::hazmat, "Hazmat"),
        Field("cost", &Trailer::cost, "Cost"),
        Field("size", &Trailer::size, "Size"),
        Field("notes", &Trailer::notes, "Notes"),
    };
};

template <>
struct Description<Driver> {
    static constexpr std::tuple fields{
        Field("id", &Driver::id, "ID").mandatory(),
        Field("name", &Driver::name, "Name"),
        Field("off_duty", &Driver::offDuty, "Off duty"),
        Field("available", &Driver::available, "Available").clockTime(),
        Field("certificates", &Driver::certificates, "Certificates"),
        Field("vehicles", &Driver::vehicles, "Vehicles"),
        Field("pauses", &Driver::pauses, "Pauses"),
        Field("rules", &Driver::rules, "Driving rules"),
        Field("max_driving", &Driver::maxDriving, "Most driving").duration(),
        Field("cost", &Driver::cost, "Cost"),
        Field("notes", &Driver::notes, "Notes"),
    };
};

template <>
struct Description<Product> {
    static constexpr std::tuple fields{
        Field("name", &Product::name, "Name"),
        Field("load", &Product::load, "Load"),
        Field("hazardous", &Product::hazardous, "Hazardous"),
    };
};

template <>
struct Description<StopOption> {
    static constexpr std::tuple fields{
        Field("location", &StopOption::location, "Location").mandatory(),
        Field("windows", &StopOption::windows, "Windows").clockTime(),
        Field("service", &StopOption::service, "Service").duration(),
        Field("setup", &StopOption::setup, "Setup").duration(),
        Field("fast_factor", &StopOption::fastFactor, "Fast-loading factor").within(0, 100),
        Field("finish_in_window", &StopOption::finishInWindow, "Finish in window"),
        Field("max_lateness", &StopOption::maxLateness, "Most lateness").duration(),
        Field("split", &StopOption::split, "Pause may interrupt"),
    };
};

template <>
struct Description<Order> {
    static constexpr std::tuple fields{
        Field("id", &Order::id, "ID").mandatory(),
        Field("name", &Order::name, "Name"),
        Field("priority", &Order::priority, "Priority").within(1, 1000),
        Field("load", &Order::load, "Load"),
        Field("products", &Order::products, "Products"),
        Field("pickup", &Order::pickup, "Pickup"),
        Field("delivery", &Order::delivery, "Delivery"),
        Field("depots", &Order::depots, "Depots"),
        Field("ready_at", &Order::readyAt, "Ready at").clockTime(),
        Field("vehicles", &Order::vehicles, "Allowed vehicles"),
        Field("vehicle_tags", &Order::vehicleTags, "Vehicle tags"),
        Field("max_size", &Order::maxSize, "Largest vehicle"),
        Field("lorry_only", &Order::lorryOnly, "No trailer"),
        Field("driver", &Order::driver, "Driver"),
        Field("certificates", &Order::certificates, "Certificates"),
        Field("co_driver", &Order::coDriver, "Co-driver"),
        Field("same_tour_as", &Order::sameTourAs, "Same tour as"),
        Field("not_with", &Order::notWith, "Not with"),
        Field("notes", &Order::notes, "Notes"),
    };
};

template <>
struct Description<Weights> {
    static constexpr std::tuple fields{
        Field("distance", &Weights::distance, "Weight of distance").within(0, 1e6),
        Field("time", &Weights::time, "Weight of time").within(0, 1e6),
        Field("fixed", &Weights::fixed, "Weight of fixed costs").within(0, 1e6),
    };
};

template <>
struct Description<Settings> {
    static constexpr std::tuple fields{
        Field("max_lateness", &Settings::maxLateness, "Most lateness").duration(),
        Field("weights", &Settings::weights, "Weights"),
        Field("fairness_percent", &Settings::fairnessPercent, "Extra cost in %").within(0, 100),
    };
};

template <>
struct Description<EstimatedTravel> {
    static constexpr std::tuple fields{
        Field("detour", &EstimatedTravel::detour, "Detour factor").within(0.01, 100),
        Field("speed_kmh", &EstimatedTravel::speedKmh, "Speed").within(0.1, 10'000),
    };
};

template <>
struct Description<PlanarTravel> {
    static constexpr std::tuple fields{
        Field("scale", &PlanarTravel::scale, "Scale").within(1e-9, 1e9),
        Field("rounding", &PlanarTravel::rounding, "Rounding"),
    };
};

template <>
struct Description<OsmTravel> {
    static constexpr std::tuple fields{
        Field("file", &OsmTravel::file, "Map extract").mandatory(),
        Field("time_factor", &OsmTravel::timeFactor, "Time factor").within(0.1, 10),
    };
};

template <>
struct Description<OsrmTravel> {
    static constexpr std::tuple fields{
        Field("url", &OsrmTravel::url, "Server").mandatory(),
        Field("time_factor", &OsrmTravel::timeFactor, "Time factor").within(0.1, 10),
    };
};

template <>
struct Description<ValhallaTravel> {
    static constexpr std::tuple fields{
        Field("url", &ValhallaTravel::url, "Server").mandatory(),
        Field("time_factor", &ValhallaTravel::timeFactor, "Time factor").within(0.1, 10),
    };
};

} // namespace tourwright
