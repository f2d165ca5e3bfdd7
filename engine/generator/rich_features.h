#pragma once

#include "generator/generator.h"
#include "solver/random.h"

namespace tourwright::generator {

/// A tour of the witness plan, with the records that it was built around.
struct TourSketch {
    Tour tour;
    Vehicle vehicle;
    std::optional<Trailer> trailer;
    std::vector<Driver> drivers;
    std::vector<Order> orders;

    /// The first option of the stop's side of its order.
    StopOption& optionAt(const Stop& stop);
};

/// Gives the tour money rates, a crew, perhaps a trailer, and rules that it keeps. `number` counts the
/// tours, and `depots` are all that there are. The tour takes no longer than before.
void enrich(TourSketch& sketch, std::size_t number, std::span<const Location> depots, Random& random);

/// Adds a second place to collect at, and an order that must not ride along, to some of the sketch's orders.
/// Both come from `other`.
void relate(TourSketch& sketch, const TourSketch& other, Random& random);

} // namespace tourwright::generator
