#pragma once

#include "solver/search/tour_state.h"

namespace tourwright::search {

/// Follows a tour through a change in time, without making the change. Each step says whether the tour is
/// still allowed.
class TimeProbe {
public:
    /// The state on leaving a stop of the changed tour.
    struct Cursor {
        LocationIndex location;
        Seconds departure;
        Seconds busy;
        Seconds latestStart;
        /// Beyond that of the tour as it is.
        Seconds late;
    };

    explicit TimeProbe(const SearchSpace& space) : space_(space) {}

    void setLateness(bool allowed, Cost pricePerSecond) {
        allowLateness_ = allowed;
        latenessPrice_ = pricePerSecond;
    }
    /// Lateness that costs this much is of no interest.
    void setPriceLimit(Cost limit) { priceLimit_ = limit; }
    void setTour(const TourState& tour) {
        tour_ = &tour;
        outfit_ = &tour.outfit();
    }

    Cursor leaving(std::size_t stop) const;
    /// To a stop that the tour does not have yet.
    bool visitNew(Cursor& cursor, Leg leg, const Task& task) const;
    /// To a stop of the tour.
    bool visitStop(Cursor& cursor, Leg leg, std::size_t stop) const;
    bool visit(Cursor& cursor, Leg leg, const Task& task, Seconds readyAt, Seconds lateAlready = {}) const;

    /// Joins the cursor to the tour at the stop `next`, and prices the added time and lateness.
    std::optional<Cost> priceOfTime(Cursor cursor, Leg leg, std::size_t next, Seconds addedDriving) const;

private:
    bool isLatenessAffordable(Cursor& cursor, const Task& task, Seconds late, Seconds lateAlready) const;
    static void advance(Cursor& cursor, Leg leg, const WorkClock::Slot& slot, Seconds work);

    const SearchSpace& space_;
    const TourState* tour_ = nullptr;
    const Outfit* outfit_ = nullptr;
    bool allowLateness_ = false;
    Cost latenessPrice_ = 0;
    Cost priceLimit_ = 0;
};

} // namespace tourwright::search
