#pragma once

#include "schedule/rig.h"

namespace tourwright::stages {

/// A sum of costs, lowered by more than it can differ from the same sum in another order.
constexpr Cost lessRoundingError(Cost cost) {
    return cost * (1 - 1e-12);
}

/// A lower bound on each level of a tour's score, stop by stop, at a small part of the Timeline's cost.
///
/// It starts as early as it can, never pauses, and is paid for driving and work alone. It follows the
/// tour's own legs, so it needs no triangle inequality, and no further stop lowers it.
class TourBound {
public:
    /// `head` is the start, or the whole frozen part without the end.
    TourBound(const Instance& instance, const Rig& rig, std::span<const TaskIndex> head);

    /// Says whether the stop is late.
    bool visit(const Task& task) {
        const Seconds work = rig_->workAt(task, place_);
        driveTo(task.location);
        time_ = std::max({time_, rig_->now, rig_->vehicle->mayWait ? task.windows.front().open : Seconds()});
        const Seconds late = lateness(task, time_, work);
        missed_ += late;
        tooLate_ += excess(late, task.maxLateness);
        time_ += work;
        paid_ += work;
        stops_ += task.order ? 1 : 0;
        return late > Seconds();
    }

    void driveTo(LocationIndex place) {
        const Leg leg = rig_->vehicle->travel->leg(place_, place);
        place_ = place;
        if (!leg.hasRoad()) {
            ++missingRoads_;
            return;
        }
        distance_ += leg.distance();
        driving_ += leg.duration();
        time_ += leg.duration();
        paid_ += leg.duration();
    }

    /// Visits `stops`, drives to the last of them, and says whether the tour can still beat `limit`.
    bool finishBelow(const Instance& instance, std::span<const TaskIndex> stops, const Score& limit);

    /// The least by which a stop with these options will be late, and beyond what is allowed, if it is
    /// visited at any later point of the tour.
    std::pair<Seconds, Seconds> latenessAhead(const Instance& instance,
                                              std::span<const TaskIndex> options) const;

    Score score() const;
    /// The vehicle is not free before this.
    Seconds time() const { return time_; }
    LocationIndex place() const { return place_; }

    /// By how much work that starts at `start` or later misses even the window that closes last.
    static Seconds lateness(const Task& task, Seconds start, Seconds work) {
        Seconds close;
        for (const Window& window : task.windows) {
            close = std::max(close, window.close);
        }
        return excess(task.finishInWindow ? start + work : start, close);
    }

private:
    const Rig* rig_;
    LocationIndex place_;
    int stops_ = 0;
    int missingRoads_ = 0;
    Seconds time_;
    Seconds paid_;
    Seconds driving_;
    Seconds missed_;
    Seconds tooLate_;
    Metres distance_;
};

} // namespace tourwright::stages
