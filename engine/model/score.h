#pragma once

#include "model/units.h"

namespace tourwright {

/// How good a plan is. Lower is better, and the first level that differs decides.
struct Score {
    /// H1: overload, and 100 for each broken restriction or relation of an order.
    Quantity goodsFaults;
    /// H2: faults of sequence, place and resources.
    std::int64_t routeFaults = 0;
    /// H3: seconds beyond hard limits.
    Seconds timeFaults;
    /// U: the priorities of the unassigned orders.
    std::int64_t unassigned = 0;
    /// S1: seconds by which stops miss their windows.
    Seconds missed;
    /// S2. A plan's is rounded to thousandths, so that equal costs leave the decision to S3.
    Cost cost = 0;
    /// S3: start delays in seconds, plus locations, plus stops.
    std::int64_t tieBreaker = 0;

    /// The hard levels alone, for comparing.
    constexpr Score hard() const { return {goodsFaults, routeFaults, timeFaults}; }
    constexpr bool breaksRules() const { return hard() != Score(); }

    constexpr Score& operator+=(const Score& other) {
        goodsFaults += other.goodsFaults;
        routeFaults += other.routeFaults;
        timeFaults += other.timeFaults;
        unassigned += other.unassigned;
        missed += other.missed;
        cost += other.cost;
        tieBreaker += other.tieBreaker;
        return *this;
    }

    constexpr Score& operator-=(const Score& other) {
        return *this += {-other.goodsFaults, -other.routeFaults, -other.timeFaults, -other.unassigned,
                         -other.missed,      -other.cost,        -other.tieBreaker};
    }

    constexpr auto operator<=>(const Score&) const = default;
};

} // namespace tourwright
