#include "schedule/instance.h"

#include "schedule/duty_log.h"

#include <set>

namespace tourwright {
namespace {

constexpr int noCountLimit = std::numeric_limits<int>::max();

Rates weighted(const CostRates& rates, const Weights& weights) {
    return {.perTour = weights.fixed * inUnits(rates.perTour),
            .perStop = weights.fixed * inUnits(rates.perStop),
            .perMetre = weights.distance * inUnits(rates.perKm) / thousand,
            .perSecond = weights.time * inUnits(rates.perHour) / hours(1).real()};
}

std::vector<PauseDuty> dutiesOf(const std::vector<PauseRule>& pauses) {
    std::vector<PauseDuty> duties;
    for (const PauseRule& pause : pauses) {
        // No tour lasts beyond a latest start that never comes, so such a pause is never owed.
        if (pause.start.close) {
            duties.push_back({{pause.start.open, *pause.start.close}, pause.duration});
        }
    }
    return duties;
}

} // namespace

Rates& Rates::operator+=(const Rates& other) {
    perTour += other.perTour;
    perStop += other.perStop;
    perMetre += other.perMetre;
    perSecond += other.perSecond;
    return *this;
}

Instance::Instance(Problem problem, TravelTables tables,
                   std::vector<std::shared_ptr<const TravelTable>> ownTables)
    : problem_(std::move(problem)), tables_(std::move(tables)), ownTables_(std::move(ownTables)) {
    const auto enumerate = [this]<class Record>(const std::vector<Record>& records) {
        auto& lookup = std::get<Lookup<Record>>(lookups_);
        for (const Record& each : records) {
            lookup.emplace(each.id, Index<Record>(lookup.size()));
        }
    };
    enumerate(problem_.locations);
    enumerate(problem_.vehicles);
    enumerate(problem_.trailers);
    enumerate(problem_.drivers);
    enumerate(problem_.orders);

    std::set<std::string> limited;
    for (const Vehicle& vehicle : problem_.vehicles) {
        for (const auto& [name, room] : vehicle.capacity) {
            limited.insert(name);
        }
    }
    loadNames_.assign(limited.begin(), limited.end());

    const auto compileAll = [this](const auto& records, auto& compiled) {
        for (const auto& each : records) {
            compiled.push_back(compile(each));
        }
    };
    compileAll(problem_.vehicles, vehicles_);
    compileAll(problem_.trailers, trailers_);
    compileAll(problem_.drivers, drivers_);
    compileOrders();
    compileRelations();
    findTwins();
}

Extent Instance::extentOf(const Size& size, Quantity absent) {
    return {size.heightCm.value_or(absent), size.widthCm.value_or(absent), size.lengthCm.value_or(absent),
            size.weightKg.value_or(absent)};
}

std::vector<Quantity> Instance::byLoadName(const Load& load, Quantity absent) const {
    std::vector<Quantity> quantities(loadNames_.size());
    std::ranges::transform(loadNames_, quantities.begin(), [&](const std::string& name) {
        const auto found = load.find(name);
        return found == load.end() ? absent : found->second;
    });
    return quantities;
}

VehicleData Instance::compile(const Vehicle& vehicle) const {
    const auto orOpen = [this](const std::vector<LocationId>& ids) {
        return ids.empty() ? std::vector{openEnd()} : indicesOf(ids);
    };
    return {.travel = (ownTables_.empty() ? tables_.at(vehicle.profile)
                                          : ownTables_[indexOf(vehicle.id).position()])
                          .get(),
            .capacity = byLoadName(vehicle.capacity, Quantity::unlimited()),
            .size = extentOf(vehicle.size, Quantity()),
            .rates = weighted(ratesOf(vehicle), problem_.settings.weights),
            .starts = orOpen(vehicle.starts),
            .ends = orOpen(endsOf(vehicle)),
            .reloadAt = indicesOf(vehicle.reloadAt),
            .trailers = indicesOf(vehicle.trailers),
            .startWindow = {vehicle.startWindow.open, vehicle.startWindow.closeOrNever()},
            .latestEnd = vehicle.latestEnd.value_or(Seconds::unlimited()),
            .maxDuration = vehicle.maxDuration.value_or(Seconds::unlimited()),
            .loadTime = vehicle.loadTime,
            .maxDistance = vehicle.maxDistance.value_or(Metres::unlimited()),
            .maxStops = vehicle.offDuty ? 0 : vehicle.maxStops.value_or(noCountLimit),
            .maxReloads = vehicle.maxReloads.value_or(noCountLimit),
            .hazmat = vehicle.hazmat,
            .fastLoading = vehicle.fastLoading,
            .mayWait = vehicle.mayWait,
            .mayReturn = vehicle.mayReturn,
            .offDuty = vehicle.offDuty,
            .pauses = dutiesOf(vehicle.pauses)};
}

TrailerData Instance::compile(const Trailer& trailer) const {
    return {.capacity = byLoadName(trailer.capacity, Quantity()),
            .size = extentOf(trailer.size, Quantity()),
            .rates = weighted(trailer.cost, problem_.settings.weights),
            .hazmat = trailer.hazmat};
}

DriverData Instance::compile(const Driver& driver) const {
    const std::size_t fleet = problem_.vehicles.size();
    return {.rates = weighted(driver.cost, problem_.settings.weights),
            .available = {driver.available.open, driver.available.closeOrNever()},
            .maxDriving = driver.maxDriving.value_or(driver.rules ? eu::dailyDriving : Seconds::unlimited()),
            .underEuRules = driver.rules == DrivingRules::Eu,
            .mayDrive = driver.vehicles && !driver.offDuty
                            ? flagsOf(*driver.vehicles, fleet)
                            : IndexedVector<VehicleIndex, bool>(fleet, !driver.offDuty),
            .pauses = dutiesOf(driver.pauses)};
}

void Instance::findTwins() {
    std::vector<const IndexedVector<VehicleIndex, bool>*> distinctions;
    for (const OrderData& order : orders_) {
        for (const auto* flags : {&order.allowed, &order.tagged}) {
            if (!flags->empty()) {
                distinctions.push_back(flags);
            }
        }
    }
    for (const DriverData& driver : drivers_) {
        distinctions.push_back(&driver.mayDrive);
    }
    std::vector<VehicleIndex> originals;
    for (const VehicleIndex vehicle : vehicles_.indices()) {
        const auto original = std::ranges::find_if(originals, [&](VehicleIndex other) {
            return vehicles_[other] == vehicles_[vehicle] &&
                   std::ranges::all_of(
                       distinctions, [&](const auto* flags) { return (*flags)[other] == (*flags)[vehicle]; });
        });
        twins_.push_back(original == originals.end() ? originals.emplace_back(vehicle) : *original);
    }
}

} // namespace tourwright
