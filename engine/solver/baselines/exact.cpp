#include "solver/baselines/baselines.h"
#include "solver/baselines/next_stops.h"
#include "solver/baselines/visited_states.h"

namespace tourwright::baselines {
namespace {

using stages::TourBound;

/// Deeper than this the stack of a thread is not safe, and no proof is in reach anyway.
constexpr std::size_t deepestSearch = 600;

/// Goes through the vehicles, for each through its outfits, and for each of those through all sequences of
/// stops, options and reloads. It drops a partial plan that breaks a rule for good, or whose bound is no
/// better than the best plan. Each finished tour is scored by the TourScorer.
class PlanSearch {
public:
    PlanSearch(stages::Workforce& workforce, BestKeeper& best)
        : workforce_(workforce),
          setting_(workforce.setting()),
          instance_(setting_.instance),
          judge_(workforce.workshop().judge),
          best_(best),
          remainder_(setting_),
          visited_(instance_),
          draft_(setting_),
          served_(instance_.orders().size(), Served::Not) {
        for (const stages::Chain& chain : draft_.chains()) {
            for (const TaskIndex task : chain.route.tasks) {
                serve(instance_[task]);
            }
        }
    }

    /// Says whether it has seen every plan.
    bool run() {
        planFrom(VehicleIndex(0), {});
        return !cutShort_;
    }

private:
    /// The tour in hand. `closed` is the score of those before it.
    struct Partial {
        Route route;
        Score closed;
        /// Shipments that are picked up and not yet delivered.
        int aboard = 0;
    };

    void serve(const Task& task) {
        if (task.order) {
            served_[task.order] = task.flow == Flow::ShipmentPickup ? Served::PickedUp : Served::Wholly;
        }
    }

    bool promising(Score bound, VehicleIndex vehicle, const TourBound* tour) {
        cutShort_ = cutShort_ || depth_ > deepestSearch || workforce_.spent(nodes_++);
        if (cutShort_ || bound.breaksRules()) {
            return false;
        }
        bound += remainder_.of(served_, vehicle, tour);
        bound.cost = stages::lessRoundingError(bound.cost);
        // Costs are compared in thousandths, and a plan of the same cost may still win on the last level.
        Score toBeat = best_.score();
        toBeat.cost += 0.0005;
        return bound < toBeat;
    }

    void planFrom(VehicleIndex vehicle, const Score& closed) {
        if (!promising(closed, vehicle, nullptr) ||
            !visited_.isWorthFollowing(draft_, vehicle, served_, closed)) {
            return;
        }
        if (vehicle.position() == instance_.vehicles().size()) {
            best_.offer(draft_.solution());
            return;
        }
        ++depth_;
        const Route bare = setting_.bareRoute(vehicle);
        if (setting_.closed(vehicle)) {
            const stages::Chain chain = judge_.chainOf(bare);
            goOnWith(chain, closed);
        } else {
            if (!followsUnusedTwin(vehicle)) {
                tryOutfits(vehicle, closed);
            }
            if (!stages::servesOrders(instance_, bare)) {
                goOnWith({bare}, closed);
            }
        }
        --depth_;
    }

    void goOnWith(const stages::Chain& chain, Score closed) {
        const VehicleIndex vehicle = chain.vehicle();
        draft_.set(chain);
        if (keepsJobsWhole(vehicle)) {
            planFrom(VehicleIndex(vehicle.position() + 1), closed += chain.score);
        }
        draft_.set({setting_.bareRoute(vehicle)});
    }

    /// Whether the vehicle has all of each job or none of it, and all that the locks bind to it.
    bool keepsJobsWhole(VehicleIndex vehicle) const {
        return std::ranges::all_of(setting_.jobs.all(), [&](const Job& job) {
            const auto done = std::ranges::count(job.orders, Served::Wholly,
                                                 [this](OrderIndex order) { return served_[order]; });
            return done == std::ssize(job.orders) || (done == 0 && job.vehicle != vehicle);
        });
    }

    /// Of vehicles that are alike and free of locks, the earlier are used first.
    bool followsUnusedTwin(VehicleIndex vehicle) const {
        const auto isFree = [this](VehicleIndex each) {
            return !setting_.frozen(each) &&
                   std::ranges::count(setting_.jobs.all(), each, &Job::vehicle) == 0;
        };
        for (const VehicleIndex other : IndexRange<VehicleIndex>(0, vehicle.position())) {
            if (instance_.twinOf(other) == instance_.twinOf(vehicle) &&
                draft_[other].route.tasks.size() == 2 && isFree(other)) {
                return isFree(vehicle);
            }
        }
        return false;
    }

    void tryOutfits(VehicleIndex vehicle, const Score& closed) {
        if (const std::optional<FrozenPart>& part = setting_.locks->tours[vehicle]) {
            begin({part->resources, part->tasks}, closed);
            return;
        }
        std::vector<TrailerIndex> trailers{TrailerIndex()};
        std::ranges::copy_if(instance_[vehicle].trailers, std::back_inserter(trailers),
                             [&](TrailerIndex trailer) { return draft_.isFreeFor(vehicle, trailer); });
        // No driver comes first, as the empty second seat.
        std::vector<DriverIndex> drivers{DriverIndex()};
        for (const DriverIndex driver : instance_.drivers().indices()) {
            if (draft_.isFreeFor(vehicle, driver) && instance_[driver].mayDrive[vehicle]) {
                drivers.push_back(driver);
            }
        }
        for (std::size_t first = instance_.drivers().empty() ? 0 : 1; first < drivers.size(); ++first) {
            for (std::size_t second = 0; second < std::max<std::size_t>(first, 1) && !cutShort_; ++second) {
                for (const TrailerIndex trailer : trailers) {
                    for (const LocationIndex start : instance_[vehicle].starts) {
                        begin({{vehicle, trailer, {drivers[first], drivers[second]}},
                               {instance_.depotTask(start)}},
                              closed);
                    }
                }
            }
        }
    }

    void begin(Route head, const Score& closed) {
        Partial tour{std::move(head), closed};
        for (const TaskIndex task : tour.route.tasks) {
            const OrderIndex order = instance_[task].order;
            tour.aboard += order && served_[order] == Served::PickedUp ? 1 : 0;
        }
        // The judge keeps one rig for each vehicle, and this one's does not change until the call returns.
        extend(tour, TourBound(instance_, judge_.rigOf(tour.route.resources), tour.route.tasks));
    }

    void extend(Partial& tour, const TourBound& bound) {
        const VehicleIndex vehicle = tour.route.resources.vehicle;
        Score soFar = bound.score();
        soFar += tour.closed;
        if (!promising(soFar, vehicle, &bound) ||
            next_.isOverloaded(tour.route, judge_.rigOf(tour.route.resources).capacity)) {
            return;
        }
        ++depth_;
        for (const TaskIndex task : instance_.orderTasks()) {
            if (!cutShort_ && next_.mayComeNext(instance_[task], tour.route)) {
                visit(tour, task, bound);
            }
        }
        if (tour.aboard == 0 && stages::servesOrders(instance_, tour.route)) {
            for (const LocationIndex end : instance_[vehicle].ends) {
                close(tour, end, bound);
            }
        }
        for (const LocationIndex depot : instance_[vehicle].reloadAt) {
            if (next_.mayReload(tour.route, depot, bound)) {
                visit(tour, instance_.depotTask(depot), bound);
            }
        }
        --depth_;
    }

    void visit(Partial& tour, TaskIndex index, TourBound bound) {
        const Task& task = instance_[index];
        const Served before = task.order ? served_[task.order] : Served::Not;
        const int change =
            (task.flow == Flow::ShipmentPickup ? 1 : 0) - (task.flow == Flow::ShipmentDelivery ? 1 : 0);
        bound.visit(task);
        serve(task);
        tour.route.tasks.push_back(index);
        tour.aboard += change;
        extend(tour, bound);
        tour.aboard -= change;
        tour.route.tasks.pop_back();
        if (task.order) {
            served_[task.order] = before;
        }
    }

    void close(const Partial& tour, LocationIndex end, TourBound bound) {
        bound.driveTo(end);
        Score soFar = bound.score();
        soFar += tour.closed;
        if (promising(soFar, VehicleIndex(tour.route.resources.vehicle.position() + 1), nullptr)) {
            Route route = tour.route;
            route.tasks.push_back(instance_.depotTask(end));
            goOnWith(judge_.chainOf(std::move(route)), tour.closed);
        }
    }

    stages::Workforce& workforce_;
    const stages::Setting& setting_;
    const Instance& instance_;
    stages::Judge& judge_;
    BestKeeper& best_;
    RemainderBound remainder_;
    VisitedStates visited_;
    /// Has the tours that are closed.
    stages::Draft draft_;
    IndexedVector<OrderIndex, Served> served_;
    NextStops next_{setting_, served_};
    std::int64_t nodes_ = 0;
    std::size_t depth_ = 0;
    bool cutShort_ = false;
};

} // namespace

Proof searchExactly(stages::Workforce& workforce, BestKeeper& best) {
    stages::Draft first = workforce.firstDraft();
    workforce.polish(first);
    workforce.offer(first);
    if (!PlanSearch(workforce, best).run()) {
        return Proof::Unfinished;
    }
    return best.score().breaksRules() ? Proof::NoLawfulPlan : Proof::Optimal;
}

} // namespace tourwright::baselines
