#include "solver/search/search.h"

#include "solver/lawful_start.h"
#include "solver/search/breeding.h"
#include "solver/search/evening.h"
#include "solver/search/scales.h"

namespace tourwright::search {
namespace {

// Shares of the whole run.
constexpr double draftEnds = 0.02;
/// If the rest goes on fair tours.
constexpr double cheapeningEnds = 0.6;
/// Each times the share of fixed costs in the plan's cost.
constexpr double squeezingEnds = 0.6;
constexpr double squeezingPatience = 0.3;

class Search {
public:
    explicit Search(const SolverRun& run)
        : run_(run),
          space_(run.instance, run.start.locks),
          rounds_(run, space_),
          cooling_(run, space_, rounds_) {}

    std::optional<Fairness> run() {
        std::vector<Route> start = lawfulStart(run_.instance, space_.jobs, run_.start);
        const auto newJobs = static_cast<double>(wholeDay(space_, start).unassigned.size());
        rounds_.begin(std::move(start), cooling_.mildLatenessPrice());
        if (space_.jobs.all().empty()) {
            return std::nullopt;
        }
        const bool fair = run_.instance.problem().settings.fairnessPercent > 0;
        const double end = fair ? cheapeningEnds : 1;
        cooling_.together(warm, draftEnds);
        squeeze(end);
        if (isWorthBreeding(run_, space_, rounds_, end)) {
            breed(run_, space_, rounds_, end);
        } else {
            const double newShare = newJobs / static_cast<double>(space_.jobs.all().size());
            cooling_.together(between(warm, space_.traits.outfitChoices ? hotForOutfits : hot, newShare),
                              end);
        }
        return fair ? evenOut(run_, space_, rounds_) : std::nullopt;
    }

private:
    /// Takes away one tour after another, for as long as the others can be made to serve its orders.
    /// Annealing alone would not get there, since a tour saves nothing until its last order has gone.
    void squeeze(double end) {
        Chain whole = rounds_.leader();
        const Cost fixed = fixedCost(space_, whole.routes);
        const double worth = fixed > 0 ? end * fixed / whole.score.cost : 0;
        const Cost legCost = costOfALeg(space_, whole.routes);
        const Climate climate{.temperature = legCost,
                              .latenessPrice = cooling_.mildLatenessPrice(),
                              .rotateUnassigned = true,
                              .squeeze = true,
                              .sameFleet = true,
                              .legCost = legCost};
        for (std::optional<Chain> fewer = withoutOneTour(whole); fewer; fewer = withoutOneTour(whole)) {
            std::ranges::fill(rounds_.chains(), *fewer);
            const double giveUp =
                std::min(worth * squeezingEnds, rounds_.progress() + worth * squeezingPatience);
            bool succeeded = false;
            while (!succeeded && rounds_.progress() < giveUp) {
                cooling_.play(climate);
                succeeded = rounds_.leader().score.unassigned <= whole.score.unassigned &&
                            rounds_.leader().routes.size() < whole.routes.size();
            }
            if (!succeeded) {
                break;
            }
            whole = rounds_.leader();
        }
        std::ranges::fill(rounds_.chains(), whole);
    }

    /// Drops the shortest tour that no lock holds, if another is left.
    std::optional<Chain> withoutOneTour(Chain chain) const {
        const auto isHeld = [this](const Route& route) {
            return space_.locks->tours[route.resources.vehicle] ||
                   std::ranges::any_of(route.tasks, [this](TaskIndex task) {
                       const OrderIndex order = run_.instance[task].order;
                       return order && space_.jobs[space_.jobs.of(order)].vehicle;
                   });
        };
        const auto shortest = std::ranges::min_element(chain.routes, {}, [&](const Route& route) {
            return std::pair(isHeld(route), route.tasks.size());
        });
        if (chain.routes.size() < 2 || isHeld(*shortest)) {
            return std::nullopt;
        }
        chain.routes.erase(shortest);
        return chain;
    }

    const SolverRun& run_;
    SearchSpace space_;
    Rounds rounds_;
    Cooling cooling_;
};

} // namespace

std::optional<Fairness> run(const SolverRun& run) {
    return Search(run).run();
}

} // namespace tourwright::search
