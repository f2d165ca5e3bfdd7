#include "solver/search/search.h"

#include "solver/lawful_start.h"
#include "solver/search/annealer.h"
#include "solver/search/tune.h"
#include "solver/thread_team.h"

#include <cmath>
#include <cstdio>
#include <deque>

namespace tourwright::search {
namespace {

/// In costs of a typical leg.
#define firstTemperature TUNE(T0, 1.0)
#define lastTemperature TUNE(T1, 0.02)
/// In seconds of driving, for each second of lateness.
constexpr double firstLatenessPrice = 30;
constexpr double lastLatenessPrice = 30'000;
/// Until this share of the run, a plan may get worse in the level U in order to get better.
constexpr double rotationEnds = 0.4;
constexpr double returnToPunctual = 0.8;
#define leastToursInRegion TUNE(REGTOURS, 8)
#define leastJobsInRegion TUNE(REGJOBS, 120)

double between(double first, double last, double progress) {
    return first * std::pow(last / first, progress);
}

class Search {
public:
    explicit Search(const SolverRun& run)
        : run_(run),
          space_(run.instance, run.start.locks),
          random_(run.seed),
          team_(static_cast<std::size_t>(run.threads)) {
        for (std::size_t member = 0; member < team_.size(); ++member) {
            annealers_.emplace_back(space_, random_.next());
        }
    }

    void run() {
        construct();
if (toursAreDear()) { squeeze(); }
while (!space_.jobs.all().empty() && progress() < 1 && !run_.budget.interrupted()) {
            const double done = (progress() - annealingBegins_) / (1 - annealingBegins_);
for (Chain& chain : chains_) { catchUp(chain, done); }
round(climateAt(done));
select(done, (progress() - annealingBegins_) / (1 - annealingBegins_));
}
        if (TUNE(VERBOSE, 0) > 0) {
            std::fprintf(stderr, "ITER %ld chains %zu\n", iterations_, chains_.size());
        }
    }

private:
    /// A line of descent: the plan that the next round goes on from.
    struct Chain {
        std::vector<Route> routes;
        Score score;
    };

    void construct() {
        Annealer& builder = annealers_.front();
        builder.load(wholeDay(space_, lawfulStart(run_.instance, space_.jobs, run_.start)));
        measureDrivingCost();
        builder.construct(firstLatenessPrice * secondCost_, run_.budget);
        const std::vector<Route> routes = builder.plan().routes();
        run_.best.offer({routes, space_.locks});
        measureLegCost(routes);

        const double regionsByTours = static_cast<double>(routes.size()) / leastToursInRegion;
        const double regionsByJobs = static_cast<double>(space_.jobs.all().size()) / leastJobsInRegion;
        regionsEach_ = std::clamp<std::size_t>(
            static_cast<std::size_t>(std::min(regionsByTours, regionsByJobs)), 1, team_.size());
        chains_.assign(team_.size() / regionsEach_, {routes, run_.best.score()});
    }

    void measureDrivingCost() {
        constexpr Leg second(14, 1);
        for (const VehicleData& vehicle : run_.instance.vehicles()) {
            secondCost_ = std::max(secondCost_, vehicle.rates.of(second));
        }
        Cost dearestDriver = 0;
        for (const DriverData& driver : run_.instance.drivers()) {
            dearestDriver = std::max(dearestDriver, driver.rates.of(second));
        }
        secondCost_ = secondCost_ + dearestDriver > 0 ? secondCost_ + dearestDriver : 1;
    }

    void measureLegCost(const std::vector<Route>& routes) {
        Cost sum = 0;
        double legs = 0;
        Rig rig;
        for (const Route& route : routes) {
            rig.assign(run_.instance, *space_.locks, route.resources);
            for (std::size_t stop = 1; stop < route.tasks.size(); ++stop) {
                const Task& from = run_.instance[route.tasks[stop - 1]];
                const Task& to = run_.instance[route.tasks[stop]];
                const Leg leg = rig.vehicle->travel->leg(from.location, to.location);
                const double weight = from.order && to.order ? 1 : 0.01;
                sum += leg.hasRoad() ? weight * rig.rates.of(leg) : 0;
                legs += weight;
            }
        }
        legCost_ = legs > 0 ? sum / legs : 0;
    }

    /// A small day needs only so many iterations, whatever the budget.
    double progress() const {
        const auto jobs = static_cast<double>(space_.jobs.all().size());
        const double plenty = static_cast<double>(team_.size()) * (20'000 + 1'000 * jobs * jobs);
        return std::max(run_.budget.progress(iterations_), static_cast<double>(iterations_) / plenty);
    }

    Climate climateAt(double done) const {
        return {.temperature = legCost_ * between(firstTemperature, lastTemperature, done),
                .latenessPrice = secondCost_ * between(firstLatenessPrice, lastLatenessPrice, done * done),
                .rotateUnassigned = done < rotationEnds, .legCost = legCost_};
    }

    bool toursAreDear() const {
        Cost fixed = 0;
        for (const Route& route : chains_.front().routes) {
            fixed += run_.instance[route.resources.vehicle].rates.perTour;
        }
        return fixed > TUNE(DEAR, 0.5) * chains_.front().score.cost && chains_.front().routes.size() > 1;
    }

    void squeeze() {
        Chain whole = chains_.front();
        const Climate climate{.temperature = legCost_ * TUNE(TSQ, 1), .latenessPrice = secondCost_ * firstLatenessPrice, .rotateUnassigned = true, .squeeze = true, .legCost = legCost_};
        double lastSuccess = 0;
        for (bool succeeded = true; succeeded && whole.routes.size() > 1;) {
            for (Chain& chain : chains_) {
                chain = whole;
                chain.routes.erase(std::ranges::min_element(chain.routes, {}, [](const Route& route) { return route.tasks.size(); }));
            }
            succeeded = false;
            while (!succeeded && progress() < std::min(TUNE(SQEND, 0.5), lastSuccess + TUNE(SQWAIT, 0.3)) && !run_.budget.interrupted()) {
                round(climate);
                const Chain& leader = *std::ranges::min_element(chains_, {}, &Chain::score);
                if (leader.score.unassigned <= whole.score.unassigned) {
                    whole = leader;
                    succeeded = true;
                    lastSuccess = progress();
                    if (TUNE(VERBOSE, 0) > 0) std::fprintf(stderr, "SQ %zu at %f\n", whole.routes.size(), lastSuccess);
                }
            }
        }
        std::ranges::fill(chains_, whole);
        annealingBegins_ = std::min(progress(), 0.99);
    }

    void round(const Climate& climate) {
        std::vector<Region> regions;
        for (Chain& chain : chains_) {
            std::ranges::move(split(space_, wholeDay(space_, std::move(chain.routes)), regionsEach_, random_),
                              std::back_inserter(regions));
        }
        anneal(regions, climate);
        for (std::size_t index = 0; index < chains_.size(); ++index) {
            Chain& chain = chains_[index] = {};
            Solution best{.locks = space_.locks};
            for (std::size_t member = index * regionsEach_; member < (index + 1) * regionsEach_; ++member) {
                std::ranges::move(annealers_[member].plan().routes(), std::back_inserter(chain.routes));
                std::ranges::move(annealers_[member].bestRoutes(), std::back_inserter(best.routes));
                chain.score += annealers_[member].plan().score();
            }
            run_.best.offer(std::move(best));
        }
        
    }

    /// Sends a chain back to the best plan if it has given up more than cost, and had its time to regain it.
    void catchUp(Chain& chain, double done) const {
        const Score& best = run_.best.score();
        const bool behind = (done >= rotationEnds && chain.score.unassigned > best.unassigned) ||
                            (done >= returnToPunctual && chain.score.unassigned == best.unassigned &&
                             chain.score.missed > best.missed);
        if (behind && !best.breaksRules()) {
            chain = {run_.best.solution()->routes, best};
        }
    }

    /// At intervals the worse half of the chains gives way to copies of the better half.
    void select(double before, double after) {
        const double selections = TUNE(SELECT, 20);
        if (std::floor(before * selections) == std::floor(after * selections)) {
            return;
        }
        std::ranges::stable_sort(chains_, {}, &Chain::score);
        std::copy_n(chains_.begin(), chains_.size() / 2, chains_.end() - std::ssize(chains_) / 2);
    }

    void anneal(const std::vector<Region>& regions, const Climate& climate) {
        const Budget& budget = run_.budget;
        const auto workers = std::ssize(regions);
        const auto jobs = std::ssize(space_.jobs.all());
        // Rounds are long enough to outweigh their set-up, and short enough for a smooth cooling.
        std::int64_t steps = std::max<std::int64_t>(static_cast<std::int64_t>(TUNE(ROUND, 2000)), jobs);
        double deadline = budget.elapsedSeconds() + std::clamp(budget.seconds() / 100, 0.002, 0.1);
        if (const std::optional<std::int64_t> all = budget.iterations()) {
            steps =
                std::min({steps, *all / workers / 100 + 20, (*all - iterations_ + workers - 1) / workers});
            deadline = budget.seconds();
        }
        std::vector<std::int64_t> stepsDone(regions.size());
        std::atomic<bool> over = false;
        team_.run([&](std::size_t member) {
            if (member >= regions.size()) {
                return;
            }
            annealers_[member].load(regions[member]);
            std::int64_t step = 0;
            for (; step < steps && !over.load(std::memory_order_relaxed); ++step) {
                annealers_[member].step(climate);
                if (step % 4 == 0 && (budget.interrupted() || budget.elapsedSeconds() >= deadline)) {
                    over = true;
                }
            }
            // By the clock, nobody waits for the slowest.
            if (!budget.iterations()) {
                over = true;
            }
            stepsDone[member] = step;
        });
        for (const std::int64_t count : stepsDone) {
            iterations_ += count;
        }
    }

    const SolverRun& run_;
    SearchSpace space_;
    Random random_;
    std::deque<Annealer> annealers_;
    ThreadTeam team_;

    std::vector<Chain> chains_;
    /// How many threads share a chain.
    std::size_t regionsEach_ = 1;
    std::int64_t iterations_ = 0;
    double annealingBegins_ = 0;
Cost secondCost_ = 0;
    Cost legCost_ = 0;
};

} // namespace

void run(const SolverRun& run) {
    Search(run).run();
}

} // namespace tourwright::search
