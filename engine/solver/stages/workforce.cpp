#include "solver/stages/workforce.h"

#include <atomic>

namespace tourwright::stages {

Workforce::Workforce(const SolverRun& run, const Parameters& parameters, const MakeTspStage& makeTspStage)
    : setting_(run.instance, run.start.locks, parameters, run.budget),
      best_(run.best),
      seeds_(run.seed),
      team_(static_cast<std::size_t>(run.threads)),
      start_(setting_) {
    const std::uint64_t seed = seeds_.next();
    while (workshops_.size() < team_.size()) {
        workshops_.emplace_back(setting_, makeTspStage(), memory_, seed);
    }
    start_ = workshop().draftOf(run.start);
    if (!run.start.routes.empty()) {
        offer(start_);
    }
}

void Workforce::forEach(std::size_t count, const std::function<void(std::size_t, Workshop&)>& work) {
    const std::uint64_t round = seeds_.next();
    std::atomic<std::size_t> next = 0;
    team_.run([&](std::size_t member) {
        Workshop& own = workshops_[member];
        for (std::size_t number = next++; number < count && !setting_.budget.interrupted(); number = next++) {
            own.random = Random(Random(round + number).next());
            work(number, own);
        }
    });
    workshop().random = Random(seeds_.next());
}

Draft Workforce::firstDraft() {
    Workshop& own = workshop();
    Draft draft = start_;
    std::vector<JobIndex> jobs = draft.leftOut();
    // The remotest orders go first, as the seeds round which the others gather.
    IndexedVector<JobIndex, Metres> remoteness(setting_.jobs.all().size(), Metres::unlimited());
    for (const JobIndex job : jobs) {
        for (const VehicleData& vehicle : setting_.instance.vehicles()) {
            remoteness[job] =
                std::min(remoteness[job],
                         vehicle.travel->leg(vehicle.starts.front(), setting_.placeOf(job)).distance());
        }
    }
    std::ranges::stable_sort(jobs, std::greater(), [&](JobIndex job) { return remoteness[job]; });
    own.placeAll(draft, jobs);
    offer(draft);
    for (const JobIndex job : jobs) {
        const VehicleIndex vehicle = draft.vehicleOf(job);
        if (!vehicle || setting_.budget.interrupted()) {
            continue;
        }
        const Chain before = draft[vehicle];
        own.placer.remove(draft, job);
        if (!(draft[vehicle].score < lawfulAs(before.score)) || !own.placer.place(draft, job)) {
            draft.set(before);
        }
    }
    own.complete(draft);
    offer(draft);
    return draft;
}

void Workforce::polish(Draft& draft) {
    IndexedVector<VehicleIndex, Chain> chains = draft.chains();
    forEach(chains.size(), [&](std::size_t number, Workshop& own) {
        Chain& chain = chains[VehicleIndex(number)];
        if (chain.solved < Effort::Thorough) {
            chain = own.sequenced(chain, Effort::Thorough);
        }
    });
    for (const Chain& chain : chains) {
        draft.set(chain);
    }
}

bool Workforce::offer(const Draft& draft) {
    const Score score = draft.score();
    if (!(score < bestScore_)) {
        return false;
    }
    bestScore_ = score;
    best_.offer(draft.solution());
    return true;
}

bool Workforce::spent(std::int64_t iterations) const {
    const Budget& budget = setting_.budget;
    return budget.interrupted() || (budget.iterations() && iterations >= *budget.iterations());
}

} // namespace tourwright::stages
