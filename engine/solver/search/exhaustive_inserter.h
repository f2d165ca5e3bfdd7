#pragma once

#include "solver/search/outfitter.h"

namespace tourwright::search {

/// Inserts an order by having the Timeline score it in every place. That is slow, but sees what the quick
/// checks cannot: lateness traded for a shorter tour, a stop that makes another one reachable, a reload in
/// mid-trip, the least bad place for a pinned order. It runs on an allowance of scored stops.
class ExhaustiveInserter {
public:
    enum class Faults {
        Refused,
        /// Faults of road and time are taken on, in the hope that a later insertion mends them.
        Risked,
        Accepted,
    };

    ExhaustiveInserter(WorkingPlan& plan, Outfitter& outfitter, Random& random)
        : plan_(plan), instance_(plan.space().instance), outfitter_(outfitter), random_(random) {}

    void addAllowance(double stops);
    bool hasAllowance() const { return allowance_ > 0; }

    /// Tries the vehicles in turn for as long as the allowance lasts, and always the first. Returns the one
    /// that took the order, if any did.
    VehicleIndex insert(OrderIndex index, const Job& job, std::span<const VehicleIndex> vehicles,
                        Faults faults);

private:
    bool prepare(VehicleIndex vehicle, const Job& job);
    void tryEverywhere(std::size_t firstGap, TaskIndex first, TaskIndex second);
    void tryWithReloads(std::size_t firstGap, TaskIndex task);
    void score();

    WorkingPlan& plan_;
    const Instance& instance_;
    Outfitter& outfitter_;
    Random& random_;
    double allowance_ = 0;
    double giveUpAt_ = 0;

    // The tour in hand.
    const Outfit* outfit_ = nullptr;
    Score before_;
    std::vector<TaskIndex> tasks_;

    std::optional<Score> bestChange_;
    Route best_;
};

} // namespace tourwright::search
