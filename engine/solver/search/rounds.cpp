#include "solver/search/rounds.h"

#include <numeric>

namespace tourwright::search {
namespace {

/// In a smaller region, too many of the good moves would cross its border.
constexpr std::size_t leastToursInRegion = 8;
constexpr std::size_t leastJobsInRegion = 120;
/// Rounds are long enough to outweigh their set-up, and many enough for a smooth cooling.
constexpr std::int64_t usualSteps = 2000;
constexpr std::int64_t leastRounds = 100;
constexpr double shortestRound = 0.002;
constexpr double longestRound = 0.1;

} // namespace

Rounds::Rounds(const SolverRun& run, const SearchSpace& space)
    : run_(run), space_(space), random_(run.seed), team_(static_cast<std::size_t>(run.threads)) {
    for (std::size_t member = 0; member < team_.size(); ++member) {
        annealers_.emplace_back(space, random_.next());
    }
}

Chain Rounds::completed(std::vector<Route> routes, Cost latenessPrice) {
    Annealer& builder = annealers_.front();
    builder.load(wholeDay(space_, std::move(routes)));
    builder.construct(latenessPrice, run_.budget);
    return {builder.plan().routes(), builder.plan().score()};
}

void Rounds::begin(std::vector<Route> routes, Cost latenessPrice) {
    const Chain first = completed(std::move(routes), latenessPrice);
    run_.best.offer({first.routes, space_.locks});

    const std::size_t room =
        std::min(first.routes.size() / leastToursInRegion, space_.jobs.all().size() / leastJobsInRegion);
    regionsEach_ = std::clamp<std::size_t>(room, 1, team_.size());
    chains_.assign(team_.size() / regionsEach_, first);
}

double Rounds::progress() const {
    const auto jobs = static_cast<double>(space_.jobs.all().size());
    const double plenty = static_cast<double>(chains_.size()) * (20'000 + 1'000 * jobs * jobs);
    return run_.budget.interrupted() ? 1
                                     : std::max(run_.budget.progress(iterations_),
                                                std::min(1.0, static_cast<double>(iterations_) / plenty));
}

std::vector<Solution> Rounds::play(const Climate& climate) {
    std::vector<Region> regions;
    for (Chain& chain : chains_) {
        std::ranges::move(split(space_, wholeDay(space_, std::move(chain.routes)), regionsEach_, random_),
                          std::back_inserter(regions));
    }
    anneal(regions, climate);
    std::vector<Solution> found;
    auto annealer = annealers_.begin();
    for (Chain& chain : chains_) {
        chain = {};
        // Regions are independent, so the best of each make a plan together.
        Solution best{.locks = space_.locks};
        for (std::size_t region = 0; region < regionsEach_; ++region, ++annealer) {
            std::ranges::move(annealer->plan().routes(), std::back_inserter(chain.routes));
            std::ranges::move(annealer->bestRoutes(), std::back_inserter(best.routes));
            chain.score += annealer->plan().score();
        }
        found.push_back(std::move(best));
    }
    return found;
}

void Rounds::limitSteps(std::int64_t steps) {
    mostSteps_ = std::max<std::int64_t>(1, steps / static_cast<std::int64_t>(regionsEach_));
}

void Rounds::select() {
    std::ranges::stable_sort(chains_, {}, &Chain::score);
    std::copy_n(chains_.begin(), chains_.size() / 2, chains_.end() - std::ssize(chains_) / 2);
}

void Rounds::anneal(const std::vector<Region>& regions, const Climate& climate) {
    const Budget& budget = run_.budget;
    const std::int64_t workers = std::ssize(regions);
    std::int64_t steps = std::max<std::int64_t>(usualSteps, std::ssize(space_.jobs.all()));
    double deadline =
        budget.elapsedSeconds() + std::clamp(budget.seconds() / leastRounds, shortestRound, longestRound);
    if (const std::optional<std::int64_t> all = budget.iterations()) {
        steps = std::min(
            {steps, *all / workers / leastRounds + 10, (*all - iterations_ + workers - 1) / workers});
        deadline = budget.seconds();
    }
    steps = std::min(steps, mostSteps_);
    std::vector<std::int64_t> stepsDone(regions.size());
    std::atomic<bool> over = false;
    team_.run([&](std::size_t member) {
        if (member >= regions.size()) {
            return;
        }
        annealers_[member].load(regions[member], climate.overtime);
        std::int64_t step = 0;
        for (; step < steps && !over.load(std::memory_order_relaxed); ++step) {
            annealers_[member].step(climate);
            if (step % 4 == 0 && budget.interruptedOrPast(deadline)) {
                over = true;
            }
        }
        // By the clock, nobody waits for the slowest.
        if (!budget.iterations() && !annealers_[member].plan().jobs().empty()) {
            over = true;
        }
        stepsDone[member] = step;
    });
    iterations_ += std::reduce(stepsDone.begin(), stepsDone.end());
}

} // namespace tourwright::search
