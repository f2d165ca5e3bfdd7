#pragma once

#include "model/evaluation.h"

namespace tourwright {

/// Where orders are to go.
struct Destination {
    /// Absent: off their tours.
    std::optional<VehicleId> vehicle;
    /// The index, among the tour's present stops, of the one that they come before. Absent: the best place.
    std::optional<int> before;
    bool operator==(const Destination&) const = default;
};

/// A change by hand that is not made yet, and what it would do to the plan.
struct Proposal {
    /// Why the locks forbid the change. If they do, all else is empty.
    Text refusal;
    /// The tours that would differ, scheduled. One that loses its last order is among them.
    std::vector<Tour> tours;
    /// What would be added to the plan's score and distance.
    Score score;
    Metres distance;
    /// The rules that would be broken anew, or by more than they are.
    std::vector<Violation> broken;

    bool changesPlan() const { return !tours.empty(); }
};

/// Puts the proposal's tours into the plan that it was made for. The score is dropped.
void apply(const Proposal& proposal, Plan& plan);

/// Allowed before refused, lawful before unlawful, and then by the score.
bool isBetter(const Proposal& one, const Proposal& other);

} // namespace tourwright
