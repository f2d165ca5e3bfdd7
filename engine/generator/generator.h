#pragma once

#include "model/plan.h"
#include "model/problem.h"

#include <span>

namespace tourwright {

/// The size of an invented day, and what happens on it.
struct DayShape {
    int orders = 100;
    /// Absent: one for every twelve stops.
    std::optional<int> vehicles;
    /// Every order has a pickup and a delivery.
    bool shipments = false;
    /// Everyone pauses at 9:30, 11:30 and 14:30 for half an hour.
    bool pauses = false;
    /// Three depots, trailers, drivers, money rates, and a share of orders for each rule of the model.
    bool rich = false;
};

struct NamedShape {
    std::string_view name;
    DayShape shape;
};

/// The eight shapes on which the paper compares its algorithms, from "tsp-i" to "vrp-pd-p".
std::span<const NamedShape> paperShapes();

struct GeneratedDay {
    Problem problem;
    /// The loose plan that the day was built around, without times. It serves every order on time.
    Plan witness;
};

/// Invents a day around Stuttgart, with soft windows. Unless it is rich, its cost is metres plus seconds.
/// The same shape and seed give the same day. `orders` and `vehicles` are at least 1.
GeneratedDay generateDay(const DayShape& shape, std::uint64_t seed);

} // namespace tourwright
