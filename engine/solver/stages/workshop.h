#pragma once

#include "solver/stages/placer.h"
#include "solver/stages/tour_memory.h"
#include "solver/stages/tsp_stage.h"

namespace tourwright::stages {

/// One thread's tools, and the place where the two stages meet.
class Workshop {
public:
    /// With no TSP stage, chains keep the sequence in which they were put together.
    Workshop(const Setting& shared, std::unique_ptr<TspStage> tspStage, TourMemory& memory,
             std::uint64_t seed);
    Workshop(const Workshop&) = delete;
    Workshop& operator=(const Workshop&) = delete;

    const Setting& setting;
    Random random;
    Judge judge;
    Placer placer;

    /// The start's lawful part, with all that the locks bind put back on its vehicles.
    Draft draftOf(const Solution& start);

    /// Places the jobs one by one: the important first, then those that only some vehicles or crews can
    /// serve, and otherwise as they come.
    void placeAll(Draft& draft, std::vector<JobIndex> jobs);

    /// Makes a plan of what a VRP stage has assigned. The TSP stage solves each chain that has changed, and
    /// each then sheds what it cannot lawfully serve. The draft is lawful even if the run is interrupted.
    void complete(Draft& draft);

    /// Gives a few of the jobs that are left out another chance, if need be in the place of others.
    void serveLeftOut(Draft& draft);

    /// Gives the chain the best outfit that is free, and sheds the jobs that it still cannot serve.
    void refit(Draft& draft, VehicleIndex vehicle);

    /// What the TSP stage makes of the chain, or has made of it before.
    Chain sequenced(const Chain& chain, Effort effort);

private:
    void solve(Draft& draft, VehicleIndex vehicle);
    void squeezeIn(Draft& draft, std::span<const JobIndex> jobs);
    void takeWhatItLacks(Draft& draft, VehicleIndex vehicle, JobIndex job);

    std::unique_ptr<TspStage> tspStage_;
    TourMemory& memory_;
    std::uint64_t seed_;
};

} // namespace tourwright::stages
