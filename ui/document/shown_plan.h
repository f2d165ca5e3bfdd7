#pragma once

#include "document/records.h"
#include "model/evaluation.h"

#include <QCoreApplication>

#include <memory>
#include <set>
#include <span>

namespace tourwright::ui {

class Selection;

/// A stop of a plan, by its indices.
struct StopRef {
    int tour = 0;
    int stop = 0;
    bool operator==(const StopRef&) const = default;
};

/// What the views draw: a scheduled plan together with the very problem that it was scheduled for, so
/// that the two always agree. Never changes, and may be made on any thread.
class ShownPlan {
    Q_DECLARE_TR_FUNCTIONS(ShownPlan)

public:
    struct Waiting {};

    /// No plan yet, since the roads are still being worked out.
    ShownPlan(std::shared_ptr<const Records> records, Waiting);
    /// No plan. `failure` says why, if there should have been one.
    explicit ShownPlan(std::shared_ptr<const Records> records, QString failure = {});
    ShownPlan(std::shared_ptr<const Records> records, Evaluation evaluation);

    const Records& records() const { return *records_; }
    const Problem& problem() const { return records_->problem(); }
    /// Not empty while isWaiting() either: whatever needs a Planner must hold back.
    const QString& failure() const { return failure_; }
    bool isWaiting() const { return waiting_; }

    bool hasPlan() const { return evaluation_.plan.score.has_value(); }
    const Evaluation& evaluation() const { return evaluation_; }
    const Plan& plan() const { return evaluation_.plan; }

    int tourCount() const { return static_cast<int>(plan().tours.size()); }
    const Tour& tour(int index) const { return plan().tours[index]; }
    const TourFigures& figures(int index) const { return evaluation_.tours[index]; }
    int vehicleRow(int index) const;
    /// The vehicle with its trailer.
    QString titleOf(int index) const;
    QString crewOf(int index) const;
    int orderStopCount(int index) const { return numbers_[index].back(); }
    bool breaksRules(int index) const;

    const Stop& stop(StopRef at) const { return tour(at.tour).stops[at.stop]; }
    const StopFigures& figures(StopRef at) const { return figures(at.tour).stops[at.stop]; }
    /// Counts the tour's pickups and deliveries from 1.
    int numberOf(StopRef at) const { return numbers_[at.tour][at.stop]; }
    /// The order's name, or else the place's.
    QString labelOf(StopRef at) const;
    /// The order's name with its customer's, since many orders share a name.
    QString fullLabelOf(const OrderId& order) const;
    /// Null unless the stop serves an order.
    const StopOption* optionOf(StopRef at) const;

    std::span<const StopRef> stopsOf(const OrderId& order) const;
    /// The order's index in the plan's list of unassigned orders.
    std::optional<int> unassignedRow(const OrderId& order) const;
    /// Empty unless the order is unassigned.
    QString whyUnassigned(const OrderId& order) const;
    /// The tour that serves this order, or uses this vehicle, driver or trailer.
    std::optional<int> tourOf(RecordKind kind, const std::string& id) const;
    std::set<int> toursOf(const Selection& selection) const;
    /// The selected orders that the problem has.
    std::vector<OrderId> ordersOf(const Selection& selection) const;

    /// The vehicles with no tour. Empty with no plan.
    const std::vector<VehicleId>& unusedVehicles() const { return unused_; }
    /// Whether the planner has locked the vehicle's tour, or keeps it unused.
    bool isLocked(const VehicleId& vehicle) const;
    /// Known for as long as it has stranded goods.
    bool hasBrokenDown(const VehicleId& vehicle) const;
    bool isFrozen(StopRef at) const { return at.stop <= tour(at.tour).frozen; }
    /// What holds the stop in its place, in words. Empty if nothing does.
    QString lockOf(StopRef at) const;
    /// The vehicle that had the order's goods aboard when it broke down, or null.
    const VehicleId* strandedOn(const OrderId& order) const;

private:
    std::shared_ptr<const Records> records_;
    Evaluation evaluation_;
    QString failure_;
    bool waiting_ = false;
    std::vector<std::vector<int>> numbers_;
    std::unordered_map<OrderId, std::vector<StopRef>> stops_;
    std::unordered_map<OrderId, int> unassigned_;
    std::vector<VehicleId> unused_;
};

} // namespace tourwright::ui
