#include "schedule/rig.h"

#include "schedule/duty_log.h"

namespace tourwright {
namespace {

Extent coupled(const Extent& vehicle, const Extent& trailer) {
    return {std::max(vehicle[0], trailer[0]), std::max(vehicle[1], trailer[1]), vehicle[2] + trailer[2],
            vehicle[3] + trailer[3]};
}

} // namespace

RuleSet brokenByEquipment(const Instance& instance, const OrderData& order, VehicleIndex vehicle,
                          TrailerIndex trailer) {
    const VehicleData& lorry = instance[vehicle];
    const Extent size = trailer ? coupled(lorry.size, instance[trailer].size) : lorry.size;
    RuleSet broken;
    broken.add(Rule::AllowedVehicles, !order.allowed.empty() && !order.allowed[vehicle]);
    broken.add(Rule::VehicleTags, !order.tagged.empty() && !order.tagged[vehicle]);
    broken.add(Rule::LorryOnly, order.lorryOnly && trailer);
    broken.add(Rule::Hazmat, order.hazardous && (!lorry.hazmat || (trailer && !instance[trailer].hazmat)));
    broken.add(Rule::VehicleSize, !std::ranges::equal(size, order.maxSize, std::less_equal()));
    return broken;
}

RuleSet brokenByCrew(const OrderData& order, const Resources& resources) {
    const auto certified = [&](DriverIndex driver) { return order.certified[driver]; };
    RuleSet broken;
    broken.add(Rule::NamedDriver, order.driver && !resources.has(order.driver));
    broken.add(Rule::Certificates,
               !order.certified.empty() && std::ranges::none_of(resources.crew(), certified));
    broken.add(Rule::CoDriver, order.coDriver && !resources.drivers[1]);
    return broken;
}

void Rig::assign(const Instance& instance, const Locks& locks, const Resources& newResources) {
    resources = newResources;
    vehicle = &instance[resources.vehicle];
    const std::optional<FrozenPart>& part = locks.tours[resources.vehicle];
    frozen = part ? &*part : nullptr;
    rates = vehicle->rates;
    capacity = vehicle->capacity;
    now = locks.now.value_or(Seconds());
    start = {std::max(vehicle->startWindow.open, now), vehicle->startWindow.close};
    latestEnd = vehicle->latestEnd;
    maxDriving = resources.crew().empty() ? Seconds::unlimited() : Seconds();

    if (resources.trailer) {
        const TrailerData& trailer = instance[resources.trailer];
        rates += trailer.rates;
        std::ranges::transform(capacity, trailer.capacity, capacity.begin(), std::plus());
    }
    std::array<std::span<const PauseDuty>, 3> owners{vehicle->pauses};
    std::size_t ownerCount = 1;
    for (const DriverIndex index : resources.crew()) {
        const DriverData& driver = instance[index];
        rates += driver.rates;
        start.open = std::max(start.open, driver.available.open);
        latestEnd = std::min(latestEnd, driver.available.close);
        maxDriving += driver.maxDriving;
        owners[ownerCount++] = driver.pauses;
    }
    const bool ruled = std::ranges::any_of(resources.crew(),
                                           [&](DriverIndex driver) { return instance[driver].underEuRules; });
    legalBreaks = ruled && !resources.drivers[1];
    maxDuty = !ruled ? Seconds::unlimited() : legalBreaks ? eu::longestDutyAlone : eu::longestDutyOfTwo;
    maxDuration = std::min(maxDuty, vehicle->maxDuration);
    pauses.assign(owners, vehicle->startWindow.open);
}

} // namespace tourwright
