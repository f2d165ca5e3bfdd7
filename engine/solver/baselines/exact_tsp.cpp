#include "solver/baselines/baselines.h"

namespace tourwright::baselines {
namespace {

using stages::Sequence;
using stages::TourBound;
using stages::TourPuzzle;

class SequenceSearch {
public:
    SequenceSearch(TourPuzzle& puzzle, Sequence known)
        : puzzle_(puzzle),
          instance_(puzzle.setting().instance),
          best_(std::move(known)),
          bestScore_(puzzle.score(best_)),
          visited_(puzzle.size(), false) {
        for (const stages::Gene& gene : puzzle.given()) {
            entries_.push_back(cheapestEntry(gene.stop));
        }
    }

    Sequence best() && {
        extend(puzzle_.headBound());
        return std::move(best_);
    }

private:
    /// The least that it costs to reach the stop from anywhere on the tour, and to work there.
    Cost cheapestEntry(std::uint32_t stop) const {
        const Rig& rig = puzzle_.rig();
        Cost least = std::numeric_limits<Cost>::infinity();
        for (const TaskIndex option : puzzle_.options(stop)) {
            const auto enterFrom = [&](TaskIndex from) {
                const Task& task = instance_[option];
                const Leg leg = rig.vehicle->travel->leg(instance_[from].location, task.location);
                least = std::min(least,
                                 rig.rates.of(leg.hasRoad() ? leg : Leg()) +
                                     rig.rates.perSecond * rig.workAt(task, instance_[from].location).real());
            };
            enterFrom(puzzle_.origin());
            for (std::uint32_t other = 0; other < puzzle_.size(); ++other) {
                if (other != stop) {
                    std::ranges::for_each(puzzle_.options(other), enterFrom);
                }
            }
        }
        return least;
    }

    bool promising(const TourBound& bound) const {
        Score least = bound.score();
        for (std::uint32_t stop = 0; stop < puzzle_.size(); ++stop) {
            if (!visited_[stop]) {
                const auto [late, tooLate] = bound.latenessAhead(instance_, puzzle_.options(stop));
                least.missed += late;
                least.timeFaults += tooLate;
                least.cost += entries_[stop];
            }
        }
        least.cost = stages::lessRoundingError(least.cost);
        return least < bestScore_;
    }

    void extend(const TourBound& bound) {
        if (path_.size() == puzzle_.size()) {
            if (const Score score = puzzle_.score(path_); score < bestScore_) {
                best_ = path_;
                bestScore_ = score;
            }
            return;
        }
        for (std::uint32_t stop = 0; stop < puzzle_.size() && !puzzle_.interrupted(); ++stop) {
            if (const auto pickup = puzzle_.pickupOf(stop);
                visited_[stop] || (pickup && !visited_[*pickup])) {
                continue;
            }
            visited_[stop] = true;
            for (const TaskIndex option : puzzle_.options(stop)) {
                TourBound next = bound;
                next.visit(instance_[option]);
                if (promising(next)) {
                    path_.push_back({stop, option});
                    extend(next);
                    path_.pop_back();
                }
            }
            visited_[stop] = false;
        }
    }

    TourPuzzle& puzzle_;
    const Instance& instance_;
    Sequence best_;
    Score bestScore_;
    Sequence path_;
    std::vector<bool> visited_;
    std::vector<Cost> entries_;
};

class ExactTsp : public stages::TspStage {
public:
    Sequence solve(TourPuzzle& puzzle, stages::Effort effort, Random& random) override {
        if (std::cmp_greater(puzzle.size(), puzzle.setting().parameters.longestExactTour)) {
            return forLongTours_->solve(puzzle, effort, random);
        }
        return SequenceSearch(puzzle, puzzle.given()).best();
    }

private:
    std::unique_ptr<stages::TspStage> forLongTours_ = tabuTspStage();
};

} // namespace

std::unique_ptr<stages::TspStage> exactTspStage() {
    return std::make_unique<ExactTsp>();
}

} // namespace tourwright::baselines
