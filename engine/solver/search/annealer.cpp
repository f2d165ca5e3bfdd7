#include "solver/search/annealer.h"

#include <cmath>

namespace tourwright::search {
namespace {

constexpr double refitRate = 0.05;
/// Where there are trailers, drivers or depots to choose.
constexpr double outfitRefitRate = 0.15;
constexpr double adaptRate = 0.1;
constexpr double clearRate = 0.01;
constexpr double ceilingRate = 0.9;
constexpr std::size_t mostRetried = 10;
/// After this many failures, a job is retried in every second iteration.
constexpr double patience = 200;
constexpr double leastRetryRate = 0.02;
/// A day this small can afford the exhaustive inserter in many iterations.
constexpr std::size_t fewJobs = 12;

} // namespace

Annealer::Annealer(const SearchSpace& space, std::uint64_t seed)
    : space_(space),
      random_(seed),
      plan_(space),
      outfitter_(plan_, random_),
      repair_(plan_, random_),
      ruin_(plan_, repair_, random_),
      refitter_(plan_, outfitter_, repair_, random_),
      recreate_(plan_, outfitter_, repair_, random_),
      trimmer_(plan_, outfitter_, repair_, random_),
      records_(space.jobs.all().size()),
      bestRoutes_(space.instance.vehicles().size()),
      hasStrayed_(space.instance.vehicles().size()) {}

void Annealer::load(const Region& region, const Overtime& overtime) {
    plan_.load(region, overtime);
    for (Route& route : bestRoutes_) {
        route.tasks.clear();
    }
    for (const Route& route : region.routes) {
        bestRoutes_[route.resources.vehicle] = route;
    }
    bestScore_ = plan_.score();
    strayed_.clear();
    hasStrayed_.clear();
}

std::vector<Route> Annealer::bestRoutes() const {
    std::vector<Route> routes;
    std::ranges::copy_if(bestRoutes_, std::back_inserter(routes),
                         [](const Route& route) { return !route.tasks.empty(); });
    return routes;
}

void Annealer::construct(Cost latenessPrice, const Budget& budget) {
    std::vector<JobIndex> jobs(plan_.unassigned().begin(), plan_.unassigned().end());
    // Those with the least choice first, and then from the outside in, so that the last fill the gaps.
    std::ranges::sort(jobs, std::greater(), [this](JobIndex index) {
        const Job& job = space_.jobs[index];
        const JobMeasures& measures = space_.measures[index];
        return std::tuple(job.forced, job.vehicle, measures.demands, job.priority, measures.remoteness,
                          index);
    });
    unassigned_.clear();
    for (const JobIndex job : jobs) {
        // A few jobs are always finished, since that is quicker than anyone can notice.
        const bool outOfTime = jobs.size() > fewJobs && !space_.jobs[job].forced && budget.interrupted();
        if (outOfTime || !recreate_.insert(job, {.latenessPrice = latenessPrice, .confirm = true})) {
            unassigned_.push_back(job);
        }
        plan_.verifyTouched();
        plan_.commit({});
    }
    plan_.commit(unassigned_);
}

void Annealer::step(const Climate& climate) {
    if (plan_.jobs().empty()) {
        return;
    }
    repair_.loose().clear();
    pickUnassigned(climate);
    ruin_.around(pickSeed(), climate.legCost);
    refit();

    const Cost tolerance = -climate.temperature * std::log(1 - random_.fraction());
    bool accepted = recreate(climate, tolerance);
    if (accepted && (space_.traits.outfitChoices || space_.traits.mixedFleet)) {
        // Trimming can touch a further tour, which needs no trimming itself.
        for (std::size_t index = plan_.touched().size(); index-- > 0;) {
            trimmer_.trim(plan_.touched()[index]);
        }
    }
    // Estimates err on the good side, so most plans are turned down without the Timeline.
    accepted = accepted && (space_.traits.stopsHelpEachOther || plan_.jobs().size() <= fewJobs ||
                            plan_.score().breaksRules() || plan_.score().missed > Seconds() ||
                            isAcceptable(climate, tolerance));
    if (accepted) {
        plan_.verifyTouched();
        accepted = isAcceptable(climate, tolerance);
    }
    if (accepted) {
        commit();
    } else {
        plan_.rollBack();
    }
    for (const JobIndex job : retried_) {
        ++records_[job].absence;
    }
}

void Annealer::pickUnassigned(const Climate& climate) {
    retried_.clear();
    unassigned_.assign(plan_.unassigned().begin(), plan_.unassigned().end());
    // Each draw takes a job from those that have not been drawn, which stay at the front.
    std::size_t undrawn = unassigned_.size();
    for (std::size_t draw = 0; draw < mostRetried && undrawn > 0; ++draw) {
        std::swap(unassigned_[random_.below(undrawn)], unassigned_[undrawn - 1]);
        JobIndex& job = unassigned_[--undrawn];
        if (climate.squeeze ||
            random_.chance(leastRetryRate + patience / (patience + records_[job].failures))) {
            retried_.push_back(std::exchange(job, unassigned_.back()));
            unassigned_.pop_back();
        }
    }
}

TaskIndex Annealer::pickSeed() {
    JobIndex job = !retried_.empty() && random_.chance(0.5) ? retried_.front() : random_.pick(plan_.jobs());

    // Lateness outranks cost, so late tours get more than their share of attention.
    for (int guess = plan_.score().missed > Seconds() && random_.chance(0.5) ? 20 : 0; guess > 0; --guess) {
        const JobIndex other = random_.pick(plan_.jobs());
        if (const VehicleIndex vehicle = plan_.vehicleOf(space_.jobs[other].orders.front());
            vehicle && plan_[vehicle].score().missed > Seconds()) {
            job = other;
            break;
        }
    }
    const OrderData& order = space_.instance[random_.pick(space_.jobs[job].orders)];
    return random_.pick(order.isShipment() && random_.chance(0.5) ? order.deliveries : order.firstStops());
}

void Annealer::refit() {
    refitted_ = false;
    if (plan_.touched().empty()) {
        return;
    }
    if (random_.chance(clearRate)) {
        repair_.clear(std::ranges::min(plan_.touched(), {},
                                       [this](VehicleIndex vehicle) { return plan_[vehicle].orderStops(); }));
    }
    const Traits& traits = space_.traits;
    if (!traits.outfitChoices && !traits.mixedFleet && !traits.reloads) {
        return;
    }
    if (random_.chance(traits.outfitChoices ? outfitRefitRate : refitRate)) {
        refitter_.shake(random_.pick(plan_.touched()));
        refitted_ = true;
    }
    if (random_.chance(retried_.empty() ? adaptRate : 0.5)) {
        const std::vector<JobIndex>& jobs = retried_.empty() ? repair_.loose() : retried_;
        const auto choosy = std::ranges::find_if(jobs, [this](JobIndex job) {
            const OrderData& order = space_.instance[space_.jobs[job].orders.front()];
            return (order.restricted || order.depots) && random_.chance(0.7);
        });
        if (choosy != jobs.end()) {
            refitted_ = true;
            refitter_.adaptTo(random_.pick(plan_.touched()), random_.pick(space_.jobs[*choosy].orders));
        }
    }
}

/// Inserts the loose jobs. Gives up, and says so, once the plan is sure to be turned down.
bool Annealer::recreate(const Climate& climate, Cost tolerance) {
    const Traits& traits = space_.traits;
    const bool few = plan_.jobs().size() <= fewJobs;
    recreate_.exhaustive().addAllowance(few ? 100 : 5);
    Recreate::Terms terms{
        .latenessPrice = climate.latenessPrice, .squeeze = climate.squeeze, .sameFleet = climate.sameFleet};
    terms.gamble = traits.stopsHelpEachOther && !retried_.empty() && random_.chance(0.3);
    terms.exhaustive = (few || terms.gamble) && recreate_.exhaustive().hasAllowance() && random_.chance(0.5);

    std::vector<JobIndex>& jobs = repair_.loose();
    const bool retriedFirst = random_.chance(0.5);
    if (!retriedFirst) {
        jobs.insert(jobs.end(), retried_.begin(), retried_.end());
    }
    recreate_.sort(jobs);
    if (retriedFirst) {
        jobs.insert(std::ranges::find_if(jobs, [this](JobIndex job) { return !space_.jobs[job].forced; }),
                    retried_.begin(), retried_.end());
    }

    // With nothing but cost at stake, and no way for the cost to fall, each job has a price limit.
    const bool onlyCostMatters =
        retried_.empty() && plan_.score().missed == Seconds() && !plan_.score().breaksRules();
    // Trimming can lower the cost afterwards, so some iterations go without the limit.
    const bool costOnlyRises = !few && !refitted_ &&
                               (!(traits.stopsHelpEachOther || traits.outfitChoices || traits.mixedFleet) ||
                                random_.chance(ceilingRate));

    for (const JobIndex job : jobs) {
        if (onlyCostMatters && costOnlyRises) {
            terms.ceiling = plan_.score().cost + tolerance - plan_.tentativeScore().cost;
        }

        if (recreate_.insert(job, terms)) {
            records_[job].failures = 0;
        } else if (onlyCostMatters || space_.jobs[job].forced) {
            return false;
        } else {
            ++records_[job].failures;
            unassigned_.push_back(job);
        }
    }
    return true;
}

Score Annealer::candidateScore() const {
    Score score = plan_.tentativeScore();
    score.unassigned = 0;
    for (const JobIndex job : unassigned_) {
        score.unassigned += space_.jobs[job].priority;
    }
    return score;
}

bool Annealer::isAcceptable(const Climate& climate, Cost tolerance) const {
    const Score& current = plan_.score();
    const Score candidate = candidateScore();
    if (candidate.hard() != current.hard()) {
        return candidate.hard() < current.hard();
    }
    if (candidate.unassigned < current.unassigned) {
        return true;
    }
    if (climate.rotateUnassigned && !retried_.empty()) {
        double relief = 0;
        for (const JobIndex job : plan_.unassigned()) {
            relief += records_[job].absence * static_cast<double>(space_.jobs[job].priority);
        }
        for (const JobIndex job : unassigned_) {
            relief -= records_[job].absence * static_cast<double>(space_.jobs[job].priority);
        }
        if (std::abs(relief) > 0.5) {
            return relief > 0;
        }
    }
    return candidate.unassigned == current.unassigned &&
           candidate.cost + climate.latenessPrice * (candidate.missed - current.missed).real() <=
               current.cost + tolerance;
}

void Annealer::commit() {
    for (const VehicleIndex vehicle : plan_.touched()) {
        if (hasStrayed_.insert(vehicle)) {
            strayed_.push_back(vehicle);
        }
    }
    plan_.commit(unassigned_);
    if (plan_.score() >= bestScore_) {
        return;
    }
    bestScore_ = plan_.score();
    for (const VehicleIndex vehicle : strayed_) {
        const TourState& tour = plan_[vehicle];
        bestRoutes_[vehicle].resources = tour.resources();
        bestRoutes_[vehicle].tasks.assign(tour.tasks().begin(),
                                          tour.used() ? tour.tasks().end() : tour.tasks().begin());
    }
    strayed_.clear();
    hasStrayed_.clear();
}

} // namespace tourwright::search
