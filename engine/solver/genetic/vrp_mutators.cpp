#include "solver/genetic/vrp_operators.h"

namespace tourwright::genetic {
namespace {

using stages::Chain;

/// A mutator that looks at all vehicles looks at a sample of a larger fleet.
constexpr std::size_t mostVehiclesSeen = 16;

/// The vehicles that have a job to give away, in random order.
std::vector<VehicleIndex> donors(const Draft& draft, Workshop& workshop, std::size_t most) {
    std::vector<VehicleIndex> vehicles;
    for (const VehicleIndex vehicle : draft.chains().indices()) {
        vehicles.push_back(vehicle);
    }
    workshop.random.shuffle(vehicles);
    std::vector<VehicleIndex> found;
    for (const VehicleIndex vehicle : vehicles) {
        if (found.size() < most && !draft.movableJobs(vehicle).empty()) {
            found.push_back(vehicle);
        }
    }
    return found;
}

/// All leave before any is placed, so that full vehicles can exchange jobs.
bool moveElsewhere(Draft& draft, std::vector<JobIndex> jobs, Workshop& workshop) {
    workshop.random.shuffle(jobs);
    std::vector<std::pair<JobIndex, VehicleIndex>> homes;
    std::ranges::transform(jobs, std::back_inserter(homes),
                           [&](JobIndex job) { return std::pair(job, draft.vehicleOf(job)); });
    workshop.placer.remove(draft, jobs);
    for (const auto& [job, home] : homes) {
        if (!workshop.setting.budget.interrupted() && !workshop.placer.placeInTime(draft, job, home)) {
            workshop.placer.place(draft, job);
        }
    }
    return !jobs.empty();
}

/// What the route would save without the job's stops, by the bare vehicle's rates for its legs.
Cost savedWithout(const Route& route, JobIndex job, const stages::Setting& setting) {
    const Rig& rig = setting.bareRig(route.resources.vehicle);
    const auto leg = [&](std::size_t from, std::size_t to) {
        return rig.rates.of(rig.vehicle->travel->leg(setting.instance[route.tasks[from]].location,
                                                     setting.instance[route.tasks[to]].location));
    };
    Cost saved = 0;
    for (std::size_t stop = 1, kept = 0; stop < route.tasks.size(); ++stop) {
        const bool goes = setting.jobOf(route.tasks[stop]) == job;
        if (goes || kept + 1 != stop) {
            saved += leg(stop - 1, stop) - (goes ? 0 : leg(kept, stop));
        }
        kept = goes ? kept : stop;
    }
    return saved;
}

/// The job on another vehicle whose stop is nearest to this one's.
JobIndex nearestStranger(const Draft& draft, JobIndex job, std::span<const JobIndex> except,
                         const stages::Setting& setting) {
    std::pair best(Metres::unlimited(), JobIndex());
    for (const JobIndex other : setting.jobs.all().indices()) {
        const VehicleIndex vehicle = draft.vehicleOf(other);
        if (vehicle && vehicle != draft.vehicleOf(job) && !setting.jobs[other].forced) {
            const Metres way =
                stages::distanceBetween(setting.instance, setting.placeOf(job), setting.placeOf(other));
            if (way < best.first && std::ranges::count(except, other) == 0) {
                best = {way, other};
            }
        }
    }
    return best.second;
}

/// Moves the job if the vehicle can take it and, with `mustGain`, the draft is then better.
bool moveOnto(Draft& draft, JobIndex job, VehicleIndex vehicle, bool mustGain, Workshop& workshop) {
    const std::array before{draft[draft.vehicleOf(job)], draft[vehicle]};
    const Score score = draft.score();
    workshop.placer.remove(draft, job);
    if (workshop.placer.placeOn(draft, job, vehicle) && (!mustGain || draft.score() < score)) {
        return true;
    }
    draft.set(before[1]);
    draft.set(before[0]);
    return false;
}

struct Transfer {
    Cost rank = 0;
    JobIndex job;
    VehicleIndex vehicle;
    auto operator<=>(const Transfer&) const = default;
};

/// Each job of the donors with the nearest other vehicle, ranked by the detour there less `credit(job)`.
template <class Credit>
std::vector<Transfer> transfersFrom(std::span<const VehicleIndex> vehicles, const Draft& draft,
                                    Workshop& workshop, Credit credit) {
    std::vector<Transfer> transfers;
    for (const VehicleIndex vehicle : vehicles) {
        for (const JobIndex job : draft.movableJobs(vehicle)) {
            if (workshop.setting.budget.interrupted()) {
                return {};
            }
            if (const auto near = workshop.placer.candidates(draft, job, vehicle); !near.empty()) {
                transfers.push_back({near.front().rating - credit(job), job, near.front().vehicle});
            }
        }
    }
    std::ranges::sort(transfers);
    return transfers;
}

/// The vehicle's own head and end around the other's movable stops. Reloads stay behind where it cannot make
/// them.
Route withStopsOf(const Draft& draft, VehicleIndex vehicle, const Route& other,
                  const stages::Setting& setting) {
    Route route = draft[vehicle].route;
    const auto into = [&] { return route.tasks.end() - 1; };
    for (const TaskIndex task : std::span(other.tasks).subspan(1, other.tasks.size() - 2)) {
        const JobIndex job = setting.jobOf(task);
        if (job ? draft.admits(vehicle, job) && !draft.vehicleOf(job)
                : !setting.instance[task].order && std::ranges::count(setting.instance[vehicle].reloadAt,
                                                                      setting.instance[task].location) > 0) {
            route.tasks.insert(into(), task);
        }
    }
    return route;
}

} // namespace

bool clearVehicleMutator(Draft& draft, Workshop& workshop) {
    const std::vector<VehicleIndex> vehicles = donors(draft, workshop, 1);
    return !vehicles.empty() && moveElsewhere(draft, draft.movableJobs(vehicles.front()), workshop);
}

bool swapVehicleMutator(Draft& draft, Workshop& workshop) {
    const stages::Setting& setting = workshop.setting;
    const std::vector<VehicleIndex> vehicles = donors(draft, workshop, 1);
    const VehicleIndex other(workshop.random.below(draft.chains().size()));
    if (vehicles.empty() || other == vehicles.front() || setting.closed(other)) {
        return false;
    }
    const std::array routes{draft[vehicles.front()].route, draft[other].route};
    std::vector<JobIndex> jobs = draft.movableJobs(routes[0]);
    std::ranges::copy(draft.movableJobs(routes[1]), std::back_inserter(jobs));
    workshop.placer.remove(draft, jobs);
    for (std::size_t side = 0; side < routes.size(); ++side) {
        const VehicleIndex vehicle = routes[side].resources.vehicle;
        draft.set(workshop.judge.chainOf(withStopsOf(draft, vehicle, routes[1 - side], setting)));
        workshop.refit(draft, vehicle);
    }
    std::erase_if(jobs, [&](JobIndex job) { return static_cast<bool>(draft.vehicleOf(job)); });
    workshop.random.shuffle(jobs);
    workshop.placeAll(draft, std::move(jobs));
    return true;
}

bool outlierMutator(Draft& draft, Workshop& workshop) {
    std::vector<JobIndex> outliers;
    for (const VehicleIndex vehicle : donors(draft, workshop, mostVehiclesSeen)) {
        const std::vector<JobIndex> jobs = draft.movableJobs(vehicle);
        outliers.push_back(std::ranges::max(jobs, {}, [&](JobIndex job) {
            return savedWithout(draft[vehicle].route, job, workshop.setting);
        }));
    }
    return moveElsewhere(draft, std::move(outliers), workshop);
}

bool moveOrderMutator(Draft& draft, Workshop& workshop) {
    Random& random = workshop.random;
    const std::vector<VehicleIndex> vehicles = donors(draft, workshop, 1);
    if (vehicles.empty()) {
        return false;
    }
    std::vector<JobIndex> line = draft.movableJobs(vehicles.front());
    JobIndex centre = random.pick(line);
    std::vector<JobIndex> moved;
    for (std::size_t left = random.between(1, 4); left > 0; --left) {
        line = draft.movableJobs(draft.vehicleOf(centre));
        const auto position = static_cast<std::size_t>(std::ranges::find(line, centre) - line.begin());
        const std::size_t count = random.between(1, std::min<std::size_t>(3, line.size()));
        const std::size_t first =
            std::min(position - std::min(position, random.below(count)), line.size() - count);
        std::ranges::copy_if(std::span(line).subspan(first, count), std::back_inserter(moved),
                             [&](JobIndex job) { return std::ranges::count(moved, job) == 0; });
        // The next jobs leave a chain nearby, which makes room there for these.
        const JobIndex next = nearestStranger(draft, centre, moved, workshop.setting);
        centre = next ? next : random.pick(line);
    }
    return moveElsewhere(draft, std::move(moved), workshop);
}

bool closeToOtherVehicleChainMutator(Draft& draft, Workshop& workshop) {
    const auto transfers =
        transfersFrom(donors(draft, workshop, 1), draft, workshop, [](JobIndex) { return 0.0; });
    return std::ranges::any_of(transfers, [&](const Transfer& transfer) {
        return !workshop.setting.budget.interrupted() &&
               moveOnto(draft, transfer.job, transfer.vehicle, false, workshop);
    });
}

bool savingsMutator(Draft& draft, Workshop& workshop) {
    constexpr std::size_t mostTries = 8;
    const auto saved = [&](JobIndex job) {
        return savedWithout(draft[draft.vehicleOf(job)].route, job, workshop.setting);
    };
    std::vector<Transfer> transfers =
        transfersFrom(donors(draft, workshop, mostVehiclesSeen), draft, workshop, saved);
    transfers.resize(std::min(transfers.size(), mostTries));
    for (const Transfer& transfer : transfers) {
        const std::vector<JobIndex> line = draft.movableJobs(draft.vehicleOf(transfer.job));
        if (!moveOnto(draft, transfer.job, transfer.vehicle, false, workshop)) {
            continue;
        }
        const auto stays = [&](JobIndex job) {
            return !moveOnto(draft, job, transfer.vehicle, true, workshop);
        };
        const auto moved = std::ranges::find(line, transfer.job);
        for (auto next = moved + 1; next != line.end() && !stays(*next); ++next) {
        }
        for (auto next = moved; next != line.begin() && !stays(next[-1]); --next) {
        }
        return true;
    }
    return false;
}

} // namespace tourwright::genetic
