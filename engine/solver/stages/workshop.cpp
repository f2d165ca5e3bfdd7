#include "solver/stages/workshop.h"

#include "solver/lawful_start.h"
#include "solver/stages/outfit.h"

namespace tourwright::stages {
namespace {

/// On a day with more orders than room, trying all that are left out would be all that a stage does.
constexpr std::size_t mostRetries = 8;
constexpr std::size_t mostSqueezed = 3;
constexpr std::size_t nearestVehicles = 4;

} // namespace

Workshop::Workshop(const Setting& shared, std::unique_ptr<TspStage> tspStage, TourMemory& memory,
                   std::uint64_t seed)
    : setting(shared),
      random(seed),
      judge(shared),
      placer(judge, random),
      tspStage_(std::move(tspStage)),
      memory_(memory),
      seed_(seed) {}

Draft Workshop::draftOf(const Solution& start) {
    Draft draft(setting);
    for (const VehicleIndex vehicle : draft.chains().indices()) {
        draft.set(judge.chainOf(draft[vehicle].route));
    }
    for (Route& route : lawfulStart(setting.instance, setting.jobs, start)) {
        draft.set(judge.chainOf(std::move(route)));
    }
    for (const bool forced : {true, false}) {
        for (const JobIndex job : draft.leftOut()) {
            const VehicleIndex vehicle = setting.jobs[job].vehicle;
            if (vehicle && setting.jobs[job].forced == forced && !setting.budget.interrupted() &&
                !placer.placeOn(draft, job, vehicle) && forced) {
                placer.force(draft, job, vehicle);
            }
        }
    }
    return draft;
}

void Workshop::placeAll(Draft& draft, std::vector<JobIndex> jobs) {
    std::ranges::stable_sort(jobs, std::greater(), [this](JobIndex index) {
        const Job& job = setting.jobs[index];
        const OrderData& order = setting.instance[job.orders.front()];
        return std::pair(job.priority / std::ssize(job.orders), order.restricted || job.orders.size() > 1);
    });
    for (const JobIndex job : jobs) {
        if (setting.budget.interrupted()) {
            return;
        }
        placer.place(draft, job);
    }
}

Chain Workshop::sequenced(const Chain& chain, Effort effort) {
    if (!tspStage_ || chain.route.tasks.size() == setting.headSize(chain.vehicle()) + 1 ||
        setting.budget.interrupted()) {
        return {chain.route, chain.score, effort};
    }
    if (std::optional<Chain> known = memory_.find(chain.route, effort)) {
        return std::move(*known);
    }
    // Seeded by the route, the result is the same whichever thread is first to ask.
    Random own(hashOf(chain.route) ^ seed_);
    TourPuzzle puzzle(judge, chain.route);
    const Sequence best = tspStage_->solve(puzzle, effort, own);
    Chain solved{{chain.route.resources, puzzle.tasksOf(best)}, puzzle.score(best), effort};
    memory_.keep(chain.route, solved);
    return solved;
}

void Workshop::solve(Draft& draft, VehicleIndex vehicle) {
    Chain chain = sequenced(draft[vehicle], Effort::Quick);
    if (!setting.budget.interrupted()) {
        improveOutfit(chain, draft, judge, random);
    }
    draft.set(chain);
}

void Workshop::refit(Draft& draft, VehicleIndex vehicle) {
    Chain chain = draft[vehicle];
    improveOutfit(chain, draft, judge, random);
    draft.set(chain);
    placer.shed(draft, vehicle);
}

void Workshop::complete(Draft& draft) {
    std::vector<JobIndex> shed;
    for (const VehicleIndex vehicle : draft.chains().indices()) {
        if (draft[vehicle].solved == Effort::None) {
            solve(draft, vehicle);
            std::ranges::copy(placer.shed(draft, vehicle), std::back_inserter(shed));
        }
    }
    placeAll(draft, std::move(shed));
}

void Workshop::serveLeftOut(Draft& draft) {
    std::vector<JobIndex> jobs = draft.leftOut();
    if (jobs.empty()) {
        return;
    }
    random.shuffle(jobs);
    jobs.resize(std::min(jobs.size(), mostRetries));
    placeAll(draft, jobs);
    std::erase_if(jobs, [&](JobIndex job) { return static_cast<bool>(draft.vehicleOf(job)); });
    if (jobs.empty() || random.chance(0.5) || setting.budget.interrupted()) {
        return;
    }
    jobs.resize(std::min(jobs.size(), random.chance(0.75) ? 1 : mostSqueezed));
    Draft trial = draft;
    squeezeIn(trial, jobs);
    // An exchange that serves as much is kept, since the job that is then left out may be easier to place.
    const auto served = [](const Score& score) { return std::pair(score.hard(), score.unassigned); };
    if (served(trial.score()) <= served(draft.score())) {
        draft = std::move(trial);
    }
}

void Workshop::squeezeIn(Draft& draft, std::span<const JobIndex> jobs) {
    const std::vector<Placer::Candidate> near = placer.candidates(draft, jobs.front());
    if (near.empty()) {
        return;
    }
    const std::size_t choice = random.chance(0.75) ? std::min(near.size(), nearestVehicles) : near.size();
    const VehicleIndex vehicle = near[random.below(choice)].vehicle;
    takeWhatItLacks(draft, vehicle, jobs.front());
    for (const JobIndex job : jobs) {
        if (draft.admits(vehicle, job)) {
            placer.force(draft, job, vehicle);
        }
    }
    solve(draft, vehicle);
    std::vector<JobIndex> shed = placer.shed(draft, vehicle, jobs.front());
    complete(draft);
    placeAll(draft, std::move(shed));
}

/// If another tour has a driver whom the job asks for, the two exchange drivers. Otherwise the vehicle may
/// exchange trailers with any other.
void Workshop::takeWhatItLacks(Draft& draft, VehicleIndex vehicle, JobIndex job) {
    const OrderData& order = setting.instance[random.pick(setting.jobs[job].orders)];
    const auto wanted = [&](DriverIndex driver) {
        return order.driver ? driver == order.driver : !order.certified.empty() && order.certified[driver];
    };
    Route own = draft[vehicle].route;
    const bool lacksDriver =
        (order.driver || !order.certified.empty()) && std::ranges::none_of(own.resources.crew(), wanted);
    std::vector<VehicleIndex> holders;
    for (const Chain& chain : draft.chains()) {
        const Resources& theirs = chain.route.resources;
        const bool hasIt = lacksDriver
                               ? std::ranges::any_of(theirs.crew(), wanted)
                               : std::ranges::count(setting.instance[vehicle].trailers, theirs.trailer) > 0;
        if (hasIt && chain.vehicle() != vehicle && !setting.frozen(chain.vehicle())) {
            holders.push_back(chain.vehicle());
        }
    }
    if (holders.empty() || setting.frozen(vehicle) || random.chance(0.5)) {
        return;
    }
    Route other = draft[random.pick(holders)].route;
    if (lacksDriver) {
        std::swap(own.resources.drivers, other.resources.drivers);
    } else {
        std::swap(own.resources.trailer, other.resources.trailer);
    }
    draft.set(judge.chainOf(std::move(other)));
    draft.set(judge.chainOf(std::move(own)));
}

} // namespace tourwright::stages
