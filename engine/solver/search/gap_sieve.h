#pragma once

#include "solver/search/tour_state.h"

namespace tourwright::search {

/// Rules out most gaps of a tour for one new stop, with lower bounds on the price and the time of each
/// detour. The search spends more time here than anywhere else, so the loops have no branches.
class GapSieve {
public:
    static constexpr float ruledOut = std::numeric_limits<float>::infinity();

    enum class Timing : std::uint8_t {
        /// Stops may be late.
        Ignored,
        /// The stop is one of two, and the way by the other may be quicker than the direct leg.
        Loose,
        Strict,
    };

    explicit GapSieve(const Traits& traits) : leeway_(traits.longestSetup * 2) {}

    /// The part of `gaps` that is not plainly too early or too late, or none if no detour may cost less than
    /// `bar`.
    TourState::Gaps sift(const TourState& tour, const Task& task, TourState::Gaps gaps, Timing timing,
                         Cost bar);

    /// For the gaps that were returned last: the least price of the detour.
    float operator[](std::size_t gap) const { return prices_[gap]; }

private:
    /// What the stop asks of time, on the tour's clock.
    struct Demand {
        Window starts;
        Seconds work;
        /// The driving that the tour's limits leave room for.
        Seconds spare;
    };

    Demand demandOf(const TourState& tour, const Task& task) const;
    template <bool timed>
    TourState::Gaps siftByReach(const TourState& tour, const Task& task, TourState::Gaps gaps, Cost bar);
    TourState::Gaps siftByLegs(const TourState& tour, const Task& task, TourState::Gaps gaps, Timing timing,
                               Cost bar);

    /// Each of an order's stops can spare the next one its setup.
    Seconds leeway_;
    std::vector<float> prices_;
};

} // namespace tourwright::search
