#include "solver/baselines/baselines.h"

namespace tourwright::baselines {
namespace {

using stages::Draft;
using stages::Workshop;

constexpr std::size_t swapPartners = 20;

class TabuVrp : public stages::VrpStage {
public:
    void run(stages::Workforce& workforce) override {
        const stages::Setting& setting = workforce.setting();
        Draft current = workforce.firstDraft();
        Draft best = current;
        neighbours_ = nearestJobs(setting, swapPartners);
        barredUntil_.assign(neighbours_.size(), -1);
        const std::int64_t tenure =
            std::min<std::int64_t>(setting.parameters.tenure, std::ssize(neighbours_) / 4);
        int unimproved = 0;
        for (std::int64_t step = 0;
             !neighbours_.empty() && unimproved < setting.parameters.tabuPatience && !workforce.spent(step);
             ++step) {
            if (std::optional<Move> move = bestMove(current, step, best.score(), workforce)) {
                current = std::move(move->result);
                barredUntil_[move->jobs[0]] = barredUntil_[move->jobs[1]] = step + tenure;
            }
            workforce.workshop().serveLeftOut(current);
            workforce.workshop().complete(current);
            ++unimproved;
            if (workforce.offer(current)) {
                best = current;
                unimproved = 0;
            } else if (unimproved == stages::stepsBeforePolishing) {
                workforce.polish(best);
                if (workforce.offer(best)) {
                    current = best;
                    unimproved = 0;
                }
            }
        }
    }

private:
    struct Move {
        Draft result;
        Score score;
        std::array<JobIndex, 2> jobs;
        /// Its number in the sample, which settles a tie whichever thread is first.
        std::size_t number = 0;
    };

    std::optional<Move> bestMove(const Draft& current, std::int64_t step, const Score& record,
                                 stages::Workforce& workforce) const {
        std::optional<Move> best;
        std::mutex mutex;
        workforce.forEach(
            workforce.setting().parameters.movesPerStep, [&](std::size_t number, Workshop& workshop) {
                std::optional<Move> move = randomMove(current, workshop);
                if (!move || (std::max(barredUntil_[move->jobs[0]], barredUntil_[move->jobs[1]]) >= step &&
                              !(move->score < record))) {
                    return;
                }
                move->number = number;
                const std::scoped_lock lock(mutex);
                if (!best || std::tie(move->score, number) < std::tie(best->score, best->number)) {
                    best = std::move(move);
                }
            });
        return best;
    }

    /// A job moves to another vehicle, or it and a job nearby each take the other's vehicle. One of the two
    /// may be left out, and the other then is. On the same vehicle, they look for new places.
    std::optional<Move> randomMove(const Draft& current, Workshop& workshop) const {
        const JobIndex job(workshop.random.below(neighbours_.size()));
        const bool alone = neighbours_[job].empty() || workshop.random.chance(0.3);
        const std::array jobs{job, alone ? job : workshop.random.pick(neighbours_[job])};
        if (workshop.setting.jobs[jobs[0]].forced || workshop.setting.jobs[jobs[1]].forced) {
            return std::nullopt;
        }
        Draft draft = current;
        workshop.placer.remove(draft, jobs);
        const auto takePlaceOf = [&](JobIndex mover, JobIndex other) {
            return !current.vehicleOf(other) ||
                   workshop.placer.placeOn(draft, mover, current.vehicleOf(other));
        };
        const bool made = alone ? workshop.placer.placeInTime(draft, job, current.vehicleOf(job)) ||
                                      workshop.placer.place(draft, job)
                                : takePlaceOf(jobs[0], jobs[1]) && takePlaceOf(jobs[1], jobs[0]);
        if (!made || draft.hasSameChains(current)) {
            return std::nullopt;
        }
        const Score score = draft.score();
        return Move{std::move(draft), score, jobs};
    }

    stages::Neighbours neighbours_;
    IndexedVector<JobIndex, std::int64_t> barredUntil_;
};

} // namespace

std::unique_ptr<stages::VrpStage> tabuVrpStage() {
    return std::make_unique<TabuVrp>();
}

} // namespace tourwright::baselines
