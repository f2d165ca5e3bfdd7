#include "solver/search/working_plan.h"

namespace tourwright::search {
namespace {

/// A large fleet has too many combinations of vehicle, trailer and crew to remember them all.
constexpr std::size_t mostOutfits = 20'000;

} // namespace

std::size_t WorkingPlan::HashResources::operator()(const Resources& resources) const {
    constexpr std::size_t prime = 1'000'003;
    const std::size_t equipment = resources.vehicle.position() * prime + resources.trailer.position();
    return (equipment * prime + resources.drivers[0].position()) * prime + resources.drivers[1].position();
}

WorkingPlan::WorkingPlan(const SearchSpace& space)
    : space_(space),
      scorer_(space.instance),
      tours_(space.instance.vehicles().size(), TourState(space)),
      backups_(tours_),
      isTouched_(tours_.size()) {}

const Outfit& WorkingPlan::outfitOf(const Resources& resources) {
    const auto [entry, isNew] = outfits_.try_emplace(resources);
    if (isNew) {
        entry->second.assign(space_, resources);
        entry->second.overtime = &overtime_;
    }
    return entry->second;
}

void WorkingPlan::load(const Region& region, const Overtime& overtime) {
    overtime_ = overtime;
    const Instance& instance = space_.instance;
    if (outfits_.size() > mostOutfits) {
        outfits_.clear();
    }
    vehicles_ = region.vehicles;
    drivers_ = region.drivers;
    vehicleOf_.assign(instance.orders().size(), {});
    trailerSeats_.assign(instance.trailers().size(), {});
    driverSeats_.assign(instance.drivers().size(), {});
    for (const TrailerIndex trailer : region.trailers) {
        trailerSeats_[trailer].inRegion = true;
    }
    for (const DriverIndex driver : region.drivers) {
        driverSeats_[driver].inRegion = true;
    }
    std::map<std::pair<VehicleIndex, VehicleIndex>, std::vector<VehicleIndex>> fleets;
    for (const VehicleIndex vehicle : vehicles_) {
        loadIdle(vehicle);
        fleets[{instance.twinOf(vehicle), space_.locks->tours[vehicle] ? vehicle : VehicleIndex()}].push_back(
            vehicle);
    }
    fleets_.clear();
    for (auto& [kind, fleet] : fleets) {
        fleets_.push_back(std::move(fleet));
    }
    idleHints_.assign(fleets_.size(), 0);
    score_ = {};
    for (const Route& route : region.routes) {
        TourState& tour = tours_[route.resources.vehicle];
        tour.assign(outfitOf(route.resources), route.tasks);
        tour.doubt();
        book(route.resources.vehicle);
        tour.verify(scorer_);
        score_ += tour.score();
    }
    touched_.clear();
    commit(region.unassigned);
    listJobs();
}

void WorkingPlan::loadIdle(VehicleIndex vehicle) {
    const VehicleData& data = space_.instance[vehicle];
    const std::optional<FrozenPart>& part = space_.locks->tours[vehicle];
    std::vector<TaskIndex> tasks =
        part ? part->tasks : std::vector{space_.instance.depotTask(data.starts.front())};
    if (!part || !part->includesEnd) {
        tasks.push_back(space_.instance.depotTask(data.ends.front()));
    }
    tours_[vehicle].assign(outfitOf(part ? part->resources : Resources{vehicle}), tasks);
    book(vehicle);
}

void WorkingPlan::listJobs() {
    jobs_ = unassigned_;
    for (const JobIndex job : space_.jobs.all().indices()) {
        if (vehicleOf_[space_.jobs[job].orders.front()]) {
            jobs_.push_back(job);
        }
    }
}

std::vector<Route> WorkingPlan::routes() const {
    std::vector<Route> routes;
    for (const VehicleIndex vehicle : vehicles_) {
        if (const TourState& tour = tours_[vehicle]; tour.used()) {
            routes.push_back({tour.resources(), {tour.tasks().begin(), tour.tasks().end()}});
        }
    }
    return routes;
}

VehicleIndex WorkingPlan::idleIn(std::size_t fleet) {
    const std::vector<VehicleIndex>& vehicles = fleets_[fleet];
    std::size_t& hint = idleHints_[fleet];
    for (std::size_t tried = 0; tried < vehicles.size(); ++tried) {
        if (!tours_[vehicles[hint]].used()) {
            return vehicles[hint];
        }
        hint = hint + 1 == vehicles.size() ? 0 : hint + 1;
    }
    return {};
}

bool WorkingPlan::holdsResources(VehicleIndex vehicle) const {
    return vehicle && (tours_[vehicle].used() || tours_[vehicle].outfit().frozen != nullptr);
}

VehicleIndex WorkingPlan::holderOf(TrailerIndex trailer) const {
    const VehicleIndex last = trailerSeats_[trailer].lastHolder;
    return holdsResources(last) && tours_[last].resources().trailer == trailer ? last : VehicleIndex();
}

VehicleIndex WorkingPlan::holderOf(DriverIndex driver) const {
    const VehicleIndex last = driverSeats_[driver].lastHolder;
    return holdsResources(last) && tours_[last].resources().has(driver) ? last : VehicleIndex();
}

TourState& WorkingPlan::edit(VehicleIndex vehicle) {
    if (isTouched_.insert(vehicle)) {
        touched_.push_back(vehicle);
        backups_[vehicle] = tours_[vehicle];
    }
    return tours_[vehicle];
}

void WorkingPlan::book(VehicleIndex vehicle) {
    tours_[vehicle].refresh();
    note(vehicle);
}

void WorkingPlan::note(VehicleIndex vehicle) {
    const TourState& tour = tours_[vehicle];
    for (const TourState::Hop& hop : tour.hops()) {
        if (hop.order) {
            vehicleOf_[hop.order] = vehicle;
        }
    }
    if (!holdsResources(vehicle)) {
        return;
    }
    if (const TrailerIndex trailer = tour.resources().trailer) {
        trailerSeats_[trailer].lastHolder = vehicle;
    }
    for (const DriverIndex driver : tour.resources().crew()) {
        driverSeats_[driver].lastHolder = vehicle;
    }
}

void WorkingPlan::refit(const Resources& resources, std::span<const TaskIndex> tasks) {
    edit(resources.vehicle).assign(outfitOf(resources), tasks);
    book(resources.vehicle);
}

void WorkingPlan::adopt(TourState& tour) {
    const VehicleIndex vehicle = tour.resources().vehicle;
    std::swap(edit(vehicle), tour);
    note(vehicle);
}

void WorkingPlan::propose(const Resources& resources, LocationIndex start, LocationIndex end) {
    TourState& tour = tours_[resources.vehicle];
    assert(!holdsResources(resources.vehicle));
    const std::array tasks{space_.instance.depotTask(start), space_.instance.depotTask(end)};
    if (tour.resources() != resources || !std::ranges::equal(tour.tasks(), tasks)) {
        tour.assign(outfitOf(resources), tasks);
        tour.refresh();
    }
}

void WorkingPlan::takeOff(JobIndex job) {
    for (const OrderIndex order : space_.jobs[job].orders) {
        if (const VehicleIndex vehicle = std::exchange(vehicleOf_[order], {})) {
            TourState& tour = edit(vehicle);
            for (std::size_t stop = tour.endStop() - 1; stop > tour.outfit().firstGap; --stop) {
                if (tour.hops()[stop].order == order) {
                    tour.erase(stop);
                }
            }
        }
    }
}

Score WorkingPlan::tentativeScore() const {
    Score score = score_;
    for (const VehicleIndex vehicle : touched_) {
        score -= backups_[vehicle].score();
        score += tours_[vehicle].score();
    }
    return score;
}

void WorkingPlan::verifyTouched() {
    for (const VehicleIndex vehicle : touched_) {
        TourState& tour = tours_[vehicle];
        const TourState& before = backups_[vehicle];
        if (&tour.outfit() == &before.outfit() && std::ranges::equal(tour.tasks(), before.tasks())) {
            tour = before;
        }
        tour.verify(scorer_);
    }
}

void WorkingPlan::commit(std::span<const JobIndex> unassigned) {
    score_ = tentativeScore();
    unassigned_.assign(unassigned.begin(), unassigned.end());
    score_.unassigned = 0;
    for (const JobIndex job : unassigned_) {
        score_.unassigned += space_.jobs[job].priority;
    }
    touched_.clear();
    isTouched_.clear();
}

void WorkingPlan::rollBack() {
    for (const JobIndex job : unassigned_) {
        for (const OrderIndex order : space_.jobs[job].orders) {
            vehicleOf_[order] = {};
        }
    }
    for (const VehicleIndex vehicle : touched_) {
        std::swap(tours_[vehicle], backups_[vehicle]);
        note(vehicle);
    }
    touched_.clear();
    isTouched_.clear();
}

} // namespace tourwright::search
