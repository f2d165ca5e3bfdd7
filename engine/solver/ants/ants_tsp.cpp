#include "solver/ants/ants.h"
#include "solver/ants/colony.h"
#include "solver/ants/stop_trails.h"

namespace tourwright::ants {
namespace {

using stages::Sequence;

/// Beyond this, one ant takes longer than a stop request allows.
constexpr std::size_t longestAntTour = 1000;

class AntTsp : public stages::TspStage {
public:
    Sequence solve(stages::TourPuzzle& puzzle, stages::Effort effort, Random& random) override {
        if (puzzle.size() > longestAntTour) {
            return puzzle.given();
        }
        const Parameters& parameters = puzzle.setting().parameters;
        const int patience =
            effort == stages::Effort::Quick ? parameters.antNestedPatience : parameters.antPatience;
        StopTrails trails(puzzle);
        const auto lay = [&](const Sequence& sequence, double amount) { trails.lay(sequence, amount); };
        Colony<Sequence> colony(parameters);
        // Ants know nothing of windows and loads, so they need one sequence that does.
        colony.welcome(puzzle.given(), puzzle.score(puzzle.given()), lay);
        while (colony.unimproved() < patience && !colony.converged() && !puzzle.interrupted()) {
            const Sequence sequence = trails.walk(parameters.leastProbability, random);
            colony.welcome(sequence, puzzle.score(sequence), lay);
            trails.evaporate(parameters.evaporation);
        }
        return colony.best();
    }
};

} // namespace

std::unique_ptr<stages::TspStage> tspStage() {
    return std::make_unique<AntTsp>();
}

} // namespace tourwright::ants
