#include "formats/foreign.h"
#include "formats/vroom/parts.h"
#include "model/validation.h"

#include <array>

namespace tourwright::vroom {
namespace {

constexpr auto stepTypes =
    std::to_array<std::string_view>({"job", "pickup", "delivery", "start", "end", "break"});
enum class StepType { Job, Pickup, Delivery, Start, End, Break };

class RouteReader {
public:
    explicit RouteReader(const Problem& problem) : problem_(problem) {
        const Order* previous = nullptr;
        for (const Order& order : problem.orders) {
            const std::string& id = order.id.text();
            const Stop pickup{.kind = StopKind::Pickup, .order = order.id};
            const Stop delivery{.kind = StopKind::Delivery, .order = order.id};
            if (!order.pickup.empty() && !order.delivery.empty()) {
                // The two halves of shipmentId().
                stops_[{StepType::Pickup, id.substr(0, id.find('-'))}] = {pickup};
                stops_[{StepType::Delivery, id.substr(id.find('-') + 1)}] = {delivery};
            } else if (previous != nullptr && foreign::isPickupBeside(order, *previous)) {
                stops_[{StepType::Job, previous->id.text()}].push_back(pickup);
            } else {
                stops_[{StepType::Job, id}] = {order.pickup.empty() ? delivery : pickup};
            }
            previous = &order;
        }
    }

    void addTour(const Node& route, const Node& vehicleId, Plan& plan) const {
        const auto vehicle = std::ranges::find(problem_.vehicles, VehicleId(vehicleId.name()), &Vehicle::id);
        if (vehicle == problem_.vehicles.end()) {
            refuseUnknown(vehicleId);
        }
        std::vector<Stop> stops;
        forEachIn(route, "steps", [&](const Node& step) {
            const auto type = static_cast<StepType>(step.get("type").choice(stepTypes));
            if (type > StepType::Delivery) {
                return;
            }
            // Older versions name a job under "job" alone.
            const Node id = step.get(step.find("job") && !step.find("id") ? "job" : "id");
            const auto found = stops_.find({type, id.name()});
            if (found == stops_.end()) {
                refuseUnknown(id);
            }
            stops.insert(stops.end(), found->second.begin(), found->second.end());
        });
        if (!stops.empty()) {
            plan.tours.push_back(foreign::tourOf(*vehicle, std::move(stops)));
        }
    }

private:
    [[noreturn]] static void refuseUnknown(const Node& id) {
        id.refuse(Text("The problem has nothing of this kind with the id %1. Correct it, or check that the "
                       "routes are for this problem.",
                       id.name()));
    }

    const Problem& problem_;
    std::map<std::pair<StepType, std::string>, std::vector<Stop>> stops_;
};

} // namespace

std::optional<Plan> readPlan(const Node& root, const Problem& problem) {
    const RouteReader reader(problem);
    const bool isOutput = root.find("routes") && !root.find("vehicles");
    Plan plan;
    forEachIn(root, isOutput ? "routes" : "vehicles", [&](const Node& route) {
        reader.addTour(route, route.get(isOutput ? "vehicle" : "id"), plan);
    });
    validate(plan, problem);
    return isOutput || !plan.tours.empty() ? std::optional(std::move(plan)) : std::nullopt;
}

} // namespace tourwright::vroom
