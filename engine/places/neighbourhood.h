#pragma once

#include "places/survey.h"

// What follows from where things lie.

namespace tourwright::places {

/// Gives each sighting that lacks a town or a postcode that of the nearest house with one. Where there is no
/// such house, the town is guessed from the settlements. Throws Cancelled.
void completeFromNeighbours(Survey& survey, const Watch& watch);

/// Sorts the sightings into groups that hang together, with gaps of one to two times `gapMetres` at most.
std::vector<std::span<Sighting>> clustersOf(std::span<Sighting> sightings, double gapMetres);

} // namespace tourwright::places
