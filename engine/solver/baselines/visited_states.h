#pragma once

#include "solver/baselines/remainder_bound.h"
#include "solver/stages/draft.h"

namespace tourwright::baselines {

/// The exact search's dynamic programming. What the later vehicles can do depends only on the orders,
/// trailers and drivers that the earlier ones have left, so of two ways to leave the same, only the better is
/// followed.
class VisitedStates {
public:
    explicit VisitedStates(const Instance& instance);

    /// Says whether the tours before `next`, which score `closed`, may be better than any earlier ones that
    /// left the same. If so, they are remembered.
    bool isWorthFollowing(const stages::Draft& draft, VehicleIndex next,
                          const IndexedVector<OrderIndex, Served>& served, const Score& closed);

private:
    const Instance& instance_;
    /// Whether such a vehicle is used decides whether its twins may be.
    IndexedVector<VehicleIndex, bool> hasTwin_;
    std::unordered_map<std::vector<bool>, Score> best_;
};

} // namespace tourwright::baselines
