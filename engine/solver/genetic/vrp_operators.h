#pragma once

#include "solver/stages/workshop.h"

// The operators of the VRP stage, under the paper's names. They move whole jobs, and never one that the
// locks hold. "Nearest" is by the Placer's distance rating, among the vehicles that can lawfully take the
// job.

namespace tourwright::genetic {

using stages::Draft;
using stages::Workshop;

/// Gives the child. What a crossover does not copy from a parent goes to the nearest vehicle, or is left out.
using VrpCrossover = Draft (*)(const Draft& mother, const Draft& father, Workshop& workshop);

/// Keeps the jobs that both parents give to the same vehicle.
Draft overlapCrossover(const Draft& mother, const Draft& father, Workshop& workshop);
/// Each vehicle gets the chain of the parent in which it costs less for each stop.
Draft scoreBasedCrossover(const Draft& mother, const Draft& father, Workshop& workshop);
/// Each vehicle gets the chain of a parent that is picked at random.
Draft selectionCrossover(const Draft& mother, const Draft& father, Workshop& workshop);

inline constexpr std::array<VrpCrossover, 3> vrpCrossovers{overlapCrossover, scoreBasedCrossover,
                                                           selectionCrossover};

/// Says whether it found something to do. A job that no other vehicle can take goes back to its own, or else
/// is left out.
using VrpMutator = bool (*)(Draft& draft, Workshop& workshop);

/// Gives all the jobs of one vehicle to the others.
bool clearVehicleMutator(Draft& draft, Workshop& workshop);
/// Two vehicles exchange their stops, and keep their own starts and ends.
bool swapVehicleMutator(Draft& draft, Workshop& workshop);
/// Moves the job that adds most to each vehicle's distance.
bool outlierMutator(Draft& draft, Workshop& workshop);
/// Moves up to three successive jobs of a vehicle, up to four times.
bool moveOrderMutator(Draft& draft, Workshop& workshop);
/// Moves the job of one vehicle that is closest to another chain onto that chain.
bool closeToOtherVehicleChainMutator(Draft& draft, Workshop& workshop);
/// Makes the move to another vehicle that saves most, and moves the job's neighbours too while that saves
/// more.
bool savingsMutator(Draft& draft, Workshop& workshop);

inline constexpr std::array<VrpMutator, 6> vrpMutators{clearVehicleMutator,
                                                       swapVehicleMutator,
                                                       outlierMutator,
                                                       moveOrderMutator,
                                                       closeToOtherVehicleChainMutator,
                                                       savingsMutator};

} // namespace tourwright::genetic
