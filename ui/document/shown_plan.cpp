#include "document/shown_plan.h"

#include "common/format.h"
#include "document/selection.h"
#include "tweaking/locking.h"

#include <algorithm>

using namespace Qt::StringLiterals;

namespace tourwright::ui {
namespace {

bool tourUses(const Tour& tour, RecordKind kind, const std::string& id) {
    switch (kind) {
    case RecordKind::Vehicle: return tour.vehicle.text() == id;
    case RecordKind::Trailer: return tour.trailer && tour.trailer->text() == id;
    case RecordKind::Driver: return std::ranges::count(tour.drivers, id, &DriverId::text) > 0;
    default: return false;
    }
}

} // namespace

ShownPlan::ShownPlan(std::shared_ptr<const Records> records, Waiting /*tag*/)
    : records_(std::move(records)),
      failure_(tr("Distances and driving times are being worked out.")),
      waiting_(true) {}

ShownPlan::ShownPlan(std::shared_ptr<const Records> records, QString failure)
    : records_(std::move(records)), failure_(std::move(failure)) {}

ShownPlan::ShownPlan(std::shared_ptr<const Records> records, Evaluation evaluation)
    : records_(std::move(records)), evaluation_(std::move(evaluation)) {
    for (int index = 0; index < tourCount(); ++index) {
        std::vector<int>& numbers = numbers_.emplace_back();
        int count = 0;
        for (const Stop& each : tour(index).stops) {
            if (each.order) {
                stops_[*each.order].push_back({index, static_cast<int>(numbers.size())});
                ++count;
            }
            numbers.push_back(count);
        }
    }
    for (int index = 0; index < std::ssize(plan().unassigned); ++index) {
        unassigned_.emplace(plan().unassigned[index].order, index);
    }
    for (const Vehicle& vehicle : problem().vehicles) {
        if (!tourOf(RecordKind::Vehicle, vehicle.id.text())) {
            unused_.push_back(vehicle.id);
        }
    }
}

int ShownPlan::vehicleRow(int index) const {
    return records_->rowOf(RecordKind::Vehicle, tour(index).vehicle.text()).value_or(0);
}

QString ShownPlan::titleOf(int index) const {
    const Tour& shown = tour(index);
    const QString vehicle = records_->labelOf(shown.vehicle);
    return shown.trailer ? vehicle + u" + "_s + records_->labelOf(*shown.trailer) : vehicle;
}

QString ShownPlan::crewOf(int index) const {
    QStringList names;
    for (const DriverId& driver : tour(index).drivers) {
        names << records_->labelOf(driver);
    }
    return names.join(u", "_s);
}

bool ShownPlan::breaksRules(int index) const {
    return std::ranges::count(evaluation_.violations, tour(index).vehicle, &Violation::tour) > 0;
}

QString ShownPlan::labelOf(StopRef at) const {
    const Stop& shown = stop(at);
    if (shown.order) {
        return records_->labelOf(*shown.order);
    }
    return shown.location ? records_->labelOf(*shown.location) : QString();
}

QString ShownPlan::fullLabelOf(const OrderId& order) const {
    const Order* record = records_->find(order);
    const Location* place = record != nullptr ? records_->find(mainStopOf(*record).location) : nullptr;
    const QString label = records_->labelOf(order);
    const QString customer = place != nullptr ? QString::fromStdString(place->name) : QString();
    return Format::line({label, customer != label ? customer : QString()});
}

const StopOption* ShownPlan::optionOf(StopRef at) const {
    const Stop& shown = stop(at);
    const Order* order = shown.order ? records_->find(*shown.order) : nullptr;
    if (order == nullptr) {
        return nullptr;
    }
    return &(shown.kind == StopKind::Pickup ? order->pickup : order->delivery)[shown.option];
}

std::span<const StopRef> ShownPlan::stopsOf(const OrderId& order) const {
    const auto found = stops_.find(order);
    return found == stops_.end() ? std::span<const StopRef>() : found->second;
}

std::optional<int> ShownPlan::unassignedRow(const OrderId& order) const {
    const auto found = unassigned_.find(order);
    return found == unassigned_.end() ? std::nullopt : std::optional(found->second);
}

QString ShownPlan::whyUnassigned(const OrderId& order) const {
    const auto row = unassignedRow(order);
    return row ? Format::sentence(plan().unassigned[*row].detail) : QString();
}

std::optional<int> ShownPlan::tourOf(RecordKind kind, const std::string& id) const {
    if (kind == RecordKind::Order) {
        const auto stops = stopsOf(OrderId(id));
        return stops.empty() ? std::nullopt : std::optional(stops.front().tour);
    }
    for (int index = 0; index < tourCount(); ++index) {
        if (tourUses(tour(index), kind, id)) {
            return index;
        }
    }
    return std::nullopt;
}

std::set<int> ShownPlan::toursOf(const Selection& selection) const {
    std::set<int> tours;
    for (const std::string& id : selection.ids()) {
        if (const auto index = tourOf(selection.kind(), id)) {
            tours.insert(*index);
        }
    }
    return tours;
}

std::vector<OrderId> ShownPlan::ordersOf(const Selection& selection) const {
    std::vector<OrderId> orders;
    for (const std::string& id : selection.ids()) {
        if (selection.kind() == RecordKind::Order && records_->rowOf(RecordKind::Order, id)) {
            orders.emplace_back(id);
        }
    }
    return orders;
}

bool ShownPlan::isLocked(const VehicleId& vehicle) const {
    const auto locks = [&](const Tour& each) {
        return each.vehicle == vehicle && isLockedByPlanner(each, plan().now);
    };
    return std::ranges::any_of(plan().tours, locks) || std::ranges::any_of(evaluation_.idleTours, locks);
}

bool ShownPlan::hasBrokenDown(const VehicleId& vehicle) const {
    return std::ranges::count(plan().stranded, vehicle, &StrandedGoods::vehicle) > 0;
}

QString ShownPlan::lockOf(StopRef at) const {
    if (isFrozen(at)) {
        return isLocked(tour(at.tour).vehicle) ? tr("The tour is locked") : tr("Frozen");
    }
    return stop(at).pinned ? tr("Pinned to this vehicle") : QString();
}

const VehicleId* ShownPlan::strandedOn(const OrderId& order) const {
    const auto found = std::ranges::find(plan().stranded, order, &StrandedGoods::order);
    return found == plan().stranded.end() ? nullptr : &found->vehicle;
}

} // namespace tourwright::ui
