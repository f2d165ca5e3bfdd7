#pragma once

#include "solver/random.h"
#include "solver/stages/spot_finder.h"

namespace tourwright::stages {

/// Takes jobs off chains and puts them on, with the trailer, crew and depots that they need. For one thread.
class Placer {
public:
    struct Candidate {
        Cost rating = 0;
        VehicleIndex vehicle;
        auto operator<=>(const Candidate&) const = default;
    };

    Placer(Judge& judge, Random& random)
        : judge_(judge), setting_(judge.setting()), random_(random), spots_(judge) {}

    /// The vehicles that admit the job, by their distance rating. Of unused twins there is only one.
    std::vector<Candidate> candidates(const Draft& draft, JobIndex job, VehicleIndex except = {});
    /// The rating of the job for the route.
    Cost rating(const Route& route, JobIndex job) { return spots_.rating(route, setting_.jobs[job]); }

    /// Puts a job that is left out on the nearest vehicle that can take it, late only if none can on time.
    bool place(Draft& draft, JobIndex job) {
        return placeInTime(draft, job, {}) || placeNearest(draft, job, {}, false);
    }
    /// The same among the vehicles but one, and only where it makes no stop later.
    bool placeInTime(Draft& draft, JobIndex job, VehicleIndex except) {
        return placeNearest(draft, job, except, true);
    }
    /// Puts it on this vehicle, if that breaks no rule and, with `punctual`, makes no stop later.
    bool placeOn(Draft& draft, JobIndex job, VehicleIndex vehicle, bool punctual = false);
    /// Puts it on this vehicle, whatever rules that breaks.
    void force(Draft& draft, JobIndex job, VehicleIndex vehicle);

    /// Takes jobs off their chains. A chain can be unlawful afterwards, where a detour was a short cut.
    void remove(Draft& draft, std::span<const JobIndex> jobs);
    void remove(Draft& draft, JobIndex job) { remove(draft, std::span(&job, 1)); }

    /// Takes jobs off the chain until it breaks no rules but those that its locks force. `spared` goes last.
    std::vector<JobIndex> shed(Draft& draft, VehicleIndex vehicle, JobIndex spared = {});

private:
    bool placeNearest(Draft& draft, JobIndex job, VehicleIndex except, bool punctual);
    std::optional<Chain> with(const Draft& draft, VehicleIndex vehicle, const Job& job, const Score& limit);
    std::optional<Chain> withSameOutfit(Chain chain, const Job& job, const Score& limit);
    std::optional<Chain> withNewOutfit(const Draft& draft, Chain chain, const Job& job, const Score& limit);
    bool overfills(const Route& route, const Job& job, std::span<const Quantity> room) const;

    Judge& judge_;
    const Setting& setting_;
    Random& random_;
    SpotFinder spots_;
};

} // namespace tourwright::stages
