#pragma once

#include "model/plan.h"
#include "solver/random.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace tourwright {

/// Freezes what has begun by `now`, and pins some of the rest.
inline Plan lockedAt(Plan plan, Seconds now, Random& random) {
    plan.now = now;
    for (Tour& tour : plan.tours) {
        const auto begun =
            std::ranges::count_if(tour.stops, [&](const Stop& stop) { return stop.times->start < now; });
        if (begun > 0) {
            tour.frozen = static_cast<int>(std::min(begun, std::ssize(tour.stops) - 1));
        }
        for (Stop& stop : tour.stops) {
            stop.pinned = stop.order && random.chance(0.2);
        }
    }
    return plan;
}

inline void expectLocksKept(const Tour& before, const Plan& after) {
    const auto tour = std::ranges::find(after.tours, before.vehicle, &Tour::vehicle);
    const auto isOnTour = [&](const Stop& stop) {
        return tour != after.tours.end() && std::ranges::count(tour->stops, stop.order, &Stop::order) > 0;
    };
    for (const Stop& stop : before.stops) {
        EXPECT_TRUE(!stop.pinned || isOnTour(stop));
    }
    if (before.frozen) {
        ASSERT_NE(tour, after.tours.end());
        EXPECT_EQ(std::tie(tour->trailer, tour->drivers), std::tie(before.trailer, before.drivers));
        EXPECT_TRUE(
            std::equal(before.stops.begin(), before.stops.begin() + *before.frozen + 1, tour->stops.begin()));
    }
}

} // namespace tourwright
