#pragma once

#include "model/evaluation.h"
#include "model/problem.h"
#include "model/travel_table.h"
#include "schedule/window.h"

#include <algorithm>
#include <array>
#include <span>
#include <unordered_map>

namespace tourwright {

using TaskIndex = Index<struct Task>;

/// What a stop does to the load.
enum class Flow : std::uint8_t {
    /// Hands over goods that were loaded at the trip's start.
    FromDepot,
    /// Collects goods that are unloaded at the trip's end.
    ToDepot,
    ShipmentPickup,
    ShipmentDelivery,
    /// The start, a reload or the end: one trip ends and the next begins.
    Depot,
};

/// One stop that a tour may make: a stop option of an order, or a call at a depot.
struct Task {
    OrderIndex order;
    LocationIndex location;
    int option = 0;
    Flow flow = Flow::Depot;
    bool finishInWindow = false;
    bool split = false;
    /// In order of opening, and never empty.
    std::span<const Window> windows;
    Seconds maxLateness = Seconds::unlimited();
    /// When the goods can be loaded: here, or under FromDepot at the trip's start.
    Seconds readyAt;
    /// By [fast loading][the previous stop was here too].
    std::array<std::array<Seconds, 2>, 2> work{};

    bool picksUp() const { return flow == Flow::ToDepot || flow == Flow::ShipmentPickup; }
};

/// Cost rates with the weights applied.
struct Rates {
    Cost perTour = 0;
    Cost perStop = 0;
    Cost perMetre = 0;
    Cost perSecond = 0;

    Rates& operator+=(const Rates& other);
    Cost of(Leg leg) const { return perMetre * leg.distance().real() + perSecond * leg.duration().real(); }
    bool operator==(const Rates&) const = default;
};

/// Height, width, length and weight.
using Extent = std::array<Quantity, 4>;

struct PauseDuty {
    Window start;
    Seconds duration;
    auto operator<=>(const PauseDuty&) const = default;
};

struct OrderData {
    IndexRange<TaskIndex> pickups;
    IndexRange<TaskIndex> deliveries;
    int priority = 1;
    /// Whether any of the fields from here to `certified` rules anything out.
    bool restricted = false;
    bool hazardous = false;
    bool lorryOnly = false;
    bool coDriver = false;
    DriverIndex driver;
    Extent maxSize{};
    /// Each of these three is empty if it rules nothing out.
    IndexedVector<VehicleIndex, bool> allowed;
    IndexedVector<VehicleIndex, bool> tagged;
    IndexedVector<DriverIndex, bool> certified;
    std::optional<std::vector<LocationIndex>> depots;
    /// Both hold each relation from both sides.
    std::vector<OrderIndex> sameTourAs;
    std::vector<OrderIndex> notWith;

    bool isShipment() const { return !pickups.empty() && !deliveries.empty(); }
    /// The options of the order's first stop.
    IndexRange<TaskIndex> firstStops() const { return pickups.empty() ? deliveries : pickups; }
    bool allowsDepot(LocationIndex depot) const {
        return !depots || std::ranges::find(*depots, depot) != depots->end();
    }
};

struct VehicleData {
    const TravelTable* travel = nullptr;
    std::vector<Quantity> capacity;
    Extent size{};
    Rates rates;
    /// Never empty: an open end is Instance::openEnd().
    std::vector<LocationIndex> starts;
    std::vector<LocationIndex> ends;
    std::vector<LocationIndex> reloadAt;
    std::vector<TrailerIndex> trailers;
    Window startWindow;
    Seconds latestEnd;
    Seconds maxDuration;
    Seconds loadTime;
    Metres maxDistance;
    /// Zero off duty, which keeps every search away from the vehicle.
    int maxStops = 0;
    int maxReloads = 0;
    bool hazmat = false;
    bool fastLoading = false;
    bool mayWait = true;
    bool mayReturn = true;
    bool offDuty = false;
    std::vector<PauseDuty> pauses;
    bool operator==(const VehicleData&) const = default;
};

struct TrailerData {
    std::vector<Quantity> capacity;
    Extent size{};
    Rates rates;
    bool hazmat = false;
};

struct DriverData {
    Rates rates;
    Window available;
    Seconds maxDriving;
    bool underEuRules = false;
    /// None while off duty.
    IndexedVector<VehicleIndex, bool> mayDrive;
    std::vector<PauseDuty> pauses;
};

/// A valid problem, compiled for scheduling and search: indices for ids, and integers for user units.
class Instance {
public:
    /// A vehicle takes its entry of `ownTables` if there are any, and else the table of its profile.
    Instance(Problem problem, TravelTables tables,
             std::vector<std::shared_ptr<const TravelTable>> ownTables = {});
    Instance(const Instance&) = delete;
    Instance& operator=(const Instance&) = delete;

    const Problem& problem() const { return problem_; }
    const TravelTables& tables() const { return tables_; }

    const IndexedVector<OrderIndex, OrderData>& orders() const { return orders_; }
    const IndexedVector<VehicleIndex, VehicleData>& vehicles() const { return vehicles_; }
    const IndexedVector<TrailerIndex, TrailerData>& trailers() const { return trailers_; }
    const IndexedVector<DriverIndex, DriverData>& drivers() const { return drivers_; }
    const IndexedVector<TaskIndex, Task>& tasks() const { return tasks_; }

    const OrderData& operator[](OrderIndex order) const { return orders_[order]; }
    const VehicleData& operator[](VehicleIndex vehicle) const { return vehicles_[vehicle]; }
    const TrailerData& operator[](TrailerIndex trailer) const { return trailers_[trailer]; }
    const DriverData& operator[](DriverIndex driver) const { return drivers_[driver]; }
    const Task& operator[](TaskIndex task) const { return tasks_[task]; }

    const Order& record(OrderIndex order) const { return problem_.orders[order.position()]; }
    const Vehicle& record(VehicleIndex vehicle) const { return problem_.vehicles[vehicle.position()]; }
    const Trailer& record(TrailerIndex trailer) const { return problem_.trailers[trailer.position()]; }
    const Driver& record(DriverIndex driver) const { return problem_.drivers[driver.position()]; }
    const Location& record(LocationIndex location) const { return problem_.locations[location.position()]; }

    template <class Record>
    Index<Record> indexOf(const Id<Record>& id) const {
        return std::get<Lookup<Record>>(lookups_).at(id);
    }

    /// The first vehicle that can stand in for this one in every plan; often itself.
    VehicleIndex twinOf(VehicleIndex vehicle) const { return twins_[vehicle]; }

    LocationIndex openEnd() const { return LocationIndex(problem_.locations.size()); }
    TaskIndex depotTask(LocationIndex location) const { return TaskIndex(orderTasks_ + location.position()); }
    /// The tasks of orders come first, and those of depots after them.
    IndexRange<TaskIndex> orderTasks() const { return {0, orderTasks_}; }

    /// The load names that some vehicle limits. Capacities and demands have one entry for each.
    const std::vector<std::string>& loadNames() const { return loadNames_; }
    std::span<const Quantity> demand(OrderIndex order) const {
        return {demands_.data() + order.position() * loadNames_.size(), loadNames_.size()};
    }

private:
    template <class Record>
    using Lookup = std::unordered_map<Id<Record>, Index<Record>>;

    template <class Record>
    std::vector<Index<Record>> indicesOf(const std::vector<Id<Record>>& ids) const {
        std::vector<Index<Record>> indices(ids.size());
        std::ranges::transform(ids, indices.begin(), [this](const auto& id) { return this->indexOf(id); });
        return indices;
    }

    /// One flag for each of `count` records, set for those that `ids` names.
    template <class Record>
    IndexedVector<Index<Record>, bool> flagsOf(const std::vector<Id<Record>>& ids, std::size_t count) const {
        IndexedVector<Index<Record>, bool> flags(count, false);
        for (const auto& id : ids) {
            flags[indexOf(id)] = true;
        }
        return flags;
    }

    static Extent extentOf(const Size& size, Quantity absent);
    std::vector<Quantity> byLoadName(const Load& load, Quantity absent) const;

    VehicleData compile(const Vehicle& vehicle) const;
    TrailerData compile(const Trailer& trailer) const;
    DriverData compile(const Driver& driver) const;
    OrderData compileRestrictions(const Order& order) const;
    IndexRange<TaskIndex> addTasks(OrderIndex order, const std::vector<StopOption>& options, Flow flow);
    void compileOrders();
    void compileRelations();
    void findTwins();

    Problem problem_;
    TravelTables tables_;
    std::vector<std::shared_ptr<const TravelTable>> ownTables_;
    std::tuple<Lookup<Location>, Lookup<Vehicle>, Lookup<Trailer>, Lookup<Driver>, Lookup<Order>> lookups_;
    std::vector<std::string> loadNames_;
    IndexedVector<OrderIndex, OrderData> orders_;
    IndexedVector<VehicleIndex, VehicleData> vehicles_;
    IndexedVector<VehicleIndex, VehicleIndex> twins_;
    IndexedVector<TrailerIndex, TrailerData> trailers_;
    IndexedVector<DriverIndex, DriverData> drivers_;
    IndexedVector<TaskIndex, Task> tasks_;
    std::size_t orderTasks_ = 0;
    std::vector<Quantity> demands_;
    std::vector<Window> windows_;
};

} // namespace tourwright
