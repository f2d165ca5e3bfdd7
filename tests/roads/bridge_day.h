#pragma once

#include "model/plan.h"
#include "model/problem.h"
#include "roads/made_up_map.h"

namespace tourwright {

/// The way from s to t passes under a bridge of 3.5 m, or else goes the long way round.
inline MadeUpMap bridgeMap() {
    return MadeUpMap({"s a   m   b t         o", "", "", "", "      f", "", "", "", "  c       d"})
        .way("sa")
        .way("amb", "maxheight=3.5")
        .way("bt")
        .way("ac")
        .way("cd")
        .way("db");
}

inline Location locationAt(char name) {
    const GeoPoint place = bridgeMap().place(name);
    return {.id = LocationId({name}), .lat = place.lat, .lon = place.lon};
}

inline Vehicle vehicleOfHeight(const char* id, std::int64_t centimetres) {
    return {.id = VehicleId(id),
            .size = {.heightCm = Quantity(centimetres * thousand)},
            .starts = {LocationId("s")}};
}

/// A van and a lorry at s, and an order for t.
inline Problem bridgeDay(const TravelSource& travel) {
    return {.travel = {travel},
            .locations = {locationAt('s'), locationAt('t')},
            .vehicles = {vehicleOfHeight("van", 260), vehicleOfHeight("lorry", 400)},
            .orders = {{.id = OrderId("crate"), .delivery = {{.location = LocationId("t")}}}}};
}

/// There and back.
inline Plan bridgePlan(const char* vehicle) {
    return {.tours = {{.vehicle = VehicleId(vehicle),
                       .stops = {{StopKind::Start, LocationId("s")},
                                 {StopKind::Delivery, LocationId("t"), OrderId("crate")},
                                 {StopKind::End, LocationId("s")}}}}};
}

} // namespace tourwright
