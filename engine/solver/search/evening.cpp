#include "solver/search/evening.h"

#include "solver/fair_keeper.h"
#include "solver/search/scales.h"

namespace tourwright::search {
namespace {

// At a pressure of 1, a tour of twice the mean working time is charged the mean tour's cost on top.
constexpr double firstPressure = 4;
constexpr double leastPressure = 0.1;
constexpr double mostPressure = 300;
/// By how much the pressure can change over the whole time, as a power of e.
constexpr double agility = 40;
/// A plan that is still warm costs this share more than it will in the end.
constexpr double thermalCost = 0.015;
/// From this share of the time on, a chain that is too dear goes back to the best plan now and then.
constexpr double settling = 0.5;
constexpr double checks = 8;

/// Beyond this, the search would pay more for even times than the keeper accepts.
double worthwhilePressure(const FairKeeper::WorkingTimes& times) {
    const double bar = FairKeeper::leastGain * times.deviation;
    return times.mean.real() < bar * mostPressure ? times.mean.real() / bar : mostPressure;
}

} // namespace

std::optional<Fairness> evenOut(const SolverRun& run, const SearchSpace& space, Rounds& rounds) {
    const double began = rounds.progress();
    const std::vector<Route> cheapest = run.best.solution()->routes;
    if (began >= 1 || cheapest.size() < 2) {
        return std::nullopt;
    }
    const auto goBackToBest = [&] {
        std::ranges::fill(rounds.chains(), Chain{run.best.solution()->routes, run.best.score()});
    };
    goBackToBest();
    const Cost legCost = costOfALeg(space, cheapest);
    const Cost tourCost = std::max(1.0, run.best.score().cost / static_cast<double>(cheapest.size()));
    FairKeeper keeper(run.instance, run.best);
    keeper.offer(run.start);
    FairKeeper::Verdict latest = keeper.cheapest();
    double pressure = firstPressure;
    for (double done = 0; done < 1;) {
        const Seconds mean = std::max(latest.times.mean, Seconds(1));
        const Climate climate{.temperature = legCost * between(warm, cold, done),
                              .latenessPrice = costOfASecond(run.instance) * lastLatenessPrice,
                              .sameFleet = true,
                              .legCost = legCost,
                              .overtime = {mean, pressure * tourCost / (mean.real() * mean.real())}};
        for (const Solution& found : rounds.play(climate)) {
            latest = keeper.offer(found);
        }
        const double before = std::exchange(done, (rounds.progress() - began) / (1 - began));
        const bool tooDear =
            latest.score.cost > keeper.ceiling() * (1 + thermalCost * std::max(0.0, 1 - done / settling));
        pressure *= std::exp((tooDear ? -agility : agility) * (done - before));
        pressure = std::max(leastPressure, std::min(pressure, worthwhilePressure(latest.times)));
        if (tooDear && done > settling && std::floor(before * checks) != std::floor(done * checks)) {
            goBackToBest();
        }
    }
    return keeper.outcome();
}

} // namespace tourwright::search
