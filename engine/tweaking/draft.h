#pragma once

#include "schedule/solution_score.h"
#include "tweaking/proposal.h"

#include <map>

namespace tourwright {

/// A plan with changes on trial. Only the tours that a change touches are scored again.
class Draft {
public:
    Draft(const Instance& instance, const Plan& plan);

    const Instance& instance() const { return instance_; }
    const Locks& locks() const { return *base_.locks; }

    /// An unused vehicle's goes straight from its start to its end, with no trailer and no crew.
    const Route& route(VehicleIndex vehicle) const { return routes_[vehicle]; }
    void put(Route route);
    /// None for an unassigned order.
    VehicleIndex vehicleOf(OrderIndex order) const { return vehicles_[order]; }

    bool serves(const Route& route) const;
    /// Whether the route has a claim to its trailer and its crew.
    bool isActive(const Route& route) const { return serves(route) || frozenPart(route); }
    const std::optional<FrozenPart>& frozenPart(const Route& route) const {
        return locks().tours[route.resources.vehicle];
    }
    /// The first stop that may move, or have another put before it.
    std::size_t firstLoose(const Route& route) const {
        return frozenPart(route) ? frozenPart(route)->tasks.size() : 1;
    }

    /// Takes out the orders' stops, and the reloads that then have no purpose.
    void remove(std::span<const OrderIndex> orders);
    void dropIdleReloads(Route& route) const;

    /// Of the route alone, whether or not it is in the draft.
    Score score(const Route& route);
    bool keepsGoodsAboard(const Route& route) const;

    /// What the changes so far amount to.
    Proposal proposal();
    /// Takes back all changes.
    void reset();

private:
    /// A fault, and what tells it from others of its tour wherever its stop has moved.
    using FaultKey = std::tuple<VehicleIndex, Rule, OrderIndex, OrderIndex, DriverIndex, std::size_t>;
    struct Assessment {
        Score score;
        Metres distance;
        std::map<FaultKey, Fault> faults;
    };

    Text refusalOf(const Route& before, const Route& after) const;
    Assessment assess(const IndexedVector<VehicleIndex, Route>& routes,
                      std::span<const VehicleIndex> changed);
    void noteOrders(const Route& route, VehicleIndex vehicle);

    const Instance& instance_;
    Solution base_;
    IndexedVector<VehicleIndex, Route> baseRoutes_;
    IndexedVector<VehicleIndex, Route> routes_;
    IndexedVector<OrderIndex, VehicleIndex> vehicles_;
    TourScorer scorer_;
    Rig rig_;
};

} // namespace tourwright
