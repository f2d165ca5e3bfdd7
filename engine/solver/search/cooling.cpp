#include "solver/search/cooling.h"

#include "solver/search/scales.h"

#include <cmath>

namespace tourwright::search {
namespace {

// Shares of one cooling. Until then, a chain may be behind the best plan in the level U, and in S1.
constexpr double rotationEnds = 0.4;
constexpr double latenessEnds = 0.8;
/// At the very end the heat goes to nothing, since a large plan is never at its best everywhere while warm.
constexpr double quenching = 0.05;
constexpr double selections = 50;

} // namespace

Cooling::Cooling(const SolverRun& run, const SearchSpace& space, Rounds& rounds)
    : run_(run), space_(space), rounds_(rounds), secondCost_(costOfASecond(run.instance)) {}

void Cooling::together(double firstTemperature, double until) {
    const Cost legCost = costOfALeg(space_, rounds_.leader().routes);
    const double began = rounds_.progress();
    for (double done = 0; began < until && done < 1;) {
        play(climateAt(done, firstTemperature, legCost));
        const double before = std::exchange(done, (rounds_.progress() - began) / (until - began));
        catchUp(done);
        if (std::floor(before * selections) != std::floor(done * selections)) {
            rounds_.select();
        }
    }
}

void Cooling::apart(double firstTemperature, double until) {
    const Cost legCost = costOfALeg(space_, rounds_.leader().routes);
    const double began = rounds_.progress();
    while (rounds_.progress() < until) {
        play(climateAt(std::min(1.0, (rounds_.progress() - began) / (until - began)), firstTemperature,
                       legCost));
    }
}

void Cooling::play(const Climate& climate) {
    for (Solution& found : rounds_.play(climate)) {
        run_.best.offer(std::move(found));
    }
}

Cost Cooling::mildLatenessPrice() const {
    return firstLatenessPrice * secondCost_;
}

Climate Cooling::climateAt(double done, double firstTemperature, Cost legCost) const {
    return {.temperature =
                legCost * between(firstTemperature, cold, done) * std::min(1.0, (1 - done) / quenching),
            .latenessPrice = secondCost_ * between(firstLatenessPrice, lastLatenessPrice, done * done),
            .rotateUnassigned = done < rotationEnds,
            .legCost = legCost};
}

/// Sends chains back to the best plan if they have given up more than cost, and had their time to regain
/// it.
void Cooling::catchUp(double done) {
    const Score& best = run_.best.score();
    for (Chain& chain : rounds_.chains()) {
        const bool servesFewer = done >= rotationEnds && chain.score.unassigned > best.unassigned;
        const bool isLater = done >= latenessEnds && chain.score.unassigned == best.unassigned &&
                             chain.score.missed > best.missed;
        if ((servesFewer || isLater) && !best.breaksRules()) {
            chain = {run_.best.solution()->routes, best};
        }
    }
}

} // namespace tourwright::search
