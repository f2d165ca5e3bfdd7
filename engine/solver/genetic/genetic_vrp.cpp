#include "solver/genetic/genetic.h"
#include "solver/genetic/population.h"
#include "solver/genetic/vrp_operators.h"

namespace tourwright::genetic {
namespace {

ProblemSize sizeOf(const Instance& instance) {
    ProblemSize size{.orders = instance.orders().size(), .vehicles = instance.vehicles().size()};
    for (const OrderData& order : instance.orders()) {
        size.shipments += order.isShipment() ? 1 : 0;
        size.stopsWithOptions += (order.pickups.size() > 1 ? 1 : 0) + (order.deliveries.size() > 1 ? 1 : 0);
    }
    return size;
}

/// Whether at least so many jobs are on different vehicles.
bool differ(const Draft& one, const Draft& other, std::size_t least, const stages::Setting& setting) {
    std::size_t found = 0;
    for (const JobIndex job : setting.jobs.all().indices()) {
        found += one.vehicleOf(job) != other.vehicleOf(job) ? 1 : 0;
        if (found >= least) {
            return true;
        }
    }
    return false;
}

/// A mutant is invalid if it is no different, or has lost an order.
void mutate(Draft& draft, Workshop& workshop) {
    const std::int64_t unassigned = draft.score().unassigned;
    mutateUntilValid(vrpMutators, workshop.random, [&](VrpMutator mutator) {
        Draft mutant = draft;
        const bool valid = mutator(mutant, workshop) && mutant.score().unassigned <= unassigned &&
                           !mutant.hasSameChains(draft);
        if (valid) {
            draft = std::move(mutant);
        }
        return valid || workshop.setting.budget.interrupted();
    });
}

class GeneticVrp : public stages::VrpStage {
public:
    void run(stages::Workforce& workforce) override {
        const Parameters& parameters = workforce.setting().parameters;
        size_ = populationSize(sizeOf(workforce.setting().instance), parameters);
        populate(workforce);
        int unimproved = 0;
        for (std::int64_t generation = 0;
             unimproved < parameters.geneticPatience && !workforce.spent(generation); ++generation) {
            breed(workforce);
            if (unimproved == stages::stepsBeforePolishing) {
                Individual& best = individuals_.front();
                workforce.polish(*best.draft);
                best.score = best.draft->score();
            }
            unimproved = workforce.offer(*individuals_.front().draft) ? 0 : unimproved + 1;
        }
    }

private:
    struct Individual {
        /// Null for a child that the run had no time for.
        std::unique_ptr<Draft> draft;
        Score score = stages::worstScore;
    };

    static Individual individualOf(Draft draft, Workshop& workshop) {
        workshop.serveLeftOut(draft);
        workshop.complete(draft);
        const Score score = draft.score();
        return {std::make_unique<Draft>(std::move(draft)), score};
    }

    void populate(stages::Workforce& workforce) {
        const Draft first = workforce.firstDraft();
        individuals_.resize(size_);
        individuals_.front() = {std::make_unique<Draft>(first), first.score()};
        workforce.forEach(size_ - 1, [&](std::size_t number, Workshop& workshop) {
            Draft mutant = first;
            mutate(mutant, workshop);
            individuals_[number + 1] = individualOf(std::move(mutant), workshop);
        });
        rankForSurvival(individuals_);
        workforce.offer(*individuals_.front().draft);
    }

    void breed(stages::Workforce& workforce) {
        const Parameters& parameters = workforce.setting().parameters;
        individuals_.resize(2 * size_);
        workforce.forEach(size_, [&](std::size_t number, Workshop& workshop) {
            const auto [first, second] = selectParents(size_, parameters.tournament, workshop.random);
            const Draft& mother = *individuals_[first].draft;
            const Draft& father = *individuals_[second].draft;
            Draft child = workshop.random.pick(vrpCrossovers)(mother, father, workshop);
            if (workshop.random.chance(parameters.vrpMutation)) {
                mutate(child, workshop);
            }
            child.inheritSolved(mother);
            child.inheritSolved(father);
            individuals_[size_ + number] = individualOf(std::move(child), workshop);
        });
        rankForSurvival(individuals_);
        demoteLookalikes(workforce.setting());
        individuals_.resize(size_);
        std::ranges::stable_sort(individuals_, {}, &Individual::score);
    }

    /// Puts those who assign nearly all jobs as a better survivor does behind the others.
    void demoteLookalikes(const stages::Setting& setting) {
        const auto least = static_cast<std::size_t>(setting.parameters.leastDifference *
                                                    static_cast<double>(setting.jobs.all().size()));
        auto unlike = individuals_.begin() + 1;
        const auto lastSurvivor = individuals_.begin() + static_cast<std::ptrdiff_t>(size_);
        for (auto next = unlike;
             next != individuals_.end() && unlike != lastSurvivor && !setting.budget.interrupted(); ++next) {
            const auto isAlike = [&](const Individual& better) {
                return !differ(*better.draft, *next->draft, least, setting);
            };
            if (std::none_of(individuals_.begin(), unlike, isAlike)) {
                std::rotate(unlike++, next, next + 1);
            }
        }
    }

    std::size_t size_ = 0;
    std::vector<Individual> individuals_;
};

} // namespace

std::unique_ptr<stages::VrpStage> vrpStage() {
    return std::make_unique<GeneticVrp>();
}

} // namespace tourwright::genetic
