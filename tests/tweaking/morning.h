#pragma once

#include "support/line_day.h"
#include "tweaking/locking.h"
#include "tweaking/tweaker.h"

#include <gmock/gmock.h>

namespace tourwright {

/// Three vans that leave k0 at eight and cost 1 per km. The order s is a shipment, and n is on no tour.
class Morning : public ::testing::Test {
protected:
    static Problem day() {
        std::string vans;
        for (const char* id : {"v", "w", "x"}) {
            vans += Text(R"(%1{"id": "%2", "starts": ["k0", "k20"], "start_window": ["8:00", null],
                             "capacity": {"pieces": 4}, "cost": {"per_km": 1}})",
                         vans.empty() ? "" : ",", id)
                        .english();
        }
        return lineDay(R"("vehicles": [)" + vans + R"(], "orders": [
            {"id": "a", "load": {"pieces": 1}, "delivery": [{"location": "k2", "service": 600}]},
            {"id": "b", "load": {"pieces": 1}, "delivery": [{"location": "k4", "service": 600}]},
            {"id": "c", "load": {"pieces": 1}, "delivery": [{"location": "k6", "service": 600}, {"location": "k5"}]},
            {"id": "d", "load": {"pieces": 3}, "delivery": [{"location": "k8"}]},
            {"id": "s", "pickup": [{"location": "k1"}], "delivery": [{"location": "k7"}]},
            {"id": "n", "load": {"pieces": 1}, "delivery": [{"location": "k3"}]}])");
    }

    Tweaker tweaker() const { return {planner, plan}; }
    void schedule() { plan = planner.evaluate(plan).wholePlan(); }

    Proposal move(const char* order, const char* vehicle, std::optional<int> before = {},
                  StopKind grabbed = StopKind::Delivery) const {
        return tweaker().move(std::array{OrderId(order)},
                              {vehicle != nullptr ? std::optional(VehicleId(vehicle)) : std::nullopt, before},
                              grabbed);
    }

    /// "v: k0 a k0 | w: k0 b k0"
    static std::string toursOf(const Plan& shown) {
        std::string tours;
        for (const Tour& tour : shown.tours) {
            tours += (tours.empty() ? "" : " | ") + tour.vehicle.text() + ": " + sequenceOf(tour);
        }
        return tours;
    }

    std::string after(const Proposal& proposal) const {
        Plan changed = plan;
        apply(proposal, changed);
        return proposal.refusal.empty() ? toursOf(changed) : proposal.refusal.english();
    }

    const VehicleId v{"v"};
    const VehicleId w{"w"};
    Planner planner{day()};
    Plan plan = planner.evaluate({.tours = {tourOf("v", "k0 a b c k0"), tourOf("w", "k0 +s s d k0")}}).plan;
};

} // namespace tourwright
