#pragma once

#include "model/problem.h"

namespace tourwright {

/// Valid: two places, two vehicles, a trailer, three drivers, and the delivery "A".
inline Problem smallDay() {
    return {.locations = {{.id = LocationId("depot"), .lat = 48.7, .lon = 9.1},
                          {.id = LocationId("shop"), .lat = 48.8, .lon = 9.2}},
            .vehicles = {{.id = VehicleId("van")}, {.id = VehicleId("lorry")}},
            .trailers = {{.id = TrailerId("box")}},
            .drivers = {{.id = DriverId("wren")}, {.id = DriverId("lark")}, {.id = DriverId("jay")}},
            .orders = {{.id = OrderId("A"), .delivery = {{.location = LocationId("shop")}}}}};
}

} // namespace tourwright
