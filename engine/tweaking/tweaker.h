#pragma once

#include "planning/planner.h"
#include "tweaking/proposal.h"

#include <span>

namespace tourwright {

class Draft;

/// The best that one vehicle can do for an order.
struct Fit {
    VehicleId vehicle;
    Proposal proposal;

    bool isLawful() const { return proposal.refusal.empty() && proposal.broken.empty(); }
};

/// Proposes changes by hand to one plan, fast enough to follow the pointer. A change may break rules, but
/// not locks; a pin moves with its order. Each proposal starts from the same plan. For one thread at a time.
class Tweaker {
public:
    /// `plan` fits the planner's problem, and so do the ids given later.
    Tweaker(Planner planner, const Plan& plan);
    Tweaker(Tweaker&&) noexcept;
    ~Tweaker();

    /// A pickup and its delivery move together. Of a single order, the `grabbed` stop goes to the very place
    /// that is named, and the other stays or takes its best place. Several orders go there as a block.
    Proposal move(std::span<const OrderId> orders, const Destination& to,
                  StopKind grabbed = StopKind::Delivery);

    /// For each vehicle, the best first. Extra costs count from the plan as it is. Throws Cancelled.
    std::vector<Fit> fitsOf(const OrderId& order, const std::stop_token& stop = {});

    /// A vehicle, trailer or driver that another tour has is swapped with it.
    Proposal changeVehicle(const VehicleId& tour, const VehicleId& vehicle);
    Proposal changeTrailer(const VehicleId& tour, const std::optional<TrailerId>& trailer);
    /// `seat` is 0 or 1.
    Proposal changeDriver(const VehicleId& tour, std::size_t seat, const std::optional<DriverId>& driver);
    /// `which` is Start or End.
    Proposal changeDepot(const VehicleId& tour, StopKind which, const LocationId& depot);
    /// Changes nothing of an unassigned order.
    Proposal changeOption(const OrderId& order, StopKind which, int option);

    /// These two leave alone what is frozen. A pickup stays before its delivery.
    Proposal reverse(std::span<const VehicleId> tours);
    Proposal empty(std::span<const VehicleId> tours);

private:
    /// Gives the draft's proposal, and takes its changes back.
    Proposal conclude();

    Planner planner_;
    std::unique_ptr<Draft> draft_;
};

} // namespace tourwright
