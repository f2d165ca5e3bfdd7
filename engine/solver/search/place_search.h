#pragma once

#include "solver/search/insertion_finder.h"
#include "solver/search/outfitter.h"

namespace tourwright::search {

/// Decides which tours are worth scanning for an order: those nearby first, and others, idle vehicles and
/// better outfits when that finds nothing, or on a whim.
class PlaceSearch {
public:
    PlaceSearch(WorkingPlan& plan, Outfitter& outfitter, Random& random);

    /// With `sameFleet`, no vehicle is used that the committed plan does not use.
    void begin(const Job& job, bool sameFleet);
    void exclude(VehicleIndex vehicle) { failed_.push_back(vehicle); }

    /// The best place found for an order of the job, on the vehicle `only` if that is set.
    const Insertion& find(const InsertionFinder::Request& request, VehicleIndex only);

    /// Whether the job could be on the vehicle's tour, with the right trailer and crew.
    bool isOpenTo(VehicleIndex vehicle) const;

private:
    void scanTours(OrderIndex order);
    void scanNearby(OrderIndex order);
    void scanEmptied();
    void scanIdle();
    void scanUpgrades(OrderIndex order);
    void scanUpgraded(VehicleIndex vehicle);
    void scan(VehicleIndex vehicle);

    WorkingPlan& plan_;
    const SearchSpace& space_;
    Outfitter& outfitter_;
    Random& random_;
    InsertionFinder finder_;
    TourState trial_;
    Marks<VehicleIndex> scanned_;
    std::vector<OrderIndex> ordersAboard_;
    std::vector<VehicleIndex> nearby_;

    // The job in hand.
    const Job* job_ = nullptr;
    bool sameFleet_ = false;
    /// Any price will do.
    bool mustPlace_ = false;
    /// The job has orders that not every tour can take.
    bool choosy_ = false;
    std::vector<VehicleIndex> failed_;
};

} // namespace tourwright::search
