#include "solver/genetic/tsp_operators.h"

namespace tourwright::genetic {
namespace {

using stages::Gene;

/// Uniform among the positions from `first` to `last` other than `except`, which is one of them.
std::size_t otherPosition(std::size_t first, std::size_t last, std::size_t except, Random& random) {
    const std::size_t position = random.between(first, last - 1);
    return position >= except ? position + 1 : position;
}

/// The first and the last position to which the stop can move without passing its partner.
std::pair<std::size_t, std::size_t> reachOf(const Sequence& sequence, std::size_t position,
                                            const TourPuzzle& puzzle) {
    const std::uint32_t stop = sequence[position].stop;
    std::size_t first = position;
    std::size_t last = position;
    while (first > 0 && puzzle.pickupOf(stop) != sequence[first - 1].stop) {
        --first;
    }
    while (last + 1 < sequence.size() && puzzle.pickupOf(sequence[last + 1].stop) != stop) {
        ++last;
    }
    return {first, last};
}

/// The legs into and out of two positions. One that joins them counts once.
Metres legsAround(const Sequence& sequence, std::size_t one, std::size_t other, const TourPuzzle& puzzle) {
    const auto into = [&](std::size_t position) {
        return puzzle.distance(puzzle.before(sequence, position), puzzle.at(sequence, position));
    };
    const auto [low, high] = std::minmax(one, other);
    return into(low) + into(low + 1) + (high == low + 1 ? Metres() : into(high)) + into(high + 1);
}

void rotateOption(Gene& gene, std::size_t steps, const TourPuzzle& puzzle) {
    const std::span<const TaskIndex> options = puzzle.options(gene.stop);
    const auto current = static_cast<std::size_t>(std::ranges::find(options, gene.task) - options.begin());
    gene.task = options[(current + steps) % options.size()];
}

} // namespace

bool reverseMutator(Sequence& sequence, TourPuzzle& puzzle, Random& random) {
    if (sequence.size() < 2) {
        return false;
    }
    const std::size_t one = random.below(sequence.size());
    const std::size_t other = otherPosition(0, sequence.size() - 1, one, random);
    const std::size_t first = std::min(one, other);
    const std::span stretch = std::span(sequence).subspan(first, std::max(one, other) - first + 1);
    const bool lonePair = stretch.size() <= 3 && puzzle.pickupOf(stretch.back().stop) == stretch.front().stop;
    std::ranges::reverse(stretch);
    puzzle.mendPairs(sequence);
    return !lonePair;
}

bool simpleMoveMutator(Sequence& sequence, TourPuzzle& puzzle, Random& random) {
    const std::size_t from = random.below(sequence.size());
    const auto [first, last] = reachOf(sequence, from, puzzle);
    if (first == last) {
        return false;
    }
    stages::moveGene(sequence, from, otherPosition(first, last, from, random));
    return true;
}

bool simpleSwapMutator(Sequence& sequence, TourPuzzle& /*puzzle*/, Random& random) {
    if (sequence.size() < 2) {
        return false;
    }
    const std::size_t one = random.below(sequence.size());
    std::swap(sequence[one], sequence[otherPosition(0, sequence.size() - 1, one, random)]);
    return true;
}

bool multiOptMutator(Sequence& sequence, TourPuzzle& puzzle, Random& random) {
    bool changed = false;
    for (std::size_t left = random.between(1, 3); left > 0; --left) {
        const TspMutator step = random.chance(0.5) ? simpleMoveMutator : simpleSwapMutator;
        changed = step(sequence, puzzle, random) || changed;
    }
    return changed;
}

bool neighborhoodSwapMutator(Sequence& sequence, TourPuzzle& puzzle, Random& random) {
    const std::size_t one = random.below(sequence.size());
    std::pair best(Metres::unlimited(), one);
    for (std::size_t other = 0; other < sequence.size(); ++other) {
        if (other != one) {
            const Metres before = legsAround(sequence, one, other, puzzle);
            std::swap(sequence[one], sequence[other]);
            best = std::min(best, {legsAround(sequence, one, other, puzzle) - before, other});
            std::swap(sequence[one], sequence[other]);
        }
    }
    std::swap(sequence[one], sequence[best.second]);
    return best.second != one;
}

bool savingsTspMutator(Sequence& sequence, TourPuzzle& puzzle, Random& /*random*/) {
    const auto detour = [&](TaskIndex from, TaskIndex via, TaskIndex to) {
        return puzzle.distance(from, via) + puzzle.distance(via, to) - puzzle.distance(from, to);
    };
    Metres bestSaving;
    std::pair<std::size_t, std::size_t> bestMove;
    for (std::size_t from = 0; from < sequence.size() && !(from % 256 == 255 && puzzle.interrupted());
         ++from) {
        const TaskIndex task = sequence[from].task;
        const Metres freed = detour(puzzle.before(sequence, from), task, puzzle.at(sequence, from + 1));
        const auto [first, last] = reachOf(sequence, from, puzzle);
        for (std::size_t to = first; to <= last; ++to) {
            const std::size_t gap = to > from ? to + 1 : to;
            const Metres saving =
                freed - detour(puzzle.before(sequence, gap), task, puzzle.at(sequence, gap));
            if (to != from && saving > bestSaving) {
                bestSaving = saving;
                bestMove = {from, to};
            }
        }
    }
    stages::moveGene(sequence, bestMove.first, bestMove.second);
    return bestSaving > Metres();
}

bool optionsMutator(Sequence& sequence, TourPuzzle& puzzle, Random& random) {
    Gene* chosen = nullptr;
    std::size_t seen = 0;
    for (Gene& gene : sequence) {
        if (puzzle.options(gene.stop).size() > 1 && random.below(++seen) == 0) {
            chosen = &gene;
        }
    }
    if (chosen != nullptr) {
        rotateOption(*chosen, random.between(1, puzzle.options(chosen->stop).size() - 1), puzzle);
    }
    return chosen != nullptr;
}

bool optionsChainMutator(Sequence& sequence, TourPuzzle& puzzle, Random& /*random*/) {
    bool changed = false;
    for (Gene& gene : sequence) {
        if (puzzle.options(gene.stop).size() > 1) {
            rotateOption(gene, 1, puzzle);
            changed = true;
        }
    }
    return changed;
}

} // namespace tourwright::genetic
