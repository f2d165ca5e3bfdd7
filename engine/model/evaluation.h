#pragma once

#include "model/plan.h"
#include "model/problem.h"

namespace tourwright {

enum class Rule {
    // H1
    Capacity,
    VehicleTags,
    VehicleSize,
    LorryOnly,
    Hazmat,
    NamedDriver,
    Certificates,
    CoDriver,
    SameTour,
    NotWith,
    // H2
    PickupBeforeDelivery,
    StartLocation,
    EndLocation,
    ReloadLocation,
    MaxReloads,
    Depot,
    AllowedVehicles,
    NoReturn,
    NoRoad,
    DriverUse,
    TrailerUse,
    OffDuty,
    MaxStops,
    MaxDistance,
    // H3
    StartWindow,
    LatestEnd,
    MaxDuration,
    ReadyAt,
    DriverHours,
    MaxDriving,
    MaxDuty,
    LegalBreaks,
    MaxLateness,
    PauseTime,
    NoWaiting,
};

/// The stable code of a rule, such as "max_duration".
std::string_view keyOf(Rule rule);

/// One broken hard rule.
struct Violation {
    Rule rule = Rule::Capacity;
    VehicleId tour;
    /// Index into the tour's stops. Faults of the whole tour stand at its start or its end.
    int stop = 0;
    std::optional<OrderId> order;
    /// What is wrong, without the tour and the stop.
    Text message;
};

struct StopFigures {
    /// The leg that leads here.
    Metres distance;
    Seconds driving;
    /// The first part of the work, which the service follows.
    Seconds setup;
    /// By how much the stop misses its nearest window; at most one of them is above zero.
    Seconds early;
    Seconds late;
    /// On leaving.
    Load aboard;
    /// On leaving, for a lone driver under the EU rules: how long they may drive before a break.
    std::optional<Seconds> drivingUntilBreak;
};

struct TourFigures {
    /// This tour's share of the plan's score.
    Score score;
    Metres distance;
    Seconds driving;
    /// What the crew's limits leave; negative beyond them. Absent with no limit.
    std::optional<Seconds> drivingLeft;
    /// With the trailer's.
    Load capacity;
    /// Peak load over capacity, for the load name where that is highest. Absent with no capacity.
    std::optional<double> fill;
    /// One for each of the tour's stops.
    std::vector<StopFigures> stops;
};

/// What the exact search has found out about its plan.
enum class Proof {
    /// No plan within the locks has a better score.
    Optimal,
    /// It ran out of time or iterations, or was stopped.
    Unfinished,
    /// The locks themselves break rules, in every plan.
    NoLawfulPlan,
};

/// A sentence for the planner.
Text describe(Proof proof);

/// What a run has paid for fairer tours, and what it has got for that.
struct Fairness {
    /// Between the longest and the shortest working time.
    Seconds spread;
    Seconds cheapestSpread;
    Cost cheapestCost = 0;
    Cost price = 0;
};

Text describe(const Fairness& fairness);

/// A scheduled and scored plan, with all that a view shows of it.
struct Evaluation {
    Plan plan;
    /// One for each of the plan's tours.
    std::vector<TourFigures> tours;
    std::vector<Violation> violations;
    /// Present in the result of an exact search.
    std::optional<Proof> proof;
    /// Present in the result of a run that has evened out the tours.
    std::optional<Fairness> fairness;
    /// Frozen tours that serve no order. They cost nothing, but still bind their vehicles.
    std::vector<Tour> idleTours;

    /// The plan with its idle tours, and so with all of its locks: the one to store, or to go on from.
    Plan wholePlan() const;
};

} // namespace tourwright
