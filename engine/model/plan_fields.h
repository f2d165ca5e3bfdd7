#pragma once

#include "model/fields.h"
#include "model/plan.h"

#include <limits>

// Each field of a plan, described once. Validation and the project file read all of this; JSON arranges
// stops, tours and scores in its own way.

namespace tourwright {

/// A tour that breaks its limits may run far past `latestTime`.
inline constexpr double latestPlannedTime = 1e15;

template <class Record, class Value>
constexpr Field<Record, Value> plannedTime(std::string_view key, Value Record::* member, const char* label) {
    return Field(key, member, label).in(Measure::ClockTime).within(0, latestPlannedTime).mandatory();
}

template <>
struct Description<StopTimes> {
    static constexpr std::tuple fields{
        plannedTime("arrival", &StopTimes::arrival, "Arrival"),
        plannedTime("start", &StopTimes::start, "Start"),
        plannedTime("finish", &StopTimes::finish, "Finish"),
    };
};

template <>
struct Description<Stop> {
    static constexpr std::tuple fields{
        Field("kind", &Stop::kind, "Kind").mandatory(), Field("order", &Stop::order, "Order"),
        Field("option", &Stop::option, "Stop option"),  Field("location", &Stop::location, "Location"),
        Field("times", &Stop::times, "Times"),          Field("pinned", &Stop::pinned, "Pinned"),
    };
};

template <>
struct Description<Pause> {
    static constexpr std::tuple fields{
        plannedTime("start", &Pause::start, "Start"),
        plannedTime("finish", &Pause::finish, "Finish"),
        Field("kind", &Pause::kind, "Kind").mandatory(),
    };
};

template <>
struct Description<Tour> {
    static constexpr std::tuple fields{
        Field("vehicle", &Tour::vehicle, "Vehicle").mandatory(),
        Field("trailer", &Tour::trailer, "Trailer"),
        Field("drivers", &Tour::drivers, "Drivers"),
        Field("crew_left_open", &Tour::crewLeftOpen, "Crew left open"),
        Field("frozen", &Tour::frozen, "Frozen stops"),
        Field("stops", &Tour::stops, "Stops").mandatory(),
        Field("pauses", &Tour::pauses, "Pauses"),
    };
};

template <>
struct Description<UnassignedOrder> {
    static constexpr std::tuple fields{
        Field("order", &UnassignedOrder::order, "Order").mandatory(),
        Field("reason", &UnassignedOrder::reason, "Reason"),
        Field("detail", &UnassignedOrder::detail, "Detail"),
    };
};

template <>
struct Description<StrandedGoods> {
    static constexpr std::tuple fields{
        Field("order", &StrandedGoods::order, "Order").mandatory(),
        Field("vehicle", &StrandedGoods::vehicle, "Vehicle").mandatory(),
    };
};

template <>
struct Description<Score> {
    static constexpr double most = std::numeric_limits<double>::max();
    static constexpr std::tuple fields{
        Field("h1", &Score::goodsFaults, "Faults of goods").within(0, most),
        Field("h2", &Score::routeFaults, "Faults of route").within(0, most),
        Field("h3", &Score::timeFaults, "Faults of time").within(0, most),
        Field("u", &Score::unassigned, "Unassigned").within(0, most),
        Field("s1", &Score::missed, "Missed windows").within(0, most),
        Field("s2", &Score::cost, "Cost").within(0, most),
        Field("s3", &Score::tieBreaker, "Tie-breaker").within(-most, most),
    };
};

template <>
struct Description<Plan> {
    static constexpr std::tuple fields{
        Field("now", &Plan::now, "Planned from").clockTime(),
        Field("score", &Plan::score, "Score"),
        Field("tours", &Plan::tours, "Tours"),
        Field("unassigned", &Plan::unassigned, "Unassigned"),
        Field("stranded", &Plan::stranded, "Stranded goods"),
    };
};

} // namespace tourwright
