#include "solver/baselines/baselines.h"
#include "solver/stages/outfit.h"

#include <ranges>

namespace tourwright::baselines {
namespace {

using stages::Chain;
using stages::Draft;

/// Vehicles that are asked whether they could drive two joined routes, beside those of the two.
constexpr std::size_t mostVehiclesAsked = 6;

/// A route that has no vehicle yet.
struct Fragment {
    std::vector<JobIndex> jobs;
    std::vector<TaskIndex> stops;
    /// One that could drive it, whatever the other fragments need.
    VehicleIndex witness;
    Seconds missed;
};

struct Saving {
    Cost amount = 0;
    JobIndex from;
    JobIndex to;
    auto operator<=>(const Saving&) const = default;
};

class SavingsBuilder {
public:
    explicit SavingsBuilder(stages::Workforce& workforce)
        : workforce_(workforce),
          workshop_(workforce.workshop()),
          setting_(workforce.setting()),
          instance_(setting_.instance),
          draft_(workforce.start()),
          fragments_(setting_.jobs.all().size()),
          owner_(fragments_.size()) {
        // The method has no random choices, so the samples of drivers and trailers must not follow the seed.
        workshop_.random = Random(0);
        for (const Chain& chain : draft_.chains()) {
            if (chain.route.tasks.size() == 2 && !setting_.frozen(chain.vehicle())) {
                idle_.push_back(chain.vehicle());
            }
        }
        std::ranges::stable_sort(idle_, [this](VehicleIndex one, VehicleIndex other) {
            return std::ranges::lexicographical_compare(setting_.mostRoom(other), setting_.mostRoom(one));
        });
    }

    void run() {
        for (const JobIndex job : draft_.leftOut()) {
            open(job);
        }
        for (const Saving& saving : savings()) {
            if (mustHurry()) {
                break;
            }
            join(saving);
        }
        giveVehicles();
        workshop_.placeAll(draft_, draft_.leftOut());
        workforce_.offer(draft_);
        workshop_.complete(draft_);
        workforce_.polish(draft_);
        workforce_.offer(draft_);
    }

private:
    /// The second half of the time is for giving the routes to vehicles.
    bool mustHurry() const {
        const Budget& budget = setting_.budget;
        return budget.interrupted() || (!budget.iterations() && budget.progress(0) > 0.5);
    }

    /// The job's own route, from the nearest depot that can serve it.
    void open(JobIndex job) {
        const auto candidates =
            mustHurry() ? std::vector<stages::Placer::Candidate>() : workshop_.placer.candidates(draft_, job);
        for (const auto [rating, vehicle] : candidates) {
            const Chain before = draft_[vehicle];
            if (std::ranges::count(idle_, vehicle) > 0 && workshop_.placer.placeOn(draft_, job, vehicle)) {
                const std::vector<TaskIndex>& tasks = draft_[vehicle].route.tasks;
                fragments_[job] = {
                    {job}, {tasks.begin() + 1, tasks.end() - 1}, vehicle, draft_[vehicle].score.missed};
                owner_[job] = job;
                homes_[job] = {tasks.front(), tasks.back()};
                draft_.set(before);
                return;
            }
        }
    }

    /// What it saves to drive from one job straight to another, each with its own depot. The largest come
    /// first.
    std::vector<Saving> savings() const {
        std::vector<Saving> list;
        const auto neighbours = nearestJobs(setting_, setting_.parameters.savingsNeighbours);
        for (const JobIndex from : neighbours.indices()) {
            if (mustHurry()) {
                return {};
            }
            for (const JobIndex to : neighbours[from]) {
                if (!owner_[from] || !owner_[to]) {
                    continue;
                }
                const Rig& rig = setting_.bareRig(fragments_[from].witness);
                const auto leg = [&](TaskIndex one, TaskIndex other) {
                    return rig.rates.of(
                        rig.vehicle->travel->leg(instance_[one].location, instance_[other].location));
                };
                const TaskIndex last = fragments_[from].stops.back();
                const TaskIndex first = fragments_[to].stops.front();
                const Cost amount = rig.rates.perTour + leg(last, homes_[from].second) +
                                    leg(homes_[to].first, first) -
                                    setting_.parameters.routeShape * leg(last, first);
                if (amount > 0) {
                    list.push_back({amount, from, to});
                }
            }
        }
        std::ranges::sort(list, std::greater());
        return list;
    }

    void join(const Saving& saving) {
        const JobIndex kept = owner_[saving.from];
        Fragment& front = fragments_[kept];
        Fragment& back = fragments_[owner_[saving.to]];
        if (&front == &back || front.jobs.back() != saving.from || back.jobs.front() != saving.to ||
            quarrel(front, owner_[saving.to])) {
            return;
        }
        Fragment both = front;
        both.jobs.insert(both.jobs.end(), back.jobs.begin(), back.jobs.end());
        both.stops.insert(both.stops.end(), back.stops.begin(), back.stops.end());
        both.missed += back.missed;
        for (const VehicleIndex vehicle : vehiclesToAsk(both, back.witness)) {
            if (const auto chain = driven(both, vehicle); chain && chain->score.missed <= both.missed) {
                both.witness = vehicle;
                for (const JobIndex job : std::exchange(back, {}).jobs) {
                    owner_[job] = kept;
                }
                front = std::move(both);
                return;
            }
        }
    }

    bool quarrel(const Fragment& fragment, JobIndex otherOwner) const {
        for (const TaskIndex task : fragment.stops) {
            if (const OrderIndex order = instance_[task].order) {
                for (const OrderIndex other : instance_[order].notWith) {
                    if (const JobIndex job = setting_.jobs.of(other); job && owner_[job] == otherOwner) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    bool admitsAll(VehicleIndex vehicle, const Fragment& fragment) const {
        return std::ranges::all_of(fragment.jobs, [&](JobIndex job) { return draft_.admits(vehicle, job); });
    }

    /// The two witnesses, and then the largest, one of each kind.
    std::vector<VehicleIndex> vehiclesToAsk(const Fragment& fragment, VehicleIndex second) const {
        std::vector<VehicleIndex> asked;
        const auto add = [&](VehicleIndex vehicle) {
            const auto kindOf = [this](VehicleIndex each) { return instance_.twinOf(each); };
            if (asked.size() < mostVehiclesAsked && std::ranges::count(asked, kindOf(vehicle), kindOf) == 0 &&
                admitsAll(vehicle, fragment)) {
                asked.push_back(vehicle);
            }
        };
        add(fragment.witness);
        add(second);
        std::ranges::for_each(idle_, add);
        return asked;
    }

    /// The fragment as the vehicle's chain, with a free outfit, if that is lawful.
    std::optional<Chain> driven(const Fragment& fragment, VehicleIndex vehicle) {
        Route route = setting_.bareRoute(vehicle);
        route.tasks.insert(route.tasks.begin() + 1, fragment.stops.begin(), fragment.stops.end());
        Chain chain = workshop_.judge.chainOf(std::move(route));
        improveOutfit(chain, draft_, workshop_.judge, workshop_.random);
        return chain.score.breaksRules() ? std::nullopt : std::optional(std::move(chain));
    }

    /// The longest routes choose first, each the vehicle with which it scores best.
    void giveVehicles() {
        std::ranges::stable_sort(fragments_, std::greater(),
                                 [](const Fragment& each) { return each.stops.size(); });
        for (const Fragment& fragment : fragments_) {
            std::optional<Chain> best;
            std::size_t offers = 0;
            for (const VehicleIndex vehicle : idle_ | std::views::reverse) {
                if (fragment.jobs.empty() || offers == mostVehiclesAsked || setting_.budget.interrupted()) {
                    break;
                }
                auto chain = admitsAll(vehicle, fragment) ? driven(fragment, vehicle) : std::nullopt;
                offers += chain ? 1 : 0;
                if (chain && (!best || chain->score < best->score)) {
                    best = std::move(chain);
                }
            }
            if (best) {
                draft_.set(*best);
                std::erase(idle_, best->vehicle());
            }
        }
    }

    stages::Workforce& workforce_;
    stages::Workshop& workshop_;
    const stages::Setting& setting_;
    const Instance& instance_;
    Draft draft_;
    /// The vehicles with no stops, the largest first.
    std::vector<VehicleIndex> idle_;
    /// By the job that each began with. Those that were joined to another are empty.
    IndexedVector<JobIndex, Fragment> fragments_;
    IndexedVector<JobIndex, JobIndex> owner_;
    /// The start and the end of each job's own route.
    IndexedVector<JobIndex, std::pair<TaskIndex, TaskIndex>> homes_ = decltype(homes_)(fragments_.size());
};

class SavingsVrp : public stages::VrpStage {
public:
    void run(stages::Workforce& workforce) override { SavingsBuilder(workforce).run(); }
};

} // namespace

std::unique_ptr<stages::VrpStage> savingsVrpStage() {
    return std::make_unique<SavingsVrp>();
}

} // namespace tourwright::baselines
