#pragma once

#include "model/ids.h"
#include "model/score.h"
#include "model/text.h"

#include <optional>
#include <string_view>
#include <vector>

namespace tourwright {

enum class StopKind { Start, Pickup, Delivery, Reload, End };

struct StopTimes {
    Seconds arrival;
    Seconds start;
    Seconds finish;
    bool operator==(const StopTimes&) const = default;
};

struct Stop {
    StopKind kind = StopKind::Start;
    /// Absent at an open end. An input plan may also leave it out at an order's stop.
    std::optional<LocationId> location;
    /// Present at pickups and deliveries, with the index of the chosen stop option.
    std::optional<OrderId> order;
    int option = 0;
    /// Present in every scheduled plan.
    std::optional<StopTimes> times;
    /// Keeps the order on this vehicle.
    bool pinned = false;
    bool operator==(const Stop&) const = default;
};

enum class PauseKind { Listed, Legal };

struct Pause {
    Seconds start;
    Seconds finish;
    PauseKind kind = PauseKind::Listed;
    bool operator==(const Pause&) const = default;
};

struct Tour {
    VehicleId vehicle;
    std::optional<TrailerId> trailer;
    std::vector<DriverId> drivers;
    /// An input plan did not mention drivers, so the engine picks free ones. Never so once scheduled.
    bool crewLeftOpen = false;
    /// From a Start to an End.
    std::vector<Stop> stops;
    std::vector<Pause> pauses;
    /// Keeps the resources, the start and this many stops after it in their places.
    std::optional<int> frozen;
    bool operator==(const Tour&) const = default;
};

struct UnassignedOrder {
    OrderId order;
    /// A stable code; docs/planning.md lists them.
    std::string reason;
    Text detail;
    bool operator==(const UnassignedOrder&) const = default;
};

/// An order whose goods were aboard a vehicle when it broke down. It is planned as if they were not.
struct StrandedGoods {
    OrderId order;
    VehicleId vehicle;
    bool operator==(const StrandedGoods&) const = default;
};

struct Plan {
    std::vector<Tour> tours;
    std::vector<UnassignedOrder> unassigned;
    /// Present in every scheduled plan.
    std::optional<Score> score;
    /// The time of a re-planning in mid-day. Nothing new is planned before it.
    std::optional<Seconds> now;
    std::vector<StrandedGoods> stranded;
    bool operator==(const Plan&) const = default;
};

constexpr bool servesOrder(StopKind kind) {
    return kind == StopKind::Pickup || kind == StopKind::Delivery;
}

bool servesOrders(const Tour& tour);
/// Whether the tour is frozen up to and with its end.
bool isLocked(const Tour& tour);

/// The spellings in files: "start", "pickup", "listed" and so on.
std::string_view keyOf(StopKind kind);
std::string_view keyOf(PauseKind kind);

} // namespace tourwright
