#pragma once

#include "planning/planner.h"

#include <span>

// Setting and lifting locks. Each takes a scheduled plan with its idle tours: Evaluation::wholePlan().

namespace tourwright {

void setPinned(Plan& plan, std::span<const OrderId> orders, bool pinned);

/// An unused vehicle that is locked stays unused. A tour that is unlocked keeps its past frozen.
void setLocked(Plan& plan, const Vehicle& vehicle, bool locked);

/// Freezes all that has happened before `now`, and the stop that each vehicle is at or heading for. Locked
/// tours stay locked. With no time, the past is open to planning again.
void freezeAt(Plan& plan, std::optional<Seconds> now);

/// Freezes the plan at `now`, and locks the vehicle's tour after its last finished stop. Its other orders
/// become unassigned, and those whose goods are aboard are flagged as stranded. An order is served by one
/// tour, so a shipment that is under way loses its pickup too.
void breakDown(Plan& plan, const Planner& planner, const VehicleId& vehicle, Seconds now);

/// Whether the tour is locked by more than the time of day.
bool isLockedByPlanner(const Tour& tour, std::optional<Seconds> now);

} // namespace tourwright
