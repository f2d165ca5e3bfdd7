#include "solver/fair_keeper.h"

#include <numeric>

namespace tourwright {
namespace {

FairKeeper::WorkingTimes summarise(const std::vector<Seconds>& times) {
    if (times.empty()) {
        return {};
    }
    const auto [shortest, longest] = std::ranges::minmax(times);
    const Seconds mean(std::reduce(times.begin(), times.end()).count() / std::ssize(times));
    double squares = 0;
    for (const Seconds time : times) {
        squares += (time - mean).real() * (time - mean).real();
    }
    return {mean, longest - shortest, std::sqrt(squares / static_cast<double>(times.size()))};
}

/// The levels that outrank cost.
Score service(Score score) {
    score.cost = 0;
    score.tieBreaker = 0;
    return score;
}

} // namespace

FairKeeper::FairKeeper(const Instance& instance, BestKeeper& best)
    : instance_(instance),
      best_(best),
      scorer_(instance),
      tourScorer_(instance),
      cheapest_(judge(*best.solution())),
      kept_(cheapest_) {}

FairKeeper::Verdict FairKeeper::offer(const Solution& solution) {
    const Verdict verdict = judge(solution);
    if (!keepsLockedOrders(instance_, solution)) {
        return verdict;
    }
    cheapest_ = verdict.score < cheapest_.score ? verdict : cheapest_;
    if (isAllowed(verdict) && (!isAllowed(kept_) || rankOf(verdict) < rankOf(kept_))) {
        kept_ = verdict;
        best_.keep(solution, verdict.score);
    }
    return verdict;
}

Cost FairKeeper::ceiling() const {
    return cheapest_.score.cost * (1 + instance_.problem().settings.fairnessPercent / 100);
}

Fairness FairKeeper::outcome() const {
    return {.spread = kept_.times.spread,
            .cheapestSpread = cheapest_.times.spread,
            .cheapestCost = cheapest_.score.cost,
            .price = kept_.score.cost - cheapest_.score.cost};
}

FairKeeper::Verdict FairKeeper::judge(const Solution& solution) {
    std::vector<Seconds> times;
    Rig rig;
    for (const Route& route : solution.routes) {
        rig.assign(instance_, *solution.locks, route.resources);
        if (rig.frozen == nullptr || !rig.frozen->includesEnd) {
            const Timing timing = tourScorer_.report(rig, route.tasks).schedule.timing;
            times.push_back(timing.end - timing.start - timing.paused);
        }
    }
    return {scorer_.score(solution), summarise(times)};
}

std::pair<double, Score> FairKeeper::rankOf(const Verdict& verdict) const {
    const double costShare = cheapest_.score.cost > 0 ? verdict.score.cost / cheapest_.score.cost : 0;
    return {verdict.times.deviation + leastGain * costShare * cheapest_.times.mean.real(), verdict.score};
}

/// Nothing is paid unless the longest and the shortest tour come closer, which is what the planner is told.
bool FairKeeper::isAllowed(const Verdict& verdict) const {
    return verdict.score == cheapest_.score ||
           (service(verdict.score) == service(cheapest_.score) && verdict.score.cost <= ceiling() &&
            verdict.times.spread < cheapest_.times.spread);
}

} // namespace tourwright
