#pragma once

#include "solver/random.h"
#include "solver/search/search_space.h"

namespace tourwright::search {

/// A part of the day that one thread can plan without regard to the others.
struct Region {
    std::vector<Route> routes;
    std::vector<JobIndex> unassigned;
    /// What the region may use, on its routes or not.
    std::vector<VehicleIndex> vehicles;
    std::vector<TrailerIndex> trailers;
    std::vector<DriverIndex> drivers;
};

/// The whole day as one region.
Region wholeDay(const SearchSpace& space, std::vector<Route> routes);

/// Cuts the day along random lines into regions with about as many stops each.
std::vector<Region> split(const SearchSpace& space, Region day, std::size_t count, Random& random);

} // namespace tourwright::search
