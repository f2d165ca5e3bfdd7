#include "model/evaluation.h"

#include <array>
#include <cmath>

namespace tourwright {

Plan Evaluation::wholePlan() const {
    Plan whole = plan;
    whole.tours.insert(whole.tours.end(), idleTours.begin(), idleTours.end());
    return whole;
}

std::string_view keyOf(Rule rule) {
    static constexpr auto keys = std::to_array<std::string_view>({
        "capacity",
        "vehicle_tags",
        "max_size",
        "lorry_only",
        "hazmat",
        "driver",
        "certificates",
        "co_driver",
        "same_tour_as",
        "not_with",
        "pickup_before_delivery",
        "starts",
        "ends",
        "reload_at",
        "max_reloads",
        "depots",
        "vehicles",
        "may_return",
        "no_road",
        "driver_use",
        "trailer_use",
        "off_duty",
        "max_stops",
        "max_km",
        "start_window",
        "latest_end",
        "max_duration",
        "ready_at",
        "available",
        "max_driving",
        "eu_duty",
        "eu_breaks",
        "max_lateness",
        "pauses",
        "may_wait",
    });
    static_assert(keys.size() == static_cast<std::size_t>(Rule::NoWaiting) + 1);
    return keys.at(static_cast<std::size_t>(rule));
}

Text describe(const Fairness& fairness) {
    if (fairness.spread >= fairness.cheapestSpread) {
        return Text("Working times differ by %1. No fairer plan was found within the extra cost allowed.",
                    Text::duration(fairness.spread));
    }
    const double percent = fairness.cheapestCost > 0 ? 100 * fairness.price / fairness.cheapestCost : 0;
    return Text(
        "Working times differ by %1 instead of %2. That costs %3 more than the cheapest plan, or %4 %.",
        Text::duration(fairness.spread), Text::duration(fairness.cheapestSpread),
        std::round(fairness.price * 100) / 100, std::round(percent * 10) / 10);
}

Text describe(Proof proof) {
    switch (proof) {
    case Proof::Optimal: return Text("The plan is proved optimal.");
    case Proof::Unfinished: return Text("The search ran out of time before it could prove the plan optimal.");
    case Proof::NoLawfulPlan:
        return Text("No plan within the locks keeps all rules, so none was proved optimal.");
    }
    return {};
}

} // namespace tourwright
