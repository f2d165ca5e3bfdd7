#pragma once

#include "schedule/rig.h"

namespace tourwright::stages {

/// A sum of costs, lowered by more than it can differ from the same sum in another order.
constexpr Cost lessRoundingError(Cost cost) {
    return cost * (1 - 1e-12);
}

/// A lower bound on each level of a tour's score, stop by stop, at a small part of the Timeline's cost.
///
/// It starts as early as it can, takes no pauses but fixed ones, and is paid for driving and work alone. It
/// follows the tour's own legs, so it needs no triangle inequality, and no further stop lowers it. It need
/// not hold for a tour that breaks the rules by missing such a pause.
class TourBound {
public:
    /// `head` is the start, or the whole frozen part without the end.
    TourBound(const Instance& instance, const Rig& rig, std::span<const TaskIndex> head);

    /// Says whether the stop is late.
    bool visit(const Task& task) {
        const Seconds work = rig_->workAt(task, place_);
        driveTo(task.location);
        time_ = std::max({time_, rig_->now, rig_->vehicle->mayWait ? task.windows.front().open : Seconds()});
        time_ = task.split ? time_ : startBetweenPauses(work);
        const Seconds late = lateness(task, time_, work);
        missed_ += late;
        tooLate_ += excess(late, task.maxLateness);
        pass(work);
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
        pass(leg.duration());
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
    /// When work that a pause may not interrupt can start.
    Seconds startBetweenPauses(Seconds work) const {
        Seconds start = time_;
        for (const PauseDuty& pause : pauses_) {
            if (start + work > pause.start.open) {
                start = std::max(start, pause.start.open + pause.duration);
            }
        }
        return start;
    }

    /// Lets the time pass, and the pauses that interrupt it.
    void pass(Seconds length) {
        for (; !pauses_.empty() && time_ + length > pauses_.front().start.open;
             pauses_ = pauses_.subspan(1)) {
            const PauseDuty& pause = pauses_.front();
            length -= excess(pause.start.open, time_);
            time_ = std::max(time_, pause.start.open + pause.duration);
        }
        time_ += length;
    }

    const Rig* rig_;
    /// The fixed pauses that lie ahead.
    std::span<const CrewPauses::Duty> pauses_;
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
