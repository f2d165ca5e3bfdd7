#include "solver/stages/placer.h"

#include "solver/stages/outfit.h"

namespace tourwright::stages {
namespace {

/// Further vehicles that are asked once one has been found.
constexpr int mostRivals = 8;

Score limitFor(Score score, bool punctual) {
    score.cost = std::numeric_limits<Cost>::infinity();
    return punctual ? score : lawfulAs(score);
}

} // namespace

std::vector<Placer::Candidate> Placer::candidates(const Draft& draft, JobIndex job, VehicleIndex except) {
    std::vector<Candidate> found;
    found.reserve(draft.chains().size());
    std::vector<VehicleIndex> unusedKinds;
    for (const Chain& chain : draft.chains()) {
        const VehicleIndex vehicle = chain.vehicle();
        if (vehicle == except || !draft.admits(vehicle, job)) {
            continue;
        }
        if (chain.route.tasks.size() == 2 && !setting_.frozen(vehicle)) {
            if (std::ranges::count(unusedKinds, setting_.instance.twinOf(vehicle)) > 0) {
                continue;
            }
            unusedKinds.push_back(setting_.instance.twinOf(vehicle));
        }
        found.push_back({rating(chain.route, job), vehicle});
    }
    std::ranges::sort(found);
    return found;
}

bool Placer::placeNearest(Draft& draft, JobIndex job, VehicleIndex except, bool punctual) {
    std::optional<Chain> best;
    Score added;
    int rivals = 0;
    for (const auto [rated, vehicle] : candidates(draft, job, except)) {
        if (best && ((added.missed <= Seconds() && rated >= added.cost) || ++rivals > mostRivals)) {
            break;
        }
        Score limit = draft[vehicle].score;
        limit += added;
        if (auto chain = with(draft, vehicle, setting_.jobs[job], best ? limit : limitFor(limit, punctual))) {
            added = chain->score;
            added -= draft[vehicle].score;
            best = std::move(chain);
        } else if (draft.chains().size() > std::size_t{4} * mostRivals && setting_.budget.interrupted()) {
            break;
        }
    }
    if (best) {
        draft.set(*best);
    }
    return best.has_value();
}

bool Placer::placeOn(Draft& draft, JobIndex job, VehicleIndex vehicle, bool punctual) {
    if (!draft.admits(vehicle, job)) {
        return false;
    }
    const auto chain = with(draft, vehicle, setting_.jobs[job], limitFor(draft[vehicle].score, punctual));
    if (chain) {
        draft.set(*chain);
    }
    return chain.has_value();
}

void Placer::force(Draft& draft, JobIndex job, VehicleIndex vehicle) {
    Chain chain = draft[vehicle];
    for (const OrderIndex order : setting_.jobs[job].orders) {
        spots_.insert(chain, order, setting_.jobs[job].deliveryOnly, worstScore);
    }
    improveOutfit(chain, draft, judge_, random_);
    draft.set(chain);
}

std::optional<Chain> Placer::with(const Draft& draft, VehicleIndex vehicle, const Job& job,
                                  const Score& limit) {
    const Chain& chain = draft[vehicle];
    const Resources& resources = chain.route.resources;
    const bool choice = hasChoiceOfOutfit(setting_, vehicle);
    const bool suited = std::ranges::all_of(job.orders, [&](OrderIndex order) {
        return suits(setting_.instance, setting_.instance[order], resources);
    });
    const bool bare = choice && chain.route.tasks.size() == 2;
    if (!bare && suited && !overfills(chain.route, job, judge_.rigOf(resources).capacity)) {
        auto result = withSameOutfit(chain, job, limit);
        // Another outfit seldom wins on cost, so it is tried only where the job would otherwise stay out.
        if (result || limit.unassigned == 0) {
            return result;
        }
    }
    if (!choice || overfills(chain.route, job, setting_.mostRoom(vehicle))) {
        return std::nullopt;
    }
    return withNewOutfit(draft, chain, job, limit);
}

std::optional<Chain> Placer::withSameOutfit(Chain chain, const Job& job, const Score& limit) {
    for (const OrderIndex order : job.orders) {
        if (!spots_.insert(chain, order, job.deliveryOnly, limit)) {
            return std::nullopt;
        }
    }
    return chain;
}

std::optional<Chain> Placer::withNewOutfit(const Draft& draft, Chain chain, const Job& job,
                                           const Score& limit) {
    Chain hopeful = chain;
    // An unused vehicle may yet start elsewhere, so its bound rules nothing out.
    const Score& hope = chain.route.tasks.size() == 2 ? worstScore : limit;
    for (const OrderIndex order : job.orders) {
        if (!spots_.insertHopefully(hopeful, order, job.deliveryOnly, hope)) {
            return std::nullopt;
        }
    }
    hopeful.score = judge_.score(hopeful.route);
    improveOutfit(hopeful, draft, judge_, random_);
    if (hopeful.score < limit) {
        return hopeful;
    }
    // The outfit may be right, and only the spot wrong.
    const bool untried = chain.route.tasks.size() == 2 || hopeful.route.resources != chain.route.resources ||
                         hopeful.route.tasks.front() != chain.route.tasks.front();
    chain.route.resources = hopeful.route.resources;
    chain.route.tasks.front() = hopeful.route.tasks.front();
    chain.route.tasks.back() = hopeful.route.tasks.back();
    return untried ? withSameOutfit(std::move(chain), job, limit) : std::nullopt;
}

/// Whether a vehicle that never reloads would leave its depot, or come back, with more than `room`.
bool Placer::overfills(const Route& route, const Job& job, std::span<const Quantity> room) const {
    const Instance& instance = setting_.instance;
    const OrderIndex order = job.orders.front();
    if (instance[order].isShipment() || !instance[route.resources.vehicle].reloadAt.empty()) {
        return false;
    }
    const Flow flow = instance[instance[order].firstStops()[0]].flow;
    for (std::size_t name = 0; name < room.size(); ++name) {
        Quantity load = instance.demand(order)[name];
        for (const TaskIndex task : route.tasks) {
            load += instance[task].flow == flow ? instance.demand(instance[task].order)[name] : Quantity();
        }
        if (load > room[name]) {
            return true;
        }
    }
    return false;
}

void Placer::remove(Draft& draft, std::span<const JobIndex> jobs) {
    for (const JobIndex job : jobs) {
        if (const VehicleIndex vehicle = draft.vehicleOf(job)) {
            draft.set(judge_.without(draft[vehicle].route, jobs));
        }
    }
}

std::vector<JobIndex> Placer::shed(Draft& draft, VehicleIndex vehicle, JobIndex spared) {
    std::vector<JobIndex> gone;
    while (draft[vehicle].score.breaksRules()) {
        const Route& route = draft[vehicle].route;
        const std::vector<JobIndex> jobs = draft.movableJobs(route);
        const Chain core = judge_.without(route, jobs);
        if (jobs.empty() || draft[vehicle].score < lawfulAs(core.score)) {
            break;
        }
        std::optional<std::tuple<bool, Score, std::int64_t, Score, JobIndex>> best;
        for (const JobIndex job : jobs) {
            if (setting_.budget.interrupted()) {
                draft.set(core);
                return jobs;
            }
            const Score score = judge_.without(route, std::span(&job, 1)).score;
            const std::tuple rank(job == spared, score.hard(), setting_.jobs[job].priority, score, job);
            best = std::min(best.value_or(rank), rank);
        }
        remove(draft, gone.emplace_back(std::get<JobIndex>(*best)));
    }
    return gone;
}

} // namespace tourwright::stages
