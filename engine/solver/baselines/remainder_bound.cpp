#include "solver/baselines/remainder_bound.h"

namespace tourwright::baselines {
namespace {

constexpr std::size_t entriesListed = 12;

Rates lowerOf(const Rates& one, const Rates& other) {
    return {0, std::min(one.perStop, other.perStop), std::min(one.perMetre, other.perMetre),
            std::min(one.perSecond, other.perSecond)};
}

} // namespace

RemainderBound::RemainderBound(const stages::Setting& setting)
    : setting_(setting), sides_(setting.instance.orders().size()), lastServer_(sides_.size()) {
    const Instance& instance = setting.instance;
    std::optional<Rates> driver;
    for (const DriverData& each : instance.drivers()) {
        driver = lowerOf(driver.value_or(each.rates), each.rates);
    }
    std::vector<Entry> sources;
    for (const VehicleData& vehicle : instance.vehicles()) {
        Rates rates = vehicle.rates;
        rates += driver.value_or(Rates());
        auto known =
            std::ranges::find(cheapest_, vehicle.travel, &std::pair<const TravelTable*, Rates>::first);
        known = known != cheapest_.end() ? known : cheapest_.insert(known, {vehicle.travel, rates});
        known->second = lowerOf(known->second, rates);
        for (const auto* depots : {&vehicle.starts, &vehicle.reloadAt}) {
            std::ranges::transform(*depots, std::back_inserter(sources),
                                   [](LocationIndex depot) { return Entry{.place = depot}; });
        }
    }
    for (const std::optional<FrozenPart>& part : setting.locks->tours) {
        if (part) {
            sources.push_back({.place = instance[part->tasks.back()].location});
        }
    }
    std::ranges::sort(sources);
    sources.erase(std::ranges::unique(sources).begin(), sources.end());
    for (const TaskIndex task : instance.orderTasks()) {
        sources.push_back({.from = instance[task].order, .place = instance[task].location});
    }
    for (const OrderIndex order : sides_.indices()) {
        if (setting.budget.interrupted()) {
            return;
        }
        sides_[order] = {sideOf(instance[order].pickups, sources),
                         sideOf(instance[order].deliveries, sources)};
        for (const VehicleIndex vehicle : instance.vehicles().indices()) {
            if (const JobIndex job = setting.jobs.of(order); job && setting.mayServe(vehicle, job)) {
                lastServer_[order] = vehicle;
            }
        }
    }
}

Cost RemainderBound::entryCost(LocationIndex from, const Task& task) const {
    const bool again = from == task.location;
    const Seconds work = std::min(task.work[0][again], task.work[1][again]);
    Cost least = std::numeric_limits<Cost>::max() / 1e9;
    for (const auto& [travel, rates] : cheapest_) {
        if (const Leg leg = travel->leg(from, task.location); leg.hasRoad()) {
            least = std::min(least, rates.of(leg) + rates.perStop + rates.perSecond * work.real());
        }
    }
    return least;
}

RemainderBound::Side RemainderBound::sideOf(IndexRange<TaskIndex> options,
                                            std::span<const Entry> sources) const {
    Side side;
    std::vector<Entry> entries;
    for (const TaskIndex option : options) {
        const Task& task = setting_.instance[option];
        side.options.push_back(option);
        for (const Entry& source : sources) {
            if (source.from != task.order || task.flow == Flow::ShipmentDelivery) {
                entries.push_back({entryCost(source.place, task), source.from, source.place});
            }
        }
    }
    side.entries.resize(std::min(entries.size(), entriesListed));
    std::ranges::partial_sort_copy(entries, side.entries);
    return side;
}

Score RemainderBound::of(const IndexedVector<OrderIndex, Served>& served, VehicleIndex vehicle,
                         const stages::TourBound* tour) const {
    const auto stillOpen = [&](const Entry& entry) {
        return !entry.from || served[entry.from] != Served::Wholly ||
               (tour != nullptr && tour->place() == entry.place);
    };
    Score total;
    for (const OrderIndex order : served.indices()) {
        if (served[order] == Served::Wholly) {
            continue;
        }
        const bool begun = served[order] == Served::PickedUp;
        Score own;
        bool lost = lastServer_[order] < vehicle;
        for (const Side& side : std::span(sides_[order]).subspan(begun ? 1 : 0)) {
            if (side.entries.empty()) {
                continue;
            }
            own.cost += std::find_if(side.entries.begin(), side.entries.end() - 1, stillOpen)->cost;
            if (tour != nullptr && lastServer_[order] == vehicle) {
                const auto [late, tooLate] = tour->latenessAhead(setting_.instance, side.options);
                own.missed += late;
                lost = lost || tooLate > Seconds();
            }
        }
        total += lost ? Score{.unassigned = setting_.instance[order].priority} : own;
    }
    return total;
}

} // namespace tourwright::baselines
