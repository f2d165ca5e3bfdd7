#include "solver/baselines/baselines.h"

namespace tourwright::baselines {
namespace {

using stages::Sequence;
using stages::TourPuzzle;

/// The stops that a move displaces.
using Moved = std::array<std::uint32_t, 2>;

/// Moves a stop, swaps two, reverses a stretch, or gives a stop another option.
Moved makeRandomMove(Sequence& sequence, const TourPuzzle& puzzle, Random& random) {
    const std::size_t one = random.below(sequence.size());
    const std::size_t other = random.below(sequence.size());
    const Moved both{sequence[one].stop, sequence[other].stop};
    const std::size_t kind = random.below(4);
    if (kind == 0) {
        std::swap(sequence[one], sequence[other]);
        return both;
    }
    if (kind == 1) {
        const auto [first, last] = std::minmax(one, other);
        std::ranges::reverse(std::span(sequence).subspan(first, last - first + 1));
        return both;
    }
    sequence[one].task = random.pick(puzzle.options(both[0]));
    stages::moveGene(sequence, one, other);
    return {both[0], both[0]};
}

class TabuTsp : public stages::TspStage {
public:
    Sequence solve(TourPuzzle& puzzle, stages::Effort effort, Random& random) override {
        const Parameters& parameters = puzzle.setting().parameters;
        const int patience =
            effort == stages::Effort::Quick ? parameters.tabuNestedPatience : parameters.tabuPatience;
        // A step bars up to two stops, and some must stay free.
        const std::int64_t tenure = std::min<std::int64_t>(parameters.tenure, std::ssize(puzzle.given()) / 4);
        Sequence current = puzzle.given();
        Sequence best = current;
        Score bestScore = puzzle.score(best);
        barredUntil_.assign(puzzle.size(), -1);
        for (std::int64_t step = 0, lastGain = 0; step - lastGain < patience && !puzzle.interrupted();
             ++step) {
            const auto [score, moved] = bestMove(current, step, bestScore, puzzle, random);
            if (score == stages::worstScore) {
                continue;
            }
            std::swap(current, chosen_);
            barredUntil_[moved[0]] = barredUntil_[moved[1]] = step + tenure;
            if (score < bestScore) {
                best = current;
                bestScore = score;
                lastGain = step + 1;
            }
        }
        return best;
    }

private:
    /// Leaves the move's result in `chosen_`.
    std::pair<Score, Moved> bestMove(const Sequence& current, std::int64_t step, const Score& record,
                                     TourPuzzle& puzzle, Random& random) {
        std::pair<Score, Moved> best{stages::worstScore, {}};
        const std::size_t moves = std::min<std::size_t>(puzzle.setting().parameters.movesPerStep,
                                                        2 * puzzle.size() * puzzle.size());
        for (std::size_t tried = 0; tried < moves && !puzzle.interrupted(); ++tried) {
            trial_ = current;
            const Moved moved = makeRandomMove(trial_, puzzle, random);
            if (trial_ == current || !puzzle.keepsPairs(trial_)) {
                continue;
            }
            const bool barred = std::max(barredUntil_[moved[0]], barredUntil_[moved[1]]) >= step;
            if (const auto score =
                    puzzle.scoreBelow(trial_, barred ? std::min(best.first, record) : best.first)) {
                best = {*score, moved};
                std::swap(chosen_, trial_);
            }
        }
        return best;
    }

    std::vector<std::int64_t> barredUntil_;
    Sequence trial_;
    Sequence chosen_;
};

} // namespace

std::unique_ptr<stages::TspStage> tabuTspStage() {
    return std::make_unique<TabuTsp>();
}

} // namespace tourwright::baselines
