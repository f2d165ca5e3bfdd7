#include "tweaking/tweaker.h"

#include "tweaking/placer.h"

namespace tourwright {
namespace {

void closeUpCrew(Resources& resources) {
    if (!resources.drivers[0]) {
        std::swap(resources.drivers[0], resources.drivers[1]);
    }
}

/// Lets `change` alter the resources of every active tour but that of `own`.
void changeOthers(Draft& draft, VehicleIndex own, const std::function<void(Resources&)>& change) {
    for (const VehicleIndex vehicle : draft.instance().vehicles().indices()) {
        if (Route other = draft.route(vehicle); vehicle != own && draft.isActive(other)) {
            change(other.resources);
            draft.put(std::move(other));
        }
    }
}

} // namespace

Tweaker::Tweaker(Planner planner, const Plan& plan)
    : planner_(std::move(planner)), draft_(std::make_unique<Draft>(planner_.instance(), plan)) {}

Tweaker::Tweaker(Tweaker&&) noexcept = default;
Tweaker::~Tweaker() = default;

Proposal Tweaker::conclude() {
    Proposal proposal = draft_->proposal();
    draft_->reset();
    return proposal;
}

Proposal Tweaker::changeVehicle(const VehicleId& tour, const VehicleId& vehicle) {
    const Instance& instance = draft_->instance();
    std::array routes{draft_->route(instance.indexOf(tour)), draft_->route(instance.indexOf(vehicle))};
    std::swap(routes[0].resources.vehicle, routes[1].resources.vehicle);
    for (const Route& route : routes) {
        draft_->put(route);
    }
    for (Route& route : routes) {
        if (draft_->serves(route) && !draft_->frozenPart(route)) {
            Placer(*draft_, Placer::Effort::Quick).adapt(route);
            draft_->put(route);
        }
    }
    return conclude();
}

Proposal Tweaker::changeTrailer(const VehicleId& tour, const std::optional<TrailerId>& trailer) {
    const Instance& instance = draft_->instance();
    Route route = draft_->route(instance.indexOf(tour));
    const TrailerIndex wanted = trailer ? instance.indexOf(*trailer) : TrailerIndex();
    const TrailerIndex freed = std::exchange(route.resources.trailer, wanted);
    changeOthers(*draft_, route.resources.vehicle, [&](Resources& other) {
        if (wanted && other.trailer == wanted) {
            other.trailer =
                std::ranges::count(instance[other.vehicle].trailers, freed) > 0 ? freed : TrailerIndex();
        }
    });
    draft_->put(std::move(route));
    return conclude();
}

Proposal Tweaker::changeDriver(const VehicleId& tour, std::size_t seat,
                               const std::optional<DriverId>& driver) {
    const Instance& instance = draft_->instance();
    Route route = draft_->route(instance.indexOf(tour));
    const DriverIndex wanted = driver ? instance.indexOf(*driver) : DriverIndex();
    const DriverIndex freed = route.resources.drivers.at(seat);
    const auto swapSeats = [&](Resources& resources) {
        if (wanted) {
            std::ranges::replace(resources.drivers, wanted, freed);
        }
    };
    changeOthers(*draft_, route.resources.vehicle, [&](Resources& other) {
        swapSeats(other);
        closeUpCrew(other);
    });
    swapSeats(route.resources);
    route.resources.drivers.at(seat) = wanted;
    closeUpCrew(route.resources);
    draft_->put(std::move(route));
    return conclude();
}

Proposal Tweaker::changeDepot(const VehicleId& tour, StopKind which, const LocationId& depot) {
    const Instance& instance = draft_->instance();
    Route route = draft_->route(instance.indexOf(tour));
    (which == StopKind::Start ? route.tasks.front() : route.tasks.back()) =
        instance.depotTask(instance.indexOf(depot));
    draft_->put(std::move(route));
    return conclude();
}

Proposal Tweaker::changeOption(const OrderId& order, StopKind which, int option) {
    const Instance& instance = draft_->instance();
    const OrderIndex index = instance.indexOf(order);
    const IndexRange<TaskIndex> options =
        which == StopKind::Pickup ? instance[index].pickups : instance[index].deliveries;
    if (!draft_->vehicleOf(index)) {
        return {};
    }
    Route route = draft_->route(draft_->vehicleOf(index));
    for (const TaskIndex task : options) {
        std::ranges::replace(route.tasks, task, options[option]);
    }
    draft_->put(std::move(route));
    return conclude();
}

Proposal Tweaker::reverse(std::span<const VehicleId> tours) {
    const Instance& instance = draft_->instance();
    for (const VehicleId& tour : tours) {
        Route route = draft_->route(instance.indexOf(tour));
        const std::size_t end = route.tasks.size() - 1;
        // A locked tour is reversed whole, so that the draft says why it cannot be.
        const std::size_t first = draft_->firstLoose(route) > end ? 1 : draft_->firstLoose(route);
        const std::span loose = std::span(route.tasks).subspan(first, end - first);
        std::ranges::reverse(loose);
        for (auto task = loose.begin(); task != loose.end(); ++task) {
            const auto pickup = std::find_if(task, loose.end(), [&](TaskIndex other) {
                return instance[other].flow == Flow::ShipmentPickup &&
                       instance[other].order == instance[*task].order;
            });
            if (pickup != loose.end()) {
                std::iter_swap(task, pickup);
            }
        }
        draft_->put(std::move(route));
    }
    return conclude();
}

Proposal Tweaker::empty(std::span<const VehicleId> tours) {
    const Instance& instance = draft_->instance();
    for (const VehicleId& tour : tours) {
        const Route& route = draft_->route(instance.indexOf(tour));
        std::vector<OrderIndex> orders;
        for (const TaskIndex task : route.tasks) {
            if (const OrderIndex order = instance[task].order) {
                orders.push_back(order);
            }
        }
        const auto isFrozen = [&](OrderIndex order) {
            return draft_->locks().orders[order].aboard ||
                   std::ranges::count(std::span(route.tasks).first(draft_->firstLoose(route)), order,
                                      [&](TaskIndex task) { return instance[task].order; }) > 0;
        };
        // With nothing that may go, the attempt at all of them gets the reason from the draft.
        if (!std::ranges::all_of(orders, isFrozen)) {
            std::erase_if(orders, isFrozen);
        }
        draft_->remove(orders);
    }
    return conclude();
}

} // namespace tourwright
