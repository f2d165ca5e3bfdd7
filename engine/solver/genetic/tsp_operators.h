#pragma once

#include "solver/random.h"
#include "solver/stages/tour_puzzle.h"

// The operators of the TSP stage, under the paper's names. None loses or doubles a stop.

namespace tourwright::genetic {

using stages::Sequence;
using stages::TourPuzzle;

/// Writes the child, whose deliveries may come before their pickups.
using TspCrossover = void (*)(const Sequence& mother, const Sequence& father, Sequence& child,
                              Random& random);

/// Takes the next stop that the child lacks from one parent or the other, at random.
void randomCrossover(const Sequence& mother, const Sequence& father, Sequence& child, Random& random);
/// Keeps a stretch of the mother in its place, and fills the rest in the father's order.
void orderedCrossover(const Sequence& mother, const Sequence& father, Sequence& child, Random& random);
/// Keeps a stretch of the mother in its place, and the father's other stops in theirs as far as they can.
void partiallyMappedCrossover(const Sequence& mother, const Sequence& father, Sequence& child,
                              Random& random);

inline constexpr std::array<TspCrossover, 3> tspCrossovers{randomCrossover, orderedCrossover,
                                                           partiallyMappedCrossover};

/// Says whether it changed the sequence. The result may have a delivery before its pickup.
using TspMutator = bool (*)(Sequence& sequence, TourPuzzle& puzzle, Random& random);

/// Reverses a stretch, in which each pickup still comes before its delivery.
bool reverseMutator(Sequence& sequence, TourPuzzle& puzzle, Random& random);
/// Moves one stop, but never past the other stop of its order.
bool simpleMoveMutator(Sequence& sequence, TourPuzzle& puzzle, Random& random);
bool simpleSwapMutator(Sequence& sequence, TourPuzzle& puzzle, Random& random);
/// Up to three simple moves or swaps.
bool multiOptMutator(Sequence& sequence, TourPuzzle& puzzle, Random& random);
/// Swaps a random stop with the one for which that gives the shortest tour.
bool neighborhoodSwapMutator(Sequence& sequence, TourPuzzle& puzzle, Random& random);
/// Makes the move of one stop that saves the most distance, if any saves some.
bool savingsTspMutator(Sequence& sequence, TourPuzzle& puzzle, Random& random);
/// Gives one stop another of its options.
bool optionsMutator(Sequence& sequence, TourPuzzle& puzzle, Random& random);
/// Gives every stop its next option.
bool optionsChainMutator(Sequence& sequence, TourPuzzle& puzzle, Random& random);

inline constexpr std::array<TspMutator, 8> tspMutators{
    reverseMutator,          simpleMoveMutator, simpleSwapMutator, multiOptMutator,
    neighborhoodSwapMutator, savingsTspMutator, optionsMutator,    optionsChainMutator};

} // namespace tourwright::genetic
