#include "solver/genetic/genetic.h"
#include "solver/genetic/population.h"
#include "solver/genetic/tsp_operators.h"

namespace tourwright::genetic {
namespace {

ProblemSize sizeOf(const TourPuzzle& puzzle) {
    ProblemSize size;
    for (const stages::Gene& gene : puzzle.given()) {
        ++(puzzle.pickupOf(gene.stop) ? size.shipments : size.orders);
        size.stopsWithOptions += puzzle.options(gene.stop).size() > 1 ? 1 : 0;
    }
    return size;
}

class GeneticTsp : public stages::TspStage {
public:
    Sequence solve(TourPuzzle& puzzle, stages::Effort effort, Random& random) override {
        const Parameters& parameters = puzzle.setting().parameters;
        const bool quick = effort == stages::Effort::Quick;
        const int patience = quick ? parameters.geneticNestedPatience : parameters.geneticPatience;
        const std::size_t size =
            quick ? parameters.nestedPopulation : populationSize(sizeOf(puzzle), parameters);
        populate(size, puzzle, random);
        for (int unimproved = 0; unimproved < patience && !puzzle.interrupted();) {
            const Score best = individuals_.front().score;
            breed(size, puzzle, random);
            unimproved = individuals_.front().score < best ? 0 : unimproved + 1;
        }
        return individuals_.front().sequence;
    }

private:
    struct Individual {
        Sequence sequence;
        Score score;
    };

    /// The sequence that came from the VRP stage joins the paper's first individual, and the rest are mutants
    /// of the two.
    void populate(std::size_t size, TourPuzzle& puzzle, Random& random) {
        const std::array founders{puzzle.given(), nearestNeighbourSequence(puzzle, random)};
        individuals_.resize(2 * size);
        for (std::size_t index = 0; index < individuals_.size(); ++index) {
            Individual& individual = individuals_[index];
            individual.sequence = founders[index % 2];
            individual.score = stages::worstScore;
            if (index == 0 || (index < size && !puzzle.interrupted())) {
                if (index >= founders.size()) {
                    mutate(individual.sequence, puzzle, random);
                }
                individual.score = puzzle.score(individual.sequence);
            }
        }
        rankForSurvival(individuals_);
    }

    void breed(std::size_t size, TourPuzzle& puzzle, Random& random) {
        const Parameters& parameters = puzzle.setting().parameters;
        // A child that is no better than the last survivor would die, so its exact score does not matter.
        const Score toSurvive = individuals_[size - 1].score;
        bool anySurvives = false;
        for (Individual& child : std::span(individuals_).subspan(size)) {
            child.score = stages::worstScore;
            if (puzzle.interrupted()) {
                continue;
            }
            const auto [mother, father] = selectParents(size, parameters.tournament, random);
            random.pick(tspCrossovers)(individuals_[mother].sequence, individuals_[father].sequence,
                                       child.sequence, random);
            puzzle.mendPairs(child.sequence);
            if (random.chance(parameters.tspMutation)) {
                mutate(child.sequence, puzzle, random);
            }
            if (child.sequence != individuals_[mother].sequence &&
                child.sequence != individuals_[father].sequence) {
                child.score = puzzle.scoreBelow(child.sequence, toSurvive).value_or(stages::worstScore);
                anySurvives = anySurvives || child.score < toSurvive;
            }
        }
        if (anySurvives) {
            rankForSurvival(individuals_);
        }
    }

    void mutate(Sequence& sequence, TourPuzzle& puzzle, Random& random) {
        mutateUntilValid(tspMutators, random, [&](TspMutator mutator) {
            mutant_ = sequence;
            const bool valid = mutator(mutant_, puzzle, random) && puzzle.keepsPairs(mutant_);
            if (valid) {
                std::swap(mutant_, sequence);
            }
            return valid;
        });
    }

    std::vector<Individual> individuals_;
    Sequence mutant_;
};

} // namespace

Sequence nearestNeighbourSequence(TourPuzzle& puzzle, Random& random) {
    Sequence sequence = puzzle.given();
    std::vector<bool> visited(sequence.size(), false);
    // What is not yet visited keeps its order, so the first of it may always come next.
    for (std::size_t next = 0; next < sequence.size() && !(next % 256 == 255 && puzzle.interrupted());
         ++next) {
        std::tuple best(Metres::unlimited(), next, sequence[next].task);
        for (std::size_t position = next; position < sequence.size(); ++position) {
            const auto pickup = puzzle.pickupOf(sequence[position].stop);
            for (const TaskIndex option : puzzle.options(sequence[position].stop)) {
                if (!pickup || visited[*pickup]) {
                    const Metres way = next == 0 ? Metres(static_cast<std::int64_t>(random.next() >> 32))
                                                 : puzzle.distance(sequence[next - 1].task, option);
                    best = std::min(best, {way, position, option});
                }
            }
        }
        stages::moveGene(sequence, std::get<std::size_t>(best), next);
        sequence[next].task = std::get<TaskIndex>(best);
        visited[sequence[next].stop] = true;
    }
    return sequence;
}

std::unique_ptr<stages::TspStage> tspStage() {
    return std::make_unique<GeneticTsp>();
}

} // namespace tourwright::genetic
