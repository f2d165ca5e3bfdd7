#pragma once

#include "schedule/fault.h"
#include "schedule/marks.h"
#include "schedule/rig.h"
#include "schedule/timeline.h"

namespace tourwright {

struct TourReport {
    Score score;
    Schedule schedule;
    /// Their sum is the hard part of the score.
    std::vector<Fault> faults;
};

/// The final word on one tour: checks every rule that concerns the tour alone, and has the Timeline give
/// it its times. Keeps its memory from one tour to the next, so each thread needs its own.
class TourScorer {
public:
    explicit TourScorer(const Instance& instance);

    /// `tasks` runs from the start to the end, as in a Route.
    Score score(const Rig& rig, std::span<const TaskIndex> tasks);

    /// The same score, with the schedule and each broken rule.
    TourReport report(const Rig& rig, std::span<const TaskIndex> tasks);

private:
    const Task& taskAt(std::size_t stop) const { return instance_[tasks_[stop]]; }
    void add(const Fault& fault);
    void addExcess(Rule rule, std::size_t stop, std::int64_t amount, std::int64_t limit);

    void checkUntimed(const Rig& rig, std::span<const TaskIndex> tasks);
    void checkResources();
    void checkDepots();
    void checkOrders();
    void checkRestrictions(std::size_t stop);
    void checkLoad(std::size_t loadName);
    void checkPlaces();

    void collectVisits();
    Shift shift() const;
    void checkTiming(const Timing& timing);
    void explainTimeFaults(const Schedule& schedule);

    const Instance& instance_;
    Timeline timeline_;
    Marks<OrderIndex> ordersSeen_;
    Marks<OrderIndex> undelivered_;
    Marks<LocationIndex> placesSeen_;

    // The tour in hand.
    const Rig* rig_ = nullptr;
    std::span<const TaskIndex> tasks_;
    std::vector<Visit> visits_;
    Metres distance_;
    std::int64_t orderStops_ = 0;
    Score score_;
    std::vector<Fault>* faults_ = nullptr;
};

} // namespace tourwright
