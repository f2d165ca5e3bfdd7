#pragma once

#include "solver/search/repair.h"

namespace tourwright::search {

/// Where a string has been taken out of a tour: between the stop `after` and the next.
struct Cut {
    VehicleIndex vehicle;
    std::size_t after = 0;
};

/// Joins the loose ends of two cuts crosswise: two tours trade their tails, or one turns a part of itself
/// round. Single insertions would take many uphill steps to get there.
class Splicer {
public:
    Splicer(WorkingPlan& plan, Repair& repair, Random& random);

    /// Splices if the result passes the quick checks and its new legs cost at most `allowance` more.
    bool splice(Cut one, Cut other, Cost allowance);

private:
    bool reverseBetween(VehicleIndex vehicle, std::size_t first, std::size_t last, Cost allowance);
    bool mayLeave(const TourState& tour, std::size_t first, std::size_t last, const TourState& target) const;
    bool isCleanCut(const TourState& tour, std::size_t after) const;
    bool build(TourState& trial, const TourState& tour);

    WorkingPlan& plan_;
    const SearchSpace& space_;
    Repair& repair_;
    Random& random_;
    std::array<TourState, 2> trials_;
    std::vector<TaskIndex> tasks_;
};

} // namespace tourwright::search
