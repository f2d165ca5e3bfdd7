#pragma once

#include "solver/stages/judge.h"
#include "solver/stages/tour_bound.h"

namespace tourwright::stages {

/// Finds where an order's stops go in one chain: it tries the shortest detours first.
class SpotFinder {
public:
    explicit SpotFinder(Judge& judge) : judge_(judge), instance_(judge.setting().instance) {}

    /// The paper's distance rating: the cost of the shortest detour by which the route takes in the job's
    /// first order, whatever the windows and loads.
    Cost rating(const Route& route, const Job& job);

    /// Inserts the order where the chain scores best, provided that is below `limit`.
    bool insert(Chain& chain, OrderIndex order, bool deliveryOnly, const Score& limit);

    /// The same by the TourBound of the bare vehicle, and so for whatever outfit it may get. Leaves the
    /// chain's score alone.
    bool insertHopefully(Chain& chain, OrderIndex order, bool deliveryOnly, const Score& limit);

private:
    /// A task in front of the stop with the index `gap`.
    struct Entry {
        Cost detour = 0;
        std::uint32_t gap = 0;
        TaskIndex task;
    };

    /// The second entry is a shipment's delivery, or with a reload one of the two, or has no task.
    struct Spot {
        Cost detour = 0;
        Entry first;
        Entry second;
    };

    Cost legCost(TaskIndex from, TaskIndex to) const {
        return rig_->rates.of(rig_->vehicle->travel->leg(instance_[from].location, instance_[to].location));
    }
    void begin(const Rig& rig, const Route& route);
    void listEntries(IndexRange<TaskIndex> options, std::vector<Entry>& entries) const;
    void addSpot(const Entry& first, const Entry& second);
    void listSpots(OrderIndex index, bool deliveryOnly);
    void addReloadSpots(const Entry& entry);
    void build(const Spot& spot);
    template <class Rate>
    std::optional<Score> search(Chain& chain, Score limit, Rate rate);

    Judge& judge_;
    const Instance& instance_;
    const Rig* rig_ = nullptr;
    std::span<const TaskIndex> tasks_;
    std::size_t head_ = 0;
    std::vector<Entry> firsts_;
    std::vector<Entry> seconds_;
    std::vector<Spot> spots_;
    std::vector<TourBound> prefixes_;
    std::vector<TaskIndex> trial_;
    std::vector<TaskIndex> best_;
};

} // namespace tourwright::stages
