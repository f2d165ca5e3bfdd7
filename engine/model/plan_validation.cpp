#include "model/field_checks.h"
#include "model/plan_fields.h"
#include "model/validation.h"

#include <unordered_set>

namespace tourwright {
namespace {

class PlanChecker {
public:
    explicit PlanChecker(const Problem& problem)
        : problem_(problem), fields_(problem), visitedBy_(problem.orders.size()) {}

    void check(const Plan& plan) {
        for (const Tour& tour : plan.tours) {
            checkTour(tour, Where::record<Tour>(tour.vehicle.text()));
        }
        // The tours come first, so that a fault in one is reported under its name and not its number.
        fields_.checkFields(Plan{.unassigned = plan.unassigned,
                                 .score = plan.score,
                                 .now = plan.now,
                                 .stranded = plan.stranded},
                            {});
    }

private:
    struct Visitors {
        const Tour* pickup = nullptr;
        const Tour* delivery = nullptr;
    };

    void checkTour(const Tour& tour, const Where& where) {
        fields_.checkFields(tour, where);
        if (!vehicles_.insert(tour.vehicle).second) {
            where.refuse(Text("The vehicle has two tours. Join them with a reload, or use another vehicle."));
        }
        if (tour.drivers.size() > 2) {
            where.key("drivers").refuse(Text("There are %1 drivers. Keep one or two.", tour.drivers.size()));
        }
        if (tour.drivers.size() == 2 && tour.drivers[0] == tour.drivers[1]) {
            where.key("drivers").refuse(Text("\"%1\" is named twice. Remove one.", tour.drivers[0]));
        }
        if (tour.stops.size() < 2 || tour.stops.front().kind != StopKind::Start ||
            tour.stops.back().kind != StopKind::End) {
            where.key("stops").refuse(
                Text("Begin with a stop of kind \"start\", and finish with an \"end\"."));
        }
        if (tour.frozen && *tour.frozen >= std::ssize(tour.stops)) {
            where.key("frozen").refuse(
                Text("Only %1 stops follow the start. Freeze at most that many.", tour.stops.size() - 1));
        }
        for (std::size_t at = 0; at < tour.stops.size(); ++at) {
            checkStop(tour, at, where.key("stops").item(at));
        }
        for (std::size_t at = 0; at < tour.pauses.size(); ++at) {
            if (tour.pauses[at].finish < tour.pauses[at].start) {
                where.key("pauses").item(at).refuse(Text("It finishes before it starts. Swap the times."));
            }
        }
    }

    void checkStop(const Tour& tour, std::size_t at, const Where& where) {
        const Stop& stop = tour.stops[at];
        if (servesOrder(stop.kind)) {
            checkOrderStop(tour, stop, where);
        } else if (stop.order) {
            where.refuse(Text("A stop of kind \"%1\" serves no order. Remove \"order\", or change the kind.",
                              keyOf(stop.kind)));
        } else if (stop.kind == StopKind::Reload) {
            if (!stop.location) {
                where.refuse(Text("The reload has no place. Give it a \"location\"."));
            }
        } else if (at != 0 && at + 1 != tour.stops.size()) {
            where.refuse(Text("A stop of kind \"%1\" stands in mid-tour. Remove it, or make it a \"reload\".",
                              keyOf(stop.kind)));
        }
    }

    void checkOrderStop(const Tour& tour, const Stop& stop, const Where& where) {
        if (!stop.order) {
            where.refuse(Text("It does not say what it serves. Give it an \"order\"."));
        }
        const std::size_t position = fields_.orders().positionOf(stop.order->text(), where);
        const Order& order = problem_.orders[position];
        const bool picksUp = stop.kind == StopKind::Pickup;
        const std::vector<StopOption>& options = picksUp ? order.pickup : order.delivery;
        if (options.empty()) {
            where.refuse(Text("Order \"%1\" has no \"%2\". Remove the stop, or change its kind.", order.id,
                              keyOf(stop.kind)));
        }
        if (stop.option >= std::ssize(options)) {
            where.refuse(Text("Order \"%1\" has no option %2. Use one from 0 to %3.", order.id, stop.option,
                              options.size() - 1));
        }
        const Tour*& visitor = picksUp ? visitedBy_[position].pickup : visitedBy_[position].delivery;
        if (visitor != nullptr) {
            where.refuse(Text("This stop of order \"%1\" is already on the tour of \"%2\". Keep only one.",
                              order.id, visitor->vehicle));
        }
        visitor = &tour;
    }

    const Problem& problem_;
    FieldChecker fields_;
    std::unordered_set<VehicleId> vehicles_;
    /// In the order of the problem's orders.
    std::vector<Visitors> visitedBy_;
};

} // namespace

void validate(const Plan& plan, const Problem& problem) {
    PlanChecker(problem).check(plan);
}

} // namespace tourwright
