#pragma once

#include "schedule/duty_log.h"
#include "schedule/tour_scorer.h"
#include "solver/search/gap_table.h"
#include "solver/search/outfit.h"

namespace tourwright::search {

/// One vehicle's tour as the search works on it: the sequence, and sums along it that let an insertion be
/// checked in constant time. After any change, call refresh() before reading.
class TourState {
public:
    struct Hop {
        LocationIndex location;
        /// None at a depot.
        OrderIndex order;
        /// To the next stop.
        Leg onward;
        /// Only if the travel has a geometry.
        Spot spot;
    };

    /// What a stop asks of time, on the outfit's WorkClock. It depends on no other stop but the one before.
    struct Need {
        /// In the task's first window.
        Window starts;
        Seconds work;
        bool split = false;
        bool severalWindows = false;
        /// The stop before is at the same place.
        bool stays = false;

        Seconds unbroken() const { return split ? Seconds() : work; }
    };

    /// On the outfit's WorkClock.
    struct Times {
        /// If the tour starts as early as it can.
        Seconds departure;
        Seconds late;
        /// Driving and work from the tour's start to the departure.
        Seconds busy;
        /// Arriving by then makes neither this stop nor any later one later than it is.
        Seconds latestArrival;
        /// The earliest start that goods and the time of day allow.
        Seconds readyAt;
        /// A statutory break on the way here. It counts as busy, and as coming after the arrival.
        Seconds rest;
    };

    /// From one depot stop to the next.
    struct Trip {
        std::size_t first = 0;
        std::size_t last = 0;
    };

    /// The stops from `first` up to but not including `last`, after each of which another can be inserted.
    struct Gaps {
        std::size_t first = 0;
        std::size_t last = 0;
    };

    explicit TourState(const SearchSpace& space) : space_(&space) {}

    /// The outfit must outlive its use here.
    void assign(const Outfit& outfit, std::span<const TaskIndex> tasks);
    void insertAfter(std::size_t stop, TaskIndex task);
    void erase(std::size_t stop);
    void refresh();

    /// Has the Timeline score the tour, unless the sums are known to give the same.
    void verify(TourScorer& scorer);
    /// Makes verify() distrust the sums until it has found the tour lawful.
    void doubt() { doubted_ = true; }
    bool doubted() const { return doubted_; }
    /// Before verify(), an estimate. It has no tie-breaker, and is zero for a tour with no order.
    const Score& score() const { return score_; }

    const Outfit& outfit() const { return *outfit_; }
    const Resources& resources() const { return outfit_->resources; }
    std::span<const TaskIndex> tasks() const { return tasks_; }
    std::span<const Hop> hops() const { return hops_; }
    /// Both are empty if the problem is not timed.
    std::span<const Need> needs() const { return needs_; }
    std::span<const Times> times() const { return times_; }
    std::span<const Trip> trips() const { return trips_; }
    const GapTable& gapTable() const {
        if (!gapTableIsFresh_) {
            fillGapTable();
        }
        return gapTable_;
    }
    std::size_t endStop() const { return hops_.size() - 1; }
    std::size_t orderStops() const { return orderStops_; }
    bool used() const { return orderStops_ > 0; }

    Metres distance() const { return distance_; }
    Seconds driving() const { return driving_; }
    /// Driving, work and the statutory breaks that are not waiting.
    Seconds busy() const { return busy_; }
    Seconds latestStart() const { return latestStart_; }
    Seconds earliestEnd() const { return earliestEnd_; }
    /// Driving, work, and the waiting that no later start can avoid.
    Seconds paid() const { return paid_; }
    /// The same for this tour with other sums.
    Seconds paidWith(Seconds busy, Seconds driving, Seconds latestStart, Seconds earliestEnd) const {
        const Seconds work = busy - rests_;
        return std::max({busy, earliestEnd - latestStart,
                         outfit_->guessesBreaks ? work + eu::leastBreaks(driving, work) : busy});
    }

    /// The earliest slot of a stop as it is, for another arrival.
    WorkClock::Slot slotAt(std::size_t stop, Seconds arrival) const {
        const Need& need = needs_[stop];
        arrival = std::max(arrival, times_[stop].readyAt);
        return need.severalWindows
                   ? outfit_->clock.earliestSlot(space_->instance[tasks_[stop]], need.work, arrival)
                   : outfit_->clock.slotIn(need.starts, need.unbroken(), arrival);
    }

    /// Where on the trip the goods of a one-sided order have room.
    Gaps gapsWithRoom(std::size_t trip, Flow flow, std::span<const Quantity> demand) const {
        if (space_->traits.pickups) {
            return gapsWithRoomAmongPickups(trips_[trip], flow, demand);
        }
        return fits(trip, demand) ? Gaps{trips_[trip].first, trips_[trip].last} : Gaps{};
    }
    /// A quick no for a tour that serves no order, and for the most common case: one trip, which is too full
    /// for a further delivery.
    bool mayTake(std::span<const Quantity> demand) const {
        const Quantity first = demand.empty() ? Quantity() : demand.front();
        return first <= mostRoom_;
    }
    /// Only if the problem has pickups.
    bool hasRoomAfter(std::size_t stop, std::span<const Quantity> demand) const {
        return fits(stop * rowsPerStop, demand);
    }
    /// The first trip that carries more than `capacity`.
    std::optional<Trip> tripAbove(std::span<const Quantity> capacity) const;

private:
    /// With pickups, each stop has three rows of loads: on leaving it, and the peaks of its trip up to it
    /// and from it on. With none, each trip has one row, which is what it loads.
    static constexpr std::size_t rowsPerStop = 3;
    static constexpr std::size_t peakBefore = 1;
    static constexpr std::size_t peakAfter = 2;

    bool fits(std::size_t row, std::span<const Quantity> demand) const {
        for (std::size_t name = 0; name < demand.size(); ++name) {
            if (loads_[row * demand.size() + name] + demand[name] > outfit_->capacity[name]) {
                return false;
            }
        }
        return true;
    }

    Gaps gapsWithRoomAmongPickups(const Trip& trip, Flow flow, std::span<const Quantity> demand) const;
    Hop hopOf(TaskIndex index) const;
    Need needOf(std::size_t stop) const;
    void relink(std::size_t stop);
    void link(std::size_t stop, Leg onward);
    void sumLegs();
    void sumTripLoads();
    void sumStopLoads(std::size_t name);
    void sumTimes();
    void noteReadyTimes();
    template <bool guessesBreaks>
    void passForward();
    Seconds guessBreak(DutyLog& log, std::size_t stop, Seconds work) const;
    void passBackward();
    void passForwardPlainly();
    void noteLateness(std::size_t stop);
    void estimateScore();
    void fillGapTable() const;

    const SearchSpace* space_;
    const Outfit* outfit_ = nullptr;
    std::vector<TaskIndex> tasks_;
    std::vector<Hop> hops_;
    std::vector<Need> needs_;
    std::vector<Times> times_;
    std::vector<Trip> trips_;
    std::vector<Quantity> loads_;
    /// Filled when it is first read, since many changes are followed by another, or undone.
    mutable GapTable gapTable_;
    mutable bool gapTableIsFresh_ = false;

    std::size_t orderStops_ = 0;
    /// In the first load name. Negative if the tour serves no order.
    Quantity mostRoom_;
    Metres distance_;
    Seconds driving_;
    Seconds busy_;
    Seconds rests_;
    Seconds paid_;
    Seconds latestStart_;
    Seconds earliestEnd_;
    Score score_;
    /// The score is the Timeline's, or is known to equal it.
    bool exact_ = true;
    bool doubted_ = false;
};

} // namespace tourwright::search
