#pragma once

#include "solver/search/working_plan.h"

namespace tourwright::search {

/// Takes jobs off tours, keeps the list of them, and leaves the tours in good order.
class Repair {
public:
    Repair(WorkingPlan& plan, Random& random) : plan_(plan), space_(plan.space()), random_(random) {}

    /// The jobs that are on no tour and wait to be inserted.
    std::vector<JobIndex>& loose() { return loose_; }

    /// The tour is left to be settled.
    void takeOff(JobIndex job);
    /// Takes off every job that can move, and settles the tour.
    void clear(VehicleIndex vehicle);

    /// After stops were taken off: drops the reloads that have lost their purpose, and books the tour.
    void settle(VehicleIndex vehicle);
    /// After any other change: takes off jobs until the quick checks find nothing wrong, and books the tour.
    void mend(VehicleIndex vehicle);

    /// The first stop whose order does not allow the tour's resources or its depot.
    std::optional<std::size_t> firstMisfit(const Resources& resources,
                                           std::span<const TaskIndex> tasks) const;

private:
    bool isNeedless(const TourState& tour, std::size_t reload) const;
    std::optional<std::size_t> culprit(const TourState& tour);
    bool takeOffNear(VehicleIndex vehicle, std::size_t stop);

    WorkingPlan& plan_;
    const SearchSpace& space_;
    Random& random_;
    std::vector<JobIndex> loose_;
};

} // namespace tourwright::search
