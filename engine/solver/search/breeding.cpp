#include "solver/search/breeding.h"

#include "solver/search/crossing.h"

#include <cmath>

namespace tourwright::search {
namespace {

/// In iterations for each job.
constexpr double leastEffort = 4500;

// Shares of the time, with the children between them.
constexpr double founding = 0.35;
constexpr double polishing = 0.1;

// In costs of a leg.
constexpr double founderHeat = 4;
constexpr double childHeat = 0.3;

/// Members must differ in this share of their legs at first, and in ever fewer.
constexpr double firstUnlikeness = 0.2;
constexpr double roundsInALife = 25;

double iterationsUntil(double until, const Rounds& rounds) {
    const double progress = rounds.progress();
    return progress > 0 ? static_cast<double>(rounds.iterations()) / progress * (until - progress) : 0;
}

/// A few good plans that differ from one another.
class Population {
public:
    explicit Population(std::size_t size) : size_(size) {}

    /// A plan competes with the best member that is much like it, if there is one, and else with the worst.
    void admit(Chain plan, double leastUnlikeness) {
        const auto rival = std::ranges::find_if(members_, [&](const Chain& member) {
            return unlikeness(plan.routes, member.routes) < leastUnlikeness;
        });
        if (rival == members_.end()) {
            members_.push_back(std::move(plan));
        } else if (plan.score < rival->score) {
            *rival = std::move(plan);
        }
        std::ranges::stable_sort(members_, {}, &Chain::score);
        members_.resize(std::min(members_.size(), size_));
    }

    const Chain& best() const { return members_.front(); }

    std::vector<Route> child(const SearchSpace& space, Random& random) const {
        const std::size_t count = members_.size();
        const std::size_t drawn = random.below(count);
        const std::size_t host = std::min(drawn, random.below(count));
        const std::size_t donor = (host + 1 + random.below(count - 1)) % count;
        return crossed(space, members_[host].routes, members_[donor].routes, random);
    }

private:
    std::size_t size_;
    /// The best first.
    std::vector<Chain> members_;
};

} // namespace

bool isWorthBreeding(const SolverRun& run, const SearchSpace& space, const Rounds& rounds, double until) {
    // A plan that the planner has is to be kept in outline, and crossing cannot share out trailers and
    // drivers.
    return run.start.routes.empty() && !space.traits.outfitChoices && rounds.leader().routes.size() > 2 &&
           iterationsUntil(until, rounds) > leastEffort * static_cast<double>(space.jobs.all().size());
}

void breed(const SolverRun& run, const SearchSpace& space, Rounds& rounds, double until) {
    const double span = until - rounds.progress();
    const double iterations = std::max(1.0, iterationsUntil(until, rounds));
    const auto chains = static_cast<double>(rounds.chains().size());
    const double children = std::sqrt(iterations / static_cast<double>(space.jobs.all().size())) / 2;
    const double founders = std::clamp(std::floor(1.5 * std::sqrt(children)), 3.0, 24.0);

    Cooling cooling(run, space, rounds);
    Random random(run.seed);
    Population population(static_cast<std::size_t>(founders));
    const auto live = [&](double heat, double share) {
        rounds.limitSteps(static_cast<std::int64_t>(share * iterations / roundsInALife));
        cooling.apart(heat, std::min(until, rounds.progress() + share * chains * span));
        for (const Chain& chain : rounds.chains()) {
            population.admit(chain, firstUnlikeness * (until - rounds.progress()) / until);
        }
    };
    const double generations = std::ceil(founders / chains);
    for (int generation = 0; generation < generations; ++generation) {
        live(founderHeat, founding / generations / chains);
    }
    while (rounds.progress() < until - polishing * span) {
        for (Chain& chain : rounds.chains()) {
            chain = rounds.completed(population.child(space, random), cooling.mildLatenessPrice());
        }
        live(childHeat, (1 - founding) / children);
    }
    std::ranges::fill(rounds.chains(), population.best());
    cooling.together(childHeat, until);
}

} // namespace tourwright::search
