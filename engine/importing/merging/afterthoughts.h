#pragma once

#include "importing/merging/mergers.h"

// What can only be judged once all rows are in.

namespace tourwright::importing {

/// Takes orders whose own rows were bad off the lists of those that name them.
void dropRelationsToMissingOrders(const Merge& merge);

/// Gives new vehicles, for which the sheet has no depot, the only location that no order goes to.
/// `firstNew` is the position of the first of them.
void giveVehiclesDepot(const Merge& merge, std::size_t firstNew);

/// Remarks on loads that no vehicle has a capacity for, since those limit nothing.
void checkLoadsAreLimited(const Problem& problem, std::vector<Text>& remarks);

} // namespace tourwright::importing
