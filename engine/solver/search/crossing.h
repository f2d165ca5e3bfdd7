#pragma once

#include "solver/random.h"
#include "solver/search/search_space.h"

namespace tourwright::search {

/// The host's routes, with a cluster of the donor's in place of those that are most like them. It is lawful,
/// and may leave out orders at the seam. For days with no locks.
std::vector<Route> crossed(const SearchSpace& space, std::vector<Route> host, std::span<const Route> donor,
                           Random& random);

/// The share of the legs of `one` that `other` drives in neither direction.
double unlikeness(std::span<const Route> one, std::span<const Route> other);

} // namespace tourwright::search
